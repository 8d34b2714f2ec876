package org.laydown.dsl.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.syntax.Names;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/**
 * A random site that is read from tables, saved in a random way, equals the same site typed out.
 */
class TablesAsTypedTest {
  private static final int SITES = Integer.getInteger("tables.sites", 120);
  private static final List<String> NAMES =
      List.of("Büro", "Tool crib", "Store", "Saw", "Paint, wet", "Kantine", "Yard");
  private static final String RULES =
      """
      matrix metres(location, location) = euclidean
      facility Last area 3 %s with fire_risk = 1, noisy = true, trade = "wood"
      soft Risk: for each pair a, b penalize a.fire_risk * b.area * metres(a, b)
      soft Noise: for each facility f where f.noisy and f in wet penalize f.location.x
      soft Trade: for each facility f where f.trade == "wood" or f.moved penalize f.location.y
      """;

  @TempDir private Path folder;
  private final Random random = new Random(7);
  private final StringBuilder typed = new StringBuilder();

  @Test
  void bothGiveTheSameProblem() throws IOException {
    for (int round = 0; round < SITES; round++) {
      typed.setLength(0);
      boolean grid = round % 2 == 0;
      String common =
          (grid ? "grid 400 x 400 cell 1\n" : "") + RULES.formatted(grid ? "size 2 x 2" : "");
      String listed =
          "facilities "
              + save("f" + round, facilities(grid))
              + (grid ? "" : "locations " + save("l" + round, locations()));
      Site read = Sites.parse(listed + common, folder.resolve("a.site"));
      Site written = Sites.parse(typed + common, folder.resolve("a.site"));

      assertThat(read.problem())
          .as("%s%s", listed, read.diagnostics().stream().map(Diagnostic::message).toList())
          .isPresent();
      assertThat(
              read.diagnostics().stream()
                  .map(Diagnostic::code)
                  .filter(code -> !code.equals("table-file-note"))
                  .distinct())
          .containsExactlyInAnyOrderElementsOf(
              written.diagnostics().stream().map(Diagnostic::code).distinct().toList());
      compare(read.problem().orElseThrow(), written.problem().orElseThrow());
    }
  }

  private void compare(Problem read, Problem written) {
    assertThat(read.facilities()).isEqualTo(written.facilities());
    assertThat(read.terms())
        .extracting(Term::name)
        .containsExactlyInAnyOrderElementsOf(written.terms().stream().map(Term::name).toList());
    int count = written.facilities().size();
    List<Placement> places = new ArrayList<>();
    if (written.space() instanceof Space.Locations locations) {
      assertThat(((Space.Locations) read.space()).all()).isEqualTo(locations.all());
      places.addAll(locations.all());
    }
    for (int f = 0; f < count; f++) {
      assertThat(read.current(f)).isEqualTo(written.current(f));
    }
    for (int trial = 0; trial < 5; trial++) {
      Collections.shuffle(places, random);
      Layout layout =
          new Layout(
              places.isEmpty()
                  ? IntStream.range(0, count).mapToObj(f -> somewhere(written, f)).toList()
                  : places.subList(0, count));
      Score expected = written.score(layout);
      assertThat(read.score(layout).cost())
          .isCloseTo(expected.cost(), within(1e-9 * expected.cost()));
      assertThat(read.score(layout).hard()).isEqualTo(expected.hard());
    }
  }

  private Placement somewhere(Problem problem, int facility) {
    Size size = Objects.requireNonNull(problem.facilities().get(facility).size());
    return problem
        .current(facility)
        .filter(today -> random.nextBoolean())
        .orElseGet(
            () ->
                new Footprint(random.nextInt(90), random.nextInt(90), size.width(), size.height()));
  }

  /** The rows under their headings. A cell is a text, a number, or empty. */
  private List<List<Object>> facilities(boolean grid) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Name",
            "Label",
            "Count",
            "Area (m²)",
            "Width (cm)",
            "Length",
            "Rotatable",
            "Group",
            "X",
            "Y",
            "Fixed",
            "Fire risk (0-3)",
            "Noisy",
            "Trade"));
    List<String> wet = new ArrayList<>();
    List<String> today = new ArrayList<>();
    int size = 2 + random.nextInt(NAMES.size() - 1);
    for (int i = 0; i < size; i++) {
      String name = NAMES.get(i);
      int count = random.nextInt(3) == 0 ? 2 : 1;
      String label = random.nextBoolean() ? "The \"" + i + "\"; hut" : "";
      Object area = random.nextBoolean() ? random.nextInt(400) / 4.0 : "";
      double width = 1 + random.nextInt(40) / 4.0;
      double length = 1 + random.nextInt(40) / 4.0;
      boolean rotatable = grid && random.nextBoolean();
      boolean grouped = i == 0 || random.nextBoolean();
      boolean placed = count == 1 && random.nextBoolean();
      boolean fixed = placed && random.nextInt(3) == 0;
      Object risk = random.nextBoolean() ? random.nextInt(12) / 4.0 : "";
      boolean noisy = random.nextBoolean();
      String trade = pick("wood", "steel", "");
      rows.add(
          List.of(
              name,
              label,
              count == 1 && random.nextBoolean() ? "" : count,
              area,
              grid ? 100 * width : "",
              grid ? length : "",
              rotatable ? pick("yes", "x", "TRUE", "1") : pick("", "no"),
              grouped ? "wet" : "",
              placed ? 20.0 * i : "",
              placed ? 7.0 * i : "",
              fixed ? "Yes" : "",
              risk,
              noisy ? pick("yes", "X") : pick("", "false"),
              trade));
      for (int copy = 1; copy <= count; copy++) {
        String each = Names.write(count == 1 ? name : name + copy);
        typed
            .append(
                "facility "
                    + each
                    + (label.isEmpty() ? "" : " " + Names.quote(label))
                    + (area.equals("") ? "" : " area " + area))
            .append(grid ? " size " + width + " x " + length + (rotatable ? " rotatable" : "") : "")
            .append(
                " with noisy = "
                    + noisy
                    + ", trade = \""
                    + trade
                    + "\""
                    + (risk.equals("") ? "" : ", fire_risk = " + risk)
                    + "\n");
        if (grouped) {
          wet.add(each);
        }
      }
      String placing =
          Names.write(name) + " at " + (grid ? "(" + 20 * i + ", " + 7 * i + ")" : "P" + i);
      if (fixed) {
        typed.append("fix " + placing + "\n");
      } else if (placed) {
        today.add(placing);
      }
    }
    typed.append("group wet = " + String.join(", ", wet) + "\n");
    typed.append(today.isEmpty() ? "" : "current { " + String.join(", ", today) + " }\n");
    return rows;
  }

  private List<List<Object>> locations() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Name", "X (m)", "Y", "Area"));
    for (int i = 0; i < 18; i++) {
      Object area = i >= NAMES.size() && i % 2 == 0 ? random.nextInt(400) / 4.0 : "";
      rows.add(List.of("P" + i, 20.0 * i, 7.0 * i, area));
      typed.append(
          "location P"
              + i
              + " at ("
              + 20 * i
              + ", "
              + 7 * i
              + ")"
              + (area.equals("") ? "" : " area " + area)
              + "\n");
    }
    return rows;
  }

  /** Saves a table with its columns in any order, among titles and totals, and gives its clause. */
  private String save(String name, List<List<Object>> table) throws IOException {
    List<Integer> order = new ArrayList<>(IntStream.range(0, table.get(0).size()).boxed().toList());
    Collections.shuffle(order, random);
    List<List<Object>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of("Harbour block 2031"), List.of()));
    }
    boolean shouts = random.nextBoolean();
    rows.add(
        order.stream()
            .<Object>map(
                c ->
                    shouts
                        ? table.get(0).get(c).toString().toUpperCase(Locale.ROOT) + " "
                        : table.get(0).get(c))
            .toList());
    for (List<Object> row : table.subList(1, table.size())) {
      rows.add(order.stream().map(row::get).toList());
      if (random.nextInt(8) == 0) {
        rows.add(List.of());
      }
    }
    if (random.nextBoolean()) {
      double total =
          table.stream().mapToDouble(row -> row.get(3) instanceof Double area ? area : 0).sum();
      rows.add(
          order.stream()
              .<Object>map(c -> c == 0 ? "Total" : c == 3 ? (Object) total : "")
              .toList());
    }
    return random.nextInt(4) == 0 ? workbook(name + ".xlsx", rows) : delimited(name + ".csv", rows);
  }

  private String workbook(String name, List<List<Object>> rows) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name));
        Workbook book = new Workbook(out, "test", null)) {
      book.newWorksheet("Cover").value(0, 0, "Harbour block");
      Worksheet sheet = book.newWorksheet("List");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          if (rows.get(row).get(column) instanceof Number number) {
            sheet.value(row + 1, column + 2, number);
          } else {
            sheet.value(row + 1, column + 2, rows.get(row).get(column).toString());
          }
        }
      }
    }
    return "from \""
        + name
        + "\""
        + pick("", " sheet \"List\"", " sheet \"list\" range \"C2:P60\"")
        + "\n";
  }

  private String delimited(String name, List<List<Object>> rows) throws IOException {
    String separator = pick(",", ";", "\t");
    String mark = pick(".", ",");
    String lineEnd = pick("\n", "\r\n");
    StringBuilder text = new StringBuilder();
    for (List<Object> row : rows) {
      text.append(
              row.stream()
                  .map(
                      cell ->
                          cell instanceof Number
                              ? cell.toString().replace(".", mark)
                              : cell.toString())
                  .map(
                      cell ->
                          cell.contains(separator) || cell.contains("\"")
                              ? "\"" + cell.replace("\"", "\"\"") + "\""
                              : cell)
                  .collect(Collectors.joining(separator)))
          .append(lineEnd);
    }
    Files.writeString(
        folder.resolve(name), text, Charset.forName(pick("UTF-8", "UTF-16", "windows-1252")));
    return "from \"" + name + "\"\n";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
