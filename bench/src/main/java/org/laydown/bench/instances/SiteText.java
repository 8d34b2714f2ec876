package org.laydown.bench.instances;

import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables of whole numbers, and their text in a site file. */
final class SiteText {
  private SiteText() {}

  static String matrix(String head, int[][] rows) {
    StringBuilder text = new StringBuilder("matrix " + head + " [\n");
    text.append(join(IntStream.rangeClosed(1, rows[0].length), " "));
    for (int row = 0; row < rows.length; row++) {
      text.append(row + 1).append(' ').append(join(IntStream.of(rows[row]), " "));
    }
    return text + "]\n";
  }

  static String join(IntStream numbers, String separator) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(separator, "", "\n"));
  }

  static int[][] table(int rows, int columns, IntBinaryOperator cell) {
    int[][] table = new int[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        table[i][j] = cell.applyAsInt(i, j);
      }
    }
    return table;
  }
}
