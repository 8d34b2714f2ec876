package org.laydown.dsl.input.drawings.shapes;

import java.util.Arrays;

/** Traces curves as polylines of x, y pairs, up to a number of vertices in all. For one thread. */
public final class Pen {
  private static final double FINEST_DEGREES = 1;
  private static final double COARSEST_DEGREES = 22.5;

  private final double scale;
  private final double divisor;
  private final double sagitta;
  private final int mostVertices;
  private Transform transform = Transform.IDENTITY;
  private int refinement = 1;
  private double[] xy = new double[64];
  private int length;
  private long vertices;
  private double size;

  /**
   * A pen that multiplies all coordinates by the scale.
   *
   * @param sagitta how far a chord may lie from its arc, after scaling; whatever it is, a chord
   *     spans at most 22.5 degrees, and need not span less than 1
   */
  public Pen(double scale, double sagitta, int mostVertices) {
    // Dividing by 1000 gives the number that a user would type. Multiplying by 0.001 may not.
    boolean whole = scale < 1 && 1 / Math.rint(1 / scale) == scale;
    this.scale = whole ? 1 : scale;
    this.divisor = whole ? Math.rint(1 / scale) : 1;
    this.sagitta = sagitta * divisor / this.scale;
    this.mostVertices = mostVertices;
  }

  /** The curve's polyline, with each chord of a bend split into this many. */
  public double[] trace(Curve curve, Transform transform, int refinement) {
    this.transform = transform;
    this.refinement = refinement;
    length = 0;
    size = 0;
    curve.trace(this);
    return Arrays.copyOf(xy, length);
  }

  /** A coordinate of the file, scaled. */
  public double scaled(double coordinate) {
    return coordinate * scale / divisor + 0.0;
  }

  /** The largest coordinate of the last curve, before it was transformed. NaN if one was. */
  double size() {
    return size;
  }

  /** The number of chords for a bend. */
  int chords(double degrees, double radius) {
    double step = Math.toDegrees(Math.sqrt(8 * sagitta / (radius * transform.stretch())));
    step = Double.isNaN(step) ? COARSEST_DEGREES : step;
    step = Math.max(FINEST_DEGREES, Math.min(step, COARSEST_DEGREES));
    return refinement * Math.max(2, (int) Math.ceil(Math.min(Math.abs(degrees), 720) / step));
  }

  void to(double x, double y, double z) {
    if (++vertices > mostVertices) {
      throw TooIntricateException.moreThan(mostVertices, "vertices");
    }
    if (length == xy.length) {
      xy = Arrays.copyOf(xy, 2 * length);
    }
    size = Math.max(Math.max(size, Math.abs(z)), Math.max(Math.abs(x), Math.abs(y)));
    xy[length++] = scaled(transform.x(x, y, z));
    xy[length++] = scaled(transform.y(x, y, z));
  }
}
