package org.laydown.dsl.input.tables;

import java.util.List;
import org.laydown.dsl.wording.Words;

/**
 * What was read from a table file, for its user to check.
 *
 * @param source the file and, in a workbook, the sheet
 * @param range the table with its names: {@code A1:D4}
 * @param direction where "from" and "to" are
 * @param values where the values are
 * @param count how many cells hold a number
 * @param total their sum, an uncertain one at its middle
 */
public record TableSummary(
    String source,
    String range,
    String direction,
    String values,
    List<String> leftOut,
    long count,
    double total) {

  /** One fact a line. */
  public List<String> lines() {
    return List.of(
        "Range: " + range,
        "Direction: " + direction,
        "Values: " + values,
        "Left out: " + (leftOut.isEmpty() ? "nothing" : Words.and(leftOut)),
        "Total: " + Words.number(total) + " in " + Words.count(count, "number", "numbers"));
  }
}
