package org.laydown.dsl.input.drawings.dxf;

import org.laydown.dsl.input.drawings.shapes.Transform;

/**
 * The plane of a flat entity, which DXF gives by its normal. Mirroring often leaves that flipped.
 */
final class Extrusion {
  private static final double[] Y = {0, 1, 0};
  private static final double[] Z = {0, 0, 1};
  private static final double NEARLY_UPRIGHT = 1.0 / 64;

  private Extrusion() {}

  /** From the entity's coordinates to its block's, by DXF's "arbitrary axis algorithm". */
  static Transform plane(Tags tags, double elevation) {
    if (!tags.has(210) && !tags.has(230) && elevation == 0) {
      return Transform.IDENTITY;
    }
    double[] z = normal(tags);
    boolean upright = Math.abs(z[0]) < NEARLY_UPRIGHT && Math.abs(z[1]) < NEARLY_UPRIGHT;
    double[] x = unit(cross(upright ? Y : Z, z));
    return Transform.frame(x, cross(z, x), z, times(z, elevation));
  }

  static double[] normal(Tags tags) {
    double[] normal = {tags.number(210, 0), tags.number(220, 0), tags.number(230, 1)};
    return normal[0] == 0 && normal[1] == 0 && normal[2] == 0 ? Z : unit(normal);
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double[] times(double[] v, double factor) {
    return new double[] {v[0] * factor, v[1] * factor, v[2] * factor};
  }

  private static double[] unit(double[] v) {
    return times(v, 1 / Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]));
  }
}
