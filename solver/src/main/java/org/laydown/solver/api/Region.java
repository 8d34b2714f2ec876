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

  /** The area. */
  public double area() {
    return shape.area();
  }

  /** The outer outlines and those of any holes, each without repeating its first corner. */
  public List<List<Point>> outlines() {
    return shape.outlines();
  }
}
