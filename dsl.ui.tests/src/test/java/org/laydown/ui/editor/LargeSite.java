package org.laydown.ui.editor;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A generated site whose tables are not aligned. */
final class LargeSite {
  private LargeSite() {}

  static String withTables(int size) {
    return "facilities "
        + names("F", size, ", ")
        + "\nlocations "
        + names("L", size, ", ")
        + "\n"
        + table("trips(facility, facility)", "F", size)
        + table("metres(location, location)", "L", size)
        + "minimize \"Travel\": trips * metres\n";
  }

  private static String table(String head, String prefix, int size) {
    StringBuilder text = new StringBuilder("matrix " + head + " [\n" + names(prefix, size, " "));
    for (int row = 0; row < size; row++) {
      text.append('\n').append(prefix).append(row);
      for (int column = 0; column < size; column++) {
        text.append(' ').append(row == column ? 0 : (row * column + row + column) % 97);
      }
    }
    return text + "\n]\n";
  }

  private static String names(String prefix, int size, String separator) {
    return IntStream.range(0, size)
        .mapToObj(i -> prefix + i)
        .collect(Collectors.joining(separator));
  }
}
