package org.laydown.report.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.laydown.report.api.Format;
import org.laydown.report.api.ReportException;
import org.laydown.report.drawing.Charts;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.GenerationCharts;
import org.laydown.report.file.WholeFile;
import org.laydown.report.notation.PlainText;
import org.laydown.report.sheet.Csv;
import org.laydown.report.text.TextTable;
import org.laydown.report.web.Page;
import org.laydown.report.web.Svg;
import org.laydown.solver.compare.Comparison;
import org.laydown.solver.compare.Standing;
import org.laydown.solver.compare.Sweep;
import org.laydown.solver.compare.Trial;

/** A comparison of algorithms, or a sweep of parameters, ready to be written. */
public final class ComparisonReport {
  /** The formats that a comparison can take. An SVG holds the {@link #chart}. */
  public static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.JSON, Format.CSV, Format.HTML, Format.SVG);

  private final Comparison comparison;
  private final String fileName;
  private final ComparisonTables tables;

  private ComparisonReport(Comparison comparison, String fileName) {
    this.comparison = comparison;
    this.fileName = fileName;
    tables = new ComparisonTables(comparison);
  }

  public static ComparisonReport of(Comparison comparison, String fileName) {
    return new ComparisonReport(comparison, fileName);
  }

  /** Checks, before anything runs, that a comparison can take this format. */
  public static void check(Format format) throws ReportException {
    if (!FORMATS.contains(format)) {
      String choices =
          FORMATS.stream().map(f -> "." + f.extension()).collect(Collectors.joining(", "));
      throw new ReportException(
          "A comparison cannot be written as ."
              + format.extension()
              + ". Choose one of "
              + choices
              + ".");
    }
  }

  public ComparisonTables tables() {
    return tables;
  }

  public String text() {
    StringBuilder out = new StringBuilder(title()).append('\n');
    out.append(tables.conditions()).append('\n');
    TextTable.append(tables.standings(), out);
    TextTable.append(tables.grid(), out);
    return out.toString();
  }

  /** Every run's curve, named for its entrant. */
  public List<Charts.Curve> curves() {
    List<Charts.Curve> curves = new ArrayList<>();
    for (Standing standing : comparison.standings()) {
      for (Trial trial : standing.trials()) {
        curves.add(
            new Charts.Curve(standing.entrant().label(), trial.convergence(), trial.seconds()));
      }
    }
    return curves;
  }

  /** A sweep's heat map, with its first parameter from left to right; or else the convergence. */
  public Drawing chart() {
    List<Sweep> sweeps = comparison.contest().sweeps();
    if (sweeps.isEmpty()) {
      return Charts.convergence(curves(), 820, 420);
    }
    Charts.Side columns = side(sweeps.get(0));
    Charts.Side rows = sweeps.size() > 1 ? side(sweeps.get(1)) : new Charts.Side("", List.of(""));
    double[][] means = new double[rows.values().size()][columns.values().size()];
    for (int row = 0; row < means.length; row++) {
      for (int column = 0; column < means[row].length; column++) {
        means[row][column] = comparison.cell(column, row).mean().orElse(Double.NaN);
      }
    }
    return Charts.heatMap("Mean cost", columns, rows, means);
  }

  /** Writes a file, whole or not at all, in the format that its extension names. */
  public void write(Path file) throws ReportException {
    write(Format.of(file), file);
  }

  /** Writes a file, whole or not at all. */
  public void write(Format format, Path file) throws ReportException {
    WholeFile.write(file, out -> write(format, out));
  }

  /** Writes UTF-8 to a stream, and flushes it but leaves it open. */
  public void write(Format format, OutputStream out) throws IOException {
    check(format);
    if (format == Format.JSON) {
      ComparisonJson.write(comparison, fileName, out);
      return;
    }
    String text =
        switch (format) {
          case CSV -> Csv.of(tables.data());
          case HTML -> html();
          case SVG -> Svg.document(chart());
          default -> text();
        };
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  private String html() {
    boolean sweep = !comparison.contest().sweeps().isEmpty();
    Page page =
        new Page(
            title(),
            (sweep ? "Parameter sweep · " : "Algorithm comparison · ") + PlainText.of(fileName));
    page.note(tables.conditions());
    page.section(sweep ? "Mean cost" : "Convergence", () -> page.figure(chart(), ""));
    page.section(tables.standings());
    generations(page);
    return page.finish();
  }

  private void generations(Page page) {
    List<GenerationCharts.Population> populations = new ArrayList<>();
    for (Standing standing : comparison.standings()) {
      standing.trials().stream()
          .filter(trial -> !trial.generations().isEmpty())
          .map(
              trial ->
                  new GenerationCharts.Population(standing.entrant().label(), trial.generations()))
          .forEach(populations::add);
    }
    if (!populations.isEmpty()) {
      String caption = "On the first seed, in the attempt that found each one's best layout.";
      page.section(
          "Convergence by generation",
          () -> page.figure(GenerationCharts.convergence(populations, 820, 320), caption));
    }
  }

  private String title() {
    String title = comparison.problem().title();
    return PlainText.of(title.isEmpty() ? fileName : title);
  }

  private static Charts.Side side(Sweep sweep) {
    return new Charts.Side(sweep.parameter(), sweep.values().stream().map(Sweep::text).toList());
  }
}
