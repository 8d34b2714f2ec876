package org.laydown.dsl.input.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and TSV. The content tells the separator; the file's extension is often wrong. */
final class CsvReader {
  /** A later one also occurs inside the cells that an earlier one separates. */
  private static final String SEPARATORS = "\t;,";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(\\p{Punct}|\t)\"?\\R");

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

  /** The first separator that sets numbers apart on more than half as many lines as the best. */
  private static char separator(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(Sheet.HEAD).toList();
    long[] votes =
        SEPARATORS
            .chars()
            .mapToLong(c -> lines.stream().filter(line -> setsNumberApart(line, (char) c)).count())
            .toArray();
    long most = Arrays.stream(votes).max().orElse(0);
    for (int i = 0; i < votes.length; i++) {
      if (2 * votes[i] > most) {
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

  private static boolean setsNumberApart(String line, char separator) {
    String[] cells = line.strip().split(String.valueOf(separator), Sheet.HEAD);
    // With two cells only, a stray tab in a line of numbers and commas would count.
    return (cells.length > 2 || (cells.length == 2 && line.split("[;,]", 4).length < 4))
        && Arrays.stream(cells)
            .map(SheetCell::text)
            .anyMatch(cell -> cell.numeric() || cell.looksRated());
  }
}
