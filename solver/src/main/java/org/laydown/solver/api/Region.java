package org.laydown.solver.api;

import java.util.List;
import org.laydown.solver.geometry.Polygons;

/** A part of a grid site: one polygon, or the union of several. Safe to share among threads. */
public final class Region {
  private final Polygons shape;

  private Region(Polygons shape) {
    this.shape = shape;
  }

  /**
   * The polygon with these corners. Two points are a rectangle's opposite corners.
   *
   * @throws IllegalArgumentException if the outline crosses itself or encloses nothing
   */
  public static Region of(List<Point> corners) {
    return new Region(Polygons.of(corners));
  }

  /**
   * The polygon with these corners, less its holes.
   *
   * @throws IllegalArgumentException if an outline crosses itself, or nothing is left
   */
  public static Region of(List<Point> outer, List<List<Point>> holes) {
    Region region = of(outer);
    for (List<Point> hole : holes) {
      region = region.minus(of(hole));
    }
    if (region.area() == 0) {
      throw new IllegalArgumentException("The holes leave nothing of the outline. Remove one.");
    }
    return region;
  }

  /** The rectangle that a footprint covers. */
  public static Region of(Footprint rectangle) {
    return new Region(Polygons.of(rectangle));
  }

  /** All that lies in this region or the other. */
  public Region union(Region other) {
    return new Region(shape.union(other.shape));
  }

  /** All that lies in both regions. */
  public Region intersection(Region other) {
    return new Region(shape.intersection(other.shape));
  }

  /** All that lies in this region and not in the other. */
  public Region minus(Region other) {
    return new Region(shape.minus(other.shape));
  }

  /** Whether the rectangle is wholly inside; it may touch the outline. */
  public boolean covers(Footprint footprint) {
    return shape.covers(footprint);
  }

  /** Whether the rectangle shares area with this region; touching does not count. */
  public boolean overlaps(Footprint footprint) {
    return shape.overlaps(footprint);
  }

  /** Whether the other is wholly inside; it may touch the outline. */
  public boolean covers(Region other) {
    return shape.covers(other.shape);
  }

  /** Whether the two share area; touching does not count. */
  public boolean overlaps(Region other) {
    return shape.overlaps(other.shape);
  }

  /** Whether a point lies inside or on the outline. */
  public boolean covers(Point point) {
    return distance(new Footprint(point.x(), point.y(), 0, 0)) <= Polygons.TOLERANCE;
  }

  /** The gap between this area and a rectangle: 0 if they meet, infinite if this is empty. */
  public double distance(Footprint footprint) {
    return shape.distance(footprint);
  }

  /** The gap between the two areas: 0 if they meet, infinite if one is empty. */
  public double distance(Region other) {
    return shape.distance(other.shape);
  }

  /** The gap between this region's outlines and a rectangle, which may lie inside or outside. */
  public double distanceToLine(Footprint footprint) {
    return shape.edges().distance(footprint);
  }

  /** The gap between this region's outlines and the other's area. */
  public double distanceToLine(Region other) {
    return shape.distanceToLine(other.shape);
  }

  /**
   * The centre of the area, which may lie outside it.
   *
   * @throws IllegalStateException if the region is empty
   */
  public Point centroid() {
    return shape.centroid();
  }

  /** The smallest rectangle along the axes that holds it. */
  public Footprint bounds() {
    return shape.bounds();
  }

  /** The area. */
  public double area() {
    return shape.area();
  }

  /** The outer outlines and those of any holes, each without repeating its first corner. */
  public List<List<Point>> outlines() {
    return shape.outlines();
  }

  Polygons polygons() {
    return shape;
  }
}
