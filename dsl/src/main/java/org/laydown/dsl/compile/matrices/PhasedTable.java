package org.laydown.dsl.compile.matrices;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableValues;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.syntax.ast.FileReference;

/** Reads a table file once for all phases, and gives each the rows and columns that it has. */
final class PhasedTable {
  /** Reads the file, given what its rows and columns may be called. */
  @FunctionalInterface
  interface Reader {
    TableValues read(NameIndex rows, NameIndex columns) throws TableException;
  }

  private record Axis(Kind kind, List<String> names, List<String> labels) {
    static Axis of(Kind kind, List<Symbol> symbols) {
      return new Axis(
          kind,
          symbols.stream().map(Symbol::name).toList(),
          symbols.stream().map(Symbol::label).toList());
    }

    NameIndex index() {
      return new NameIndex(kind.word(), names, labels);
    }
  }

  private record Key(
      FileReference reference, Map<String, Cell.Value> scale, Axis rows, Axis columns) {}

  private record Outcome(@Nullable TableValues table, @Nullable TableException fault) {
    /** The lower, the more likely it is that the file was written for these names. */
    int doubt() {
      return table == null ? Integer.MAX_VALUE : table.warnings().size();
    }

    /** Whether it took a facility of another phase for an unknown one. */
    boolean misses(List<Symbol> all) {
      return table != null
          && all.stream()
              .filter(Symbol::absent)
              .anyMatch(
                  one ->
                      table.warnings().stream()
                          .anyMatch(text -> text.contains('"' + one.name() + '"')));
    }

    TableValues get() throws TableException {
      if (table == null) {
        throw Objects.requireNonNull(fault);
      }
      return table;
    }
  }

  private PhasedTable() {}

  /** A file may list the facilities of all phases, or be made for those of this one alone. */
  static TableValues read(MatrixDeclaration frame, FileReference reference, Reader reader)
      throws TableException {
    Symbols symbols = frame.context().symbols();
    List<Symbol> rows = symbols.everywhere(frame.shape().rows());
    List<Symbol> columns = symbols.everywhere(frame.shape().columns());
    if (rows.size() == frame.rows().size()) {
      return once(frame, reference, reader, frame.rows(), frame.columns()).get();
    }
    Outcome all = once(frame, reference, reader, rows, columns);
    if (all.doubt() > 0) {
      Outcome own = once(frame, reference, reader, frame.rows(), frame.columns());
      if (own.doubt() < all.doubt() && !own.misses(rows)) {
        return own.get();
      }
    }
    return all.get().select(places(rows), places(columns));
  }

  private static Outcome once(
      MatrixDeclaration frame,
      FileReference reference,
      Reader reader,
      List<Symbol> rows,
      List<Symbol> columns) {
    Key key =
        new Key(
            reference,
            frame.scale().map(Scale::values).orElse(Map.of()),
            Axis.of(frame.shape().rows(), rows),
            Axis.of(frame.shape().columns(), columns));
    Supplier<Outcome> reading =
        () -> {
          try {
            return new Outcome(reader.read(key.rows.index(), key.columns.index()), null);
          } catch (TableException e) {
            return new Outcome(null, e);
          }
        };
    SitePhase phase = frame.context().phase();
    return phase.names().isEmpty() ? reading.get() : phase.once(key, reading);
  }

  /** For each symbol that is on site, its place among all. */
  private static int[] places(List<Symbol> all) {
    int[] places = new int[(int) all.stream().filter(one -> !one.absent()).count()];
    for (int place = 0; place < all.size(); place++) {
      if (!all.get(place).absent()) {
        places[all.get(place).index()] = place;
      }
    }
    return places;
  }
}
