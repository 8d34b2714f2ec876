package org.laydown.dsl.input.tables;

import java.util.Optional;

/**
 * A table that has been found on a sheet: a chart, from/to/value rows, routings or a bare block.
 */
interface TableForm {
  /** Finds a table with names among titles, notes and totals. */
  static Optional<TableForm> find(Sheet sheet, NameIndex rows, NameIndex columns) {
    boolean flows =
        rows.declared()
            && rows.kind().equals("facility")
            && columns.kind().equals("facility")
            && sheet.options().scale() == null;
    Optional<TableForm> none = Optional.empty();
    return (flows ? RouteColumns.across(sheet, rows) : none)
        .or(() -> PairRows.byHeadings(sheet, rows, columns))
        .or(() -> flows ? RouteColumns.headed(sheet, rows) : none)
        .or(() -> Chart.find(sheet, rows, columns))
        .or(() -> PairRows.byNames(sheet, rows, columns))
        .or(() -> flows ? RouteColumns.byNames(sheet, rows) : none);
  }

  /** Reads every value. */
  TableValues read() throws TableException;
}
