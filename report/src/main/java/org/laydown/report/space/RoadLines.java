package org.laydown.report.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;

/** A site's roads as straight stretches. A junction without a position lies amid its neighbours. */
final class RoadLines {
  private static final int RELAXATIONS = 40;

  private final List<Feature.Road> roads = new ArrayList<>();
  private final List<Box> boxes;
  private final Map<Feature.RoadEnd, Point> junctions = new HashMap<>();

  RoadLines(List<Feature> features, List<Box> boxes, boolean toScale) {
    this.boxes = boxes;
    Map<Feature.RoadEnd, List<Feature.RoadEnd>> loose = new LinkedHashMap<>();
    Point middle = Box.of(boxes.stream().map(Box::centre).toList()).centre();
    for (Feature feature : features) {
      if (feature instanceof Feature.Road road) {
        roads.add(road);
        for (Feature.RoadEnd end : List.of(road.from(), road.to())) {
          Point position = toScale ? end.position() : null;
          if (end.location() == null) {
            junctions.put(end, position == null ? middle : position);
          }
          if (end.location() == null && position == null) {
            Feature.RoadEnd other = end.equals(road.from()) ? road.to() : road.from();
            loose.computeIfAbsent(end, key -> new ArrayList<>()).add(other);
          }
        }
      }
    }
    for (int round = 0; round < RELAXATIONS; round++) {
      loose.forEach((end, neighbours) -> junctions.put(end, amid(neighbours)));
    }
  }

  /** The junctions. */
  List<Point> points() {
    return List.copyOf(junctions.values());
  }

  void draw(Sketch sketch, Legend legend, double width) {
    for (Feature.Road road : roads) {
      String way = road.oneWay() ? "One-way road from " : "Road from ";
      // The bends and crossings of a road from a drawing have no names.
      boolean named = !road.from().name().isEmpty() && !road.to().name().isEmpty();
      List<String> tooltip =
          List.of(!named ? "Road" : way + road.from().name() + " to " + road.to().name());
      Figure line = new Figure.Line(List.of(box(road.from()).centre(), box(road.to()).centre()));
      sketch.add(Layer.ROADS, line, Style.line(Palette.ROAD, width), tooltip, Subject.NONE);
      legend.explain(sketch.line(Palette.ROAD, 8), "Road");
    }
    for (Feature.Road road : roads) {
      Point from = box(road.from()).exitTowards(box(road.to()).centre());
      Point to = box(road.to()).exitTowards(box(road.from()).centre());
      double length = PlaneGeometry.distance(from, to);
      if (road.oneWay() && length > 0) {
        Point tip = PlaneGeometry.between(from, to, Math.min(1, 0.5 + 0.4 * width / length));
        sketch.add(
            Layer.ROADS,
            PlaneGeometry.arrowhead(from, tip, 0.85 * width),
            Style.filled(Palette.MUTED));
      }
    }
  }

  private Point amid(List<Feature.RoadEnd> ends) {
    double x = 0;
    double y = 0;
    for (Feature.RoadEnd end : ends) {
      x += box(end).centre().x();
      y += box(end).centre().y();
    }
    return new Point(x / ends.size(), y / ends.size());
  }

  private Box box(Feature.RoadEnd end) {
    Location location = end.location();
    return location != null
        ? boxes.get(location.index())
        : Box.around(Objects.requireNonNull(junctions.get(end)), 0, 0);
  }
}
