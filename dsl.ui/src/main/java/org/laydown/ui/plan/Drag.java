package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Plan;
import org.laydown.report.drawing.Shape;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Space;
import org.laydown.ui.runs.Newest;
import org.laydown.ui.runs.Stage;

/** A facility on its way under the pointer. The stage shows each spot that it passes. */
final class Drag {
  private final Plan plan;
  private final Layout start;
  private final int facility;
  private final Newest pricing;
  private final Runnable repaint;
  private Placement target;
  private Point pointer;

  /** From the pointer to the corner of the facility's box. */
  private Point grip;

  private @Nullable Heat heat;

  Drag(Plan plan, Layout start, int facility, Point pointer, Newest pricing, Runnable repaint) {
    this.plan = plan;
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
    heat = null;
    pricing.compute(
        () -> new Heat(plan, start, facility, shape),
        priced -> {
          if (shape instanceof Location || plan.box(shape).width() == plan.box(target).width()) {
            heat = priced;
            repaint.run();
          }
        });
  }

  /** Whether the stage still shows the site that this began on. */
  boolean current() {
    return Stage.SHARED.scene().filter(scene -> scene.problem().equals(plan.problem())).isPresent();
  }

  /** Empty while the spots are being priced. */
  Optional<Heat> heat() {
    return Optional.ofNullable(heat);
  }

  /** Follows the pointer. Between locations, the facility is back on its own. */
  void moveTo(Point at) {
    pointer = at;
    if (plan.problem().space() instanceof Space.Grid grid && target instanceof Footprint size) {
      aim(Moves.snapped(grid, size, at.x() + grip.x(), at.y() + grip.y()));
    } else {
      aim(plan.locationAt(at).map(Placement.class::cast).orElse(start.of(facility)));
    }
  }

  /** Turns the facility under the pointer, if it may be turned. */
  void turn() {
    if (plan.problem().space() instanceof Space.Grid grid
        && target instanceof Footprint at
        && Moves.turnable(plan.problem().facilities().get(facility))) {
      grip = new Point(grip.y(), grip.x());
      aim(
          Moves.snapped(
              grid, Moves.turned(grid, at), pointer.x() + grip.x(), pointer.y() + grip.y()));
      price();
    }
  }

  /** Puts the facility back. */
  void cancel() {
    aim(start.of(facility));
  }

  private void aim(Placement spot) {
    if (!spot.equals(target)) {
      target = spot;
      Stage.SHARED.tryOut(start.moved(facility, spot));
    }
    repaint.run();
  }

  /** The box that is being dragged, and its price. */
  List<Shape> shapes(double pixel) {
    Box box = plan.box(target);
    if (target instanceof Location && target.equals(start.of(facility))) {
      box = new Box(pointer.x() + grip.x(), pointer.y() + grip.y(), box.width(), box.height());
    }
    List<Shape> shapes = new ArrayList<>();
    shapes.add(Overlay.fill(box, Palette.SELECTED, 0.12));
    shapes.add(Overlay.outline(box, Palette.SELECTED, 2 * pixel));
    if (heat != null && !target.equals(start.of(facility))) {
      shapes.addAll(heat.tag(target, box, pixel));
    }
    return shapes;
  }
}
