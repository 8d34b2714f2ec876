package org.laydown.dsl.input.drawings.shapes;

/** An affine map of space. Height matters only for what is tilted, since a plan leaves it out. */
public final class Transform {
  public static final Transform IDENTITY = scaling(1, 1, 1);

  /** Three rows of four. */
  private final double[] m;

  private Transform(double... m) {
    this.m = m;
  }

  public static Transform scaling(double x, double y, double z) {
    return new Transform(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0);
  }

  public static Transform translation(double x, double y, double z) {
    return new Transform(1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z);
  }

  /** An anticlockwise turn about the z axis. */
  public static Transform rotation(double degrees) {
    double cos = cos(degrees);
    double sin = sin(degrees);
    return new Transform(cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0);
  }

  /** From the frame with these axes and this origin. */
  public static Transform frame(double[] x, double[] y, double[] z, double[] origin) {
    return new Transform(
        x[0], y[0], z[0], origin[0], x[1], y[1], z[1], origin[1], x[2], y[2], z[2], origin[2]);
  }

  /** The map that applies the inner one first, and then this. */
  public Transform after(Transform inner) {
    double[] product = new double[12];
    for (int row = 0; row < 12; row += 4) {
      for (int column = 0; column < 4; column++) {
        product[row + column] =
            m[row] * inner.m[column]
                + m[row + 1] * inner.m[4 + column]
                + m[row + 2] * inner.m[8 + column];
      }
      product[row + 3] += m[row + 3];
    }
    return new Transform(product);
  }

  public double x(double x, double y, double z) {
    return m[0] * x + m[1] * y + m[2] * z + m[3];
  }

  public double y(double x, double y, double z) {
    return m[4] * x + m[5] * y + m[6] * z + m[7];
  }

  public double z(double x, double y, double z) {
    return m[8] * x + m[9] * y + m[10] * z + m[11];
  }

  /** A bound on the factor by which a length grows in plan. */
  double stretch() {
    return Math.max(
        Math.abs(m[0]) + Math.abs(m[1]) + Math.abs(m[2]),
        Math.abs(m[4]) + Math.abs(m[5]) + Math.abs(m[6]));
  }

  /** Whether coordinates up to this size stay within the limit. Not so if any number is NaN. */
  public boolean keepsInRange(double size) {
    return stretch() * size + Math.max(Math.abs(m[3]), Math.abs(m[7])) <= DrawingLimits.COORDINATE;
  }

  /** The sine, exact at right angles so that what is drawn square stays square. */
  static double sin(double degrees) {
    double sin = Math.sin(Math.toRadians(degrees % 360));
    return degrees == 90 * Math.rint(degrees / 90) ? Math.rint(sin) : sin;
  }

  static double cos(double degrees) {
    return sin(degrees + 90);
  }
}
