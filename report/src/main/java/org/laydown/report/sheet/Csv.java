package org.laydown.report.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.laydown.report.content.Findings;
import org.laydown.report.content.FrontTable;
import org.laydown.report.content.ReportTables;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;

/** A table as RFC 4180 text with decimal points, in which no name can be taken for a formula. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private Csv() {}

  /** The header and the rows. */
  public static String of(ReportTable table) {
    StringBuilder out = new StringBuilder();
    row(table.headers().stream().map(ReportTable.Cell::of).toList(), out);
    table.rows().forEach(cells -> row(cells, out));
    return out.toString();
  }

  /** Like {@link #of}, after the byte order mark that Excel needs to read UTF-8. */
  public static String forSpreadsheets(ReportTable table) {
    return "\uFEFF" + of(table);
  }

  /** The layout and, after an empty row, the front if there is one. */
  public static String of(Findings findings) {
    String layout = forSpreadsheets(new ReportTables(findings).layoutData());
    ReportTable front = FrontTable.of(findings, Integer.MAX_VALUE);
    return front.rows().isEmpty() ? layout : layout + "\r\n" + of(front);
  }

  private static void row(List<ReportTable.Cell> cells, StringBuilder out) {
    out.append(cells.stream().map(Csv::field).collect(Collectors.joining(","))).append("\r\n");
  }

  private static String field(ReportTable.Cell cell) {
    if (cell.number().isPresent()) {
      return Numbers.exact(cell.number().getAsDouble());
    }
    // Where semicolons part the cells, a spreadsheet starts a new one after each, quoted or not.
    String text =
        Arrays.stream(cell.text().split(";", -1))
            .map(Csv::harmless)
            .collect(Collectors.joining(";"));
    boolean quoted = text.contains(",") || text.contains("\"") || text.contains(";");
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String harmless(String text) {
    String start = text.replace('"', ' ').strip();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
