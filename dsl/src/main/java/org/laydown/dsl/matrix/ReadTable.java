package org.laydown.dsl.matrix;

import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.tablefile.TableSummary;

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
