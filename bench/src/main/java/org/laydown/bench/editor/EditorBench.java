package org.laydown.bench.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.laydown.bench.support.Table;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.SiteDocument;

/**
 * Times each editor service from a changed text to its answer, with nothing kept from the last. The
 * editor waits 150 ms after a key before it asks for diagnostics.
 */
public final class EditorBench {
  private static final int KEYSTROKES = 9;
  private static final int DELAY_MILLISECONDS = 150;
  private static final int SCREENFUL = 5000;

  private EditorBench() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Table table =
        new Table(
            "Editor services, in ms over " + KEYSTROKES + " keystrokes",
            "Site",
            "Service",
            "First",
            "Median",
            "Slowest after the first",
            "Target");
    measure(table, "50 facilities, 10 rules", site(50, 10), 500);
    measure(table, "Two 256 x 256 tables", site(256, 0), 1500);
  }

  private static void measure(Table table, String site, String text, int target) {
    time(
        table,
        site,
        "Diagnostics, with the delay",
        text,
        DELAY_MILLISECONDS,
        "" + target,
        EditorBench::check);
    time(
        table,
        site,
        "Colours of one screen",
        text,
        0,
        "",
        document -> SiteDocument.syntaxHighlights(document.text(), 0, SCREENFUL));
    time(
        table,
        site,
        "Proposals",
        text + "fix ",
        0,
        "",
        document -> document.proposals(document.text().length()));
    time(table, site, "Formatting", text, 0, "", SiteDocument::format);
  }

  private static void check(SiteDocument document) {
    for (Diagnostic diagnostic : document.site().diagnostics()) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        throw new IllegalStateException(
            "An error would cut the check short: " + diagnostic.message());
      }
    }
  }

  private static void time(
      Table table,
      String site,
      String name,
      String text,
      int delay,
      String target,
      Consumer<SiteDocument> service) {
    double[] times = new double[KEYSTROKES];
    for (int key = 0; key < KEYSTROKES; key++) {
      String typed = "// " + "x".repeat(key) + "\n" + text;
      long start = System.nanoTime();
      service.accept(SiteDocument.of(typed, Path.of("bench.site")));
      times[key] = delay + (System.nanoTime() - start) / 1e6;
    }
    table.row(
        site,
        name,
        Table.number(times[0], 0),
        Table.number(Table.median(times), 0),
        Table.number(Arrays.stream(times).skip(1).max().orElseThrow(), 0),
        target);
  }

  private static String site(int size, int rules) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= size; i++) {
      text.append("facility F" + i + " area " + (10 + i % 30) + " with hazard = " + i % 4 + "\n");
      text.append("location L" + i + " at (" + 10 * (i % 16) + ", " + 10 * (i / 16) + ")");
      text.append(" area " + (20 + i % 30) + "\n");
    }
    appendTable(text.append("matrix trips(facility, facility) "), "F", size, random);
    appendTable(text.append("matrix metres(location, location) "), "L", size, random);
    text.append("minimize \"Travel\": trips * metres\nfix F1 at L1\nkeep F2 at least 20 from F1\n");
    for (int rule = 1; rule <= rules; rule++) {
      text.append("soft \"Rule " + rule + "\":\n  for each pair a, b where a.hazard > " + rule % 3);
      text.append("\n  penalize a.hazard * max(0, " + 5 * rule + " - metres(a, b))\n");
    }
    return text.toString();
  }

  private static void appendTable(StringBuilder text, String prefix, int size, Random random) {
    text.append("[\n");
    for (int row = 0; row <= size; row++) {
      text.append(row == 0 ? "" : prefix + row);
      for (int column = 1; column <= size; column++) {
        text.append("  ").append(row == 0 ? prefix + column : String.valueOf(random.nextInt(100)));
      }
      text.append('\n');
    }
    text.append("]\n");
  }
}
