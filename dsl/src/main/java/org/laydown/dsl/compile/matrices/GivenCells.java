package org.laydown.dsl.compile.matrices;

import java.util.Optional;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;

/** The cells that one table, list or file gives, and where each came from. */
interface GivenCells {
  MatrixCells cells();

  /** Where in the site's text to report something about a cell. */
  Span span(int row, int column);

  /** For a file, the start of a message about a cell: {@code "hauls.csv, cell C4: "}. */
  default String place(int row, int column) {
    return "";
  }

  /** Whether a cell is a letter, or as good as one: in a list, a number is typed on purpose. */
  default boolean rated(int row, int column) {
    return true;
  }

  /** The fix that copies a cell's twin into it, if the text has both. */
  default Optional<Fix> mirror(int row, int column) {
    return Optional.empty();
  }

  /** Reports that a cell, and so many in all, are missing. */
  void reportMissing(int row, int column, int count);

  /** The usual end of that report. */
  default String missing(MatrixDeclaration frame, int row, int column, int count) {
    MatrixCells cells = cells();
    boolean triangle =
        frame.shape() == MatrixShape.DISTANCES
            && !frame.statement().isSymmetric()
            && (Triangle.only(cells.rows(), cells::has) || cells.twinsFillGaps());
    return (frame.name() + " has no value for " + frame.pair(row, column))
        + (count > 1 ? " and " + Words.count(count - 1, "other pair", "other pairs") : "")
        + (triangle
            ? ". If each way back is the same, write \"symmetric\""
                + " before \"matrix\"; if not, fill it in."
            : (count > 1 ? ". Fill them in" : ". Fill it in")
                + ", or end the matrix in \"default 0\" or another number.");
  }
}
