package org.laydown.solver.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.ground.Building;
import org.laydown.solver.ground.Ground;
import org.laydown.solver.ground.NextTo;
import org.laydown.solver.ground.ShapeMeasure;
import org.laydown.solver.ground.access.DiscAccess;
import org.laydown.solver.ground.access.Origin;
import org.laydown.solver.ground.walk.NoWalk;
import org.laydown.solver.ground.walk.Walking;

/**
 * What stands on the ground, in the problem's axes: the boundary, obstacles, and the fixed
 * facilities of a grid. It gives the ways of measuring that depend on them. It rules nothing out by
 * itself: terms fix the buildings and keep facilities off the obstacles. Safe to share among
 * threads.
 */
public final class Terrain {
  private final @Nullable Region boundary;
  private final Map<String, Region> obstacles;
  private final Map<Integer, Region> outlines;
  private final Ground ground;
  private final Walking walking;

  private Terrain(Builder builder) {
    boundary = builder.boundary;
    obstacles = Collections.unmodifiableMap(new LinkedHashMap<>(builder.obstacles));
    outlines = Map.copyOf(builder.outlines);
    ground =
        new Ground(
            builder.facilities,
            boundary == null ? null : boundary.polygons(),
            obstacles.values().stream().map(Region::polygons).toList(),
            List.copyOf(builder.buildings.values()));
    walking = new Walking(ground);
  }

  /**
   * Starts open ground without a boundary.
   *
   * @param facilities how many the problem has, since any of them can bar a way in
   */
  public static Builder builder(int facilities) {
    return new Builder(facilities);
  }

  /** Where a facility with an outline is fixed: the smallest rectangle centred on its centroid. */
  public static Footprint footprintOf(Region outline) {
    Point centre = outline.centroid();
    Footprint box = outline.bounds();
    double across = Math.max(centre.x() - box.x(), box.right() - centre.x());
    double up = Math.max(centre.y() - box.y(), box.top() - centre.y());
    return new Footprint(centre.x() - across, centre.y() - up, 2 * across, 2 * up);
  }

  /** What walks and routes stay within, if anything. */
  public Optional<Region> boundary() {
    return Optional.ofNullable(boundary);
  }

  /** The obstacles by name, in the order in which they were added. */
  public Map<String, Region> obstacles() {
    return obstacles;
  }

  /** A facility's true outline, if it is no plain rectangle. */
  public Optional<Region> outline(int facility) {
    return Optional.ofNullable(outlines.get(facility));
  }

  /** A facility's doors, each moved onto its outline. */
  public List<Point> doors(int facility) {
    Building building = ground.building(facility);
    return building == null ? List.of() : building.doors();
  }

  /** The outline of the building that is fixed at this very footprint, or else the rectangle. */
  public Region shape(Footprint footprint) {
    Building building = ground.buildingAt(footprint);
    Region outline = building == null ? null : outlines.get(building.facility());
    return outline == null ? Region.of(footprint) : outline;
  }

  /**
   * A measure by true shapes. Where an outline overlaps something, {@link Measure#OVERLAP} is a
   * move that certainly parts the two, and perhaps not the shortest.
   */
  public PairCost measure(Measure measure) {
    return outlines.isEmpty() || measure == Measure.EUCLIDEAN || measure == Measure.MANHATTAN
        ? measure
        : new ShapeMeasure(ground, measure);
  }

  /**
   * The length of the shortest walk between two footprints' centres, or two locations' positions.
   * It stays within the boundary, enters no obstacle and no building but its own two ends, and does
   * not pass between things that touch. A building with doors is walked to by the best of them, and
   * is never entered. Where no walk leads, this is the straight line: see {@link #noWalk}.
   */
  public PairCost walking() {
    return walking;
  }

  /** 1 where no walk leads from one placement to the other, and else 0. */
  public PairCost noWalk() {
    return new NoWalk(walking);
  }

  /** 0 where two footprints touch along at least half of the shorter touching side, and else 1. */
  public PairCost nextTo() {
    return new NextTo(ground);
  }

  /** The points of the shortest walk, with both its ends; empty if there is none. */
  public List<Point> way(Placement from, Placement to) {
    return walking.way(from, to);
  }

  /**
   * Whether a walk certainly leads from every building and open place to every other. A point
   * outside the boundary, or within an obstacle, is no open place.
   */
  public boolean connected() {
    return walking.connected();
  }

  /**
   * The rule that a disc can roll from one facility of a grid to each of some others.
   *
   * @throws IllegalArgumentException if the width is not positive
   */
  public Access reachable(Collection<Integer> facilities, int source, double width) {
    return new DiscAccess(ground, facilities, new Origin.Facility(source), width);
  }

  /**
   * The same from a zone, which the disc may touch or enter.
   *
   * @throws IllegalArgumentException if the width is not positive
   */
  public Access reachable(Collection<Integer> facilities, Region source, double width) {
    return new DiscAccess(ground, facilities, new Origin.Zone(source.polygons()), width);
  }

  /** Collects what stands on the ground. */
  public static final class Builder {
    private final Map<String, Region> obstacles = new LinkedHashMap<>();
    private final Map<Integer, Building> buildings = new TreeMap<>();
    private final Map<Integer, Region> outlines = new TreeMap<>();
    private final int facilities;
    private @Nullable Region boundary;

    private Builder(int facilities) {
      this.facilities = facilities;
    }

    /** Sets what walks and routes stay within. On a grid, give its edge if there is no other. */
    public Builder boundary(Region region) {
      boundary = region;
      return this;
    }

    /** Adds something that nothing passes. Regions of one name are one obstacle. */
    public Builder obstacle(String name, Region region) {
      obstacles.merge(name, region, Region::union);
      return this;
    }

    /**
     * Adds a fixed facility of a grid.
     *
     * @param at where it is fixed; with an outline, that is {@link Terrain#footprintOf}
     * @param doors each is moved to the nearest point of the outline
     * @throws IllegalArgumentException if the facility was added before
     */
    public Builder building(
        int facility, Footprint at, @Nullable Region outline, List<Point> doors) {
      if (buildings.containsKey(facility)) {
        throw new IllegalArgumentException(
            "Facility " + facility + " is a building already. Add each one once.");
      }
      Polygons shape = outline == null ? Polygons.of(at) : outline.polygons();
      List<Point> moved = new ArrayList<>();
      doors.forEach(door -> moved.add(shape.edges().nearest(door)));
      buildings.put(
          facility, new Building(facility, at, shape, outline != null, List.copyOf(moved)));
      if (outline != null) {
        outlines.put(facility, outline);
      }
      return this;
    }

    /** The terrain. What takes long to work out is left until it is needed. */
    public Terrain build() {
      return new Terrain(this);
    }
  }
}
