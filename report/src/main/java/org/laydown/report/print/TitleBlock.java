package org.laydown.report.print;

import java.time.LocalDate;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Typeface;
import org.laydown.solver.api.Point;

/**
 * What the strip at the foot of a sheet says, besides the scale.
 *
 * @param heading what {@code subject} is, such as "Phase 2 of 4"
 * @param status whether the plan meets its constraints
 */
record TitleBlock(String site, String heading, String subject, String status, LocalDate date) {
  /** In pixels. */
  static final double HEIGHT = 84;

  private static final double COMPASS = 56;
  private static final double PADDING = 10;

  /** The block of an enlarged part. */
  TitleBlock part(int number, int count) {
    return new TitleBlock(
        site, heading, subject + ", part " + number + " of " + count, status, date);
  }

  /** Draws the block in a box: two rows of fields, and a north arrow if the plan has a north. */
  void draw(Sketch sketch, Box box, String scale, boolean north) {
    double width = box.width() - (north ? sketch.px(COMPASS) : 0);
    double half = box.height() / 2;
    double split = box.x() + 0.5 * width;
    double dated = 0.17 * width;
    field(sketch, new Box(box.x(), box.y() + half, 0.5 * width, half), "Site", site, true);
    field(sketch, new Box(split, box.y() + half, 0.5 * width, half), heading, subject, true);
    field(sketch, new Box(box.x(), box.y(), 0.5 * width, half), "Status", status, false);
    field(sketch, new Box(split, box.y(), dated, half), "Date", date.toString(), false);
    field(
        sketch, new Box(split + dated, box.y(), 0.5 * width - dated, half), "Scale", scale, false);
    sketch.add(Layer.LEGEND, Figure.Polygon.of(box), sketch.line(Palette.INK, 1.2));
    if (north) {
      Point corner =
          new Point(box.right() - sketch.px(COMPASS / 2 + 18), box.top() - sketch.px(18));
      new Legend(sketch).northArrow(Box.around(corner, 0, 0));
    }
  }

  private static void field(Sketch sketch, Box box, String name, String value, boolean bold) {
    sketch.add(Layer.LEGEND, Figure.Polygon.of(box), sketch.line(Palette.INK, 0.6));
    double x = box.x() + sketch.px(PADDING);
    Figure caption =
        new Figure.Text(
            name,
            new Point(x, box.top() - sketch.px(11)),
            sketch.px(9),
            Figure.Anchor.START,
            false,
            0);
    sketch.add(Layer.LEGEND, caption, Style.filled(Palette.MUTED));
    double room = box.width() / sketch.px(1) - 2 * PADDING;
    double size = Math.max(9, Math.min(bold ? 15 : 13, room / Typeface.length(value, bold) - 0.01));
    sketch.write(Layer.LEGEND, value, new Point(x, box.y() + sketch.px(15)), size, bold, room);
  }
}
