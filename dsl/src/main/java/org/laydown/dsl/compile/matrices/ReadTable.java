package org.laydown.dsl.compile.matrices;

import java.util.List;
import org.laydown.dsl.syntax.Span;

/**
 * A table file that has been read.
 *
 * @param into the matrix's name, or "facilities" or "locations"
 * @param reference where the site's text names the file
 * @param source the file and, in a workbook, the sheet
 * @param lines what was read and what was left out, one fact a line
 */
public record ReadTable(String into, Span reference, String source, List<String> lines) {
  /** {@code trips from hauls.csv}. */
  public String title() {
    return into + " from " + source;
  }
}
