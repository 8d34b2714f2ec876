package org.laydown.report.space;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;

/** A grid site's plot, boundary and zones, and the circles and gaps around its facilities. */
final class GridBaseMap implements BaseMap {
  private final Problem problem;
  private final Space.Grid grid;
  private final Box plot;
  private final Figure.Polygon boundary;
  private final List<Zone> zones = new ArrayList<>();
  private final Set<Feature> surrounds = new LinkedHashSet<>();

  private record Zone(String name, boolean blocked, Figure.Polygon area, Colour hue) {}

  GridBaseMap(Problem problem, Space.Grid grid) {
    this.problem = problem;
    this.grid = grid;
    plot = new Box(0, 0, grid.width(), grid.height());
    Region region = grid.boundary();
    boundary = region == null ? Figure.Polygon.of(plot) : new Figure.Polygon(region.outlines());
    for (Feature feature : problem.features()) {
      if (feature instanceof Feature.Zone zone) {
        Colour hue = Palette.hue(zones.size()).towards(Palette.MUTED, 0.35);
        zones.add(
            new Zone(
                zone.name(), zone.blocked(), new Figure.Polygon(zone.region().outlines()), hue));
      } else {
        surrounds.add(feature);
      }
    }
  }

  @Override
  public Box extent() {
    return plot;
  }

  @Override
  public double pixel() {
    return BaseMap.pagePixel(plot);
  }

  @Override
  public boolean toScale() {
    return true;
  }

  @Override
  public String caption() {
    return "";
  }

  @Override
  public Box box(Placement placement) {
    Footprint at = (Footprint) placement;
    return new Box(at.x(), at.y(), at.width(), at.height());
  }

  @Override
  public Optional<Placement> locationAt(Point point) {
    return Optional.empty();
  }

  @Override
  public void draw(Sketch sketch, Labels labels, Legend legend, Map<Integer, Placement> placed) {
    sketch.add(Layer.GROUND, boundary, Style.filled(Palette.GROUND));
    // Rectangles that touch would hide every flow between them.
    sketch.raise(Layer.FLOWS, Layer.FACILITIES);
    gridLines(sketch);
    sketch.add(Layer.BOUNDARY, boundary, sketch.line(Palette.MUTED, 2));
    for (Zone zone : zones) {
      if (zone.blocked()) {
        sketch.blocked(Layer.ZONES, zone.area(), List.of(zone.name(), "Blocked"), Subject.NONE);
        legend.explain(sketch.line(Palette.OUTLINE, 1).on(Palette.BLOCKED), "Blocked");
      } else {
        Style tint = Style.filled(zone.hue()).faded(0.08);
        sketch.add(Layer.ZONES, zone.area(), tint, List.of("Zone " + zone.name()), Subject.NONE);
        sketch.add(Layer.ZONES, zone.area(), sketch.line(zone.hue(), 1).dashed(sketch.px(5)));
      }
    }
    for (Feature feature : surrounds) {
      if (feature instanceof Feature.Reach reach
          && placed.get(reach.facility()) instanceof Footprint at) {
        Style style = sketch.line(Palette.REACH, 1.5).dashed(sketch.px(6));
        sketch.add(Layer.REACH, new Figure.Circle(box(at).centre(), reach.radius()), style);
        legend.explain(style, "Reach");
      } else if (feature instanceof Feature.Clearance gap
          && placed.get(gap.facility()) instanceof Footprint at) {
        String name = problem.facilities().get(gap.facility()).name();
        List<String> tooltip =
            List.of("Safety gap of " + Numbers.text(gap.gap()) + " around " + name);
        Figure margin = PlaneGeometry.margin(box(at), gap.gap());
        Style style = sketch.line(Palette.CLEARANCE, 1.2).dashed(sketch.px(3));
        sketch.add(
            Layer.CLEARANCES,
            margin,
            Style.filled(Palette.CLEARANCE).faded(0.06),
            tooltip,
            Subject.NONE);
        sketch.add(Layer.CLEARANCES, margin, style);
        legend.explain(style, "Safety gap");
      }
    }
  }

  @Override
  public void label(Sketch sketch, Labels labels, Map<Integer, Placement> placed) {
    for (Zone zone : zones) {
      labels.within(zone.area(), zone.name(), zone.blocked() ? Palette.MUTED : zone.hue());
    }
  }

  /** Every cell's line, or every 2nd, 5th or 10th where they would crowd. */
  private void gridLines(Sketch sketch) {
    double closest = Math.max(sketch.px(12), Math.max(plot.width(), plot.height()) / 500);
    double step = grid.cell() * Math.max(1, PlaneGeometry.roundStep(closest / grid.cell()));
    Style style = sketch.line(Palette.RULE, 0.7);
    for (int i = 0; i * step <= plot.width(); i++) {
      sketch.add(Layer.GRID, Figure.Line.of(i * step, 0, i * step, plot.height()), style);
    }
    for (int i = 0; i * step <= plot.height(); i++) {
      sketch.add(Layer.GRID, Figure.Line.of(0, i * step, plot.width(), i * step), style);
    }
  }
}
