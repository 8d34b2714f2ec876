package org.laydown.dsl.input.drawings.shapes;

import java.util.Optional;

/** A B-spline, rational or not, evaluated by de Boor's algorithm. */
public final class Spline implements Curve {
  /** CAD programs stop at 11 or below. */
  private static final int HIGHEST_DEGREE = 15;

  private final int degree;
  private final double[] xyz;
  private final double[] weights;
  private final double[] knots;
  private final boolean closed;

  Spline(int degree, double[] xyz, double[] weights, double[] knots, boolean closed) {
    this.degree = degree;
    this.xyz = xyz;
    this.weights = weights;
    this.knots = knots;
    this.closed = closed;
  }

  /**
   * The spline with these control points, unless the numbers do not fit together. No weights means
   * equal ones, and no knots means even ones from the first point to the last.
   */
  public static Optional<Curve> of(
      int degree, double[] xyz, double[] weights, double[] knots, boolean closed) {
    int count = xyz.length / 3;
    if (degree < 1 || degree > HIGHEST_DEGREE || count <= degree) {
      return Optional.empty();
    }
    double[] all = knots.length == 0 ? evenKnots(degree, count) : knots;
    boolean sound =
        all.length == count + degree + 1
            && all[degree] < all[count]
            && (weights.length == 0 || weights.length == count);
    for (int i = 1; i < all.length; i++) {
      sound &= all[i - 1] <= all[i];
    }
    for (double weight : weights) {
      sound &= weight > 0;
    }
    return sound ? Optional.of(new Spline(degree, xyz, weights, all, closed)) : Optional.empty();
  }

  private static double[] evenKnots(int degree, int count) {
    double[] knots = new double[count + degree + 1];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = Math.max(degree, Math.min(i, count));
    }
    return knots;
  }

  @Override
  public void trace(Pen pen) {
    double[] work = new double[4 * (degree + 1)];
    int first = -1;
    for (int span = degree; span < xyz.length / 3; span++) {
      double length = knots[span + 1] - knots[span];
      if (length > 0) {
        if (first < 0) {
          first = span;
          visit(pen, span, knots[span], work);
        }
        int chords = degree == 1 ? 1 : chords(pen, span);
        for (int i = 1; i <= chords; i++) {
          visit(pen, span, knots[span] + length * i / chords, work);
        }
      }
    }
    if (closed) {
      visit(pen, first, knots[first], work);
    }
  }

  /** A span turns no more than its control points do. */
  private int chords(Pen pen, int span) {
    double turn = 0;
    double length = 0;
    double lastX = 0;
    double lastY = 0;
    for (int i = 3 * (span - degree); i < 3 * span; i += 3) {
      double dx = xyz[i + 3] - xyz[i];
      double dy = xyz[i + 4] - xyz[i + 1];
      if (dx != 0 || dy != 0) {
        if (length > 0) {
          turn += Math.abs(Math.atan2(lastX * dy - lastY * dx, lastX * dx + lastY * dy));
        }
        length += Math.sqrt(dx * dx + dy * dy);
        lastX = dx;
        lastY = dy;
      }
    }
    return pen.chords(Math.toDegrees(turn), length / turn);
  }

  private void visit(Pen pen, int span, double t, double[] work) {
    int base = span - degree;
    for (int j = 0; j <= degree; j++) {
      double weight = weights.length == 0 ? 1 : weights[base + j];
      for (int axis = 0; axis < 3; axis++) {
        work[4 * j + axis] = xyz[3 * (base + j) + axis] * weight;
      }
      work[4 * j + 3] = weight;
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double share = (t - knots[base + j]) / (knots[span + j + 1 - level] - knots[base + j]);
        for (int k = 4 * j; k < 4 * j + 4; k++) {
          work[k] = (1 - share) * work[k - 4] + share * work[k];
        }
      }
    }
    int last = 4 * degree;
    double weight = work[last + 3];
    pen.to(work[last] / weight, work[last + 1] / weight, work[last + 2] / weight);
  }
}
