package org.laydown.dsl.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.syntax.Names;

/** The facilities and their flows, or the locations and their distances, as text of a site. */
record NamedMatrix(List<String> names, Cells cells) {
  private static final int LINE = 88;

  interface Cells {
    Cell at(int row, int column);
  }

  /** A range where the names are 1 to n; otherwise as many statements as fit their lines. */
  String declaration(String keyword) {
    if (names.size() > 2
        && IntStream.range(0, names.size())
            .allMatch(i -> names.get(i).equals(Integer.toString(i + 1)))) {
      return keyword + " 1.." + names.size() + "\n";
    }
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder();
    for (String name : names) {
      if (!line.isEmpty() && line.length() + name.length() > LINE) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(line.isEmpty() ? keyword + " " : ", ").append(Names.write(name));
    }
    return text.append(line).append('\n').toString();
  }

  /** The table, which the formatter aligns. */
  String table() {
    StringBuilder text = new StringBuilder("[\n");
    names.forEach(name -> text.append(' ').append(Names.write(name)));
    for (int row = 0; row < names.size(); row++) {
      text.append('\n').append(Names.write(names.get(row)));
      for (int column = 0; column < names.size(); column++) {
        text.append(' ').append(written(cells.at(row, column)));
      }
    }
    return text.append("\n]\n").toString();
  }

  private static String written(Cell cell) {
    if (!(cell instanceof Cell.Value value)) {
      return "-";
    }
    return value.uncertain()
        ? written(value.low()) + "/" + written(value.mid()) + "/" + written(value.high())
        : written(value.mid());
  }

  private static String written(double number) {
    return number == Math.rint(number)
        ? Long.toString((long) number)
        : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
