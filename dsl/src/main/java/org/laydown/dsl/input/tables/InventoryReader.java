package org.laydown.dsl.input.tables;

import static org.laydown.dsl.input.tables.InventoryColumn.AREA;
import static org.laydown.dsl.input.tables.InventoryColumn.COUNT;
import static org.laydown.dsl.input.tables.InventoryColumn.FIRST_PHASE;
import static org.laydown.dsl.input.tables.InventoryColumn.FIXED;
import static org.laydown.dsl.input.tables.InventoryColumn.GROUP;
import static org.laydown.dsl.input.tables.InventoryColumn.LABEL;
import static org.laydown.dsl.input.tables.InventoryColumn.LAST_PHASE;
import static org.laydown.dsl.input.tables.InventoryColumn.LENGTH;
import static org.laydown.dsl.input.tables.InventoryColumn.LOCATION;
import static org.laydown.dsl.input.tables.InventoryColumn.NAME;
import static org.laydown.dsl.input.tables.InventoryColumn.ROTATABLE;
import static org.laydown.dsl.input.tables.InventoryColumn.SIZE;
import static org.laydown.dsl.input.tables.InventoryColumn.WIDTH;
import static org.laydown.dsl.input.tables.InventoryColumn.X;
import static org.laydown.dsl.input.tables.InventoryColumn.Y;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.MeasureUnit.Dimension;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;

/** Reads the rows of a table of facilities or locations. */
final class InventoryReader {
  private static final int MOST_GROUPS_COMPARED = 100;
  private static final Pattern BETWEEN_GROUPS = Pattern.compile("[,;]");
  private static final Pattern WHOLE_AS_DECIMAL = Pattern.compile("(\\d+)[.,]0{1,2}");

  private final Sheet sheet;
  private final InventoryHeader header;
  private final InventoryKind kind;
  private final InventoryCells cells;
  private final InventoryColumns columns;
  private final int[] body;
  private final Map<String, Integer> rowOfName = new HashMap<>();
  private final Map<String, String> groupSpellings = new HashMap<>();

  private InventoryReader(Sheet sheet, InventoryHeader header, InventoryKind kind, MeasureUnit unit)
      throws TableException {
    this.sheet = sheet;
    this.header = header;
    this.kind = kind;
    cells = new InventoryCells(sheet, unit);
    InventoryBody rows = new InventoryBody(sheet, header, kind);
    body = rows.rows();
    refuseOtherTables();
    columns = new InventoryColumns(sheet, header, kind, rows, cells);
  }

  static InventoryTable read(
      Sheet sheet, InventoryHeader header, InventoryKind kind, MeasureUnit unit)
      throws TableException {
    return new InventoryReader(sheet, header, kind, unit).table();
  }

  private void refuseOtherTables() throws TableException {
    if (header.headsMatrix(sheet)) {
      throw sheet.fault(
          header.row(),
          header.names(),
          "This row also heads a matrix. Name the list of "
              + kind.plural()
              + " with \"range\", or keep it on a sheet of its own.");
    }
    int beside = header.tableBeside(sheet);
    if (beside >= 0) {
      throw sheet.fault(
          header.row(),
          beside,
          "This seems to head a second table. If it is a column of the list, remove the empty column before it.");
    }
    for (int row : header.known() == 1 ? body : new int[0]) {
      InventoryColumn column = InventoryHeading.of(sheet.at(row, header.names()), kind).column();
      if (column == AREA || column == WIDTH || column == SIZE) {
        throw sheet.fault(
            row,
            header.names(),
            "The table lies on its side. Give each "
                + kind.word()
                + " a row, and put the headings above them.");
      }
    }
  }

  private InventoryTable table() throws TableException {
    List<InventoryRow> rows = new ArrayList<>();
    for (int row : body) {
      List<String> names = names(row);
      if (!names.isEmpty()) {
        rows.add(row(row, names));
      }
    }
    warnOfRaggedRows();
    return new InventoryTable(
        sheet.name(),
        sheet.number(header.row()),
        columns.namedUnit(),
        columns.letters(),
        columns.attributes().columns(),
        rows,
        summary(rows),
        sheet.warnings());
  }

  /** Between separators, a cell too few or too many shifts the rest under other headings. */
  private void warnOfRaggedRows() {
    int[] headed = sheet.columns(header.row(), cell -> !cell.blank());
    int full = sheet.length(header.row());
    sheet.warnOfShortRow(
        IntStream.of(body).filter(row -> sheet.length(row) > header.names() + 1).toArray(),
        headed[headed.length - 1] + 1);
    int[] longer = IntStream.of(body).filter(row -> sheet.length(row) > full).toArray();
    if (sheet.delimited() && longer.length > 0 && longer.length < body.length) {
      sheet.warn(
          sheet.place(longer[0], full),
          "The row has more cells than the header. Look for one too many, such as 2,5 for 2.5.");
    }
  }

  private List<String> names(int row) throws TableException {
    String name = name(row, NAME);
    int count = 1;
    if (has(row, COUNT)) {
      double given = cells.number(row, columns.of(COUNT));
      if (given < 0 || given != Math.rint(given)) {
        throw fault(
            row, COUNT, "A count cannot be " + Words.number(given) + ". Give a whole number.");
      }
      count = (int) Math.min(given, Limits.FACILITIES + 1);
    }
    if (count == 0) {
      sheet.leaveOutNumbers("row " + sheet.number(row) + " (a count of 0)");
      sheet.warn(
          sheet.place(row, columns.of(COUNT)),
          Words.name(name) + " has a count of 0, so it was left out.");
    }
    if (rowOfName.size() + count > Limits.FACILITIES) {
      throw fault(
          row,
          has(row, COUNT) ? COUNT : NAME,
          "This is past the limit of "
              + Words.grouped(Limits.FACILITIES)
              + " "
              + kind.plural()
              + ". Split the site into parts.");
    }
    List<String> names =
        count == 1
            ? List.of(name)
            : IntStream.rangeClosed(1, count).mapToObj(i -> name + i).toList();
    for (String each : names) {
      Integer earlier = rowOfName.putIfAbsent(each, row);
      // Rows for different phases may describe one facility that changes.
      if (earlier != null && !(phased(earlier) && phased(row))) {
        throw fault(
            row,
            NAME,
            Words.name(each)
                + " has a second row; the first is at "
                + sheet.address(earlier, header.names())
                + ". Rename one, or give one row a Count.");
      }
    }
    return names;
  }

  private boolean phased(int row) {
    return has(row, FIRST_PHASE) || has(row, LAST_PHASE);
  }

  /** Saving may have made 1.0 of the name 1. */
  private String name(int row, InventoryColumn column) throws TableException {
    String text = cells.text(row, columns.of(column));
    Matcher whole = WHOLE_AS_DECIMAL.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }

  private InventoryRow row(int row, List<String> names) throws TableException {
    Point position = position(row);
    String location = name(row, LOCATION);
    boolean placed = position != null || !location.isEmpty();
    boolean fixed = cells.truth(row, columns.of(FIXED));
    if (fixed && !placed) {
      throw fault(
          row,
          FIXED,
          Words.name(names.get(0))
              + " is fixed, but the row does not say where. Give its X and Y, or its Location.");
    }
    if (position != null && names.size() > 1) {
      throw fault(
          row,
          COUNT,
          "These "
              + names.size()
              + " "
              + kind.plural()
              + " would all stand in one place. Give each a row, or empty X and Y.");
    }
    return new InventoryRow(
        sheet.number(row),
        names,
        cells.text(row, columns.of(LABEL)),
        area(row),
        size(row),
        position,
        holds(row),
        location,
        fixed,
        groups(row),
        name(row, FIRST_PHASE),
        name(row, LAST_PHASE),
        columns.attributes().of(row));
  }

  private int holds(int row) throws TableException {
    double count =
        has(row, InventoryColumn.HOLDS) ? cells.number(row, columns.of(InventoryColumn.HOLDS)) : 1;
    if (count < 1 || count > Limits.FACILITIES || count != Math.rint(count)) {
      throw fault(
          row,
          InventoryColumn.HOLDS,
          ("A location cannot hold "
                  + Words.number(count)
                  + " facilities. Give a whole number from 1 to ")
              + (Words.grouped(Limits.FACILITIES) + ", or leave the cell empty."));
    }
    return (int) count;
  }

  private @Nullable Double area(int row) throws TableException {
    if (!has(row, AREA)) {
      return null;
    }
    double area = measure(row, AREA);
    if (area < 0) {
      throw fault(row, AREA, "An area cannot be " + Words.number(area) + ". Give 0 or more.");
    }
    return area;
  }

  private @Nullable Size size(int row) throws TableException {
    boolean rotatable = cells.truth(row, columns.of(ROTATABLE));
    Size apart =
        both(row, WIDTH, LENGTH)
            ? new Size(
                side(row, WIDTH, measure(row, WIDTH)),
                side(row, LENGTH, measure(row, LENGTH)),
                rotatable)
            : null;
    if (!has(row, SIZE)) {
      return apart;
    }
    double[] sides = cells.sides(row, columns.of(SIZE), columns.unit(SIZE));
    Size size = new Size(side(row, SIZE, sides[0]), side(row, SIZE, sides[1]), rotatable);
    if (apart != null && !apart.equals(size)) {
      throw fault(
          row, SIZE, "The size differs from the row's Width and Length. Keep one of the two.");
    }
    return size;
  }

  private double side(int row, InventoryColumn column, double length) throws TableException {
    if (length < Limits.SHORTEST || length > Limits.LONGEST) {
      throw fault(
          row,
          column,
          "A side cannot be "
              + Words.number(length)
              + ". Give "
              + Words.number(Limits.SHORTEST)
              + " to "
              + Words.grouped(Limits.LONGEST)
              + ", or leave the size empty.");
    }
    return length;
  }

  private @Nullable Point position(int row) throws TableException {
    return both(row, X, Y) ? new Point(measure(row, X), measure(row, Y)) : null;
  }

  /** Whether a row has two values that go together. One alone is refused. */
  private boolean both(int row, InventoryColumn one, InventoryColumn other) throws TableException {
    if (has(row, one) != has(row, other)) {
      InventoryColumn given = has(row, one) ? one : other;
      InventoryColumn missing = given == one ? other : one;
      throw fault(
          row,
          columns.of(missing) < 0 ? given : missing,
          "The row gives "
              + given.heading()
              + " without "
              + missing.heading()
              + ". Give both, or neither.");
    }
    return has(row, one);
  }

  /** A cell may list several. Spellings that differ only in case or blanks are one group. */
  private List<String> groups(int row) throws TableException {
    Set<String> groups = new LinkedHashSet<>();
    for (String part : BETWEEN_GROUPS.split(name(row, GROUP), -1)) {
      String group = part.strip();
      if (!group.isEmpty() && group.codePoints().noneMatch(Character::isLetterOrDigit)) {
        throw fault(
            row,
            GROUP,
            Excerpt.quoted(group) + " names no group. Write the group out, or empty the cell.");
      }
      if (!group.isEmpty()) {
        doubtNewGroup(row, group);
        groups.add(groupSpellings.computeIfAbsent(CellText.folded(group), absent -> group));
      }
    }
    return List.copyOf(groups);
  }

  /** A slip in a group's name would quietly take a row out of its group. */
  private void doubtNewGroup(int row, String group) {
    String key = CellText.folded(group);
    if (groupSpellings.containsKey(key) || groupSpellings.size() > MOST_GROUPS_COMPARED) {
      return;
    }
    // "Zone 1" and "Zone 2", or "Hall A" and "Hall B", are meant to differ.
    List<String> others =
        groupSpellings.keySet().stream()
            .filter(other -> !stem(other).equals(stem(key)))
            .sorted()
            .toList();
    Spelling.closest(key, others)
        .filter(near -> near.length() > 4 && near.regionMatches(0, key, 0, 3))
        .map(groupSpellings::get)
        .ifPresent(
            near ->
                sheet.warn(
                    sheet.place(row, columns.of(GROUP)),
                    Excerpt.quoted(group)
                        + " was read as a group of its own. If it is "
                        + Excerpt.quoted(near)
                        + ", write it so."));
  }

  private static String stem(String group) {
    return group.replaceFirst("(\\d+|[ _-]\\w{1,3})$", "");
  }

  private boolean has(int row, InventoryColumn column) {
    return !cells.empty(row, columns.of(column));
  }

  private double measure(int row, InventoryColumn column) throws TableException {
    return cells.measure(row, columns.of(column), columns.unit(column));
  }

  private TableException fault(int row, InventoryColumn column, String reason) {
    return sheet.fault(row, columns.of(column), reason);
  }

  private List<String> summary(List<InventoryRow> rows) {
    int[] headed =
        IntStream.range(0, sheet.width())
            .filter(c -> c == header.names() || !header.headings().get(c).cell().blank())
            .toArray();
    List<String> names =
        rows.stream().flatMap(row -> row.names().stream()).distinct().map(Words::name).toList();
    List<String> attributes = columns.attributes().described();
    double area =
        rows.stream()
            .mapToDouble(
                row -> row.names().size() * Objects.requireNonNullElse(row.footprint(), 0.0))
            .sum();
    return List.of(
        "Range: "
            + sheet.range(
                header.row(), headed[0], body[body.length - 1], headed[headed.length - 1]),
        "Names: " + Words.and(names),
        "Columns: " + Words.and(columns.described()),
        "Attributes: " + (attributes.isEmpty() ? "none" : Words.and(attributes)),
        "Left out: " + (sheet.leftOut().isEmpty() ? "nothing" : Words.and(sheet.leftOut())),
        "Total: "
            + Words.count(names.size(), kind.word(), kind.plural())
            + (area > 0
                ? " with " + Words.rounded(area) + " " + cells.siteUnit(Dimension.AREA).symbol()
                : ""));
  }
}
