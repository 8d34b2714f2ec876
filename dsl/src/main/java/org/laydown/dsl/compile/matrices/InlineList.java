package org.laydown.dsl.compile.matrices;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.ListEntry;
import org.laydown.dsl.syntax.ast.ListSource;

/** A list in braces: {@code { A -> B 5, B <-> C 2 }}. */
final class InlineList implements GivenCells {
  private final MatrixDeclaration frame;
  private final Context context;
  private final List<ListEntry> entries;
  private final MatrixCells cells;

  private InlineList(MatrixDeclaration frame, ListSource source) {
    this.frame = frame;
    context = frame.context();
    entries = source.getEntries();
    cells = frame.cells();
  }

  /** Reads the list; empty if it is at fault. */
  static Optional<GivenCells> read(MatrixDeclaration frame, ListSource source) {
    InlineList list = new InlineList(frame, source);
    boolean sound = true;
    for (ListEntry entry : list.entries) {
      sound &= list.read(entry);
    }
    return sound ? Optional.of(list) : Optional.empty();
  }

  private boolean read(ListEntry entry) {
    Optional<Symbol> from = context.resolver().one(frame.shape().rows(), entry.getFrom());
    Optional<Symbol> to = context.resolver().one(frame.shape().columns(), entry.getTo());
    Optional<Cell.Value> value = frame.value(entry.getValue());
    if (entry.isBothWays() && frame.shape() == MatrixShape.SETUP) {
      context
          .issues()
          .add(Code.WRONG_SHAPE, entry, "From a facility to a location is one way. Write ->.");
      return false;
    }
    if (context.symbols().absent(frame.shape().rows(), entry.getFrom().getText())
        || context.symbols().absent(frame.shape().columns(), entry.getTo().getText())) {
      return true;
    }
    if (from.isEmpty() || to.isEmpty() || value.isEmpty() || !frame.held()) {
      return false;
    }
    int a = from.get().index();
    int b = to.get().index();
    return put(entry, a, b, value.get())
        && (!entry.isBothWays() || a == b || put(entry, b, a, value.get()));
  }

  private boolean put(ListEntry entry, int row, int column, Cell.Value value) {
    if (!cells.has(row, column)) {
      cells.put(row, column, value);
      return true;
    }
    if (!context.issues().full(Code.DUPLICATE)) {
      Span first = span(row, column);
      context
          .issues()
          .add(
              Code.DUPLICATE,
              entry,
              (frame.pair(row, column) + " is given twice; first on line ")
                  + (context.issues().source(first).line() + ". Keep one, or add them up."))
          .related(first, "The first one");
    }
    return false;
  }

  @Override
  public MatrixCells cells() {
    return cells;
  }

  private Optional<ListEntry> entry(int row, int column) {
    String from = frame.rows().get(row).name();
    String to = frame.columns().get(column).name();
    return entries.stream()
        .filter(entry -> leads(entry, from, to) || (entry.isBothWays() && leads(entry, to, from)))
        .findFirst();
  }

  private static boolean leads(ListEntry entry, String start, String end) {
    return entry.getFrom().getText().equals(start) && entry.getTo().getText().equals(end);
  }

  @Override
  public Span span(int row, int column) {
    Optional<EObject> value = entry(row, column).map(ListEntry::getValue);
    return context.parsed().span(value.orElse(frame.statement().getName()));
  }

  @Override
  public Optional<Fix> mirror(int from, int to) {
    if (entry(from, to).isEmpty() || entry(to, from).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Fix.MirrorCell(
            span(from, to),
            frame.rows().get(from).name(),
            frame.columns().get(to).name(),
            span(to, from).of(context.parsed().text())));
  }

  @Override
  public void reportMissing(int row, int column, int count) {
    context.issues().add(Code.MISSING_CELL, span(row, column), missing(frame, row, column, count));
  }
}
