package org.laydown.dsl.input.drawings.shapes;

import java.util.List;

/**
 * The geometry of one entity, in its own coordinates.
 *
 * @param paths each a run of curves that follow one another; only an area has several
 * @param vertices how many the coarsest tracing has
 * @param size its largest coordinate, or NaN if one is no number
 */
public record Shape(Kind kind, List<List<Curve>> paths, long vertices, double size) {
  /** What a shape means for its layer's outlines. */
  public enum Kind {
    /** A line, which is an outline if it closes. */
    LINE,
    /** Closed paths that are by turns outlines and holes, from the outside in. */
    AREA,
    /** An area that ends at its first holes, whatever lies within those. */
    OUTER_AREA,
    /** An area whose inner paths do not count. */
    SOLID_AREA,
    /** Only to be looked at, as a dimension is. */
    ANNOTATION
  }

  /** A pen to measure a drawing's shapes with. It stops at the limit on vertices. */
  public static Pen coarsestPen() {
    return new Pen(1, Double.POSITIVE_INFINITY, DrawingLimits.VERTICES);
  }

  /** The shape, measured with a {@link #coarsestPen}. */
  public static Shape of(Kind kind, List<List<Curve>> paths, Pen pen) {
    long vertices = 0;
    double size = 0;
    for (List<Curve> path : paths) {
      for (Curve curve : path) {
        vertices += pen.trace(curve, Transform.IDENTITY, 1).length / 2;
        size = Math.max(size, pen.size());
      }
    }
    return new Shape(kind, paths, vertices, size);
  }

  public boolean isCurved() {
    for (List<Curve> path : paths) {
      for (Curve curve : path) {
        if (!(curve instanceof Polyline polyline) || !polyline.isStraight()) {
          return true;
        }
      }
    }
    return false;
  }

  public Shape asAnnotation() {
    return new Shape(Kind.ANNOTATION, paths, vertices, size);
  }
}
