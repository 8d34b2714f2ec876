package org.laydown.dsl.tablefile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.text.Excerpt;

/** Reads XLSX. Only this class loads the libraries for it. */
final class Workbook {
  static final int MOST_UNPACKED_MEGABYTES = 128;

  /** In a number format: quoted text, escaped characters, colours, conditions and currencies. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|(?i:general|standard)");

  private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dmyhs]");

  private Workbook() {}

  /** The sheet of that name or, without one, every visible sheet. */
  static List<Sheet> read(byte[] bytes, String name, @Nullable String wanted)
      throws TableException {
    try {
      boolean styled = inspect(bytes, name);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
        List<Sheet> sheets = new ArrayList<>();
        for (var source : chosen(book.getSheets().toList(), name, wanted)) {
          sheets.add(sheet(source, name + ", sheet " + Excerpt.quoted(source.getName())));
        }
        return sheets;
      }
    } catch (IOException | RuntimeException e) {
      // The reader reports damaged XML by all kinds of unchecked exceptions.
      throw new TableException(
          name,
          "The workbook is damaged, or is not XLSX. Open it in a spreadsheet program, and save it"
              + " as .xlsx or .csv.");
    }
  }

  /** Keeps the size limit, whatever sizes the archive claims, and tells whether it has styles. */
  private static boolean inspect(byte[] bytes, String name) throws IOException, TableException {
    long left = (long) MOST_UNPACKED_MEGABYTES << 20;
    boolean styled = false;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        styled |= entry.getName().endsWith("styles.xml");
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0; read = in.read(buffer)) {
            left -= read;
            if (left < 0 || entry.getSize() > (long) MOST_UNPACKED_MEGABYTES << 20) {
              throw new TableException(
                  name,
                  ("The workbook unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES)
                      + " MB. Copy the table to a workbook of its own, or save it as CSV.");
            }
          }
        }
      }
    }
    return styled;
  }

  private static List<org.dhatim.fastexcel.reader.Sheet> chosen(
      List<org.dhatim.fastexcel.reader.Sheet> all, String name, @Nullable String wanted)
      throws TableException {
    if (wanted == null) {
      return all.stream().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
    }
    var exact = all.stream().filter(s -> s.getName().equals(wanted));
    var loose = all.stream().filter(s -> Words.folded(s.getName()).equals(Words.folded(wanted)));
    var found = Stream.concat(exact, loose).limit(1).toList();
    if (found.isEmpty()) {
      String names =
          all.stream().map(s -> Excerpt.quoted(s.getName())).collect(Collectors.joining(", "));
      throw new TableException(
          name, "There is no sheet " + Excerpt.quoted(wanted) + ". Choose one of: " + names + ".");
    }
    return found;
  }

  private static Sheet sheet(org.dhatim.fastexcel.reader.Sheet source, String name)
      throws IOException, TableException {
    Sheet sheet = new Sheet(name, Sheet.Point.LIKELY_DECIMAL, false);
    int formulas = 0;
    int zeros = 0;
    Boolean calculated = null;
    try (Stream<Row> rows = source.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        Entry[] entries = new Entry[row.getCellCount()];
        for (int column = 0; column < entries.length; column++) {
          Cell cell = row.getCell(column);
          entries[column] = cell == null ? Entry.BLANK : entry(cell);
          if (cell != null && cell.getFormula() != null) {
            // The reader gives a formula that yields "" as it gives one that has no saved value.
            if (cell.getValue() == null && cell.getFormula().contains("\"\"")) {
              calculated = calculated == null ? calculated(source) : calculated;
              boolean empty = calculated && entries[column].kind() == Entry.Kind.UNCALCULATED;
              entries[column] = empty ? Entry.BLANK : entries[column];
            }
            formulas++;
            zeros += entries[column].text().equals("0") ? 1 : 0;
          }
        }
        sheet.add(row.getRowNum(), entries);
      }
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

  private static Entry entry(Cell cell) {
    Object value = cell.getValue();
    String raw = cell.getRawValue();
    if (value instanceof Number) {
      return new Entry(isDate(cell) ? Entry.Kind.DATE : Entry.Kind.NUMBER, raw.strip());
    }
    if (value instanceof Boolean truth) {
      return Entry.text(truth ? "TRUE" : "FALSE");
    }
    if (value instanceof String text) {
      return Entry.text(text);
    }
    if (raw != null && !raw.isEmpty()) {
      return Entry.text(raw);
    }
    return cell.getType() == CellType.FORMULA
        ? new Entry(Entry.Kind.UNCALCULATED, "=" + cell.getFormula())
        : Entry.BLANK;
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id != null
        && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47))) {
      return true;
    }
    if (id != null && id < 164) {
      return id >= 50 && id <= 58; // the built-in dates of East Asian locales
    }
    String format = cell.getDataFormatString();
    return format != null && DATE_LETTER.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }
}
