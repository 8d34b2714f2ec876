package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.wording.Words;

/** Tells the rows that list a facility or a location from titles, notes, units and totals. */
final class InventoryBody {
  private static final String OPENING =
      "(notes?|source|exported|generated|printed|prepared|updated|page|end of)\\b";

  /** What no name looks like. */
  private static final Pattern NOTE =
      Pattern.compile(
          "(?is)[*#(†].*|[^\\p{L}\\p{N}]+|//.*|[^:]+:(\\s.*)?|\\d+ (rows|records).*|"
              + OPENING
              + ".*\\d{4}.*");

  /** What is more often a note than a name, though "Prepared food store" is a name. */
  private static final Pattern SENTENCE = Pattern.compile("(?is)" + OPENING + ".+|(\\S+\\s+){5}.*");

  private static final Pattern STATISTIC =
      Pattern.compile(
          "(average|avg|mean|median|minimum|maximum|mittelwert|durchschnitt|moyenne):?");
  private static final int LONGEST_NOTE = 300;

  private final Sheet sheet;
  private final InventoryHeader header;
  private final InventoryKind kind;
  private final NumberReader amounts;
  private final List<Integer> rows = new ArrayList<>();
  private final List<Integer> asides = new ArrayList<>();
  private int units = -1;

  /** How many rows had been listed at the last total. */
  private int totalled;

  InventoryBody(Sheet sheet, InventoryHeader header, InventoryKind kind) throws TableException {
    this.sheet = sheet;
    this.header = header;
    this.kind = kind;
    amounts = NumberReader.tentative(sheet);
    for (int row = 0; row < header.row(); row++) {
      above(row);
    }
    for (int row = header.row() + 1; row < sheet.height(); row++) {
      below(row);
      if (rows.size() > Limits.FACILITIES) {
        throw sheet.fault(
            row,
            header.names(),
            "The table is past the limit of "
                + Words.grouped(Limits.FACILITIES)
                + " "
                + kind.plural()
                + ". Split the site into parts.");
      }
    }
    if (rows.isEmpty()) {
      throw sheet.fault(
          header.row(),
          header.names(),
          "No row below this heading has a name. Add a row for each " + kind.word() + ".");
    }
    doubtLastRow();
  }

  /** The rows with a facility or a location. */
  int[] rows() {
    return rows.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The titles and notes. */
  List<Integer> asides() {
    return asides;
  }

  /** What a row of units below the header says of a column. */
  SheetCell unit(int column) {
    return units < 0 ? SheetCell.BLANK : sheet.at(units, column);
  }

  private void above(int row) throws TableException {
    boolean upperHalf = sheet.covering(row + 1, header.names()).isPresent();
    if (!upperHalf && row + 1 < header.row() && heads(row).isPresent()) {
      throw secondTable(header.row());
    }
    boolean likeARow = !sheet.at(row, header.names()).blank() && !reads(NOTE, sheet.firstIn(row));
    sheet.leaveOutRow(row, likeARow);
    asides.add(row);
  }

  private void below(int row) throws TableException {
    SheetCell name = sheet.shown(row, header.names());
    int[] filled = sheet.columns(row, cell -> !cell.blank() && !cell.dash());
    if (filled.length == 0) {
      return;
    }
    if (row == header.row() + 1 && givesUnits(row, filled)) {
      units = row;
    } else if (repeatsHeader(row) && !afterGap(row) && !asides.contains(row - 1)) {
      sheet.leaveOutText("the repeated header in row " + sheet.number(row));
    } else if (repeatsHeader(row) || (!rows.isEmpty() && heads(row).isPresent())) {
      throw secondTable(row);
    } else if (isTotal(row, name, filled)) {
      sheet.leaveOutNumbers("the totals in row " + sheet.number(row));
      totalled = rows.size();
    } else if (isNote(row, name, filled)) {
      sheet.leaveOutRow(row, false);
      asides.add(row);
    } else if (name.blank() || name.dash()) {
      throw sheet.fault(
          row,
          header.names(),
          "The " + kind.word() + "'s name is missing. Fill it in, or remove the row.");
    } else {
      rows.add(row);
    }
  }

  private Optional<InventoryHeader> heads(int row) {
    return sheet.columns(row, SheetCell::numeric).length > 0
        ? Optional.empty()
        : Stream.of(InventoryKind.values())
            .flatMap(either -> InventoryHeader.at(sheet, row, either).stream())
            .filter(
                other ->
                    other.known() > 1
                        && other.headings().stream().anyMatch(InventoryBody::isSurelyAHeading))
            .findFirst();
  }

  /** A row of a list can hold an x, and the name Label. */
  private static boolean isSurelyAHeading(InventoryHeading heading) {
    InventoryColumn column = heading.column();
    return column == InventoryColumn.NAME
        || column == InventoryColumn.AREA
        || column == InventoryColumn.WIDTH;
  }

  private TableException secondTable(int row) {
    return sheet.fault(
        row,
        sheet.columns(row, cell -> !cell.blank())[0],
        "A second table begins here. Name the one to read with \"range\", or keep each on a sheet of its own.");
  }

  private boolean repeatsHeader(int row) {
    return IntStream.range(0, sheet.width())
        .allMatch(c -> sheet.at(row, c).equals(sheet.at(header.row(), c)));
  }

  private boolean afterGap(int row) {
    return sheet.number(row) > sheet.number(row - 1) + 1;
  }

  private boolean givesUnits(int row, int[] filled) {
    SheetCell name = sheet.at(row, header.names());
    return (name.blank() || name.dash() || Headings.remark(name) || name.text().matches("[(\\[].*"))
        && sheet.columns(row, SheetCell::numeric).length == 0
        && IntStream.of(filled).anyMatch(c -> WrittenUnits.of(sheet.at(row, c).text()).isPresent());
  }

  private boolean isTotal(int row, SheetCell name, int[] filled) {
    SheetCell caption = name.blank() ? sheet.at(row, filled[0]) : name;
    boolean called =
        Headings.total(caption) || STATISTIC.matcher(CellText.folded(caption.text())).matches();
    if (!called && !name.blank() && !Headings.mentionsTotal(name)) {
      return false;
    }
    boolean sums = sumsIn(row) > 0;
    if (called && !sums && !rows.isEmpty()) {
      sheet.warn(
          sheet.place(row, name.blank() ? filled[0] : header.names()),
          caption.quoted()
              + " does not hold the sums of the rows above it, and was left out. Check the totals, or give the "
              + kind.word()
              + " another name.");
    }
    // "Total station" is a facility, unless it has the sums of several rows.
    return called ? !rows.isEmpty() : sums && (rows.size() > 1 || name.blank());
  }

  /** In how many columns a row has the sum of all rows above, or of those since the last total. */
  private int sumsIn(int row) {
    int count =
        IntStream.range(0, sheet.width())
            .filter(c -> header.headings().get(c).column() == InventoryColumn.COUNT)
            .findFirst()
            .orElse(-1);
    int found = 0;
    for (int column : sheet.columns(row, SheetCell::numeric)) {
      boolean holds = sheet.at(row, column).kind() == SheetCell.Kind.UNCALCULATED;
      for (List<Integer> part : List.of(rows, rows.subList(totalled, rows.size()))) {
        double plain = part.stream().mapToDouble(r -> amounts.amount(r, column)).sum();
        double counted =
            part.stream()
                .mapToDouble(r -> amounts.amount(r, column) * Math.max(1, amounts.amount(r, count)))
                .sum();
        holds |=
            plain != 0
                && (NumberReader.isSum(sheet.at(row, column), plain, Sums.ROUNDED)
                    || NumberReader.isSum(sheet.at(row, column), counted, Sums.ROUNDED));
      }
      found += holds && column != header.names() ? 1 : 0;
    }
    return found;
  }

  private boolean isNote(int row, SheetCell name, int[] filled) {
    if (name.blank()) {
      // A remark beside the table is one. A value under a heading has lost its name.
      return IntStream.of(filled)
              .allMatch(c -> header.headings().get(c).cell().blank() && !sheet.at(row, c).numeric())
          || (filled.length == 1
              && (reads(NOTE, sheet.at(row, filled[0]))
                  || reads(SENTENCE, sheet.at(row, filled[0]))));
    }
    boolean merged =
        sheet.covering(row, header.names() + 1).filter(m -> m.left() <= header.names()).isPresent();
    boolean sure = merged || reads(NOTE, name);
    boolean ended = !rows.isEmpty() && totalled == rows.size();
    boolean apart = ended || afterGap(row) || asides.contains(row - 1);
    if (filled.length > 1 || !(sure || (apart && reads(SENTENCE, name)))) {
      return filled.length == 2 && name.text().endsWith(":") && afterGap(row);
    }
    if (!merged && !ended && !(sure && apart)) {
      sheet.warn(
          sheet.place(row, header.names()),
          name.quoted()
              + " was taken for a note, and left out. If it is one, begin it with *. If it is a "
              + kind.word()
              + ", give it a plain, short name.");
    }
    return true;
  }

  private static boolean reads(Pattern form, SheetCell cell) {
    return form.matcher(cell.text().substring(0, Math.min(LONGEST_NOTE, cell.text().length())))
        .matches();
  }

  /** Warns of rows that were read, but could be a total under another name, or a heading. */
  private void doubtLastRow() {
    int last = rows.remove(rows.size() - 1);
    long numbers =
        IntStream.of(sheet.columns(last, SheetCell::numeric))
            .filter(c -> c != header.names())
            .count();
    if (totalled <= rows.size()
        && rows.size() > 1
        && numbers > 0
        && numbers + rows.size() > 3
        && sumsIn(last) == numbers) {
      doubt(last, "has the sums of the rows above it", "If it is their total, call it Total.");
    }
    rows.add(last);
    if (totalled < rows.size()
        && sheet.columns(last, cell -> !cell.blank()).length == 1
        && reads(SENTENCE, sheet.at(last, header.names()))) {
      doubt(last, "reads like a note", "If it is one, begin it with *.");
    }
    List<Integer> bare =
        rows.stream().filter(row -> sheet.columns(row, cell -> !cell.blank()).length == 1).toList();
    if (bare.size() < rows.size()
        && bare.stream().allMatch(row -> afterGap(row) || row == header.row() + 1)) {
      bare.stream()
          .filter(this::afterGap)
          .forEach(
              row ->
                  doubt(
                      row,
                      "stands alone after an empty row",
                      "If it is a heading or a note, end it with a colon."));
    }
  }

  private void doubt(int row, String why, String advice) {
    sheet.warn(
        sheet.place(row, header.names()),
        sheet.shown(row, header.names()).quoted()
            + " "
            + why
            + ", and was read as a "
            + kind.word()
            + ". "
            + advice);
  }
}
