package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Palette;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.ui.canvas.Overlay;
import org.laydown.ui.runs.LatestRequest;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.space.SiteSpace;

/** A facility that is being dragged. The views show the layout for each spot that it passes. */
final class Drag {
  private final Plan plan;
  private final SiteSpace space;
  private final Mover mover;
  private final LatestRequest pricing;
  private final Runnable repaint;
  private Placement target;

  /** The layout that a drop would leave. */
  private Layout tried;

  /** In the problem's axes, as every point and box here. */
  private Point pointer;

  /** From the pointer to the corner of the facility's box. */
  private Point grip;

  /** Counts the turns, so that prices for the way it stood before are not shown. */
  private int rotations;

  private @Nullable HeatMap heat;
  private boolean over;

  Drag(Plan plan, Mover mover, Point pointer, LatestRequest pricing, Runnable repaint) {
    this.plan = plan;
    space = SiteSpace.of(plan.problem());
    this.mover = mover;
    this.pointer = plan.problem().frame().toGrid(pointer);
    this.pricing = pricing;
    this.repaint = repaint;
    target = mover.at();
    tried = mover.start();
    Box box = plan.box(target);
    grip = new Point(box.x() - this.pointer.x(), box.y() - this.pointer.y());
    price();
  }

  private void price() {
    Placement shape = target;
    heat = null;
    price(() -> HeatMap.first(plan, mover, shape));
  }

  /** Shows a heat map when it is ready, and then goes on to a finer one. */
  private void price(Supplier<HeatMap> work) {
    int rotation = rotations;
    pricing.compute(
        work,
        priced -> {
          if (rotation == rotations && !over) {
            heat = priced;
            repaint.run();
            if (priced.worthRefining()) {
              price(priced::finer);
            }
          }
        });
  }

  /** Stops pricing. */
  void end() {
    over = true;
  }

  /** Whether the model still shows the site that this began on. */
  boolean current() {
    return PlanModel.SHARED
        .scene()
        .filter(scene -> scene.problem().equals(mover.whole()))
        .isPresent();
  }

  /** Empty while the spots are being priced. */
  Optional<HeatMap> heat() {
    return Optional.ofNullable(heat);
  }

  /** Follows the pointer. Between locations, the facility is back on its own. */
  void moveTo(Point at) {
    pointer = plan.problem().frame().toGrid(at);
    follow(target);
  }

  private void follow(Placement shape) {
    Point corner = new Point(pointer.x() + grip.x(), pointer.y() + grip.y());
    space
        .dropTarget(plan, shape, pointer, corner)
        .ifPresentOrElse(spot -> aim(spot, mover.to(spot)), this::cancel);
  }

  /** Turns the facility under the pointer, if it may be turned. */
  void turn() {
    Optional<Placement> rotated = mover.rotated(target);
    if (rotated.isPresent()) {
      grip = new Point(grip.y(), grip.x());
      rotations++;
      follow(rotated.get());
      price();
    }
  }

  /** Leaves the facility where it is now, as one step of Undo. */
  void drop() {
    if (!tried.equals(mover.start())) {
      PlanModel.SHARED.move(tried);
    }
  }

  /** Puts the facility back. */
  void cancel() {
    aim(mover.at(), mover.start());
  }

  private void aim(Placement spot, Layout layout) {
    target = spot;
    if (!layout.equals(tried)) {
      tried = layout;
      PlanModel.SHARED.tryOut(layout);
    }
    repaint.run();
  }

  /** The box that is being dragged, and its price. */
  List<Graphic> graphics(double pixel) {
    Box box = plan.box(target);
    if (space.dragsFreely() && target.equals(mover.at())) {
      box = new Box(pointer.x() + grip.x(), pointer.y() + grip.y(), box.width(), box.height());
    }
    List<Graphic> graphics = new ArrayList<>();
    Figure area = Figure.Polygon.of(box).toDrawing(plan.problem().frame());
    graphics.add(Overlay.fill(area, Palette.SELECTED, 0.12));
    graphics.add(Overlay.outline(area, Palette.SELECTED, 2 * pixel));
    if (heat != null && !tried.equals(mover.start())) {
      graphics.addAll(heat.tag(target, area.bounds(), pixel));
    }
    return graphics;
  }
}
