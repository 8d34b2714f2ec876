package org.laydown.dsl.compile.matrices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.ListEntry;
import org.laydown.dsl.syntax.ast.ListSource;
import org.laydown.dsl.syntax.ast.Name;

/**
 * A list in braces: {@code { A -> B 5, B <-> C 2, Saw -> Drill -> Paint 40, cabins -> Canteen 2 }}.
 */
final class InlineList implements GivenCells {
  /** What a name in an entry stands for: one row or column, or those of a group. */
  private record End(List<Symbol> members, boolean group) {
    boolean has(int index) {
      return members.stream().anyMatch(member -> member.index() == index);
    }
  }

  /** One arrow of an entry. */
  private record Arrow(ListEntry entry, End from, End to, boolean bothWays, Cell.Value value) {
    boolean chained() {
      return !entry.getLegs().isEmpty();
    }

    boolean leads(int row, int column) {
      return (from.has(row) && to.has(column)) || (bothWays && from.has(column) && to.has(row));
    }
  }

  private final MatrixDeclaration frame;
  private final Context context;
  private final List<Arrow> arrows = new ArrayList<>();
  private final MatrixCells cells;

  private InlineList(MatrixDeclaration frame) {
    this.frame = frame;
    context = frame.context();
    cells = frame.cells();
  }

  /** Reads the list; empty if it is at fault. */
  static Optional<GivenCells> read(MatrixDeclaration frame, ListSource source) {
    InlineList list = new InlineList(frame);
    boolean sound = frame.held();
    for (ListEntry entry : source.getEntries()) {
      sound &= list.read(entry);
    }
    // Chains come last, since they add to what the other entries set.
    for (boolean chains : frame.held() ? List.of(false, true) : List.<Boolean>of()) {
      for (Arrow arrow : list.arrows) {
        sound &= arrow.chained() != chains || list.enter(arrow);
      }
    }
    return sound ? Optional.of(list) : Optional.empty();
  }

  private boolean read(ListEntry entry) {
    List<Optional<End>> ends = new ArrayList<>();
    ends.add(end(frame.shape().rows(), entry.getFrom()));
    ends.add(end(frame.shape().columns(), entry.getTo()));
    entry.getLegs().forEach(leg -> ends.add(end(frame.shape().columns(), leg.getTo())));
    Optional<Cell.Value> value = frame.value(entry.getValue());
    if (frame.shape() == MatrixShape.SETUP && (entry.isBothWays() || ends.size() > 2)) {
      context
          .issues()
          .add(
              Code.WRONG_SHAPE,
              entry,
              ends.size() > 2
                  ? "From a facility to a location there is no chain. Write an entry for each, or name a group."
                  : "From a facility to a location is one way. Write ->.");
      return false;
    }
    if (value.isEmpty() || ends.stream().anyMatch(Optional::isEmpty)) {
      return false;
    }
    for (int leg = 1; leg < ends.size(); leg++) {
      boolean bothWays = leg == 1 ? entry.isBothWays() : entry.getLegs().get(leg - 2).isBothWays();
      arrows.add(
          new Arrow(
              entry,
              ends.get(leg - 1).orElseThrow(),
              ends.get(leg).orElseThrow(),
              bothWays,
              value.get()));
    }
    return true;
  }

  private Optional<End> end(Kind kind, Name name) {
    boolean group = context.symbols().find(kind, name.getText()).isEmpty();
    // A facility that is not on site in this phase has no members, so its legs drop out.
    return context.resolver().oneOrGroup(kind, name).map(members -> new End(members, group));
  }

  /** Sets or adds to each cell of an arrow once. A group's member is not paired with itself. */
  private boolean enter(Arrow arrow) {
    boolean grouped = arrow.from.group || arrow.to.group;
    BitSet from = grouped ? Symbol.indexes(arrow.from.members) : new BitSet(0);
    BitSet to = grouped ? Symbol.indexes(arrow.to.members) : new BitSet(0);
    for (Symbol one : arrow.from.members) {
      for (Symbol other : arrow.to.members) {
        int a = one.index();
        int b = other.index();
        if (a == b && grouped && frame.shape() != MatrixShape.SETUP) {
          continue;
        }
        boolean back = arrow.bothWays && a != b && !(from.get(b) && to.get(a));
        if (!put(arrow, a, b) || (back && !put(arrow, b, a))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean put(Arrow arrow, int row, int column) {
    if (!cells.has(row, column) || arrow.chained()) {
      cells.put(
          row,
          column,
          cells.has(row, column) ? cells.get(row, column).plus(arrow.value) : arrow.value);
      return true;
    }
    if (!context.issues().full(Code.DUPLICATE)) {
      Span first = span(row, column);
      context
          .issues()
          .add(
              Code.DUPLICATE,
              arrow.entry,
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

  /** The arrows that give a cell, with the one that sets it first. */
  private List<Arrow> giving(int row, int column) {
    return arrows.stream()
        .filter(arrow -> arrow.leads(row, column))
        .sorted(Comparator.comparing(Arrow::chained))
        .toList();
  }

  @Override
  public Span span(int row, int column) {
    Optional<EObject> value =
        giving(row, column).stream().findFirst().map(arrow -> arrow.entry.getValue());
    return context.parsed().span(value.orElse(frame.statement().getName()));
  }

  /** Whether one amount in the text is this cell's, and no other's. */
  private boolean standsAlone(int row, int column) {
    List<Arrow> giving = giving(row, column);
    return giving.size() == 1
        && !giving.get(0).chained()
        && !giving.get(0).from.group
        && !giving.get(0).to.group;
  }

  @Override
  public Optional<Fix> mirror(int from, int to) {
    if (!standsAlone(from, to) || !standsAlone(to, from)) {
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
