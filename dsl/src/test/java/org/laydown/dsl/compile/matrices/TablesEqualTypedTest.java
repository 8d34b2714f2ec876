package org.laydown.dsl.compile.matrices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.laydown.dsl.syntax.Names;

/** A matrix from a table, however that was saved, is the same as when it is typed out. */
class TablesEqualTypedTest {
  private static final List<List<String>> NAMES =
      List.of(
          List.of("Säge", "Tool crib", "Paint", "Büro 2", "Dock", "Pack-out"),
          List.of("A", "B", "C", "D", "E", "I"));
  private static final String LETTERS = "AEIOUX";

  private enum Form {
    LETTERS,
    TICKETS,
    ROUTES_IN_ONE_CELL,
    ROUTES_ACROSS
  }

  /** Its cells are texts or BigDecimals, and its first row is the header. */
  private record Table(List<List<Object>> rows, String start, String clauses, String typed) {}

  private Random random = new Random(0);

  @ParameterizedTest
  @EnumSource(Form.class)
  void inEverySaving(Form form, @TempDir Path folder) throws IOException {
    for (int seed = 0; seed < Integer.getInteger("tables.rounds", 60); seed++) {
      random = new Random(1000L * seed + form.ordinal());
      List<String> names = any(NAMES).subList(0, 3 + random.nextInt(4));
      Table table =
          switch (form) {
            case LETTERS -> letters(names);
            case TICKETS -> tickets(names);
            default -> routes(names, form == Form.ROUTES_ACROSS);
          };
      List<List<Object>> sheet = new ArrayList<>();
      String range = layOut(table, sheet);
      String file = seed % 5 == 0 ? workbook(sheet, folder) : delimited(sheet, folder);
      String head = table.start + "matrix m(facility, facility) ";

      ReadMatrix read =
          ReadMatrix.of(names, head + "from \"" + file + "\"" + range + table.clauses, folder);

      assertThat(read.messages()).as("seed %s: %s %s", seed, range, sheet).isEmpty();
      assertThat(read.cells())
          .as("seed %s: %s %s", seed, range, sheet)
          .isDeepEqualTo(ReadMatrix.of(names, head + table.typed, folder).cells());
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private BigDecimal amount() {
    return BigDecimal.valueOf(1 + random.nextInt(9999), random.nextInt(3));
  }

  private Table letters(List<String> names) {
    List<String> order = new ArrayList<>(names);
    Collections.shuffle(order, random);
    int halves = 1 + random.nextInt(3);
    String diagonal = any(List.of("", "X", "-"));
    List<List<Object>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(order));
    rows.get(0).add(0, any(List.of("", "Department")));
    for (String name : order) {
      rows.add(new ArrayList<>(Collections.nCopies(order.size() + 1, "")));
      rows.get(rows.size() - 1).set(0, name);
      rows.get(rows.size() - 1).set(rows.size() - 1, diagonal);
    }
    StringJoiner typed = new StringJoiner(", ", "{", "}");
    for (int a = 1; a <= order.size(); a++) {
      for (int b = a + 1; b <= order.size(); b++) {
        int rank = random.nextInt(LETTERS.length());
        String letter = LETTERS.substring(rank, rank + 1);
        String cell =
            any(List.of(letter, letter.toLowerCase(Locale.ROOT)))
                + any(List.of("", "", "/1", "2", "/1,3"));
        rows.get(a).set(b, halves == 1 ? "" : cell);
        rows.get(b).set(a, halves == 2 ? "" : cell);
        typed.add(
            pair(order.get(a - 1), order.get(b - 1))
                + " "
                + List.of(81, 27, 9, 3, 0, -81).get(rank));
      }
    }
    return new Table(rows, "symmetric ", " using s", typed.toString());
  }

  private Table tickets(List<String> names) {
    List<List<Object>> rows =
        new ArrayList<>(List.of(List.of("Ticket", "Date", "To", "From", "Weight (t)", "Price")));
    Map<String, BigDecimal> sums = new LinkedHashMap<>();
    BigDecimal total = BigDecimal.ZERO;
    for (int ticket = 2 + random.nextInt(30); ticket > 0; ticket--) {
      String from = any(names);
      String to = any(names);
      BigDecimal weight = amount();
      rows.add(
          List.of(
              BigDecimal.valueOf(5000 + ticket),
              "2026-03-01",
              to,
              from.toLowerCase(Locale.ROOT),
              weight,
              amount()));
      sums.merge(pair(from, to), weight, BigDecimal::add);
      total = total.add(weight);
    }
    if (random.nextBoolean()) {
      rows.add(List.of("Total", "", "", "", total, ""));
    }
    return new Table(rows, "", " column \"Weight\" summed", typed(sums));
  }

  private Table routes(List<String> names, boolean across) {
    List<String> steps =
        across ? List.of("Step 1", "Step 2", "Step 3", "Step 4", "Step 5") : List.of("Route");
    int amountAt = random.nextBoolean() ? 1 : 1 + steps.size();
    String separator = any(List.of(" > ", "->", " - ", ", ", ";", " → ", "/"));
    List<List<Object>> rows = new ArrayList<>(List.of(row("Part", steps, amountAt, "Quantity")));
    Map<String, BigDecimal> sums = new LinkedHashMap<>();
    BigDecimal total = BigDecimal.ZERO;
    for (int part = 2 + random.nextInt(8); part > 0; part--) {
      List<String> route = new ArrayList<>();
      BigDecimal amount = amount();
      for (int step = part == 1 ? 3 : 2 + random.nextInt(4); step > 0; step--) {
        route.add(any(names));
        if (route.size() > 1) {
          sums.merge(
              pair(route.get(route.size() - 2), route.get(route.size() - 1)),
              amount,
              BigDecimal::add);
        }
      }
      List<String> cells = new ArrayList<>(across ? route : List.of(String.join(separator, route)));
      cells.addAll(Collections.nCopies(steps.size() - cells.size(), ""));
      rows.add(
          row(
              any(List.of("Shaft " + part, BigDecimal.valueOf(700 + part))),
              cells,
              amountAt,
              amount));
      total = total.add(amount);
    }
    if (random.nextBoolean()) {
      rows.add(row("Total", Collections.nCopies(steps.size(), ""), amountAt, total));
    }
    return new Table(rows, "", "", typed(sums));
  }

  private static List<Object> row(Object part, List<String> steps, int amountAt, Object amount) {
    List<Object> row = new ArrayList<>(steps);
    row.add(0, part);
    row.add(amountAt, amount);
    return row;
  }

  private static String pair(String from, String to) {
    return Names.write(from) + " -> " + Names.write(to);
  }

  private static String typed(Map<String, BigDecimal> sums) {
    return sums.entrySet().stream()
        .map(sum -> sum.getKey() + " " + sum.getValue().toPlainString())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Adds a title, a margin and empty rows. Below and beside another table, it gives the range. */
  private String layOut(Table table, List<List<Object>> sheet) {
    boolean crowded = random.nextInt(3) == 0;
    List<Object> margin =
        crowded ? List.of("Dock", BigDecimal.TEN, "") : Collections.nCopies(random.nextInt(2), "");
    if (crowded) {
      sheet.addAll(table.rows);
    }
    if (crowded || random.nextBoolean()) {
      sheet.add(List.of("Workshop, as planned in 2026"));
      sheet.add(List.of(""));
    }
    int top = sheet.size() + 1;
    for (List<Object> row : table.rows) {
      if (sheet.size() >= top && random.nextInt(8) == 0) {
        sheet.add(List.of(""));
      }
      sheet.add(Stream.concat(margin.stream(), row.stream()).toList());
    }
    return crowded
        ? " range \"D" + top + ":" + (char) ('C' + table.rows.get(0).size()) + sheet.size() + "\""
        : "";
  }

  private String delimited(List<List<Object>> sheet, Path folder) throws IOException {
    String separator = any(List.of(",", ";", "\t"));
    char point = any(List.of('.', ','));
    StringJoiner text = new StringJoiner(any(List.of("\n", "\r\n")));
    for (List<Object> row : sheet) {
      text.add(
          row.stream()
              .map(
                  cell ->
                      cell instanceof BigDecimal number
                          ? number.toPlainString().replace('.', point)
                          : cell.toString())
              .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
              .collect(Collectors.joining(separator)));
    }
    Charset charset = Charset.forName(any(List.of("UTF-8", "UTF-16", "windows-1252")));
    Files.writeString(
        folder.resolve("t.csv"),
        text.toString(),
        charset.newEncoder().canEncode(text.toString()) ? charset : UTF_8);
    return "t.csv";
  }

  private static String workbook(List<List<Object>> rows, Path folder) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("t.xlsx"));
        var book = new org.dhatim.fastexcel.Workbook(out, "test", null)) {
      book.newWorksheet("Read me").value(0, 0, "Notes");
      Worksheet sheet = book.newWorksheet("Data");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          if (rows.get(row).get(column) instanceof BigDecimal number) {
            sheet.value(row, column, number);
          } else {
            sheet.value(row, column, rows.get(row).get(column).toString());
          }
        }
      }
    }
    return "t.xlsx";
  }
}
