package org.laydown.ui.plan;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Subject;
import org.laydown.report.plan.LegendRoom;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.SitePhase;

/** One phase of a scene, drawn for a canvas. */
record DrawnScene(
    Scene scene,
    SitePhase phase,
    SitePlans plans,
    Drawing drawing,
    Viewport viewport,
    Caption caption) {
  private static final int FITTING_ROUNDS = 3;

  /** In pixels. */
  private static final double NARROWEST_COLUMN = 190;

  private static final double WIDEST_COLUMN = 240;
  private static final double MARGINS = 70;
  private static final double LEGEND_HEIGHT = 80;

  /** However much lies around the site, the site keeps this share of the canvas. */
  private static final double LEAST_SHARE = 0.7;

  /**
   * Draws a scene. It may take long, so it is not for the UI thread.
   *
   * @param before the layout to show moves from, if any
   * @param view null to fit the drawing into {@code area}
   * @param last the frame before, whose plans are kept while the problem is the same
   */
  static DrawnScene draw(
      Scene scene,
      SitePhase phase,
      @Nullable Layout before,
      @Nullable Viewport view,
      Rectangle area,
      @Nullable DrawnScene last) {
    SitePlans plans =
        last != null && last.plans().areOf(scene.problem())
            ? last.plans()
            : new SitePlans(scene.problem());
    Box site = plans.plan(phase.index()).extent();
    LegendRoom legend = legendRoom(site, area);
    DoubleFunction<Drawing> draw =
        pixel -> plans.draw(phase.index(), scene.layout(), before, pixel, legend);
    Drawing drawing = view != null ? draw.apply(view.pixel()) : fitted(draw, site, area, legend);
    return new DrawnScene(
        scene,
        phase,
        plans,
        drawing,
        view != null ? view : viewOf(drawing, area),
        Caption.of(scene, phase));
  }

  /** The legend goes beside the site if that is then larger than with the legend below it. */
  private static LegendRoom legendRoom(Box site, Rectangle area) {
    double aspect = site.width() / site.height();
    double room = area.width - MARGINS;
    return room - NARROWEST_COLUMN < (area.height - LEGEND_HEIGHT) * aspect
        ? new LegendRoom(false, Math.max(NARROWEST_COLUMN, room))
        : new LegendRoom(
            true, Math.max(NARROWEST_COLUMN, Math.min(room - area.height * aspect, WIDEST_COLUMN)));
  }

  /** The legend and the labels keep their size in pixels, so their room is found by trying. */
  private static Drawing fitted(
      DoubleFunction<Drawing> draw, Box site, Rectangle area, LegendRoom legend) {
    Drawing drawing = draw.apply(Viewport.fitting(site, area.width, area.height).pixel());
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Box wide =
          legend.beside()
              ? drawing.bounds()
              : around(drawing, site, graphic -> graphic.figure().bounds().top() > site.y());
      Box tall =
          legend.beside()
              ? around(drawing, site, graphic -> graphic.layer() != Layer.LEGEND)
              : drawing.bounds();
      double width = area.width - (wide.width() - site.width()) / drawing.pixel();
      double height = area.height - (tall.height() - site.height()) / drawing.pixel();
      double pixel =
          Viewport.fitting(
                  site,
                  Math.max(
                      width, LEAST_SHARE * (area.width - (legend.beside() ? legend.width() : 0))),
                  Math.max(height, LEAST_SHARE * area.height))
              .pixel();
      if (Math.abs(pixel / drawing.pixel() - 1) < 0.005) {
        break;
      }
      drawing = draw.apply(pixel);
    }
    return drawing;
  }

  /** Around the site and some of the graphics, with a drawing's margin. */
  private static Box around(Drawing drawing, Box site, Predicate<Graphic> wanted) {
    return drawing.graphics().stream()
        .filter(wanted)
        .map(graphic -> graphic.figure().bounds())
        .reduce(site, Box::union)
        .grown(12 * drawing.pixel());
  }

  /**
   * Shows all of a fitted drawing. On a low canvas, the end of the legend is left below the edge.
   */
  private static Viewport viewOf(Drawing drawing, Rectangle area) {
    Box all = drawing.bounds();
    double room = area.height * drawing.pixel();
    Box shown =
        all.height() <= 1.05 * room ? all : new Box(all.x(), all.top() - room, all.width(), room);
    return Viewport.fitting(shown, area.width, area.height);
  }

  /** The plan of the phase. */
  Plan plan() {
    return plans.plan(phase.index());
  }

  /** Whether all of the drawing lies within a canvas of this size. */
  boolean fitsInto(Rectangle area) {
    return drawing.bounds().corners().stream()
        .allMatch(viewport.visible(area.width, area.height).grown(viewport.pixel())::contains);
  }

  /** The facilities that a part of the drawing is about, by their indices in the whole. */
  List<Integer> facilities(Subject subject) {
    List<Integer> own = List.of();
    if (subject instanceof Subject.OfFacility facility) {
      own = List.of(facility.index());
    } else if (subject instanceof Subject.OfFlow flow) {
      own = List.of(flow.first(), flow.second());
    } else if (subject instanceof Subject.OfBreach breach) {
      own = breach.facilities();
    }
    return own.stream().map(phase::inWhole).toList();
  }
}
