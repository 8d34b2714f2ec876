package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Point;

/** A front as a staircase of points, with the rest along x and the traded aim up y. */
public final class ParetoChart {
  /** A point with its tooltip. */
  public record Dot(double rest, double traded, List<String> tooltip) {}

  private static final double RADIUS = 4;

  private ParetoChart() {}

  /**
   * Draws at least one point, by rising rest, in a frame of this size. Each one's subject is its
   * place in the list.
   *
   * @param cheapest the place of the point that costs least
   * @param selected the place of a point to ring, or -1
   */
  public static Drawing draw(
      String aim, List<Dot> dots, int cheapest, int selected, double width, double height) {
    Box range = Box.of(dots.stream().map(dot -> new Point(dot.rest(), dot.traded())).toList());
    ChartAxis across = ChartAxis.linear(range.x(), range.right(), width);
    ChartAxis up = ChartAxis.linear(range.y(), range.top(), height);
    Sketch sketch = new Sketch(new Box(-RADIUS, 0, width + 3 * RADIUS, height + 2 * RADIUS), 1);
    Charts.frame(sketch, across, up, "The rest", aim);
    List<Point> centres =
        dots.stream().map(dot -> new Point(across.at(dot.rest()), up.at(dot.traded()))).toList();
    List<Point> stairs = new ArrayList<>();
    for (Point centre : centres) {
      if (!stairs.isEmpty()) {
        stairs.add(new Point(centre.x(), stairs.get(stairs.size() - 1).y()));
      }
      stairs.add(centre);
    }
    if (stairs.size() > 1) {
      sketch.add(Layer.DATA, new Figure.Line(stairs), sketch.line(Palette.hue(0), 1.2).faded(0.45));
    }
    for (int i = 0; i < dots.size(); i++) {
      sketch.add(
          Layer.DATA,
          new Figure.Circle(centres.get(i), RADIUS),
          sketch.line(Palette.PAPER, 1).on(Palette.hue(i == cheapest ? 1 : 0)),
          dots.get(i).tooltip(),
          new Subject.OfPoint(i));
    }
    if (selected >= 0) {
      sketch.add(
          Layer.DATA,
          new Figure.Circle(centres.get(selected), 2 * RADIUS),
          sketch.line(Palette.SELECTED, 2));
    }
    Point best = centres.get(cheapest);
    boolean left = best.x() > width - 70;
    Point beside =
        new Point(best.x() + (left ? -10 : 10), best.y() + (best.y() > height - 10 ? 0 : 11));
    Figure.Anchor anchor = left ? Figure.Anchor.END : Figure.Anchor.START;
    sketch.add(
        Layer.LABELS,
        new Figure.Text("cheapest", beside, 12, anchor, true, 0),
        Style.filled(Palette.hue(1)));
    return sketch.finish(aim + " against the rest", false);
  }

  /** Where each point was drawn, in order. */
  public static List<Point> centres(Drawing chart) {
    return chart.graphics().stream()
        .filter(graphic -> graphic.subject() instanceof Subject.OfPoint)
        .map(graphic -> graphic.figure().bounds().centre())
        .toList();
  }
}
