package org.laydown.dsl.input.tables;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.wording.Words;

/** What a table file has, for an editor to propose. Each entry comes with a word about it. */
public final class TableContents {
  private static final int MOST = 50;

  private TableContents() {}

  public static Map<String, String> sheets(Path file) throws TableException {
    Map<String, String> found = new LinkedHashMap<>();
    for (Sheet sheet : TableSheets.whole(file, null, List.of())) {
      if (!sheet.title().isEmpty()) {
        found.put(sheet.title(), Words.count(sheet.height(), "row", "rows"));
      }
    }
    return found;
  }

  /** The range of each table, with its title. */
  public static Map<String, String> ranges(Path file, @Nullable String sheet)
      throws TableException {
    Map<String, String> found = new LinkedHashMap<>();
    for (Sheet each : TableSheets.whole(file, sheet, List.of())) {
      SheetTables.find(each).stream()
          .limit(MOST)
          .forEach(table -> found.putIfAbsent(table.range().toString(), table.title()));
    }
    return found;
  }

  /** The headings of the columns that hold numbers or ratings. */
  public static Map<String, String> headings(
      Path file, @Nullable String sheet, @Nullable String range) throws TableException {
    Map<String, String> found = new LinkedHashMap<>();
    for (Sheet each : TableSheets.read(file, sheet, range, List.of())) {
      for (SheetTables.Found table : SheetTables.find(each).stream().limit(MOST).toList()) {
        Sheet part = each.within(table.range());
        int header =
            IntStream.range(0, part.height())
                .filter(row -> part.columns(row, cell -> !cell.blank()).length > 1)
                .findFirst()
                .orElse(0);
        for (int column :
            part.columns(
                header, cell -> !cell.blank() && !Headings.from(cell) && !Headings.to(cell))) {
          if (part.countNear(header + 1, column, cell -> cell.plainNumber() || cell.looksRated())
              > 0) {
            found.putIfAbsent(part.at(header, column).text(), "column " + part.letter(column));
          }
        }
      }
    }
    return found;
  }
}
