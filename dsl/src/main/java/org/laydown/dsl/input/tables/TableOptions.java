package org.laydown.dsl.input.tables;

import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.syntax.Names;

/**
 * Which part of a file to read, and how.
 *
 * @param sheet may be left out where only one holds such a table
 * @param range as it was written: {@code B4:K14}
 * @param column the heading of the values, in a table of rows
 * @param summed whether the rows for one pair add up
 * @param unit what a cell such as {@code 15 m} is converted to; none if the cells are no lengths
 */
public record TableOptions(
    @Nullable String sheet,
    @Nullable String range,
    @Nullable String column,
    boolean summed,
    @Nullable Scale scale,
    @Nullable MeasureUnit unit) {
  /** The one table of a file, with numbers in its cells. */
  public static final TableOptions NONE = new TableOptions(null, null, null, false, null, null);

  public TableOptions withSheet(@Nullable String name) {
    return new TableOptions(name, range, column, summed, scale, unit);
  }

  public TableOptions withRange(@Nullable String corners) {
    return new TableOptions(sheet, corners, column, summed, scale, unit);
  }

  public TableOptions withColumn(@Nullable String heading) {
    return new TableOptions(sheet, range, heading, summed, scale, unit);
  }

  public TableOptions withSummed() {
    return new TableOptions(sheet, range, column, true, scale, unit);
  }

  public TableOptions withScale(Scale letters) {
    return new TableOptions(sheet, range, column, summed, letters, unit);
  }

  /** Whether they say that the table is one of rows. */
  boolean rows() {
    return column != null || summed;
  }

  /** What follows the file's name in a site, each clause after a blank. */
  public String clauses() {
    return clause("sheet", sheet)
        + clause("range", range)
        + clause("column", column)
        + (summed ? " summed" : "");
  }

  private static String clause(String keyword, @Nullable String text) {
    return text == null ? "" : " " + keyword + " " + Names.quote(text);
  }
}
