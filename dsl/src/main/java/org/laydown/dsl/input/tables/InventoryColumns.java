package org.laydown.dsl.input.tables;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.input.text.MeasureUnit;

/** What each column of a table of facilities or locations holds, and in which unit. */
final class InventoryColumns {
  private static final Pattern UNIT_IN_NOTE =
      Pattern.compile("(?i)(?:[(\\[]|\\bin |\\bunits?:? )([^)\\],;]{1,20})");

  private final Sheet sheet;
  private final InventoryHeader header;
  private final InventoryKind kind;
  private final InventoryBody body;
  private final InventoryCells cells;
  private final int[] rows;
  private final Map<InventoryColumn, Integer> known = new EnumMap<>(InventoryColumn.class);
  private final Map<InventoryColumn, MeasureUnit> units = new EnumMap<>(InventoryColumn.class);
  private final InventoryAttributes attributes;

  InventoryColumns(
      Sheet sheet,
      InventoryHeader header,
      InventoryKind kind,
      InventoryBody body,
      InventoryCells cells)
      throws TableException {
    this.sheet = sheet;
    this.header = header;
    this.kind = kind;
    this.body = body;
    this.cells = cells;
    rows = body.rows();
    attributes = new InventoryAttributes(sheet, cells, rows);
    findKnown();
    for (int column = 0; column < sheet.width(); column++) {
      observe(column);
    }
    for (int column = 0; column < sheet.width(); column++) {
      if (!known.containsValue(column)) {
        other(column);
      }
    }
    for (InventoryColumn column : known.keySet()) {
      readUnit(column);
    }
    doubtUnits();
  }

  /** Its index, or -1 if the table has no such column. */
  int of(InventoryColumn column) {
    return known.getOrDefault(column, -1);
  }

  /** The unit of a column of lengths or areas. */
  MeasureUnit unit(InventoryColumn column) {
    return units.getOrDefault(column, cells.siteUnit(column.dimension()));
  }

  /** The first unit that a heading names. */
  Optional<MeasureUnit> namedUnit() {
    return units.values().stream().findFirst();
  }

  InventoryAttributes attributes() {
    return attributes;
  }

  Map<InventoryColumn, String> letters() {
    Map<InventoryColumn, String> letters = new EnumMap<>(InventoryColumn.class);
    known.forEach((column, index) -> letters.put(column, sheet.letter(index)));
    return letters;
  }

  /** {@code Name (A)} and {@code Area (B, converted from ft²)}, from left to right. */
  List<String> described() {
    return known.keySet().stream()
        .sorted(Comparator.comparingInt(this::of))
        .map(
            column ->
                column.heading()
                    + " ("
                    + sheet.letter(of(column))
                    + (unit(column).equals(cells.siteUnit(column.dimension()))
                        ? ""
                        : ", converted from " + unit(column).symbol())
                    + ")")
        .toList();
  }

  private InventoryHeading heading(int column) {
    return header.headings().get(column);
  }

  private void findKnown() throws TableException {
    known.put(InventoryColumn.NAME, header.names());
    for (int column = 0; column < sheet.width(); column++) {
      InventoryColumn meant = heading(column).column();
      Integer earlier =
          meant == null || column == header.names() ? null : known.putIfAbsent(meant, column);
      if (meant != null && earlier != null) {
        throw sheet.fault(
            header.row(),
            column,
            meant.heading()
                + " heads column "
                + sheet.letter(earlier)
                + " too. Give one of them another heading, or name one table with \"range\".");
      }
    }
    // One side alone is no size, and so an attribute.
    if (known.containsKey(InventoryColumn.WIDTH) != known.containsKey(InventoryColumn.LENGTH)) {
      known.remove(InventoryColumn.WIDTH);
      known.remove(InventoryColumn.LENGTH);
    }
    if (header.rank() == 0) {
      sheet.warn(
          sheet.place(header.row(), header.names()),
          "No column is headed Name, so the names were read from this one. Head it Name.");
    }
  }

  /** Only amounts tell the decimal mark: a drawing's number 1.2 or a remark does not. */
  private void observe(int column) {
    InventoryColumn meant = heading(column).column();
    boolean amounts =
        meant != null
            ? meant.measured()
            : column != header.names() && !Headings.index(heading(column).cell());
    for (int row : rows) {
      if (amounts && (meant != null || sheet.at(row, column).plainNumber())) {
        cells.observe(row, column);
      }
    }
  }

  private void other(int column) throws TableException {
    int[] filled = IntStream.of(rows).filter(row -> !cells.empty(row, column)).toArray();
    InventoryHeading heading = heading(column);
    String name = heading.attribute();
    if (filled.length == 0) {
      return;
    }
    if (name.isEmpty()) {
      headless(column, filled);
    } else if (kind == InventoryKind.FACILITIES && name.equals("moved")) {
      sheet.leaveOutNumbers("column " + sheet.letter(column));
      sheet.warn(
          sheet.place(header.row(), column),
          "Every facility has \"moved\" already, so this column was left out. Give it another heading.");
    } else {
      Optional<MeasureUnit> unit =
          WrittenUnits.of(heading.aside()).or(() -> WrittenUnits.of(body.unit(column).text()));
      attributes.add(header.row(), column, name, unit, hint(column));
    }
  }

  private String hint(int column) {
    InventoryHeading heading = heading(column);
    String start =
        sheet.place(header.row(), column)
            + ": "
            + heading.cell().quoted()
            + " was read as an attribute, which no rule uses. ";
    if (heading.column() != null) {
      return start + "A size needs both Width and Length.";
    }
    return Stream.of(InventoryColumn.values())
        .filter(other -> !known.containsKey(other) && other != InventoryColumn.LABEL)
        .filter(other -> other.belongsTo(kind))
        .filter(other -> other != InventoryColumn.LOCATION && heading.resembles(other))
        .findFirst()
        .map(other -> start + "If it is the " + other.heading() + " column, head it so.")
        .orElse("");
  }

  private void headless(int column, int[] filled) throws TableException {
    List<SheetCell> entries =
        IntStream.of(filled).mapToObj(row -> sheet.shown(row, column)).toList();
    String called = "column " + sheet.letter(column);
    if (sheet.delimited() && column >= sheet.length(header.row()) && filled.length < rows.length) {
      throw sheet.fault(
          filled[0],
          column,
          entries.get(0).quoted()
              + " has no heading. Give it one, or look for a cell too many in this row, such as 2,5 for 2.5.");
    }
    if (column < header.names()
        && entries.stream().allMatch(SheetCell::whole)
        && entries.stream().distinct().count() == rows.length) {
      sheet.leaveOutNumbers("the numbering in " + called);
      return;
    }
    sheet.leaveOutText(called + ", which has no heading");
    if (entries.stream().anyMatch(SheetCell::numeric) || column == sheet.length(header.row())) {
      sheet.warn(
          sheet.place(header.row(), column),
          "This column has no heading, so it was left out. Give it one, or look for a cell too many, such as 2,5 for 2.5.");
    }
  }

  private void readUnit(InventoryColumn column) throws TableException {
    int index = of(column);
    if (!column.measured()) {
      return;
    }
    String aside = heading(index).aside();
    Optional<MeasureUnit> inHeading = WrittenUnits.within(aside);
    SheetCell written =
        inHeading.isPresent() || body.unit(index).blank()
            ? heading(index).cell()
            : body.unit(index);
    MeasureUnit unit = inHeading.or(() -> WrittenUnits.of(body.unit(index).text())).orElse(null);
    if (unit != null && unit.dimension() != column.dimension()) {
      throw sheet.fault(header.row(), index, cells.wrongDimension(written, column.dimension()));
    }
    boolean says =
        !aside.matches("(?i)|[xy]|w ?[x×] ?l")
            || !(body.unit(index).blank() || body.unit(index).dash());
    if (unit != null) {
      units.put(column, unit);
    } else if (says) {
      sheet.warn(
          sheet.place(header.row(), index),
          written.quoted()
              + " names no unit that is known, so the column was read in "
              + unit(column).symbol()
              + ". Write the unit as in "
              + column.heading()
              + " ("
              + unit(column).symbol()
              + ").");
    }
  }

  /** Warns where a title, a note or a column names another unit than the columns were read in. */
  private void doubtUnits() {
    Optional<InventoryColumn> bare =
        known.keySet().stream().filter(c -> c.measured() && !units.containsKey(c)).findFirst();
    if (bare.isEmpty()) {
      return;
    }
    for (int column = 0; column < sheet.width(); column++) {
      for (int row : body.asides()) {
        Matcher mention = UNIT_IN_NOTE.matcher(sheet.at(row, column).text());
        if (mention.find()
            && doubtUnit(row, column, WrittenUnits.within(mention.group(1)), bare.get())) {
          return;
        }
      }
      for (int row : heading(column).attribute().matches("units?|uom") ? rows : new int[0]) {
        if (doubtUnit(row, column, WrittenUnits.of(sheet.at(row, column).text()), bare.get())) {
          return;
        }
      }
    }
  }

  private boolean doubtUnit(
      int row, int column, Optional<MeasureUnit> named, InventoryColumn bare) {
    // "Stores in yard" names no unit.
    boolean other =
        named.filter(unit -> !unit.equals(cells.siteUnit(unit.dimension()))).isPresent()
            && !sheet.at(row, column).text().matches("(?is).*\\byard\\b.*");
    if (other) {
      sheet.warn(
          sheet.place(row, column),
          sheet.at(row, column).quoted()
              + " names a unit, but "
              + bare.heading()
              + " was read in the site's, "
              + unit(bare).symbol()
              + ". Put the unit in each heading, as in Width (ft).");
    }
    return other;
  }
}
