package org.laydown.dsl.input.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.dsl.input.text.MeasureUnit;

/**
 * A table of facilities or of locations.
 *
 * @param source the file and, in a workbook, the sheet
 * @param unit the first that a heading of lengths or areas names
 * @param columns the letters of each column that has a meaning of its own
 * @param summary what was read and what was left out, one fact a line
 * @param warnings what was guessed, each with its place
 */
public record InventoryTable(
    String source,
    long headerRow,
    Optional<MeasureUnit> unit,
    Map<InventoryColumn, String> columns,
    List<AttributeColumn> attributes,
    List<InventoryRow> rows,
    List<String> summary,
    List<String> warnings) {

  /**
   * A column that is an attribute. Lists hold dates, prices and remarks that no rule reads, so most
   * doubts about one matter only once a rule does. Each is empty if there is none.
   *
   * @param place the cell of its heading
   * @param unit the site's, if its numbers are lengths or areas
   * @param errorIfUsed a cell that cannot be read
   * @param warningIfUsed a cell that decided the column's type against the others
   * @param warningIfUnused that the heading may be meant as one with a meaning of its own
   */
  public record AttributeColumn(
      String name,
      String place,
      Optional<MeasureUnit> unit,
      String errorIfUsed,
      String warningIfUsed,
      String warningIfUnused) {}

  /** {@code site.xlsx, sheet "Facilities", row 5}. */
  public String place(InventoryRow row) {
    return source + ", row " + row.number();
  }

  /** The row's cell in a column, or the row if the table has no such column. */
  public String place(InventoryRow row, InventoryColumn column) {
    String letters = columns.get(column);
    return letters == null ? place(row) : source + ", cell " + letters + row.number();
  }
}
