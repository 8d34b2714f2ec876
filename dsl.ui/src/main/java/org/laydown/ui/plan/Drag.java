package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Palette;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.ui.runs.LatestRequest;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.space.SiteSpace;

/** A facility that is being dragged. The views show the layout for each spot that it passes. */
final class Drag {
  private final Plan plan;
  private final SiteSpace space;
  private final Layout start;
  private final int facility;
  private final LatestRequest pricing;
  private final Runnable repaint;
  private Placement target;
  private Point pointer;

  /** From the pointer to the corner of the facility's box. */
  private Point grip;

  /** Counts the turns, so that prices for the way it stood before are not shown. */
  private int rotations;

  private @Nullable HeatMap heat;

  Drag(
      Plan plan,
      Layout start,
      int facility,
      Point pointer,
      LatestRequest pricing,
      Runnable repaint) {
    this.plan = plan;
    space = SiteSpace.of(plan.problem());
    this.start = start;
    this.facility = facility;
    this.pointer = pointer;
    this.pricing = pricing;
    this.repaint = repaint;
    target = start.of(facility);
    Box box = plan.box(target);
    grip = new Point(box.x() - pointer.x(), box.y() - pointer.y());
    price();
  }

  private void price() {
    Placement shape = target;
    int rotation = rotations;
    heat = null;
    pricing.compute(
        () -> new HeatMap(plan, start, facility, shape),
        priced -> {
          if (rotation == rotations) {
            heat = priced;
            repaint.run();
          }
        });
  }

  /** Whether the model still shows the site that this began on. */
  boolean current() {
    return PlanModel.SHARED
        .scene()
        .filter(scene -> scene.problem().equals(plan.problem()))
        .isPresent();
  }

  /** Empty while the spots are being priced. */
  Optional<HeatMap> heat() {
    return Optional.ofNullable(heat);
  }

  /** Follows the pointer. Between locations, the facility is back on its own. */
  void moveTo(Point at) {
    pointer = at;
    follow(target);
  }

  private void follow(Placement shape) {
    Point corner = new Point(pointer.x() + grip.x(), pointer.y() + grip.y());
    aim(space.dropTarget(plan, shape, pointer, corner).orElse(start.of(facility)));
  }

  /** Turns the facility under the pointer, if it may be turned. */
  void turn() {
    Optional<Placement> rotated = space.rotated(plan.problem().facilities().get(facility), target);
    if (rotated.isPresent()) {
      grip = new Point(grip.y(), grip.x());
      rotations++;
      follow(rotated.get());
      price();
    }
  }

  /** Leaves the facility where it is now, as one step of Undo. */
  void drop() {
    if (!target.equals(start.of(facility))) {
      PlanModel.SHARED.move(start.moved(facility, target));
    }
  }

  /** Puts the facility back. */
  void cancel() {
    aim(start.of(facility));
  }

  private void aim(Placement spot) {
    if (!spot.equals(target)) {
      target = spot;
      PlanModel.SHARED.tryOut(start.moved(facility, spot));
    }
    repaint.run();
  }

  /** The box that is being dragged, and its price. */
  List<Graphic> graphics(double pixel) {
    Box box = plan.box(target);
    if (space.dragsFreely() && target.equals(start.of(facility))) {
      box = new Box(pointer.x() + grip.x(), pointer.y() + grip.y(), box.width(), box.height());
    }
    List<Graphic> graphics = new ArrayList<>();
    graphics.add(Overlay.fill(box, Palette.SELECTED, 0.12));
    graphics.add(Overlay.outline(box, Palette.SELECTED, 2 * pixel));
    if (heat != null && !target.equals(start.of(facility))) {
      graphics.addAll(heat.tag(target, box, pixel));
    }
    return graphics;
  }
}
