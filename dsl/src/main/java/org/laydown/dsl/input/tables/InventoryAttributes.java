package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/** The columns of a table of facilities or locations that are attributes, and their types. */
final class InventoryAttributes {
  private final Sheet sheet;
  private final InventoryCells cells;
  private final int[] rows;
  private final Map<String, InventoryTable.AttributeColumn> columns = new LinkedHashMap<>();
  private final Map<Integer, Map<String, AttributeValue>> byRow = new HashMap<>();
  private final List<String> described = new ArrayList<>();

  InventoryAttributes(Sheet sheet, InventoryCells cells, int[] rows) {
    this.sheet = sheet;
    this.cells = cells;
    this.rows = rows;
  }

  /**
   * Reads a column that has values: numbers if all are, else truths if all are, else texts.
   *
   * @param unit the length or area that its heading names
   * @param hint the warning for a heading that may be meant otherwise
   */
  void add(int header, int column, String name, Optional<MeasureUnit> unit, String hint) {
    InventoryTable.AttributeColumn earlier = columns.get(name);
    if (earlier != null) {
      String twice =
          sheet.place(header, column)
              + ": A second column gives the attribute "
              + Words.name(name)
              + ". Give it another heading.";
      columns.put(
          name,
          new InventoryTable.AttributeColumn(
              name, earlier.place(), earlier.unit(), twice, "", hint));
      sheet.leaveOutNumbers(
          "column " + sheet.letter(column) + " (a second " + Words.name(name) + ")");
      return;
    }
    int[] filled = IntStream.of(rows).filter(row -> !cells.empty(row, column)).toArray();
    List<SheetCell> entries =
        IntStream.of(filled).mapToObj(row -> sheet.shown(row, column)).toList();
    Optional<MeasureUnit> measured =
        unit.or(
            () ->
                entries.stream()
                    .flatMap(cell -> InventoryCells.unitIn(cell).stream())
                    .findFirst()
                    .filter(
                        own ->
                            entries.stream()
                                .allMatch(cell -> InventoryCells.unitIn(cell).isPresent())));
    Predicate<SheetCell> isNumber =
        cell ->
            cell.plainNumber() || (measured.isPresent() && InventoryCells.unitIn(cell).isPresent());
    boolean numbers = entries.stream().allMatch(isNumber);
    boolean truths = !numbers && areTruths(entries);
    String error = "";
    for (int row : filled) {
      try {
        AttributeValue value =
            numbers
                ? new AttributeValue.Amount(
                    measured.isPresent()
                        ? cells.measure(row, column, measured.get())
                        : cells.number(row, column))
                : truths
                    ? new AttributeValue.Truth(cells.truth(row, column))
                    : new AttributeValue.Text(cells.text(row, column));
        byRow.computeIfAbsent(row, absent -> new LinkedHashMap<>()).put(name, value);
      } catch (TableException e) {
        error = error.isEmpty() ? e.getMessage() : error;
      }
    }
    String odd =
        numbers || truths
            ? ""
            : oddOne(filled, column, name, isNumber, "a number")
                .or(
                    () ->
                        oddOne(
                            filled,
                            column,
                            name,
                            cell -> InventoryCells.truthOf(cell).isPresent(),
                            "yes or no"))
                .or(() -> secondSpelling(filled, column))
                .orElse("");
    columns.put(
        name,
        new InventoryTable.AttributeColumn(
            name,
            sheet.place(header, column),
            measured.filter(own -> numbers).map(own -> cells.siteUnit(own.dimension())),
            error,
            odd,
            hint));
    String converted =
        measured
            .filter(own -> numbers && !own.equals(cells.siteUnit(own.dimension())))
            .map(own -> ", converted to " + cells.siteUnit(own.dimension()).symbol())
            .orElse("");
    described.add(
        Words.name(name)
            + " ("
            + sheet.letter(column)
            + ", "
            + (error.isEmpty()
                ? (numbers ? "numbers" : truths ? "yes or no" : "texts") + converted
                : "cannot be read")
            + ")");
  }

  /** A column of N alone may as well mean north. */
  private static boolean areTruths(List<SheetCell> entries) {
    return entries.stream()
            .allMatch(
                cell -> InventoryCells.truthOf(cell).isPresent() || cell.text().matches("[01]"))
        && !entries.stream().allMatch(cell -> cell.text().matches("[nNjJ]"));
  }

  /** The cell that makes a column one of texts, where at least half of it is of another type. */
  private Optional<String> oddOne(
      int[] filled, int column, String name, Predicate<SheetCell> usual, String type) {
    int[] odd = IntStream.of(filled).filter(row -> !usual.test(sheet.shown(row, column))).toArray();
    return odd.length == 0 || 2 * odd.length > filled.length
        ? Optional.empty()
        : Optional.of(
            sheet.place(odd[0], column)
                + ": "
                + sheet.shown(odd[0], column).quoted()
                + " is not "
                + type
                + ", so all of "
                + Words.name(name)
                + " was read as text. Mend the cell, or empty it.");
  }

  /** A rule compares texts letter for letter. */
  private Optional<String> secondSpelling(int[] filled, int column) {
    Map<String, SheetCell> firsts = new HashMap<>();
    for (int row : filled) {
      SheetCell cell = sheet.shown(row, column);
      SheetCell first = firsts.computeIfAbsent(CellText.folded(cell.text()), absent -> cell);
      if (!Names.normalize(first.text()).equals(Names.normalize(cell.text()))) {
        return Optional.of(
            sheet.place(row, column)
                + ": "
                + cell.quoted()
                + " and "
                + first.quoted()
                + " are different texts to a rule. Write them alike.");
      }
    }
    return Optional.empty();
  }

  Map<String, AttributeValue> of(int row) {
    return byRow.getOrDefault(row, Map.of());
  }

  List<InventoryTable.AttributeColumn> columns() {
    return List.copyOf(columns.values());
  }

  /** Each with its column and type. */
  List<String> described() {
    return described;
  }
}
