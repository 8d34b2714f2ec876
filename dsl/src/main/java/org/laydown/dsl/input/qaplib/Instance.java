package org.laydown.dsl.input.qaplib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/** A QAPLIB {@code .dat} file: n, then two n × n matrices, with line breaks anywhere. */
public record Instance(String title, Matrix flows, Matrix distances) {
  /** The name of an instance's one term. */
  public static final String TERM = "Travel";

  /** The largest n. */
  public static final int LARGEST = 2000;

  /** The first line may also hold the best known cost and a bound. */
  private static final int MOST_EXTRAS = 3;

  /** Whether a file's name says that it is an instance. */
  public static boolean named(Path file) {
    String name = file.toString();
    return name.regionMatches(true, name.length() - 4, ".dat", 0, 4);
  }

  /** Reads an instance. */
  public static Instance read(Path file) throws BadFileException {
    return parse(TextFile.read(file).text(), file);
  }

  /** Reads an instance from its text. The file gives the title, and the place of errors. */
  public static Instance parse(String text, Path file) throws BadFileException {
    Numbers numbers = new Numbers(text, file, false);
    int count = numbers.remaining() - 1;
    if (count < 0) {
      throw new BadFileException(
          file, 1, 1, "The file is empty. A QAPLIB instance holds n, then two n x n matrices.");
    }
    int n = size(numbers);
    int onFirstLine = numbers.remainingOnLine();
    // Where the first line looks like a header, a missing cell must not be made up from it.
    int extras = count - 2 * n * n;
    boolean header = onFirstLine <= MOST_EXTRAS && onFirstLine < n;
    if (header || extras < 0 || extras > Math.min(onFirstLine, MOST_EXTRAS)) {
      extras = header ? onFirstLine : 0;
    }
    for (int i = 0; i < extras; i++) {
      numbers.next();
    }
    requireCells(numbers, n, count - extras);
    String name = String.valueOf(file.getFileName());
    String title = named(file) ? name.substring(0, name.length() - 4) : name;
    return new Instance(title, matrix(numbers, n), matrix(numbers, n));
  }

  /** The problem, with facilities and locations named 1 to n. */
  public Problem problem() {
    List<Facility> facilities = new ArrayList<>();
    for (int f = 1; f <= flows.rows(); f++) {
      facilities.add(Facility.named(Integer.toString(f)));
    }
    return Problem.builder(facilities, Space.Locations.numbered(flows.rows()))
        .title(title)
        .add(Term.travel(TERM, flows, distances))
        .build();
  }

  private static int size(Numbers numbers) throws BadFileException {
    double n = numbers.next();
    if (n < 1 || n != Math.rint(n)) {
      throw numbers.fault(
          "The size is " + numbers.written() + ". Begin the file with the number of facilities.");
    }
    if (n > LARGEST) {
      throw numbers.fault(
          "The size "
              + numbers.written()
              + " is past the limit of "
              + LARGEST
              + " facilities. Begin the file with the number of facilities.");
    }
    return (int) n;
  }

  private static void requireCells(Numbers numbers, int n, int found) throws BadFileException {
    int needed = 2 * n * n;
    if (found == needed) {
      return;
    }
    // Stops at a stray word, which is the likelier cause, or else where the count goes wrong.
    for (int i = 0; i < Math.min(found, needed + 1); i++) {
      numbers.next();
    }
    throw numbers.fault(
        ("Two " + n + " x " + n + " matrices need " + needed + " numbers, but there are " + found)
            + (found < needed
                ? ". Check the size on the first line, and that the file is complete."
                : ". Check the size on the first line, or remove what follows the matrices."));
  }

  private static Matrix matrix(Numbers numbers, int n) throws BadFileException {
    double[][] rows = new double[n][n];
    for (double[] row : rows) {
      for (int column = 0; column < n; column++) {
        row[column] = numbers.next();
      }
    }
    return Matrix.of(rows);
  }
}
