package org.laydown.report.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Survey;
import org.laydown.solver.api.Terrain;

/** A location site's locations and roads: to scale if it has coordinates, or else a schematic. */
final class LocationBaseMap implements BaseMap {
  private final Problem problem;
  private final List<Location> locations;
  private final Set<Location> blocked = new HashSet<>();
  private final List<Box> boxes;
  private final RoadLines roads;
  private final Figure.@Nullable Polygon boundary;
  private final @Nullable ZoneAreas zones;
  private final Box extent;
  private final double pixel;
  private final boolean toScale;
  private final String caption;

  LocationBaseMap(
      Problem problem, List<Location> locations, List<Problem> series, boolean trueSizes) {
    this.problem = problem;
    this.locations = locations;
    for (Feature feature : problem.features()) {
      if (feature instanceof Feature.Blocked block) {
        blocked.add(block.location());
      }
    }
    List<Point> known =
        locations.stream().map(Location::position).filter(Objects::nonNull).toList();
    toScale = 2 * known.size() > locations.size() || locations.isEmpty();
    if (toScale) {
      List<Box> apart =
          locations.isEmpty() ? List.of() : LocationBoxes.of(locations, positions(known));
      List<Box> usual = trueSizes ? LocationBoxes.atTrueSize(locations, apart) : apart;
      boxes =
          problem
              .terrain()
              .map(terrain -> LocationBoxes.onOpenGround(locations, usual, terrain))
              .orElse(usual);
      caption =
          known.size() < locations.size()
              ? "The bottom row holds locations without coordinates."
              : "";
    } else {
      Schematic schematic = Schematic.of(series, locations.size());
      boxes = schematic.boxes();
      caption =
          schematic.caption() + (problem.surveys().isEmpty() ? "" : " The drawing is left out.");
    }
    roads = new RoadLines(problem.features(), boxes, toScale);
    List<Point> corners = new ArrayList<>(roads.points());
    boxes.forEach(box -> corners.addAll(box.corners()));
    boundary =
        problem
            .terrain()
            .filter(terrain -> toScale)
            .flatMap(Terrain::boundary)
            .map(region -> new Figure.Polygon(region.outlines()))
            .orElse(null);
    boolean surveyed = toScale && !problem.surveys().isEmpty();
    if (boundary != null) {
      corners.addAll(boundary.bounds().corners());
    } else if (surveyed && problem.facilities().isEmpty()) {
      corners.addAll(surveyed(problem));
    } else if (toScale && !surveyed) {
      corners.addAll(new ZoneAreas(problem, series, UnaryOperator.identity()).points());
    }
    double usual =
        boxes.stream()
            .mapToDouble(Box::width)
            .sorted()
            .skip(boxes.size() / 2)
            .findFirst()
            .orElse(1);
    Box tight = corners.isEmpty() ? new Box(0, 0, 1, 0.5) : Box.of(corners);
    double page = BaseMap.pagePixel(tight);
    // Crowded sites get a larger page, and a site of two locations does not fill one.
    pixel =
        boxes.isEmpty()
            ? page
            : Math.max(Math.max(page / 4, Math.min(page, usual / 30)), usual / 150);
    extent = surveyed ? BaseMap.withSurroundings(tight) : tight.grown(18 * pixel);
    zones =
        toScale
            ? new ZoneAreas(problem, series, ZoneAreas.clippedTo(extent, Frame.IDENTITY))
            : null;
  }

  /** The locations' own positions. Those without one line up below the site. */
  private List<Point> positions(List<Point> known) {
    Box site = Box.of(known);
    double span = Math.max(site.width(), site.height());
    int missing = locations.size() - known.size();
    double step = span == 0 ? 1 : span / Math.max(5, missing);
    List<Point> points = new ArrayList<>();
    int next = 0;
    for (Location location : locations) {
      Point own = location.position();
      points.add(own != null ? own : new Point(site.x() + step * next++, site.y() - step));
    }
    return points;
  }

  @Override
  public Box extent() {
    return extent;
  }

  @Override
  public double pixel() {
    return pixel;
  }

  @Override
  public boolean toScale() {
    return toScale;
  }

  @Override
  public String caption() {
    return caption;
  }

  @Override
  public Box box(Placement placement) {
    return boxes.get(((Location) placement).index());
  }

  @Override
  public DrawnFacility facility(int facility, Placement at) {
    return DrawnFacility.of(box(at));
  }

  @Override
  public Map<Integer, DrawnFacility> facilities(Map<Integer, Placement> placed) {
    Map<Integer, DrawnFacility> drawn = BaseMap.super.facilities(placed);
    Map<Placement, List<Integer>> sharing = new HashMap<>();
    drawn.keySet().stream()
        .filter(f -> problem.holds(Objects.requireNonNull(placed.get(f))) > 1)
        .forEach(f -> sharing.computeIfAbsent(placed.get(f), at -> new ArrayList<>()).add(f));
    sharing.forEach(
        (at, some) -> {
          List<Box> parts = LocationBoxes.parts(box(at), some.size());
          for (int i = 0; i < some.size(); i++) {
            drawn.put(some.get(i), DrawnFacility.of(parts.get(i)));
          }
        });
    return drawn;
  }

  @Override
  public Optional<Placement> locationAt(Point point) {
    return locations.stream()
        .map(Placement.class::cast)
        .filter(location -> box(location).contains(point))
        .findFirst();
  }

  @Override
  public void draw(Sketch sketch, Labels labels, Legend legend, Map<Integer, Placement> placed) {
    sketch.add(
        Layer.GROUND,
        boundary != null ? boundary : Figure.Polygon.of(extent),
        Style.filled(Palette.GROUND));
    if (boundary != null) {
      sketch.add(Layer.BOUNDARY, boundary, sketch.line(Palette.MUTED, 2));
    }
    if (zones != null) {
      zones.draw(sketch, legend);
    }
    roads.draw(sketch, legend, 11 * pixel);
    Set<Placement> taken = new HashSet<>(placed.values());
    Style free = sketch.line(Palette.OUTLINE, 1).on(Palette.PAPER).dashed(sketch.px(3));
    for (Location location : locations) {
      Figure.Polygon area = Figure.Polygon.of(box(location));
      Subject subject = new Subject.OfLocation(location);
      labels.avoid(box(location));
      int holds = problem.holds(location);
      if (holds > 1 && !blocked.contains(location)) {
        Style shared = sketch.line(Palette.MUTED, 1).on(Palette.PAPER);
        int count = Collections.frequency(placed.values(), location);
        sketch.add(
            Layer.LOCATIONS,
            area,
            shared,
            List.of(
                describe(location, holds),
                count == 0 ? "Free" : Numbers.count(count, "facility", "facilities") + " here"),
            subject);
        legend.explain(shared, "Shared location");
        continue;
      }
      if (taken.contains(location)) {
        continue;
      }
      if (blocked.contains(location)) {
        sketch.blocked(
            Layer.LOCATIONS, area, List.of(describe(location, holds), "Blocked"), subject);
        legend.explain(sketch.line(Palette.OUTLINE, 1).on(Palette.BLOCKED), "Blocked");
      } else {
        sketch.add(
            Layer.LOCATIONS, area, free, List.of(describe(location, holds), "Free"), subject);
        legend.explain(free, "Free location");
      }
    }
  }

  @Override
  public void label(Sketch sketch, Labels labels, Map<Integer, Placement> placed) {
    Set<Placement> taken = new HashSet<>(placed.values());
    for (Location location : locations) {
      Box box = box(location);
      if (problem.holds(location) > 1 && !blocked.contains(location)) {
        String filled =
            location.name()
                + ", "
                + Collections.frequency(placed.values(), location)
                + " of "
                + problem.holds(location);
        Box heading = taken.contains(location) ? LocationBoxes.heading(box) : box;
        if (!labels.inside(heading, filled, 10, 8, Palette.MUTED)) {
          labels.beside(box, filled, Palette.MUTED);
        }
      } else if (taken.contains(location)) {
        labels.corner(box, location.name());
      } else if ((location.label().isEmpty()
              || !labels.inside(box, location.label(), 11, 9, Palette.MUTED))
          && !labels.inside(box, location.name(), 11, 8, Palette.MUTED)) {
        labels.beside(box, location.name(), Palette.MUTED);
      }
    }
    if (zones != null) {
      zones.label(labels);
    }
  }

  /** Such as "Location 4 (By the gate), area 80". */
  static String describe(Location location, int holds) {
    Double area = location.area();
    return "Location "
        + location.name()
        + (location.label().isEmpty() ? "" : " (" + location.label() + ")")
        + (area == null ? "" : ", area " + Numbers.text(area))
        + (holds > 1 ? ", holds " + holds : "");
  }

  /** Two opposite corners of the box round the surveys, if they have lines. */
  private static List<Point> surveyed(Problem problem) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (Survey survey : problem.surveys()) {
      for (double[] stroke : survey.strokes()) {
        for (int i = 0; i < stroke.length; i += 2) {
          x.accept(stroke[i]);
          y.accept(stroke[i + 1]);
        }
      }
    }
    return x.getCount() == 0
        ? List.of()
        : List.of(new Point(x.getMin(), y.getMin()), new Point(x.getMax(), y.getMax()));
  }
}
