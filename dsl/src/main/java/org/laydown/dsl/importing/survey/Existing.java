package org.laydown.dsl.importing.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * What stands on a plot already, judged by the layers' names. A fixed facility may neither cross
 * the boundary nor overlap anything, so a building that does is taken as an obstacle.
 */
final class Existing {
  /** The most that are declared one by one, of a layer and of all buildings. */
  private static final int MOST_NAMED = 30;

  /** An outline that takes up more of the plot than this is the plot again, or lies round it. */
  private static final double MOST_SHARE = 0.9;

  /** The most corners to walk round, and the most that one outline counts for. */
  private static final int MOST_CORNERS = 600;

  private static final int CURVE_CORNERS = 30;

  /** One statement's worth: an outline, or all of a layer's. */
  record Item(Layer layer, String clause, List<Polygon> shapes) {}

  private final Polygon plot;
  private final PreparedGeometry within;
  private final List<Item> buildings = new ArrayList<>();
  private final List<Item> obstacles = new ArrayList<>();

  Existing(Plot plot, Roles roles) {
    this.plot = plot.shape();
    this.within = PreparedGeometryFactory.prepare(plot.shape());
    List<Layer> withFewBuildings = new ArrayList<>();
    for (Layer layer : roles.layers()) {
      LayerRole role = roles.of(layer);
      if (!role.standsOnThePlot() || layer.equals(plot.layer())) {
        continue;
      }
      List<LayerOutline> found = onThePlot(List.of(layer));
      boolean all = !found.isEmpty() && found.size() == layer.outlines().size();
      if (found.size() > MOST_NAMED || (all && role == LayerRole.OBSTACLE)) {
        List<Polygon> shapes = found.stream().map(LayerOutline::shape).toList();
        obstacles.add(new Item(layer, LayerOutline.from(layer), shapes));
      } else if (role == LayerRole.OBSTACLE) {
        found.forEach(outline -> add(outline, obstacles));
      } else {
        withFewBuildings.add(layer);
      }
    }
    for (LayerOutline outline : onThePlot(withFewBuildings)) {
      Polygon shape = outline.shape();
      boolean free = buildings.size() < MOST_NAMED && isFree(shape);
      add(outline, free ? buildings : obstacles);
    }
    List<Item> overlapped = buildings.stream().filter(this::overlapsAnObstacle).toList();
    buildings.removeAll(overlapped);
    obstacles.addAll(overlapped);
  }

  /** The largest first. */
  List<Item> buildings() {
    return buildings;
  }

  List<Item> obstacles() {
    return obstacles;
  }

  boolean isEmpty() {
    return buildings.isEmpty() && obstacles.isEmpty();
  }

  /** Whether there is so much to walk round that a first run would be slow to start. */
  boolean isMaze() {
    return taken().stream().mapToInt(shape -> Math.min(CURVE_CORNERS, shape.getNumPoints())).sum()
        > MOST_CORNERS;
  }

  /** Roughly what is left of the plot. */
  double freeArea() {
    double used = taken().stream().mapToDouble(this::areaOnThePlot).sum();
    return Math.max(plot.getArea() - used, (1 - MOST_SHARE) * plot.getArea());
  }

  /** What a layer gave, such as "2 buildings" and "1 obstacle". */
  List<String> uses(Layer layer) {
    List<String> uses = new ArrayList<>();
    long built = count(buildings, layer);
    long barred = count(obstacles, layer);
    if (built > 0) {
      uses.add(Words.count(built, "building", "buildings"));
    }
    if (barred > 0) {
      uses.add(Words.count(barred, "obstacle", "obstacles"));
    }
    return uses;
  }

  /** The largest outline within the plot that was not taken, to show how one is. */
  Optional<String> example(List<Layer> layers) {
    return LayerOutline.of(layers).stream()
        .filter(each -> each.shape().getArea() < MOST_SHARE * plot.getArea())
        .filter(each -> isFree(each.shape()))
        .findFirst()
        .flatMap(LayerOutline::clause);
  }

  private static long count(List<Item> items, Layer layer) {
    return items.stream()
        .filter(item -> item.layer.equals(layer))
        .mapToLong(item -> item.shapes.size())
        .sum();
  }

  private void add(LayerOutline outline, List<Item> items) {
    if (!isTaken(outline.shape())) {
      outline
          .clause()
          .ifPresent(
              clause -> items.add(new Item(outline.layer(), clause, List.of(outline.shape()))));
    }
  }

  private boolean overlapsAnObstacle(Item building) {
    return obstacles.stream()
        .flatMap(obstacle -> obstacle.shapes.stream())
        .anyMatch(shape -> shared(shape, building.shapes.get(0)) > 0);
  }

  private boolean isFree(Polygon shape) {
    return within.covers(shape) && taken().stream().noneMatch(other -> shared(shape, other) > 0);
  }

  /** Whether it is part of what is taken already, as a room is of its house. */
  private boolean isTaken(Polygon shape) {
    return taken().stream().anyMatch(other -> shared(shape, other) > 0.999 * shape.getArea());
  }

  private List<Polygon> taken() {
    List<Polygon> shapes = new ArrayList<>();
    buildings.forEach(item -> shapes.addAll(item.shapes));
    obstacles.forEach(item -> shapes.addAll(item.shapes));
    return shapes;
  }

  private List<LayerOutline> onThePlot(List<Layer> layers) {
    return LayerOutline.of(layers).stream()
        .filter(
            outline -> {
              double area = areaOnThePlot(outline.shape());
              // A neighbour that is drawn a hair over the line is not on the plot.
              return area > 0.001 * outline.shape().getArea() && area < MOST_SHARE * plot.getArea();
            })
        .toList();
  }

  private double areaOnThePlot(Polygon shape) {
    if (!within.intersects(shape)) {
      return 0;
    }
    return within.covers(shape) ? shape.getArea() : shared(plot, shape);
  }

  private static double shared(Geometry one, Geometry other) {
    return one.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
        ? OverlayNGRobust.overlay(one, other, OverlayNG.INTERSECTION).getArea()
        : 0;
  }
}
