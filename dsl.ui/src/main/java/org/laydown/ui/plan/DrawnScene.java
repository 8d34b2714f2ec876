package org.laydown.ui.plan;

import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.runs.Scene;

/** A scene, drawn for a canvas. */
record DrawnScene(Scene scene, Plan plan, Drawing drawing, Viewport viewport, Caption caption) {
  private static final int FITTING_ROUNDS = 3;

  /** However much lies around the site, the site keeps this share of the canvas. */
  private static final double LEAST_SHARE = 0.4;

  /**
   * Draws a scene. It may take long, so it is not for the UI thread.
   *
   * @param before the layout to show moves from, if any
   * @param view null to fit the drawing into {@code area}
   * @param last the plan of the frame before, which is kept while the problem is the same
   */
  static DrawnScene draw(
      Scene scene,
      @Nullable Layout before,
      @Nullable Viewport view,
      Rectangle area,
      @Nullable Plan last) {
    Plan plan =
        last != null && last.problem().equals(scene.problem()) ? last : Plan.of(scene.problem());
    if (view != null) {
      return new DrawnScene(
          scene, plan, draw(plan, scene, before, view.pixel()), view, Caption.of(scene));
    }
    // The legend and the labels keep their size in pixels, so their room is found by trying.
    Box site = plan.extent();
    Drawing drawing =
        draw(plan, scene, before, Viewport.fitting(site, area.width, area.height).pixel());
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      double width = area.width - (drawing.bounds().width() - site.width()) / drawing.pixel();
      double height = area.height - (drawing.bounds().height() - site.height()) / drawing.pixel();
      double pixel =
          Viewport.fitting(
                  site,
                  Math.max(width, LEAST_SHARE * area.width),
                  Math.max(height, LEAST_SHARE * area.height))
              .pixel();
      if (Math.abs(pixel / drawing.pixel() - 1) < 0.005) {
        break;
      }
      drawing = draw(plan, scene, before, pixel);
    }
    return new DrawnScene(
        scene,
        plan,
        drawing,
        Viewport.fitting(drawing.bounds(), area.width, area.height),
        Caption.of(scene));
  }

  private static Drawing draw(Plan plan, Scene scene, @Nullable Layout before, double pixel) {
    Layout layout = scene.layout();
    if (layout == null) {
      return plan.preview(pixel);
    }
    return before == null ? plan.draw(layout, pixel) : plan.drawChange(before, layout, pixel);
  }
}
