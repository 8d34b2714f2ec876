package org.laydown.report.api;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.Findings;
import org.laydown.report.dxf.DxfExport;
import org.laydown.report.file.WholeFile;
import org.laydown.report.json.JsonReport;
import org.laydown.report.sheet.Csv;
import org.laydown.report.sheet.QaplibSolution;
import org.laydown.report.sheet.Xlsx;
import org.laydown.report.text.TextReport;
import org.laydown.report.web.HtmlReport;
import org.laydown.report.web.SvgReport;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Source;

/**
 * A search's result, or a scored layout, explained and ready to be written in any {@link Format}.
 *
 * <pre>{@code
 * Report.of(result, "harbour.site").write(Path.of("harbour.html"));
 * }</pre>
 */
public final class Report {
  /**
   * Why a site has no feasible layout.
   *
   * @param message for users
   * @param source the statement responsible
   */
  public record Reason(String message, Source source) {}

  private final String fileName;
  private final @Nullable Findings findings;
  private final List<Reason> reasons;

  private Report(String fileName, @Nullable Findings findings, List<Reason> reasons) {
    this.fileName = fileName;
    this.findings = findings;
    this.reasons = List.copyOf(reasons);
  }

  /**
   * The report of a search.
   *
   * @param fileName the site's file, as the command that repeats the search should name it
   */
  public static Report of(Result result, String fileName) {
    Findings findings =
        Findings.of(result.problem(), result.layout(), Optional.of(result), fileName);
    return new Report(fileName, findings, List.of());
  }

  /**
   * The report of a given layout.
   *
   * @throws IllegalArgumentException if it is not a layout of this problem
   */
  public static Report of(Problem problem, Layout layout, String fileName) {
    return new Report(
        fileName, Findings.of(problem, layout, Optional.empty(), fileName), List.of());
  }

  /** The report of a site that is proved infeasible and has no layout to show: text or JSON. */
  public static Report infeasible(String fileName, List<Reason> reasons) {
    return new Report(fileName, null, reasons);
  }

  /**
   * This report, for a site that is proved infeasible for these reasons, whatever the search could
   * prove. Without reasons, or if the layout is feasible after all, it is the same report.
   */
  public Report provedInfeasible(List<Reason> proof) {
    if (proof.isEmpty() || (findings != null && findings.breakdown().score().feasible())) {
      return this;
    }
    return new Report(fileName, findings == null ? null : findings.withProof(proof), proof);
  }

  /**
   * Checks, before a search, that a file can be written there. It changes nothing.
   *
   * @throws ReportException if it is a folder, its folder is missing, or writing is not allowed
   */
  public static void checkOutput(Path file) throws ReportException {
    WholeFile.check(file);
  }

  /** The report in {@link Format#TEXT}. */
  public String text() {
    return findings == null ? TextReport.infeasible(fileName, reasons) : TextReport.of(findings);
  }

  /** Writes a file, whole or not at all, in the format that its extension names. */
  public void write(Path file) throws ReportException {
    write(Format.of(file), file);
  }

  /** Writes a file, whole or not at all. */
  public void write(Format format, Path file) throws ReportException {
    WholeFile.write(file, out -> write(format, out));
  }

  /**
   * Writes to a stream, and flushes it but leaves it open. Text is in UTF-8.
   *
   * @throws ReportException if the format cannot hold this report
   */
  public void write(Format format, OutputStream out) throws IOException {
    if (findings != null) {
      format.checkFor(findings.problem());
      write(findings, format, out);
    } else if (format == Format.TEXT) {
      out.write(utf8(text()));
    } else if (format == Format.JSON) {
      JsonReport.infeasible(fileName, reasons, out);
    } else {
      throw new ReportException(
          "The site is infeasible, so there is no layout to write as ." + format.extension() + ".");
    }
    out.flush();
  }

  private static void write(Findings findings, Format format, OutputStream out) throws IOException {
    switch (format) {
      case TEXT -> out.write(utf8(TextReport.of(findings)));
      case JSON -> JsonReport.write(findings, out);
      case HTML -> out.write(utf8(HtmlReport.of(findings)));
      case SVG -> out.write(utf8(SvgReport.of(findings)));
      case DXF -> out.write(DxfExport.of(findings.problem(), findings.layout()));
      case CSV -> out.write(utf8(Csv.of(findings)));
      case XLSX -> out.write(Xlsx.of(findings));
      case SLN -> out.write(utf8(QaplibSolution.of(findings.breakdown())));
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
