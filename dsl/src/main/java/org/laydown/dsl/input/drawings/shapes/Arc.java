package org.laydown.dsl.input.drawings.shapes;

/**
 * Part or all of a circle or an ellipse: centre + major cos t + minor sin t.
 *
 * @param start the first t, in degrees
 * @param sweep how far t runs, in degrees
 */
public record Arc(double[] centre, double[] major, double[] minor, double start, double sweep)
    implements Curve {
  /** Files round 2π, some to five figures. */
  private static final double ROUNDING_DEGREES = 1e-3;

  /** The arc on which t rises from start to end. Ends a whole turn apart give all of it. */
  public static Arc between(
      double[] centre, double[] major, double[] minor, double start, double end) {
    double sweep = ((end - start) % 360 + 360) % 360;
    boolean whole = Math.abs(end - start) > 180 && Math.min(sweep, 360 - sweep) < ROUNDING_DEGREES;
    return new Arc(centre, major, minor, start, whole ? 360 : sweep);
  }

  /** An anticlockwise arc of a circle. */
  public static Arc circular(double[] centre, double radius, double start, double end) {
    return between(centre, new double[] {radius, 0, 0}, new double[] {0, radius, 0}, start, end);
  }

  @Override
  public void trace(Pen pen) {
    int chords = pen.chords(sweep, Math.sqrt(major[0] * major[0] + major[1] * major[1]));
    for (int i = 0; i <= chords; i++) {
      double t = i == chords && sweep == 360 ? start : start + sweep * i / chords;
      double cos = Transform.cos(t);
      double sin = Transform.sin(t);
      pen.to(
          centre[0] + major[0] * cos + minor[0] * sin,
          centre[1] + major[1] * cos + minor[1] * sin,
          centre[2] + major[2] * cos + minor[2] * sin);
    }
  }
}
