package org.laydown.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Source;

/**
 * Rows of text and numbers, which each format lays out in its own way.
 *
 * @param note what a reader should know about the rows, such as that they are cut short; or empty
 */
public record ReportTable(String title, List<String> headers, List<List<Cell>> rows, String note) {
  /** A cell's text, and the number that it shows, if any. Only numbers are ever calculated with. */
  public record Cell(String text, OptionalDouble number) {
    public static final Cell EMPTY = of("");

    public static Cell of(String text) {
      return new Cell(PlainText.of(text), OptionalDouble.empty());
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

    /** The decimal places of a bare number; -1 for any other cell. */
    private int places() {
      if (number.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1))) {
        return -1;
      }
      int point = text.indexOf('.');
      return point < 0 ? 0 : text.length() - point - 1;
    }

    /** Whether it shows a number, and not all of that. */
    private boolean isRounded() {
      return places() >= 0 && !text.endsWith(Numbers.exact(Math.abs(number.getAsDouble())));
    }

    /** With at most this many places, unless the number is so small that it needs more. */
    private Cell rounded(int places) {
      if (places() <= places || Math.abs(number.getAsDouble()) < Math.pow(10, 1 - places)) {
        return this;
      }
      return new Cell(
          (text.startsWith("+") ? "+" : "") + Numbers.rounded(number.getAsDouble(), places),
          number);
    }

    /** With zeros up to this many places, so that the points of a column line up. */
    private Cell padded(int places) {
      int missing = places - places();
      return places() < 0 || missing <= 0
          ? this
          : new Cell(text + (places() == 0 ? "." : "") + "0".repeat(missing), number);
    }
  }

  /** Starts a table with one row for each of the things. */
  public static <T> Builder<T> of(String title, List<T> things) {
    return new Builder<>(title, things);
  }

  /** The cell of a row under a header; an empty one if there is no such column. */
  public Cell cell(int row, String header) {
    int column = headers.indexOf(header);
    return column < 0 ? Cell.EMPTY : rows.get(row).get(column);
  }

  /**
   * The headers of all these tables, each once, and each after the one that it follows in its own.
   */
  public static List<String> headersOf(List<ReportTable> tables) {
    List<String> all = new ArrayList<>();
    for (ReportTable table : tables) {
      int next = 0;
      for (String header : table.headers) {
        if (!all.contains(header)) {
          all.add(next, header);
        }
        next = all.indexOf(header) + 1;
      }
    }
    return all;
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

    /** Adds a column, in which rounded numbers have two places. */
    public Builder<T> column(String header, Function<T, Cell> cell) {
      return column(header, 2, cell);
    }

    /** Adds a column of numbers of different kinds, each of which keeps its own places. */
    public Builder<T> mixed(String header, Function<T, Cell> cell) {
      headers.add(PlainText.of(header));
      for (int row = 0; row < things.size(); row++) {
        rows.get(row).add(cell.apply(things.get(row)));
      }
      return this;
    }

    /**
     * Adds a column whose points line up. If any of its numbers is rounded, all are, to this many
     * places, or one more if all are below 1. Otherwise all are written in full.
     */
    public Builder<T> column(String header, int roundedPlaces, Function<T, Cell> cell) {
      headers.add(PlainText.of(header));
      List<Cell> cells = things.stream().map(cell).toList();
      int places = cells.stream().mapToInt(Cell::places).max().orElse(0);
      if (cells.stream().anyMatch(Cell::isRounded)) {
        boolean small = cells.stream().allMatch(each -> Math.abs(each.number().orElse(0)) < 1);
        places = Math.min(places, roundedPlaces + (small ? 1 : 0));
      }
      for (int row = 0; row < cells.size(); row++) {
        rows.get(row).add(cells.get(row).rounded(places).padded(places));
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

    public ReportTable build() {
      return build("");
    }

    public ReportTable build(String note) {
      return new ReportTable(title, List.copyOf(headers), List.copyOf(rows), note);
    }
  }
}
