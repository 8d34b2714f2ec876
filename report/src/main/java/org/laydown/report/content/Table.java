package org.laydown.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.laydown.report.explain.Names;
import org.laydown.report.explain.Numbers;
import org.laydown.solver.api.Source;

/**
 * Rows of text and numbers, which each format lays out in its own way.
 *
 * @param note what a reader should know about the rows, such as that they are cut short; or empty
 */
public record Table(String title, List<String> headers, List<List<Cell>> rows, String note) {
  /** A cell's text, and the number that it shows, if any. Only numbers are ever calculated with. */
  public record Cell(String text, OptionalDouble number) {
    public static final Cell EMPTY = of("");

    public static Cell of(String text) {
      return new Cell(Names.plain(text), OptionalDouble.empty());
    }

    public static Cell of(double number) {
      return of(Numbers.text(number), number);
    }

    /** A number with its own wording, such as a percentage. */
    public static Cell of(String text, double number) {
      return new Cell(text, OptionalDouble.of(number));
    }

    /** A line number, or nothing for what was not written anywhere. */
    public static Cell of(Source source) {
      return source.known() ? of(source.line()) : EMPTY;
    }
  }

  /** Starts a table with one row for each of the things. */
  public static <T> Builder<T> of(String title, List<T> things) {
    return new Builder<>(title, things);
  }

  /** Whether a column holds numbers, and so is aligned to the right. */
  public boolean numeric(int column) {
    for (List<Cell> row : rows) {
      if (row.get(column).number().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Collects a table column by column. */
  public static final class Builder<T> {
    private final String title;
    private final List<T> things;
    private final List<String> headers = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();

    private Builder(String title, List<T> things) {
      this.title = title;
      this.things = things;
      for (int row = 0; row < things.size(); row++) {
        rows.add(new ArrayList<>());
      }
    }

    public Builder<T> column(String header, Function<T, Cell> cell) {
      headers.add(Names.plain(header));
      for (int row = 0; row < things.size(); row++) {
        rows.get(row).add(cell.apply(things.get(row)));
      }
      return this;
    }

    /** Adds a column unless all its cells are empty. */
    public Builder<T> optional(String header, Function<T, Cell> cell) {
      for (T thing : things) {
        if (!cell.apply(thing).text().isEmpty()) {
          return column(header, cell);
        }
      }
      return this;
    }

    public Table build() {
      return build("");
    }

    public Table build(String note) {
      return new Table(title, List.copyOf(headers), List.copyOf(rows), note);
    }
  }
}
