package org.laydown.dsl.input.drawings.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.math.Vector3D;

/**
 * The cubic spline through given points, with knots spaced by chord length. An end without a
 * tangent has no curvature, and a closed spline is smooth all round.
 */
public final class FitPoints {
  /** The equations are diagonally dominant, so each sweep at least halves the error. */
  private static final int SWEEPS = 50;

  private FitPoints() {}

  /** The spline, if there are two different points. A tangent of length 0 is not given. */
  public static Optional<Curve> spline(
      double[] xyz, double[] startTangent, double[] endTangent, boolean closed) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < xyz.length + (closed && xyz.length > 0 ? 3 : 0); i += 3) {
      double[] point = Arrays.copyOfRange(xyz, i % xyz.length, i % xyz.length + 3);
      if (points.isEmpty() || distance(point, points.get(points.size() - 1)) != 0) {
        points.add(point);
      }
    }
    int spans = points.size() - 1;
    if (spans < 1) {
      return Optional.empty();
    }
    double[] chords = new double[spans];
    double[] knots = new double[3 * spans + 5];
    for (int i = 0; i < spans; i++) {
      chords[i] = distance(points.get(i), points.get(i + 1));
      Arrays.fill(knots, 3 * i + 4, Math.min(3 * i + 8, knots.length), i + 1);
    }
    double[] control = new double[3 * (3 * spans + 1)];
    for (int axis = 0; axis < 3; axis++) {
      double[] slopes = new double[spans];
      for (int i = 0; i < spans; i++) {
        slopes[i] = (points.get(i + 1)[axis] - points.get(i)[axis]) / chords[i];
      }
      double[] tangents =
          tangents(chords, slopes, unit(startTangent, axis), unit(endTangent, axis), closed);
      // Each span becomes a Bézier curve.
      for (int i = 0; i < spans; i++) {
        double from = points.get(i)[axis];
        double to = points.get(i + 1)[axis];
        control[9 * i + axis] = from;
        control[9 * i + 3 + axis] = from + tangents[i] * chords[i] / 3;
        control[9 * i + 6 + axis] = to - tangents[i + 1] * chords[i] / 3;
        control[9 * i + 9 + axis] = to;
      }
    }
    return Optional.of(new Spline(3, control, new double[0], knots, false));
  }

  /** Solves for equal curvature on both sides of each point, by Gauss and Seidel's method. */
  private static double[] tangents(
      double[] chords, double[] slopes, double start, double end, boolean closed) {
    int spans = chords.length;
    double[] tangents = new double[spans + 1];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = closed ? 0 : 1; i < spans; i++) {
        int before = (i + spans - 1) % spans;
        tangents[i] =
            (chords[i] * (3 * slopes[before] - tangents[before])
                    + chords[before] * (3 * slopes[i] - tangents[i + 1]))
                / (2 * (chords[before] + chords[i]));
      }
      if (closed) {
        tangents[spans] = tangents[0];
      } else {
        tangents[0] = Double.isNaN(start) ? (3 * slopes[0] - tangents[1]) / 2 : start;
        tangents[spans] =
            Double.isNaN(end) ? (3 * slopes[spans - 1] - tangents[spans - 1]) / 2 : end;
      }
    }
    return tangents;
  }

  /** One component of the direction, or NaN if there is no direction. */
  private static double unit(double[] vector, int axis) {
    return vector[axis] / Vector3D.create(vector[0], vector[1], vector[2]).length();
  }

  private static double distance(double[] a, double[] b) {
    return Vector3D.create(a[0] - b[0], a[1] - b[1], a[2] - b[2]).length();
  }
}
