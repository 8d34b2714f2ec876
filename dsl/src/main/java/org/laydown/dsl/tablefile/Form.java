package org.laydown.dsl.tablefile;

import java.util.Optional;

/** A table that has been found on a sheet: a chart, from/to/value rows or a bare block. */
interface Form {
  /** Finds a table with names among titles, notes and totals. */
  static Optional<Form> find(Sheet sheet, Axis rows, Axis columns) {
    return Pairs.byHeadings(sheet, rows, columns)
        .or(() -> Square.find(sheet, rows, columns))
        .or(() -> Pairs.byNames(sheet, rows, columns));
  }

  /** Reads every value. */
  Table read() throws TableException;
}
