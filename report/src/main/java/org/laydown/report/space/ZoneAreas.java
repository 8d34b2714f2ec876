package org.laydown.report.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Terrain;

/** A site's zones and obstacles. */
final class ZoneAreas {
  private enum Kind {
    ZONE,
    BLOCKED,
    OBSTACLE
  }

  private record Zone(String name, Kind kind, Figure.Polygon area, Colour hue) {}

  private final List<Zone> zones = new ArrayList<>();

  private final Map<String, Integer> hues = new HashMap<>();

  /**
   * Takes the part of each zone that {@code shown} leaves of it. A zone has the same colour in
   * every problem of the series.
   */
  ZoneAreas(Problem problem, List<Problem> series, UnaryOperator<Region> shown) {
    for (Problem each : series) {
      for (Feature feature : each.features()) {
        if (feature instanceof Feature.Zone zone) {
          hues.putIfAbsent(zone.name(), hues.size());
        }
      }
    }
    Map<String, Region> obstacles =
        new LinkedHashMap<>(problem.terrain().map(Terrain::obstacles).orElse(Map.of()));
    for (Feature feature : problem.features()) {
      if (feature instanceof Feature.Zone zone) {
        Kind kind =
            obstacles.remove(zone.name()) != null
                ? Kind.OBSTACLE
                : zone.blocked() ? Kind.BLOCKED : Kind.ZONE;
        add(zone.name(), kind, shown.apply(zone.region()));
      }
    }
    obstacles.forEach((name, region) -> add(name, Kind.OBSTACLE, shown.apply(region)));
  }

  /**
   * Cuts regions down to a window of the drawing. A layer of a survey may reach far from the site.
   */
  static UnaryOperator<Region> clippedTo(Box window, Frame frame) {
    Region inside = Region.of(window.corners().stream().map(frame::toGrid).toList());
    return region -> region.intersection(inside);
  }

  private void add(String name, Kind kind, Region region) {
    if (region.area() > 0) {
      Colour hue = Palette.hue(hues.getOrDefault(name, 0)).towards(Palette.MUTED, 0.35);
      zones.add(new Zone(name, kind, new Figure.Polygon(region.outlines()), hue));
    }
  }

  /** The corners of all zones. */
  List<Point> points() {
    return zones.stream()
        .flatMap(zone -> zone.area().rings().stream())
        .flatMap(List::stream)
        .toList();
  }

  void draw(Sketch sketch, Legend legend) {
    for (Zone zone : zones) {
      switch (zone.kind()) {
        case OBSTACLE -> obstacle(sketch, legend, zone);
        case BLOCKED -> {
          sketch.blocked(Layer.ZONES, zone.area(), List.of(zone.name(), "Blocked"), Subject.NONE);
          legend.explain(sketch.line(Palette.OUTLINE, 1).on(Palette.BLOCKED), "Blocked");
        }
        case ZONE -> {
          Style tint = Style.filled(zone.hue()).faded(0.08);
          sketch.add(Layer.ZONES, zone.area(), tint, List.of("Zone " + zone.name()), Subject.NONE);
          sketch.add(Layer.ZONES, zone.area(), sketch.line(zone.hue(), 1).dashed(sketch.px(5)));
        }
      }
    }
  }

  /** The heavy edge and the cross-hatching tell it from a blocked zone on paper without colour. */
  private static void obstacle(Sketch sketch, Legend legend, Zone zone) {
    Style style = sketch.line(Palette.OBSTACLE_EDGE, 1.8).on(Palette.OBSTACLE);
    sketch.add(
        Layer.OBSTACLES,
        zone.area(),
        style,
        List.of(zone.name(), "Obstacle: nothing stands here or passes"),
        Subject.NONE);
    for (int slope : new int[] {1, -1}) {
      for (Figure stroke : PlaneGeometry.hatching(zone.area(), sketch.px(10), slope)) {
        sketch.add(Layer.OBSTACLES, stroke, sketch.line(Palette.OBSTACLE_EDGE, 0.6).faded(0.25));
      }
    }
    legend.explain(style, "Obstacle");
  }

  void label(Labels labels) {
    for (Zone zone : zones) {
      Colour colour =
          switch (zone.kind()) {
            case OBSTACLE -> Palette.OBSTACLE_EDGE;
            case BLOCKED -> Palette.MUTED;
            case ZONE -> zone.hue();
          };
      if (!labels.within(zone.area(), zone.name(), colour) && zone.kind() == Kind.OBSTACLE) {
        Box largest =
            zone.area().rings().stream()
                .map(Box::of)
                .max(Comparator.comparingDouble(box -> box.width() * box.height()))
                .orElseThrow();
        labels.beside(largest, zone.name(), colour);
      }
    }
  }
}
