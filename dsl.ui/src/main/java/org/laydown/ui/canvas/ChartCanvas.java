package org.laydown.ui.canvas;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Charts;
import org.laydown.report.drawing.Drawing;
import org.laydown.ui.runs.LatestRequest;

/** Shows a chart, in a frame as large as the canvas has room for. */
public final class ChartCanvas extends DrawingCanvas {
  /** Draws a chart in a frame of a given size. It is called off the UI thread. */
  @FunctionalInterface
  public interface Chart {
    Drawing draw(double width, double height);
  }

  private static final int SMALLEST_FRAME = 60;

  private final LatestRequest background = new LatestRequest("Drawing the chart", this);
  private Chart shown = (width, height) -> Charts.convergence(List.of(), width, height);

  public ChartCanvas(Composite parent) {
    super(parent);
    addListener(SWT.Resize, event -> plot(shown));
  }

  /** Draws these curves in place of the last. */
  public void plot(List<Charts.Curve> curves) {
    plot((width, height) -> Charts.convergence(curves, width, height));
  }

  /** Draws this chart in place of the last. */
  public void plot(Chart next) {
    shown = next;
    Rectangle area = getClientArea();
    background.compute(
        () -> draw(next, area),
        chart -> {
          double pixel = Viewport.fitting(chart.bounds(), area.width, area.height).pixel();
          show(
              chart,
              Viewport.centring(chart.bounds(), area.width, area.height, Math.max(1, pixel)));
        });
  }

  /** The axes' labels and the legend lie outside the frame, so their room is found by trying. */
  private static Drawing draw(Chart chart, Rectangle area) {
    double width = area.width;
    double height = area.height;
    for (int round = 0; round < 2; round++) {
      Box bounds =
          chart.draw(Math.max(SMALLEST_FRAME, width), Math.max(SMALLEST_FRAME, height)).bounds();
      width = Math.max(SMALLEST_FRAME, width + area.width - Math.ceil(bounds.width()));
      height = Math.max(SMALLEST_FRAME, height + area.height - Math.ceil(bounds.height()));
    }
    return chart.draw(width, height);
  }
}
