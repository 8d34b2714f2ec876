package org.laydown.dsl.input.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.input.text.FileBytes;
import org.laydown.dsl.input.text.TextFile;

/** Opens a CSV, TSV or XLSX file. */
final class TableSheets {
  private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\t;,\"\\r\\n]");

  private TableSheets() {}

  /**
   * The sheets of a file, cut to a range if there is one.
   *
   * @param axes the names that its tables may hold, if a site gives any
   */
  static List<Sheet> read(
      Path file, @Nullable String sheet, @Nullable String range, List<NameIndex> axes)
      throws TableException {
    if (range == null) {
      return whole(file, sheet, axes);
    }
    Optional<CellRange> cells = CellRange.parse(range);
    if (cells.isEmpty()) {
      throw new TableException(
          name(file),
          (Excerpt.quoted(range)
                  + " is not a range of cells. Give two corners, as in range \"B4:K14\"")
              + (range.contains("!") ? ", and the sheet before it, as in sheet \"Q3\"." : "."));
    }
    List<Sheet> parts = new ArrayList<>();
    List<Sheet> sheets = whole(file, sheet, axes);
    for (Sheet each : sheets) {
      Sheet part = each.within(cells.get());
      if (part.height() > 0) {
        noteOutside(each, cells.get(), part, axes);
        parts.add(part);
      }
    }
    if (parts.isEmpty()) {
      throw new TableException(
          sheets.size() == 1 ? sheets.get(0).name() : name(file),
          "The range " + cells.get() + " is empty. Check its corners.");
    }
    return parts;
  }

  /** A table may have grown since its range was written. */
  private static void noteOutside(Sheet whole, CellRange range, Sheet part, List<NameIndex> axes) {
    if (filled(part) < filled(whole)) {
      part.leaveOutText("all outside " + range);
    }
    Predicate<SheetCell> named =
        cell ->
            axes.stream()
                .anyMatch(
                    axis ->
                        axis.knows(cell) || (!cell.numeric() && Routes.isRoute(cell.text(), axis)));
    int below = whole.rowFrom(range.bottom() + 1);
    if (below < whole.height() && whole.number(below) == part.number(part.height() - 1) + 1) {
      List<SheetCell> cells =
          IntStream.range(0, part.width())
              .mapToObj(column -> whole.at(below, range.left() + column))
              .filter(cell -> !cell.blank())
              .toList();
      if (cells.size() > 1
          && cells.stream().skip(1).anyMatch(cell -> cell.plainNumber() || cell.looksRated())
          && cells.stream().noneMatch(Headings::mentionsTotal)
          && (axes.isEmpty() || cells.stream().anyMatch(named))) {
        part.warn(whole.place(below, range.left()), goesOn("row", range));
      }
    }
    int header = whole.rowFrom(part.number(0));
    if (named.test(whole.at(header, range.right() + 1))
        && named.test(whole.at(header, range.right()))
        && !whole.at(header, range.right()).numeric()) {
      part.warn(whole.place(header, range.right() + 1), goesOn("column", range));
    }
  }

  private static String goesOn(String line, CellRange range) {
    return ("The table goes on in this "
            + line
            + ", which was left out since the range is "
            + range)
        + ". Widen the range if it counts.";
  }

  private static long filled(Sheet sheet) {
    long count = 0;
    for (int row = 0; row < sheet.height(); row++) {
      for (int column = 0; column < sheet.length(row); column++) {
        count += sheet.at(row, column).blank() ? 0 : 1;
      }
    }
    return count;
  }

  /** The sheet of that name or, without one, every visible sheet. */
  static List<Sheet> whole(Path file, @Nullable String sheet, List<NameIndex> axes)
      throws TableException {
    String name = name(file);
    try {
      byte[] bytes = FileBytes.read(file);
      List<Sheet> sheets;
      if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
        sheets = XlsxReader.read(bytes, name, sheet);
      } else if (bytes.length > 3
          && bytes[0] == (byte) 0xD0
          && bytes[1] == (byte) 0xCF
          && bytes[2] == 0x11) {
        throw new TableException(
            name, "This is an .xls workbook, or one with a password. Save it as plain .xlsx.");
      } else if (sheet != null && bytes.length > 0) {
        throw new TableException(
            name, "This is no XLSX workbook, so it has no sheets. Leave the sheet out.");
      } else {
        sheets = List.of(delimited(TextFile.decode(bytes, file), name, axes));
      }
      if (sheets.stream().allMatch(each -> each.height() == 0)) {
        throw new TableException(
            sheets.size() == 1 ? sheets.get(0).name() : name,
            "It is empty. Save the table to it again.");
      }
      return sheets;
    } catch (BadFileException e) {
      throw new TableException(e.line() > 0 ? name + ", line " + e.line() : name, e.getMessage());
    }
  }

  /** Where the code page is a guess, the site's names settle it. */
  private static Sheet delimited(TextFile guess, String name, List<NameIndex> axes)
      throws TableException {
    TextFile best = guess;
    long most = 0;
    if (guess.guessed()) {
      for (TextFile reading : guess.readings()) {
        long known =
            BETWEEN_CELLS
                .splitAsStream(
                    reading.text().substring(0, Math.min(reading.text().length(), 1 << 18)))
                .filter(cell -> cell.chars().anyMatch(c -> c >= 0x80))
                .filter(
                    cell ->
                        axes.stream()
                            .anyMatch(
                                axis ->
                                    axis.knows(SheetCell.text(cell)) || Routes.isRoute(cell, axis)))
                .count();
        if (known > most) {
          most = known;
          best = reading;
        }
      }
    }
    Sheet sheet = CsvReader.read(best.text(), name);
    if (best.guessed()) {
      sheet.guessedAs(best.charset().name());
    }
    if (axes.isEmpty()) {
      best.warning().ifPresent(warning -> sheet.warn(name, warning));
    }
    return sheet;
  }

  static String name(Path file) {
    Path name = file.getFileName();
    return (name == null ? file : name).toString();
  }
}
