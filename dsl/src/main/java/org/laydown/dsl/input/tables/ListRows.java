package org.laydown.dsl.input.tables;

import java.util.List;
import org.laydown.dsl.wording.Words;

/** A table in which each row has names and one amount: pairs, or routes. */
interface ListRows extends TableForm {
  Sheet sheet();

  /** The row of headings, or -1 if none was recognised. */
  int header();

  /** The columns of names. */
  List<Integer> nameColumns();

  /** The rows that are meant as entries, whether or not their names are right. */
  int[] namedRows();

  default SheetCell heading(int column) {
    if (header() < 0) {
      return SheetCell.BLANK;
    }
    // A heading may be merged down from the row above.
    boolean beside = sheet().covering(header(), column).filter(m -> m.left() != column).isPresent();
    return beside ? SheetCell.BLANK : sheet().shown(header(), column);
  }

  /** {@code column C ("Trips")}. */
  default String called(int column) {
    SheetCell heading = heading(column);
    return "column "
        + sheet().letter(column)
        + (heading.blank() ? "" : " (" + heading.quoted() + ")");
  }

  /** Where rows add up, one with an empty amount would go unnoticed. */
  default void warnOfEmptyAmounts(List<Integer> lines, int value) {
    List<Integer> empty = lines.stream().filter(row -> sheet().shown(row, value).blank()).toList();
    if (!empty.isEmpty()) {
      sheet()
          .warn(
              sheet().place(empty.get(0), value),
              "This row has no amount, so it adds nothing"
                  + (empty.size() > 1
                      ? ", and likewise " + Words.grouped(empty.size() - 1) + " more"
                      : "")
                  + ". Fill it in, or write 0.");
    }
  }
}
