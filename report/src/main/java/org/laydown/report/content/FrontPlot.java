package org.laydown.report.content;

import java.util.List;
import java.util.stream.Stream;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.ParetoChart;
import org.laydown.report.explain.Front;
import org.laydown.report.explain.FrontPoint;

/** The plot of a front, with each point's figures and step as its tooltip. */
public final class FrontPlot {
  private FrontPlot() {}

  /**
   * Draws a front of at least one point.
   *
   * @param selected the number of the point to ring, or 0
   */
  public static Drawing draw(Front front, int selected, double width, double height) {
    List<ParetoChart.Dot> dots =
        front.points().stream()
            .map(point -> new ParetoChart.Dot(point.rest(), point.traded(), tooltip(front, point)))
            .toList();
    return ParetoChart.draw(
        front.aim(), dots, front.cheapest().number() - 1, selected - 1, width, height);
  }

  /** What a point is, and what it changes. */
  public static List<String> tooltip(Front front, FrontPoint point) {
    return Stream.of(
            "Point " + point.number() + ": " + front.figures(point), front.fromNeighbour(point))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
