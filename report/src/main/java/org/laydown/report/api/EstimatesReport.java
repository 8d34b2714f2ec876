package org.laydown.report.api;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.laydown.report.estimates.EstimateTables;
import org.laydown.report.estimates.EstimatesHtml;
import org.laydown.report.estimates.EstimatesJson;
import org.laydown.report.file.WholeFile;
import org.laydown.report.sheet.Csv;
import org.laydown.report.text.TextTable;
import org.laydown.solver.api.EstimateComparison;

/** The layouts of a site's three estimates side by side, each scored at each estimate. */
public final class EstimatesReport {
  /** The formats that it can take. A CSV file holds the table of costs. */
  public static final List<Format> FORMATS =
      List.of(Format.TEXT, Format.JSON, Format.CSV, Format.HTML);

  private final EstimateComparison comparison;
  private final String fileName;

  private EstimatesReport(EstimateComparison comparison, String fileName) {
    this.comparison = comparison;
    this.fileName = fileName;
  }

  /** The report of a comparison on the site in this file. */
  public static EstimatesReport of(EstimateComparison comparison, String fileName) {
    return new EstimatesReport(comparison, fileName);
  }

  /**
   * Checks, before a search, that a format is one of the {@link #FORMATS}.
   *
   * @throws ReportException if it is not
   */
  public static void check(Format format) throws ReportException {
    if (!FORMATS.contains(format)) {
      String choices =
          FORMATS.stream().map(f -> "." + f.extension()).collect(Collectors.joining(", "));
      throw new ReportException(
          "The three estimates cannot be written as ."
              + format.extension()
              + ". Choose one of "
              + choices
              + ".");
    }
  }

  /** The report in {@link Format#TEXT}. */
  public String text() {
    EstimateTables tables = new EstimateTables(comparison);
    StringBuilder out = new StringBuilder(tables.title(fileName)).append('\n');
    out.append(tables.conclusion()).append('\n');
    TextTable.append(tables.costs(), out);
    TextTable.append(tables.layouts(), out);
    return out.append('\n').append(tables.conditions()).append('\n').toString();
  }

  /** Writes a file, whole or not at all, in the format that its extension names. */
  public void write(Path file) throws ReportException {
    write(Format.of(file), file);
  }

  /** Writes a file, whole or not at all. */
  public void write(Format format, Path file) throws ReportException {
    check(format);
    WholeFile.write(file, out -> write(format, out));
  }

  /** Writes UTF-8 to a stream, and flushes it but leaves it open. */
  public void write(Format format, OutputStream out) throws IOException {
    check(format);
    if (format == Format.JSON) {
      EstimatesJson.write(comparison, fileName, out);
      return;
    }
    String text =
        switch (format) {
          case CSV -> Csv.of(new EstimateTables(comparison).costs());
          case HTML -> EstimatesHtml.of(comparison, fileName);
          default -> text();
        };
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
