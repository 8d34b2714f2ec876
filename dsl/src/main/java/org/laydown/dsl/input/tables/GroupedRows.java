package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** From/to/value rows as a pivot table writes them: each first name once, above its other rows. */
final class GroupedRows {
  private static final Set<String> DITTO = Set.of("\"", "''", "〃", "”", "„", "-\"-", "ditto");

  private GroupedRows() {}

  /**
   * Repeats each name in the empty cells and ditto marks below it, with a warning. An empty row or
   * a total ends a group.
   *
   * @param first the first row below the header
   * @param isPair whether a row that lacks its first name is meant as a pair
   */
  static void fillIn(Sheet sheet, int first, int from, int to, IntPredicate isPair) {
    int outer = Math.min(from, to);
    int inner = Math.max(from, to);
    List<Integer> filled = new ArrayList<>();
    Map<SheetCell, Boolean> totals = new HashMap<>();
    SheetCell name = SheetCell.BLANK;
    for (int row = first; row < sheet.height(); row++) {
      SheetCell own = sheet.shown(row, outer);
      SheetCell other = sheet.shown(row, inner);
      if (!own.blank() && !DITTO.contains(own.text())) {
        boolean total =
            totals.computeIfAbsent(own, Headings::total)
                || (other.blank() && Headings.mentionsTotal(own));
        name = total ? SheetCell.BLANK : own;
      } else if (name.blank()
          || sheet.number(row) > sheet.number(row - 1) + 1
          || sheet.covering(row, outer).isPresent()
          || sheet.at(row, inner).blank()
          || Headings.total(other)
          || !isPair.test(row)) {
        name = SheetCell.BLANK;
      } else {
        sheet.replace(row, outer, name);
        filled.add(row);
      }
    }
    if (!filled.isEmpty()) {
      int more = filled.size() - 1;
      sheet.warn(
          sheet.place(filled.get(0), outer),
          ("This cell has no name, so it was read as " + sheet.at(filled.get(0), outer).quoted())
              + " from above"
              + (more == 0 ? "" : ", and likewise " + more + " more in its column")
              + ". To settle it, repeat the name in each row.");
    }
  }
}
