package org.laydown.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.SITE;
import static org.laydown.cli.testing.Samples.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Drawings;
import org.laydown.cli.testing.Mutator;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;
import org.laydown.cli.testing.Workbooks;

/**
 * Damages sample files, and expects a result or a diagnostic each time. {@code -Dfuzz.rounds} makes
 * the run longer and {@code -Dfuzz.seed} another. The file behind a failure is kept.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  private Path folder;

  private final Random random = new Random(SEED);
  private final Mutator mutator = new Mutator(random);
  private final List<String> faults = new ArrayList<>();

  @Test
  void sites() throws Exception {
    List<Path> sites = new ArrayList<>();
    for (String source : List.of("examples", "cli/src/main/resources/org/laydown/cli/startup")) {
      try (Stream<Path> files = Files.list(Samples.ROOT.resolve(source))) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          Path copy = Files.copy(file, folder.resolve(file.getFileName()));
          if (copy.toString().endsWith(".site")) {
            sites.add(copy);
          }
        }
      }
    }
    Path survey = Path.of("urban-site", "survey.dxf");
    Files.createDirectories(folder.resolve(survey).getParent());
    Files.copy(Samples.ROOT.resolve("examples").resolve(survey), folder.resolve(survey));
    Path workbook = Path.of("joinery", "plan.xlsx");
    Files.createDirectories(folder.resolve(workbook).getParent());
    Files.copy(Samples.ROOT.resolve("examples").resolve(workbook), folder.resolve(workbook));
    Path file = folder.resolve("mutant.site");
    for (int round = 0; round < ROUNDS; round++) {
      // Comments would take most of the damage.
      String text = Files.readString(sites.get(random.nextInt(sites.size())));
      Files.write(file, mutator.mutated(text.replaceAll("//.*", "").getBytes(UTF_8)));
      attempt(file, "solve", file, "--time=5ms", "--threads=1", "--out", folder.resolve("a.html"));
      attempt(file, "format", "--check", file);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void delimitedTables() throws Exception {
    List<String> tables =
        List.of(
            "Trips\n,Büro,Fuel,Store,Total\nBüro,0,1/2/3,\"1,200.5\",9\nFuel,4,0,2.5,9\nStore,2,-,0,2\n",
            "From;To;Value\r\nBüro;Fuel;2,5\r\nFuel;Store;6±1\r\nStore;Büro;1.200\r\n");
    Path file = folder.resolve("t.csv");
    for (int round = 0; round < ROUNDS; round++) {
      tryTable(Files.write(file, mutator.mutated(tables.get(round % 2).getBytes(UTF_8))));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void workbooks() throws Exception {
    Path clean = Files.write(folder.resolve("clean.xlsx"), workbook());
    Path file = folder.resolve("t.xlsx");
    for (int round = 0; round < ROUNDS; round++) {
      tryTable(Files.write(file, mutator.mutatedArchive(clean)));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void lists() throws Exception {
    String list =
        "Huts\nName;Size (ft);Area (m²);Count;Group;X;Y;Fixed;First phase;Fire risk;Noisy\n"
            + "Büro;20 x 8,5;;;welfare;0;0;yes;;1,5;x\nCabin;6 x 3;18;2;welfare, huts;;;;Frame;;no\nTotal;;18\n";
    String use =
        "phases Dig, Frame\ngrid 30 x 30 cell 3\nfacilities from \"list.csv\"\nsoft R: for each facility f where f.noisy or f in welfare penalize f.fire_risk * f.location.x\n";
    Path onGrid = write(folder, "a.site", use);
    Path located = write(folder, "b.site", "facility A area 17\nlocations from \"list.csv\"\n");
    write(folder, "list.csv", list);
    assertThat(laydown("check", onGrid).status()).isZero();
    for (int round = 0; round < ROUNDS; round++) {
      attempt(
          mutant("list.csv", list),
          "solve",
          round % 3 == 0 ? located : onGrid,
          "--time=5ms",
          "--threads=1");
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void importedWorkbooks() throws Exception {
    String sheets =
        "# Facilities\nName,Size,Count\nSaw,4 x 2\nDrill,2 x 2,1\nPaint,5 x 3\n\nPart,Route,Loads\nDoor,Saw > Drill > Paint,4\n"
            + "# REL\n,Saw,Drill,Paint\nSaw,,A,X\nDrill,,,I/2\nPaint\n# Log\nFrom,To,Trips\nSaw,Paint,2\n";
    Path clean = Workbooks.write(folder.resolve("clean.xlsx"), sheets);
    Path file = folder.resolve("plan.xlsx");
    Path site = folder.resolve("plan.site");
    for (int round = 0; round < ROUNDS / 2; round++) {
      if (round % 3 == 0) {
        Files.write(file, mutator.mutatedArchive(clean));
      } else {
        // Damage to the archive seldom leaves a workbook whose cells are wrong.
        String damaged = new String(mutator.mutated(sheets.getBytes(UTF_8)), UTF_8);
        Workbooks.write(
            file,
            "# Start\n"
                + damaged
                    .replaceAll("[\\p{Cc}&&[^\n]]", "")
                    .replaceAll("(?m)^# (?!(Facilities|REL|Log)$)", ""));
      }
      Files.deleteIfExists(site);
      attempt(file, "import", file, "--out", site);
      if (Files.exists(site) && laydown("check", site).status() != 0) {
        faults.add("The imported site has errors: " + Files.readString(site));
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void instancesAndLayouts() throws Exception {
    Path instance = write(folder, "clean.dat", Samples.INSTANCE);
    String json = "{\"layout\": {\"1\": \"2\", \"2\": \"1\", \"3\": \"3\"}}";
    for (int round = 0; round < ROUNDS; round++) {
      Path dat = mutant("a.dat", Samples.INSTANCE);
      attempt(dat, "solve", dat, "--time=5ms", "--threads=1");
      attempt(dat, "import", dat);
      Path layout = round % 3 == 0 ? mutant("a.json", json) : mutant("a.sln", "3 25\n2 1 3\n");
      attempt(layout, "score", instance, layout);
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void drawings() throws Exception {
    String dxf =
        Drawings.dxf(
            6,
            Drawings.polyline("plot", false, 0, 0, 80, 5, 70, 60),
            Drawings.polyline("plot", false, 70, 60, 0, 50, 0, 0),
            Drawings.box("building", 20, 20, 25, 15) + "42\n0.3\n",
            Drawings.circle("pond", 60, 30, 4));
    String use =
        """
        drawing "a.dxf"
        boundary from layer "plot"
        grid cell 5
        facility Block from layer "building"
        zone Pond from layer "pond"
        obstacle Pond
        facility Store size 6 x 3
        matrix trips(facility, facility) { Store -> Block 1 }
        matrix walk(location, location) = walking
        minimize Travel: trips * walk
        """;
    Path site = write(folder, "a.site", use);
    for (String clean : List.of(dxf, Drawings.GEOJSON)) {
      write(folder, "a.dxf", clean);
      assertThat(laydown("check", site).status()).isZero();
      for (int round = 0; round < ROUNDS / 2; round++) {
        // A drawing is read again only if its size or time has changed.
        Path drawing =
            Files.setLastModifiedTime(mutant("a.dxf", clean), FileTime.fromMillis(1000L * round));
        attempt(
            drawing, "solve", site, "--time=5ms", "--threads=1", "--out", folder.resolve("a.svg"));
        Path starter = folder.resolve("starter.site");
        Files.deleteIfExists(starter);
        attempt(drawing, "import", drawing, "--out", starter);
        if (Files.exists(starter) && laydown("check", starter).status() != 0) {
          faults.add("The starter has errors: " + Files.readString(starter));
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private Path mutant(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), mutator.mutated(text.getBytes(UTF_8)));
  }

  private void tryTable(Path table) throws IOException {
    String use = "matrix t(facility, facility) from \"%s\"\nminimize T: t * metres\n";
    attempt(table, "score", write(folder, "a.site", SITE + use.formatted(table.getFileName())));
    attempt(table, "import", table, table);
  }

  private void attempt(Path mutant, Object... command) throws IOException {
    Outcome outcome =
        Assertions.assertTimeoutPreemptively(PATIENCE, () -> laydown(command), mutant::toString);
    boolean explained =
        switch (outcome.status()) {
          case 0, 1 -> !outcome.out().isEmpty() || command[0].equals("format");
          case 2 -> outcome.err().contains(": error: ") && !outcome.err().contains("Java's heap");
          default -> false;
        };
    if (!explained || outcome.err().contains("Exception")) {
      Path kept = Files.copy(mutant, folder.resolve(faults.size() + "-" + mutant.getFileName()));
      faults.add(command[0] + " with " + kept + " gave " + outcome.status() + ": " + outcome.err());
    }
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", null)) {
      Worksheet sheet = book.newWorksheet("Trips");
      List<String> names = List.of("Büro", "Fuel", "Store");
      for (int i = 1; i <= names.size(); i++) {
        sheet.value(0, i, names.get(i - 1));
        sheet.value(i, 0, names.get(i - 1));
        sheet.value(i, i % 3 + 1, 1.5 * i);
        sheet.style(i, i % 3 + 1).format("0.00").set();
        sheet.formula(i, 4, "SUM(B2:D2)");
      }
      sheet.value(0, 4, "Total");
    }
    return bytes.toByteArray();
  }
}
