package org.laydown.bench.tickets;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.laydown.bench.support.Table;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/**
 * {@code bench/run tickets [ROWS]}: the time to read a site whose flows are summed from so many
 * delivery tickets, in CSV and in XLSX. The parser is loaded beforehand.
 */
public final class TicketsBench {
  private static final int FACILITIES = 40;
  private static final int READINGS = 3;
  private static final List<String> HEADER =
      List.of("Ticket", "Date", "From", "To", "Material", "Weight", "Price");

  private TicketsBench() {}

  public static void main(String[] arguments) throws IOException {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
    Random random = new Random(1);
    List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(HEADER)));
    BigDecimal total = BigDecimal.ZERO;
    for (int ticket = 0; ticket < count; ticket++) {
      int from = random.nextInt(FACILITIES);
      int to = (from + 1 + random.nextInt(FACILITIES - 1)) % FACILITIES;
      BigDecimal weight = BigDecimal.valueOf(1 + random.nextInt(3000), 2);
      total = total.add(weight);
      rows.add(
          List.of(
              BigDecimal.valueOf(700_000L + ticket),
              LocalDate.of(2026, 1, 1).plusDays(ticket % 365).toString(),
              "Bay" + (from + 1),
              "BAY" + (to + 1),
              List.of("Steel", "Sand", "Timber").get(ticket % 3),
              weight,
              BigDecimal.valueOf(random.nextInt(100_000), 2)));
    }
    Path folder = Files.createTempDirectory("tickets");
    List<Path> files =
        List.of(
            csv(rows, folder.resolve("tickets.csv")), xlsx(rows, folder.resolve("tickets.xlsx")));
    rows.clear();
    cost("{}", folder);
    Table table =
        new Table(
            count + " tickets of " + HEADER.size() + " columns (s)",
            "File",
            "First reading",
            "Best of " + READINGS);
    for (Path file : files) {
      double[] seconds = new double[READINGS];
      for (int i = 0; i < READINGS; i++) {
        long start = System.nanoTime();
        double cost = cost("from \"" + file.getFileName() + "\" column \"Weight\" summed", folder);
        seconds[i] = (System.nanoTime() - start) / 1e9;
        if (Math.abs(cost - total.doubleValue()) > 1e-6) {
          throw new IllegalStateException("The tickets weigh " + total + ", and not " + cost);
        }
      }
      table.row(
          file.getFileName(),
          Table.number(seconds[0], 2),
          Table.number(Arrays.stream(seconds).min().orElseThrow(), 2));
      Files.delete(file);
    }
    Files.delete(folder);
  }

  /** All locations are 1 apart, so a layout costs the sum of the flows. */
  private static double cost(String source, Path folder) {
    Site site =
        Sites.parse(
            "facilities Bay1..Bay"
                + FACILITIES
                + " locations 1.."
                + FACILITIES
                + " matrix d(location, location) {} default 1 minimize M: t * d matrix t(facility, facility) "
                + source,
            folder.resolve("bench.site"));
    Problem problem =
        site.problem().orElseThrow(() -> new IllegalStateException(site.diagnostics().toString()));
    return problem.score(new Layout(List.copyOf(((Space.Locations) problem.space()).all()))).cost();
  }

  private static Path csv(List<List<Object>> rows, Path file) throws IOException {
    return Files.write(
        file,
        rows.stream()
            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .toList());
  }

  private static Path xlsx(List<List<Object>> rows, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "bench", null)) {
      Worksheet sheet = book.newWorksheet("Tickets");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < HEADER.size(); column++) {
          if (rows.get(row).get(column) instanceof BigDecimal number) {
            sheet.value(row, column, number);
          } else {
            sheet.value(row, column, rows.get(row).get(column).toString());
          }
        }
      }
    }
    return file;
  }
}
