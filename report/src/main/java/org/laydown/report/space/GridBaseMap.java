package org.laydown.report.space;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.drawing.TrueShapes;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Terrain;

/** A grid site's plot, boundary and zones, and the circles and gaps around its facilities. */
final class GridBaseMap implements BaseMap {
  private final Problem problem;
  private final Space.Grid grid;
  private final Box plot;
  private final Figure.Polygon boundary;
  private final Box extent;
  private final boolean surveyed;
  private final ZoneAreas zones;
  private final Map<Integer, DrawnFacility> outlined = new HashMap<>();
  private final Set<Feature> surrounds = new LinkedHashSet<>();

  GridBaseMap(Problem problem, Space.Grid grid, List<Problem> series) {
    this.problem = problem;
    this.grid = grid;
    plot = new Box(0, 0, grid.width(), grid.height());
    Region region = grid.boundary();
    boundary = region == null ? Figure.Polygon.of(plot) : new Figure.Polygon(region.outlines());
    for (Feature feature : problem.features()) {
      if (!(feature instanceof Feature.Zone)) {
        surrounds.add(feature);
      }
    }
    for (int f = 0; f < problem.facilities().size(); f++) {
      addOutline(f);
    }
    surveyed = !problem.surveys().isEmpty() || !problem.frame().equals(Frame.IDENTITY);
    Box site = surveyed ? boundary.toDrawing(problem.frame()).bounds() : plot;
    for (DrawnFacility building : outlined.values()) {
      site = site.union(building.outline().toDrawing(problem.frame()).bounds());
    }
    extent = problem.surveys().isEmpty() ? site : BaseMap.withSurroundings(site);
    zones =
        new ZoneAreas(
            problem,
            series,
            surveyed ? ZoneAreas.clippedTo(extent, problem.frame()) : UnaryOperator.identity());
  }

  private void addOutline(int facility) {
    problem
        .terrain()
        .flatMap(terrain -> terrain.outline(facility))
        .ifPresent(
            region -> {
              Figure.Polygon outline = new Figure.Polygon(region.outlines());
              outlined.put(
                  facility,
                  new DrawnFacility(
                      outline,
                      box(Terrain.footprintOf(region)),
                      TrueShapes.largestBoxInside(outline)));
            });
  }

  @Override
  public Box extent() {
    return extent;
  }

  @Override
  public double pixel() {
    // A turned site and its surroundings take more of the page, so they get a taller one.
    return surveyed ? Math.max(extent.width(), extent.height()) / 880 : BaseMap.pagePixel(extent);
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
  public DrawnFacility facility(int facility, Placement at) {
    DrawnFacility building = outlined.get(facility);
    return building != null && building.box().equals(box(at))
        ? building
        : DrawnFacility.of(box(at));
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
    zones.draw(sketch, legend);
    doors(sketch, legend, placed.keySet());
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
        DrawnFacility drawn = facility(gap.facility(), at);
        Figure margin =
            drawn.rectangular()
                ? PlaneGeometry.margin(drawn.box(), gap.gap())
                : TrueShapes.buffer(drawn.outline(), gap.gap());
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
    zones.label(labels);
  }

  private void doors(Sketch sketch, Legend legend, Set<Integer> placed) {
    Style style = sketch.line(Palette.INK, 1.6).on(Palette.PAPER);
    for (int f : placed) {
      for (Point door : problem.terrain().map(terrain -> terrain.doors(f)).orElse(List.of())) {
        String tooltip =
            "Door of "
                + problem.facilities().get(f).name()
                + " at "
                + new GridPositions(problem, grid).text(door);
        sketch.add(
            Layer.DOORS,
            new Figure.Circle(door, sketch.px(4.5)),
            style,
            List.of(tooltip),
            Subject.NONE);
        legend.explainMarker(style, "Door");
      }
    }
  }

  /**
   * Every cell's line, or every 2nd, 5th or 10th where they would crowd. On a surveyed site they
   * end at the boundary.
   */
  private void gridLines(Sketch sketch) {
    double closest = Math.max(sketch.px(12), Math.max(plot.width(), plot.height()) / 500);
    double step = grid.cell() * Math.max(1, PlaneGeometry.roundStep(closest / grid.cell()));
    Style style = sketch.line(Palette.RULE, 0.7);
    List<List<Point>> mirrored =
        boundary.rings().stream()
            .map(ring -> ring.stream().map(at -> new Point(at.y(), at.x())).toList())
            .toList();
    for (int i = 0; i * step <= plot.width(); i++) {
      double x = i * step;
      List<Double> ends =
          surveyed ? PlaneGeometry.crossings(mirrored, 0, x) : List.of(0.0, plot.height());
      for (int k = 1; k < ends.size(); k += 2) {
        sketch.add(Layer.GRID, Figure.Line.of(x, ends.get(k - 1), x, ends.get(k)), style);
      }
    }
    for (int i = 0; i * step <= plot.height(); i++) {
      double y = i * step;
      List<Double> ends =
          surveyed ? PlaneGeometry.crossings(boundary.rings(), 0, y) : List.of(0.0, plot.width());
      for (int k = 1; k < ends.size(); k += 2) {
        sketch.add(Layer.GRID, Figure.Line.of(ends.get(k - 1), y, ends.get(k), y), style);
      }
    }
  }
}
