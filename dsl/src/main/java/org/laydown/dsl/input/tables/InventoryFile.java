package org.laydown.dsl.input.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.wording.Words;

/** Reads a table of facilities or of locations from a CSV, TSV or XLSX file. */
public final class InventoryFile {
  private static final int MOST_TABLES = 50;
  private static final int MOST_OFFERS = 10;

  private InventoryFile() {}

  /**
   * Reads the table that the options name, or else the file's only one.
   *
   * @param unit the site's unit of length
   */
  public static InventoryTable read(
      Path file, TableOptions options, InventoryKind kind, MeasureUnit unit) throws TableException {
    List<Sheet> sheets = TableSheets.read(file, options.sheet(), options.range(), List.of());
    Sheet sheet = sheets.size() == 1 ? sheets.get(0) : chosen(file, sheets, options, kind);
    try {
      return read(sheet, kind, unit);
    } catch (TableException fault) {
      throw options.range() == null ? withRanges(fault, sheet, options, kind, unit) : fault;
    }
  }

  static InventoryTable read(Sheet sheet, InventoryKind kind, MeasureUnit unit)
      throws TableException {
    InventoryHeader header =
        InventoryHeader.find(sheet, kind).orElseThrow(() -> noTable(sheet.name(), kind));
    return InventoryReader.read(sheet, header, kind, unit);
  }

  private static TableException noTable(String place, InventoryKind kind) {
    return new TableException(
        place,
        "No list of "
            + kind.plural()
            + " was found. Give it a header row with a column headed Name, and then a row for each "
            + kind.word()
            + ".");
  }

  /** The one sheet with a list, or the one of several whose name says that it has this kind. */
  private static Sheet chosen(
      Path file, List<Sheet> sheets, TableOptions options, InventoryKind kind)
      throws TableException {
    List<Sheet> lists =
        sheets.stream()
            .filter(
                sheet ->
                    InventoryHeader.find(sheet, kind)
                        .filter(header -> !header.headsMatrix(sheet))
                        .isPresent())
            .toList();
    List<Sheet> called = lists.stream().filter(sheet -> kind.mentionedIn(sheet.title())).toList();
    if (lists.isEmpty()) {
      throw noTable(TableSheets.name(file), kind);
    }
    if (called.size() == 1) {
      return called.get(0);
    }
    if (lists.size() == 1 && !kind.other().mentionedIn(lists.get(0).title())) {
      return lists.get(0);
    }
    throw new TableException(
            TableSheets.name(file),
            "It is not clear which sheet lists the "
                + kind.plural()
                + ". Name one: "
                + Words.or(
                    lists.stream().map(sheet -> "sheet " + Excerpt.quoted(sheet.title())).toList())
                + ".")
        .offering(
            lists.stream()
                .limit(MOST_OFFERS)
                .map(sheet -> options.withSheet(sheet.title()))
                .toList());
  }

  /** A fault on a sheet with several tables, and the ranges of those that are lists. */
  private static TableException withRanges(
      TableException fault, Sheet sheet, TableOptions options, InventoryKind kind, MeasureUnit unit)
      throws TableException {
    List<SheetTables.Found> tables = SheetTables.find(sheet);
    List<String> ranges = new ArrayList<>();
    for (SheetTables.Found found :
        tables.subList(0, tables.size() < 2 ? 0 : Math.min(MOST_TABLES, tables.size()))) {
      if (ranges.size() < MOST_OFFERS && isReadable(sheet.within(found.range()), kind, unit)) {
        ranges.add(found.range().toString());
      }
    }
    return ranges.isEmpty()
        ? fault
        : fault
            .followedBy(
                "If the sheet holds several tables, pick one after the file's name: "
                    + Words.or(ranges.stream().map(range -> "range \"" + range + "\"").toList())
                    + ".")
            .offering(ranges.stream().map(options::withRange).toList());
  }

  static boolean isReadable(Sheet sheet, InventoryKind kind, MeasureUnit unit) {
    try {
      read(sheet, kind, unit);
      return true;
    } catch (TableException e) {
      return false;
    }
  }
}
