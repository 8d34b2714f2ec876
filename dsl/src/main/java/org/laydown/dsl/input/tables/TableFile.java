package org.laydown.dsl.input.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.FileBytes;
import org.laydown.dsl.input.text.TextFile;

/** Reads a matrix from a CSV, TSV or XLSX file: a chart, from/to/value rows or a bare block. */
public final class TableFile {
  private static final Pattern BETWEEN_CELLS = Pattern.compile("[\\t;,\"\\r\\n]");

  private TableFile() {}

  /**
   * Reads a table, matching its rows and columns by name or label.
   *
   * @param sheet the worksheet, which may be left out where only one holds such a table
   */
  public static TableValues read(
      Path file, @Nullable String sheet, NameIndex rows, NameIndex columns) throws TableException {
    List<Sheet> sheets = sheets(file, sheet, List.of(rows, columns));
    List<Sheet> holding = new ArrayList<>();
    List<TableForm> forms = new ArrayList<>();
    for (Sheet each : sheets) {
      Optional<TableForm> form = TableForm.find(each, rows, columns);
      if (form.isPresent()) {
        holding.add(each);
        forms.add(form.get());
      }
    }
    if (forms.size() > 1) {
      throw several(file, holding);
    }
    // A sheet with names goes before one with a block of numbers that happens to fit.
    for (Sheet each : holding.isEmpty() ? sheets : List.copyOf(holding)) {
      if (holding.contains(each) && hasWordsForNames(each, rows)) {
        continue;
      }
      Optional<BareBlock> block = BareBlock.find(each);
      Optional<TableForm> bare = block.flatMap(found -> found.as(rows, columns));
      if (bare.isPresent() && !holding.contains(each)) {
        holding.add(each);
        forms.add(bare.get());
      } else if (bare.isPresent() && block.get().plain() && block.get().names().isEmpty()) {
        forms.set(0, bare.get());
      } else if (bare.isPresent() && block.get().hollow() && block.get().names().isEmpty()) {
        warnOfNumberedNames(each);
      }
    }
    if (forms.size() > 1) {
      throw several(file, holding);
    }
    if (forms.isEmpty()) {
      throw new TableException(
          sheets.size() == 1 ? sheets.get(0).name() : name(file),
          ("No table of " + rows.kind() + " by " + columns.kind() + " was found. Give it a header")
              + (" row with an empty corner and the names (" + columns.examples() + "), then a row")
              + (" for each name (" + rows.examples() + "); or rows of from, to and value."));
    }
    return forms.get(0).read();
  }

  /** A table that no site gives the names for, and the names that it has, in its own order. */
  public record Named(List<String> names, TableValues table) {}

  /** Reads a table whose rows and columns are the same things, and takes its word for them. */
  public static Named readNamed(Path file, @Nullable String sheet, String kind)
      throws TableException {
    List<Sheet> holding = new ArrayList<>();
    List<String> names = List.of();
    Optional<TableForm> form = Optional.empty();
    List<Sheet> sheets = sheets(file, sheet, List.of());
    for (Sheet each : sheets) {
      Optional<BareBlock> block =
          BareBlock.find(each).filter(found -> found.height() == found.width() && found.whole());
      List<String> found =
          block.filter(BareBlock::plain).isPresent() ? List.of() : TableNames.of(each);
      boolean bare =
          found.isEmpty() && block.filter(b -> b.plain() || sheets.size() == 1).isPresent();
      if (bare) {
        found = block.get().ownNames();
      } else if (block
          .filter(b -> b.names().isEmpty() && (b.markedAlike() || b.width() == 3))
          .isPresent()) {
        warnOfNumberedNames(each);
      }
      if (!found.isEmpty()) {
        holding.add(each);
        names = found;
        NameIndex axis = NameIndex.foundInTable(kind, names);
        form = bare ? block.get().as(axis, axis) : TableForm.find(each, axis, axis);
      }
    }
    if (holding.size() > 1) {
      throw several(file, holding);
    }
    if (form.isEmpty()) {
      throw new TableException(
          name(file),
          "No table was found. Give it names along a header row and down the first column, or rows"
              + " of from, to and value, or a square block of numbers.");
    }
    return new Named(names, form.get().read());
  }

  /** Only a table whose names are numbers can be mistaken for a bare block. */
  private static boolean hasWordsForNames(Sheet sheet, NameIndex names) {
    return sheet.columns(
                sheet.height() / 2,
                cell -> cell.text().length() > 1 && !cell.numeric() && names.knows(cell))
            .length
        > 0;
  }

  private static void warnOfNumberedNames(Sheet sheet) {
    sheet.warn(
        sheet.name(),
        "The first numbers were read as names, but the table could also be a block of values"
            + " without names. To settle it, give it a header: From \\ To in the corner of a chart,"
            + " or From, To and Value.");
  }

  private static List<Sheet> sheets(Path file, @Nullable String sheet, List<NameIndex> axes)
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
                .filter(cell -> axes.stream().anyMatch(axis -> axis.knows(SheetCell.text(cell))))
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

  private static TableException several(Path file, List<Sheet> sheets) {
    String name = name(file);
    String choices =
        sheets.stream()
            .map(sheet -> sheet.name().substring(name.length() + 2))
            .collect(Collectors.joining(" or "));
    return new TableException(name, "Several sheets hold such a table. Name one: " + choices + ".");
  }

  private static String name(Path file) {
    Path name = file.getFileName();
    return (name == null ? file : name).toString();
  }
}
