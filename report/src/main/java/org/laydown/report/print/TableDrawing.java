package org.laydown.report.print;

import java.util.ArrayList;
import java.util.List;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Typeface;
import org.laydown.report.table.ReportTable;
import org.laydown.solver.api.Point;

/** A table as a drawing in pixels, for a format that has no tables. */
public final class TableDrawing {
  private static final double ROW = 20;
  private static final double SIZE = 12;
  private static final double GAP = 24;
  private static final double WIDEST_COLUMN = 240;

  private TableDrawing() {}

  public static Drawing of(ReportTable table) {
    Sketch sketch = new Sketch(new Box(0, 0, 0, 0), 1);
    sketch.write(Layer.LABELS, table.title(), new Point(0, 1.5 * ROW), 16, true, 2 * WIDEST_COLUMN);
    double left = 0;
    for (int column = 0; column < table.headers().size(); column++) {
      List<String> texts = new ArrayList<>(List.of(table.headers().get(column)));
      for (List<ReportTable.Cell> row : table.rows()) {
        texts.add(Typeface.cut(row.get(column).text(), false, WIDEST_COLUMN / SIZE));
      }
      double width =
          SIZE
              * texts.stream().mapToDouble(text -> Typeface.length(text, true)).max().orElseThrow();
      boolean numeric = table.numeric(column);
      for (int row = 0; row < texts.size(); row++) {
        Point at = new Point(numeric ? left + width : left, -row * ROW);
        Figure.Anchor anchor = numeric ? Figure.Anchor.END : Figure.Anchor.START;
        sketch.add(
            Layer.LABELS,
            new Figure.Text(texts.get(row), at, SIZE, anchor, row == 0, 0),
            Style.filled(Palette.INK));
      }
      left += width + GAP;
    }
    for (int row = 0; row <= table.rows().size(); row++) {
      double y = -(row + 0.5) * ROW;
      sketch.add(
          Layer.GRID,
          Figure.Line.of(0, y, left - GAP, y),
          sketch.line(row == 0 ? Palette.OUTLINE : Palette.RULE, 1));
    }
    new Legend(sketch).caption(0, table.note());
    return sketch.finish(table.title(), false);
  }
}
