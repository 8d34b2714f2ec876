package org.laydown.dsl.input.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Judges the rows, or the columns, of a chart that have none of the site's names. Each is totals,
 * an index, a note or a mistake; none with numbers is dropped without a word.
 *
 * @param rows whether the lines to judge are rows
 * @param found the names that do have a line
 * @param body where the named lines of the other direction cross these
 * @param sums of the values that were read, by position along a line
 */
record ChartMargins(
    Sheet sheet, NameIndex axis, boolean rows, Set<Integer> found, int[] body, Sums sums) {

  /** Judges a line whose heading is in the given cell. */
  void judge(int line, int nameRow, int nameColumn) throws TableException {
    SheetCell name = sheet.at(nameRow, nameColumn);
    int[] numbers = IntStream.of(body).filter(at -> entry(line, at).numeric()).toArray();
    boolean misspelt = !Headings.mentionsTotal(name) && axis.resemblesOneBesides(name, found);
    String place = sheet.place(nameRow, Math.max(0, nameColumn));
    if (numbers.length == 0) {
      if (misspelt
          && !Headings.remark(name)
          && IntStream.of(body).anyMatch(at -> entry(line, at).amountOrRating())) {
        throw axis.unknown(sheet, nameRow, nameColumn);
      }
      judgeText(line, name, place);
      return;
    }
    boolean exact = holdsSums(line, Sums.EXACT);
    boolean complete = found.size() == axis.size() || !axis.declared();
    if (Headings.total(name) || (exact && Headings.mentionsTotal(name))) {
      leaveOut("the totals in ", line, name);
      if (!holdsSums(line, Sums.ROUNDED)) {
        sheet.warn(
            place,
            (name.quoted() + " was left out as totals, but its numbers are not the sums of the")
                + " cells that were read. Check both.");
      }
    } else if (exact && !misspelt && (complete || name.blank() || sums.telling(body))) {
      leaveOut("the totals in ", line, name);
      if (!sums.telling(body) || !(name.blank() || found.size() == axis.size())) {
        sheet.warn(
            place,
            ("The numbers in " + called(line, name) + " equal the sums of the others, so they were")
                + " left out as totals. If that is right, head them Total.");
      }
    } else if (Headings.index(name) && !misspelt) {
      leaveOut("the numbering in ", line, name);
    } else if (name.blank()) {
      throw nameless(line, numbers[0], sheet.address(nameRow, Math.max(0, nameColumn)));
    } else if (!complete) {
      throw axis.unknown(sheet, nameRow, nameColumn);
    } else {
      leaveOut("", line, name);
      sheet.warn(place, unknown(name));
    }
  }

  /** Judges a line above the header or before the column of names. */
  void judgeOutside(int line, SheetCell name) {
    List<SheetCell> numbers =
        IntStream.of(body).mapToObj(at -> entry(line, at)).filter(SheetCell::plainNumber).toList();
    if (numbers.isEmpty()) {
      noteText(line, name);
    } else if (Headings.total(name) || (holdsSums(line, Sums.EXACT) && sums.telling(body))) {
      leaveOut("the totals in ", line, name);
    } else if (Headings.index(name) || SheetCell.countUp(numbers)) {
      leaveOut("the numbering in ", line, name);
    } else {
      leaveOut("", line, name);
      // One number above a chart is a detail of its title, such as the year.
      if (!rows || numbers.size() > 1 || axis.knows(name)) {
        sheet.warn(
            sheet.name(),
            ("The numbers in " + called(line, name) + " stand outside the chart, so they were left")
                + " out. Move them into it, or remove them.");
      }
    }
  }

  private void judgeText(int line, SheetCell name, String place) {
    if (Headings.remark(name)
        || Headings.total(name)
        || IntStream.of(body).noneMatch(at -> entry(line, at).amountInWords())) {
      noteText(line, name);
      return;
    }
    leaveOut("", line, name);
    sheet.warn(
        place,
        name.blank()
            ? "The numbers in " + called(line, name) + " have no name, so they were left out."
            : unknown(name));
  }

  private void noteText(int line, SheetCell name) {
    if (rows || sheet.rows(0, line, entry -> !entry.blank()).findAny().isPresent()) {
      sheet.leaveOutText(called(line, name));
    }
  }

  private String unknown(SheetCell name) {
    return axis.declared()
        ? ("There is no " + axis.kind() + " " + name.quoted() + ", so its numbers were left out.")
            + " Declare it, or remove it from the table."
        : (name.quoted() + " was not taken for a " + axis.kind() + ", so its numbers were left")
            + " out. If it is one, give it a row and a column of plain numbers.";
  }

  private TableException nameless(int line, int at, String nameCell) {
    return sheet.fault(
        rows ? line : at,
        rows ? at : line,
        (entry(line, at).quoted() + " has no " + axis.kind() + "'s name in " + nameCell)
            + ". Fill that in, or look for a cell too many"
            + (!rows && sheet.point() == Sheet.Point.DECIMAL ? ", such as 2,5 for 2.5." : "."));
  }

  private boolean holdsSums(int line, double tolerance) {
    return IntStream.of(body).allMatch(at -> sums.shownBy(entry(line, at), at, tolerance));
  }

  private void leaveOut(String what, int line, SheetCell name) {
    sheet.leaveOutNumbers(what + called(line, name));
  }

  private String called(int line, SheetCell name) {
    return (rows ? "row " + sheet.number(line) : "column " + sheet.letter(line))
        + (name.blank() ? "" : " (" + name.quoted() + ")");
  }

  private SheetCell entry(int line, int at) {
    return rows ? sheet.at(line, at) : sheet.at(at, line);
  }
}
