package org.laydown.dsl.input.tables;

import java.util.Optional;

/** A table that has been found on a sheet: a chart, from/to/value rows or a bare block. */
interface TableForm {
  /** Finds a table with names among titles, notes and totals. */
  static Optional<TableForm> find(Sheet sheet, NameIndex rows, NameIndex columns) {
    return PairRows.byHeadings(sheet, rows, columns)
        .or(() -> Chart.find(sheet, rows, columns))
        .or(() -> PairRows.byNames(sheet, rows, columns));
  }

  /** Reads every value. */
  TableValues read() throws TableException;
}
