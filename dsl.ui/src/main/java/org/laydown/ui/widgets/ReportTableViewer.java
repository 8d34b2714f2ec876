package org.laydown.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.laydown.report.table.ReportTable;

/** Shows a report's table as it is, with numbers to the right and its note as the tooltip. */
public final class ReportTableViewer {
  private static final int COLUMN_GAP = 8;

  private final Table table;

  public ReportTableViewer(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
  }

  public Table table() {
    return table;
  }

  /** Shows these rows and columns in place of the last. */
  public void show(ReportTable content) {
    table.setRedraw(false);
    table.removeAll();
    for (TableColumn column : table.getColumns()) {
      column.dispose();
    }
    for (int c = 0; c < content.headers().size(); c++) {
      new TableColumn(table, content.numeric(c) ? SWT.RIGHT : SWT.LEFT)
          .setText(content.headers().get(c));
    }
    table.setItemCount(content.rows().size());
    for (int r = 0; r < content.rows().size(); r++) {
      table
          .getItem(r)
          .setText(
              content.rows().get(r).stream().map(ReportTable.Cell::text).toArray(String[]::new));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + COLUMN_GAP);
    }
    table.setToolTipText(content.note().isEmpty() ? null : content.note());
    table.setRedraw(true);
  }

  /** The height in which the header and all rows fit. */
  public int rowsHeight() {
    return table.getHeaderHeight() + table.getItemCount() * table.getItemHeight();
  }
}
