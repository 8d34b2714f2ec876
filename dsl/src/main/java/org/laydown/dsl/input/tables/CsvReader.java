package org.laydown.dsl.input.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and TSV. The content tells the separator; the file's extension is often wrong. */
final class CsvReader {
  /** A later one also occurs inside the cells that an earlier one separates. */
  private static final String SEPARATORS = "\t;,";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(\\p{Punct}|\t)\"?\\R");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  /** The commas of {@code A/1,2,3} part no cells. */
  private static final Pattern REASONS =
      Pattern.compile("(?i)(?<=\\b[AEIOUX]) ?[/(]\\d[\\d, ]*\\d\\)?(?=[;\\t]|$)");

  private CsvReader() {}

  static Sheet read(String text, String name) throws TableException {
    Matcher declared = DECLARED.matcher(text);
    boolean says = declared.lookingAt() && !declared.group(1).equals("\"");
    char separator = says ? declared.group(1).charAt(0) : separator(text);
    if (text.chars().filter(c -> c == separator || c == '\n').count() > Sheet.MOST_CELLS) {
      throw Sheet.tooLarge(name);
    }
    Sheet sheet =
        new Sheet(
            name,
            switch (separator) {
              case ',' -> Sheet.Point.DECIMAL;
              case ';' -> Sheet.Point.DOUBTFUL;
              default -> Sheet.Point.LIKELY_DECIMAL;
            },
            true);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long row = 0;
    try (CSVParser parser = CSVParser.parse(says ? text.substring(declared.end()) : text, format)) {
      for (CSVRecord record : parser) {
        sheet.add(
            ++row, Arrays.stream(record.values()).map(SheetCell::text).toArray(SheetCell[]::new));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new TableException(
          name + ", row " + (row + 1), "A quote opens here and never closes. Close or remove it.");
    }
    return sheet;
  }

  /** The first separator that sets values apart on more than half as many lines as the best. */
  private static char separator(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(Sheet.HEAD)
            .map(line -> REASONS.matcher(line).replaceAll(""))
            .toList();
    // A list may have few numbers, and commas in them. Its header is the surer sign.
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char c = SEPARATORS.charAt(i);
      if (lines.stream().anyMatch(line -> InventoryHeader.isLine(line, c))) {
        return c;
      }
    }
    long[] votes = votes(lines, SheetCell::numeric);
    if (2 * Arrays.stream(votes).max().orElse(0) < lines.size()) {
      votes = votes(lines, cell -> cell.numeric() || cell.looksRated());
    }
    long most = Arrays.stream(votes).max().orElse(0);
    for (int i = 0; i < votes.length; i++) {
      if (2 * votes[i] > most && !withinCells(lines, SEPARATORS.charAt(i))) {
        return SEPARATORS.charAt(i);
      }
    }
    // Without numbers, it is the one that most lines have.
    return (char)
        SEPARATORS
            .chars()
            .boxed()
            .filter(c -> text.indexOf(c) >= 0)
            .max(
                Comparator.comparingLong(
                    c -> lines.stream().filter(line -> line.indexOf(c) >= 0).count()))
            .orElse((int) ',')
            .intValue();
  }

  /**
   * Whether a mark only parts the steps of routes: the header above its first line lacks it, and
   * all its lines have as many commas as that header.
   */
  private static boolean withinCells(List<String> lines, char mark) {
    List<String> marked = lines.stream().filter(line -> line.indexOf(mark) >= 0).toList();
    int first = marked.isEmpty() ? 0 : lines.indexOf(marked.get(0));
    long headed =
        IntStream.range(0, first).mapToLong(line -> commas(lines.get(line))).max().orElse(0);
    return mark != ',' && headed > 1 && marked.stream().allMatch(line -> commas(line) == headed);
  }

  private static long commas(String line) {
    return QUOTED.matcher(line).replaceAll("").chars().filter(c -> c == ',').count();
  }

  private static long[] votes(List<String> lines, Predicate<SheetCell> value) {
    return SEPARATORS
        .chars()
        .mapToLong(c -> lines.stream().filter(line -> setsApart(line, (char) c, value)).count())
        .toArray();
  }

  private static boolean setsApart(String line, char separator, Predicate<SheetCell> value) {
    String[] cells = line.strip().split(String.valueOf(separator), Sheet.HEAD);
    // With two cells only, a stray tab in a line of numbers and commas would count.
    return (cells.length > 2 || (cells.length == 2 && line.split("[;,]", 4).length < 4))
        && Arrays.stream(cells).map(SheetCell::text).anyMatch(value);
  }
}
