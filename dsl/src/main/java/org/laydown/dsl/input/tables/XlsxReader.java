package org.laydown.dsl.input.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.Excerpt;

/** Reads XLSX. Only this class and its archive load the libraries for it. */
final class XlsxReader {
  /** In a number format: quoted text, escaped characters, colours, conditions and currencies. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hmsHMS]+\\])[^\\]]*\\]|(?i:general|standard)");

  private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dmyhs]");

  /** Eras, Buddhist years, weekdays and other languages' letters, in a format without digits. */
  private static final Pattern RARE_DATE = Pattern.compile("(?i)[^0#?egbajt]*+[egbajt][^0#?]*+");

  private static final Pattern SYSTEM_DATE = Pattern.compile("(?i)\\[\\$-(?:F[48]00|x-sys)");

  private XlsxReader() {}

  /** The sheet of that name or, without one, every visible sheet. */
  static List<Sheet> read(byte[] bytes, String name, @Nullable String wanted)
      throws TableException {
    try (WorkbookArchive archive = new WorkbookArchive(bytes)) {
      archive.inspect(name);
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(archive.readable()),
              new ReadingOptions(archive.styled(), true))) {
        var all = book.getSheets().toList();
        List<Sheet> sheets = new ArrayList<>();
        for (var source : chosen(all, name, wanted)) {
          String called = name + ", sheet " + Excerpt.quoted(source.getName());
          Sheet sheet = sheet(source, called, archive.extras(source.getId()), datesByDefault(book));
          sheet.setTitle(source.getName());
          for (var other : all) {
            if (wanted == null && other.getIndex() != source.getIndex()) {
              boolean hidden = other.getVisibility() != SheetVisibility.VISIBLE;
              sheet.leaveOutText(
                  (hidden ? "hidden sheet " : "sheet ") + Excerpt.quoted(other.getName()));
            }
          }
          sheets.add(sheet);
        }
        return sheets;
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The reader reports damaged XML by all kinds of unchecked exceptions.
      throw new TableException(
          name,
          "The workbook is damaged, or is not XLSX. Open it in a spreadsheet program, and save it"
              + " as .xlsx or .csv.");
    }
  }

  private static List<org.dhatim.fastexcel.reader.Sheet> chosen(
      List<org.dhatim.fastexcel.reader.Sheet> all, String name, @Nullable String wanted)
      throws TableException {
    if (wanted == null) {
      return all.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    }
    var exact = all.stream().filter(s -> s.getName().equals(wanted));
    var loose =
        all.stream().filter(s -> CellText.folded(s.getName()).equals(CellText.folded(wanted)));
    var found = Stream.concat(exact, loose).limit(1).toList();
    if (found.isEmpty()) {
      String names =
          all.stream().map(s -> Excerpt.quoted(s.getName())).collect(Collectors.joining(", "));
      throw new TableException(
          name, "There is no sheet " + Excerpt.quoted(wanted) + ". Choose one of: " + names + ".");
    }
    return found;
  }

  private static Sheet sheet(
      org.dhatim.fastexcel.reader.Sheet source,
      String name,
      WorkbookArchive.Extras extras,
      boolean datesByDefault)
      throws IOException, TableException {
    Sheet sheet = new Sheet(name, Sheet.Point.LIKELY_DECIMAL, false);
    int formulas = 0;
    int zeros = 0;
    Boolean calculated = null;
    try (Stream<Row> rows = source.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        SheetCell[] entries = new SheetCell[row.getCellCount()];
        for (int column = 0; column < entries.length; column++) {
          Cell cell = row.getCell(column);
          entries[column] = cell == null ? SheetCell.BLANK : entry(cell, datesByDefault);
          if (cell != null
              && !entries[column].blank()
              && extras.dates().contains(cell.getAddress())) {
            entries[column] = new SheetCell(SheetCell.Kind.DATE, entries[column].text());
          }
          if (cell != null && cell.getFormula() != null) {
            // The reader gives a formula that yields "" as it gives one that has no saved value.
            if (cell.getValue() == null && cell.getFormula().contains("\"\"")) {
              calculated = calculated == null ? calculated(source) : calculated;
              boolean empty = calculated && entries[column].kind() == SheetCell.Kind.UNCALCULATED;
              entries[column] = empty ? SheetCell.BLANK : entries[column];
            }
            formulas++;
            zeros += entries[column].text().equals("0") ? 1 : 0;
          }
        }
        sheet.add(row.getRowNum(), entries);
      }
    }
    for (Sheet.Merge merge : extras.merges()) {
      sheet.merge(merge);
    }
    if (formulas > 1 && zeros == formulas) {
      sheet.warn(
          name,
          "Every formula's saved value is 0, as when a program wrote the file without calculating."
              + " Open it in a spreadsheet program, recalculate and save it.");
    }
    return sheet;
  }

  private static boolean calculated(org.dhatim.fastexcel.reader.Sheet source) throws IOException {
    try (Stream<Row> rows = source.openStream()) {
      return rows.flatMap(Row::stream)
          .anyMatch(cell -> cell != null && cell.getFormula() != null && cell.getValue() != null);
    }
  }

  private static SheetCell entry(Cell cell, boolean datesByDefault) {
    Object value = cell.getValue();
    String raw = cell.getRawValue();
    if (value instanceof Number) {
      Integer id = cell.getDataFormatId();
      boolean date = id == null ? datesByDefault : isDate(id, cell.getDataFormatString());
      return new SheetCell(date ? SheetCell.Kind.DATE : SheetCell.Kind.NUMBER, raw.strip());
    }
    if (value instanceof Boolean truth) {
      return SheetCell.text(truth ? "TRUE" : "FALSE");
    }
    if (value instanceof String text) {
      return SheetCell.text(text);
    }
    if (raw != null && !raw.isEmpty()) {
      return SheetCell.text(raw);
    }
    return cell.getType() == CellType.FORMULA
        ? new SheetCell(SheetCell.Kind.UNCALCULATED, "=" + cell.getFormula())
        : SheetCell.BLANK;
  }

  /** Whether the first style, which a cell without one has, is a date's. */
  private static boolean datesByDefault(ReadableWorkbook book) {
    String id = book.getFormats().isEmpty() ? null : book.getFormats().get(0);
    return id != null && isDate(Integer.parseInt(id), book.getNumFmtIdToFormat().get(id));
  }

  /** A workbook may give any id a format of its own. Otherwise the built-in one holds. */
  private static boolean isDate(int id, @Nullable String format) {
    if (format == null) {
      return (id >= 14 && id <= 22)
          || (id >= 27 && id <= 36) // East Asian
          || (id >= 45 && id <= 47)
          || (id >= 50 && id <= 58) // East Asian
          || (id >= 71 && id <= 81); // Thai
    }
    String bare = LITERALS.matcher(format).replaceAll("");
    return DATE_LETTER.matcher(bare).find()
        || RARE_DATE.matcher(bare).matches()
        || SYSTEM_DATE.matcher(format).find();
  }
}
