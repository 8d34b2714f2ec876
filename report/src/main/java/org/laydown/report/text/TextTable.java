package org.laydown.report.text;

import java.util.ArrayList;
import java.util.List;
import org.laydown.report.notation.PlainText;
import org.laydown.report.table.ReportTable;
import org.laydown.solver.text.DisplayWidth;

/** Lays a table out in columns of a fixed-width font. */
public final class TextTable {
  private static final String GAP = "  ";

  /** One very long name must not push every other row's columns off the screen. */
  private static final int WIDEST_COLUMN = 64;

  private TextTable() {}

  /** Appends an empty line, the title, the rows and the note; nothing if there are no rows. */
  public static void append(ReportTable table, StringBuilder out) {
    if (table.rows().isEmpty()) {
      return;
    }
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.headers());
    for (List<ReportTable.Cell> row : table.rows()) {
      List<String> texts = new ArrayList<>();
      for (ReportTable.Cell cell : row) {
        texts.add(cell.text());
      }
      lines.add(texts);
    }
    int[] widths = new int[table.headers().size()];
    boolean[] right = new boolean[widths.length];
    for (int column = 0; column < widths.length; column++) {
      right[column] = table.numeric(column);
      for (List<String> line : lines) {
        int width = DisplayWidth.of(line.get(column));
        widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, width));
      }
    }
    out.append('\n').append(PlainText.of(table.title())).append('\n');
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column);
        String padding = " ".repeat(Math.max(0, widths[column] - DisplayWidth.of(cell)));
        text.append(GAP).append(right[column] ? padding + cell : cell + padding);
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
    if (!table.note().isEmpty()) {
      out.append(GAP).append(table.note()).append('\n');
    }
  }
}
