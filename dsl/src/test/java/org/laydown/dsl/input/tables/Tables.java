package org.laydown.dsl.input.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.laydown.dsl.input.text.Cell;

/** The names that the tests' tables use, and a table as one line of text. */
final class Tables {
  static final NameIndex FACILITIES =
      new NameIndex("facility", List.of("Büro", "Fuel", "Store"), List.of("Site office", "", ""));
  static final NameIndex LOCATIONS = NameIndex.of("location", List.of("1", "2", "3"));

  private Tables() {}

  /** Rows set apart by "; ", as in {@code 0 5 -; 1/2/3 0 2.5; - - -}. */
  static String shown(TableValues table) {
    StringJoiner rows = new StringJoiner("; ");
    for (int row = 0; row < 3; row++) {
      StringJoiner cells = new StringJoiner(" ");
      for (int column = 0; column < 3; column++) {
        cells.add(table.at(row, column) instanceof Cell.Value value ? shown(value) : "-");
      }
      rows.add(cells.toString());
    }
    return rows.toString();
  }

  private static String shown(Cell.Value value) {
    return value.uncertain()
        ? shown(value.low()) + "/" + shown(value.mid()) + "/" + shown(value.high())
        : shown(value.mid());
  }

  private static String shown(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
