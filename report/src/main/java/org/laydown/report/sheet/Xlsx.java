package org.laydown.report.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.laydown.report.content.AlgorithmTables;
import org.laydown.report.content.Findings;
import org.laydown.report.content.FrontTable;
import org.laydown.report.content.NamedLayouts;
import org.laydown.report.content.PhaseTables;
import org.laydown.report.content.ReportTables;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Schedule;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.text.DisplayWidth;

/** A report as a workbook with a sheet for each table. Cells hold text or numbers, no formulas. */
public final class Xlsx {
  private static final int MOST_MATCHES = 50_000;
  private static final int ALL = Integer.MAX_VALUE;
  private static final int LONGEST_TEXT = 32_000;
  private static final int WIDEST_COLUMN = 70;

  private Xlsx() {}

  /** A file's bytes. */
  public static byte[] of(Findings findings) throws IOException {
    ReportTables tables = new ReportTables(findings);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Laydown", null)) {
      sheet(book, "Layout", tables.layoutData());
      sheet(book, "Summary", summary(findings, tables));
      tables.phases().ifPresent(phases -> phases(book, phases));
      sheet(book, "Front", FrontTable.of(findings, ALL));
      sheet(book, "Conflict", tables.conflict());
      sheet(book, "Broken", tables.broken(1000));
      sheet(book, "Constraints", tables.constraints(ALL));
      sheet(book, "Setting out", tables.settingOut(ALL));
      sheet(book, "Terms", tables.terms(ALL));
      sheet(book, "Facilities", tables.shares(ALL, 1000));
      sheet(book, "Matches", tables.matches(MOST_MATCHES));
      sheet(book, "Estimates", tables.estimates());
      NamedLayouts named = new NamedLayouts(findings);
      sheet(book, "Named layouts", named.overview(ALL));
      sheet(book, "Named layouts by term", named.byTerm(1000));
      sheet(book, "Alternatives", tables.alternatives(ALL));
      if (findings.search().isPresent()) {
        AlgorithmTables own = new AlgorithmTables(findings.search().get());
        sheet(book, "Findings", own.findings());
        sheet(book, "Generations", own.history());
      }
    }
    return out.toByteArray();
  }

  private static void phases(Workbook book, PhaseTables tables) {
    sheet(book, "Phases", tables.phases());
    for (Schedule.Period period : tables.schedule().periods()) {
      fill(book.newWorksheet(SheetNames.of(period.phase())), tables.layoutData(period));
    }
    sheet(book, "Moves", tables.moves());
    sheet(book, "Arrivals", tables.arrivalsAndDepartures());
  }

  private static ReportTable summary(Findings findings, ReportTables tables) {
    Map<String, Cell> rows = new LinkedHashMap<>();
    rows.put("Site", Cell.of(findings.title()));
    rows.put("File", Cell.of(findings.fileName()));
    rows.put("Status", Cell.of(Wording.status(findings)));
    rows.put("Cost", Cell.of(findings.breakdown().cost()));
    rows.put("Hard total", Cell.of(findings.breakdown().score().hard()));
    findings.lowerBound().ifPresent(bound -> rows.put("Lower bound", Cell.of(bound)));
    if (findings.current().isPresent()) {
      rows.put("Current cost", Cell.of(findings.current().get().before().cost()));
      rows.put("Saving", Cell.of(-findings.current().get().extra()));
    }
    tables
        .phases()
        .ifPresent(
            phases -> rows.put("Moves", Cell.of(Wording.moving(findings, phases.schedule()))));
    findings
        .whatMovingBuys()
        .ifPresent(change -> rows.put("Cost without moves", Cell.of(change.before().cost())));
    List<String> projections = Wording.projections(findings.problem());
    if (!projections.isEmpty()) {
      rows.put("Projection", Cell.of(String.join(" ", projections)));
    }
    if (findings.search().isPresent()) {
      rows.put("Search", Cell.of(Wording.search(findings.search().get())));
      rows.put("Command", Cell.of(Wording.command(findings.search().get(), findings.fileName())));
    }
    return ReportTable.of("Summary", List.copyOf(rows.entrySet()))
        .column("Item", row -> Cell.of(row.getKey()))
        .column("Value", Map.Entry::getValue)
        .build();
  }

  private static void sheet(Workbook book, String name, ReportTable table) {
    if (!table.rows().isEmpty()) {
      fill(book.newWorksheet(name), table);
    }
  }

  private static void fill(Worksheet sheet, ReportTable table) {
    for (int column = 0; column < table.headers().size(); column++) {
      String header = table.headers().get(column);
      put(sheet, 0, column, Cell.of(header));
      String side = table.numeric(column) && !sheet.getName().equals("Summary") ? "right" : "left";
      sheet.style(0, column).bold().fillColor("E8ECF1").horizontalAlignment(side).set();
      int width = DisplayWidth.of(header);
      for (int row = 0; row < table.rows().size(); row++) {
        Cell cell = table.rows().get(row).get(column);
        put(sheet, row + 1, column, cell);
        width = Math.max(width, DisplayWidth.of(cell.text()));
      }
      sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(10, width + 3)));
    }
    put(sheet, table.rows().size() + 2, 0, Cell.of(table.note()));
    sheet.freezePane(0, 1);
  }

  private static void put(Worksheet sheet, int row, int column, Cell cell) {
    if (cell.number().isPresent()) {
      sheet.value(row, column, new BigDecimal(Numbers.exact(cell.number().getAsDouble())));
    } else if (!cell.text().isEmpty()) {
      String text = cell.text().substring(0, Math.min(LONGEST_TEXT, cell.text().length()));
      // In a workbook, _x0041_ stands for a character unless its underscore is escaped.
      sheet.value(row, column, PlainText.of(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
    }
  }
}
