package org.laydown.dsl.compile.matrices;

import org.laydown.dsl.input.tables.TableSummary;
import org.laydown.dsl.syntax.Span;

/**
 * A table file that a matrix has read.
 *
 * @param reference where the site's text names the file
 */
public record ReadTable(String matrix, Span reference, TableSummary summary) {
  /** {@code trips from hauls.csv}. */
  public String title() {
    return matrix + " from " + summary.source();
  }
}
