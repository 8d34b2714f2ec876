package org.laydown.dsl.compile.matrices;

import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.wording.Words;

/** Fills the empty cells of a matrix: from their twins, with the default, or not at all. */
final class MatrixCompletion {
  private static final Cell.Value ZERO = Cell.Value.of(0);
  private static final int MOST_TWINS = 10;

  /** With fewer equal twins than this, a table does not look symmetric. */
  private static final int FEWEST_EQUAL_TWINS = 2;

  private final MatrixDeclaration frame;
  private final GivenCells given;
  private final MatrixCells cells;

  private MatrixCompletion(MatrixDeclaration frame, GivenCells given) {
    this.frame = frame;
    this.given = given;
    cells = given.cells();
  }

  /** Whether the cells are complete afterwards. If not, it has been reported. */
  static boolean complete(
      MatrixDeclaration frame, GivenCells given, Optional<Cell.Value> standard) {
    MatrixCompletion completion = new MatrixCompletion(frame, given);
    boolean symmetric = frame.statement().isSymmetric();
    boolean triangle = completion.isTriangle();
    frame.scale().ifPresent(completion::checkNumbersAmongLetters);
    if ((symmetric && !completion.mirror(triangle)) || !completion.fill(standard)) {
      return false;
    }
    if (triangle && !symmetric && frame.shape() == MatrixShape.DISTANCES) {
      completion.warnOfTriangle();
    }
    boolean table = given instanceof InlineTable || given instanceof FileTable;
    if (table && !symmetric && frame.shape() != MatrixShape.SETUP) {
      completion.checkAlmostSymmetric();
    }
    return true;
  }

  /** A number among letters may be a 0 for an O, or a reason code in the other triangle. */
  private void checkNumbersAmongLetters(Scale scale) {
    boolean square = frame.shape() != MatrixShape.SETUP;
    for (int a = 0; a < cells.rows(); a++) {
      for (int b = 0; b < cells.columns(); b++) {
        if (!cells.has(a, b) || (square && a == b) || given.rated(a, b)) {
          continue;
        }
        boolean zero = !hasAmount(a, b);
        if (zero
            && (scale.letter("O").isEmpty()
                || (square && cells.has(b, a) && given.rated(b, a) && !isTwinned(a, b)))) {
          continue;
        }
        frame
            .context()
            .issues()
            .add(
                Code.NUMBER_AMONG_LETTERS,
                given.span(a, b),
                (given.place(a, b)
                        + frame.pair(a, b)
                        + " is the number "
                        + text(cells.get(a, b))
                        + " and no letter of ")
                    + (Words.name(scale.name()) + ", so it counts as it stands. ")
                    + (zero
                        ? "If the letter O is meant, write that; if nothing is, leave the cell empty."
                        : "Write a letter. A reason code goes after its letter, as in A/1."));
        return;
      }
    }
  }

  /**
   * Whether the chart gives letters on both sides of its diagonal, judging by one row's neighbours.
   */
  private boolean isTwinned(int a, int b) {
    return IntStream.range(0, cells.columns())
        .anyMatch(
            c ->
                c != a
                    && c != b
                    && cells.has(a, c)
                    && cells.has(c, a)
                    && given.rated(a, c)
                    && given.rated(c, a));
  }

  /** Whether the other way of each pair is empty or 0. A short list may well be meant so. */
  private boolean isTriangle() {
    if (frame.shape() == MatrixShape.SETUP || given instanceof ComputedDistances) {
      return false;
    }
    int size = cells.rows();
    return Triangle.only(size, this::hasAmount)
        && (!(given instanceof InlineList) || (size > 2 && Triangle.dense(size, this::hasAmount)));
  }

  private boolean hasAmount(int row, int column) {
    return cells.has(row, column) && !cells.get(row, column).equals(ZERO);
  }

  /** Warns at the first pair that differs, from its larger way to its smaller. */
  private void warnOfTriangle() {
    for (int a = 0; a < cells.rows(); a++) {
      for (int b = 0; b < cells.rows(); b++) {
        if (cells.get(a, b).mid() > cells.get(b, a).mid()) {
          String message =
              (given.place(b, a) + frame.name() + " gives only one triangle: ")
                  + (frame.pair(a, b) + " is " + text(cells.get(a, b)) + ", but ")
                  + (frame.pair(b, a) + " is " + text(cells.get(b, a)) + ". If each way back is")
                  + " the same, write \"symmetric\" before \"matrix\".";
          frame.context().issues().add(Code.ONE_TRIANGLE, frame.statement().getName(), message);
          return;
        }
      }
    }
  }

  /** Copies each cell to its empty twin. In a triangle, 0 counts as empty. */
  private boolean mirror(boolean triangle) {
    int differing = 0;
    for (int a = 0; a < cells.rows(); a++) {
      for (int b = a + 1; b < cells.rows(); b++) {
        if (triangle && hasAmount(a, b)) {
          cells.put(b, a, cells.get(a, b));
        } else if (triangle && hasAmount(b, a)) {
          cells.put(a, b, cells.get(b, a));
        } else if (cells.has(a, b) && cells.has(b, a)) {
          if (differ(a, b) && differing++ < MOST_TWINS) {
            report(
                Code.TWINS_DIFFER,
                a,
                b,
                frame.name() + " is symmetric, but ",
                "Make them equal, leave one empty, or remove \"symmetric\".");
          }
        } else if (cells.has(a, b)) {
          cells.put(b, a, cells.get(a, b));
        } else if (cells.has(b, a)) {
          cells.put(a, b, cells.get(b, a));
        }
      }
    }
    return differing == 0;
  }

  private boolean differ(int a, int b) {
    Cell.Value there = cells.get(a, b);
    Cell.Value back = cells.get(b, a);
    return !SiteMatrix.same(there.low(), back.low())
        || !SiteMatrix.same(there.mid(), back.mid())
        || !SiteMatrix.same(there.high(), back.high());
  }

  private boolean fill(Optional<Cell.Value> standard) {
    Cell.Value filler = standard.orElse(frame.shape() == MatrixShape.FLOWS ? ZERO : null);
    int missing = 0;
    int first = 0;
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        if (cells.has(row, column)) {
          continue;
        }
        if (row == column && frame.shape() != MatrixShape.SETUP) {
          cells.put(row, column, ZERO);
        } else if (filler != null) {
          cells.put(row, column, filler);
        } else if (missing++ == 0) {
          first = row * cells.columns() + column;
        }
      }
    }
    if (missing > 0) {
      int count = frame.statement().isSymmetric() ? missing / 2 : missing;
      given.reportMissing(first / cells.columns(), first % cells.columns(), count);
    }
    return missing == 0;
  }

  private void checkAlmostSymmetric() {
    int equal = 0;
    int odd = -1;
    for (int a = 0; a < cells.rows(); a++) {
      for (int b = a + 1; b < cells.rows(); b++) {
        if (!differ(a, b)) {
          equal += cells.get(a, b).mid() == 0 ? 0 : 1;
        } else if (odd >= 0) {
          return;
        } else {
          odd = a * cells.rows() + b;
        }
      }
    }
    if (odd >= 0 && equal >= FEWEST_EQUAL_TWINS) {
      report(
          Code.ALMOST_SYMMETRIC,
          odd / cells.rows(),
          odd % cells.rows(),
          frame.name() + " is symmetric but for one cell: ",
          "If that is a slip, make them equal.");
    }
  }

  /** Reports two twins that differ, at the later one. */
  private void report(Code code, int one, int other, String start, String advice) {
    boolean later = given.span(one, other).offset() > given.span(other, one).offset();
    int a = later ? one : other;
    int b = later ? other : one;
    Issues.Draft draft =
        frame
            .context()
            .issues()
            .add(
                code,
                given.span(a, b),
                (given.place(a, b) + start + frame.pair(a, b) + " is " + text(cells.get(a, b)))
                    + (" and " + frame.pair(b, a) + " is " + text(cells.get(b, a)) + ". " + advice))
            .related(given.span(b, a), "Its twin");
    given.mirror(a, b).ifPresent(draft::fix);
    given.mirror(b, a).ifPresent(draft::fix);
  }

  private static String text(Cell.Value value) {
    String mid = Words.number(value.mid());
    return value.uncertain()
        ? Words.number(value.low()) + "/" + mid + "/" + Words.number(value.high())
        : mid;
  }
}
