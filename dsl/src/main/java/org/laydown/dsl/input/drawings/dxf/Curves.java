package org.laydown.dsl.input.drawings.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.laydown.dsl.input.drawings.shapes.Arc;
import org.laydown.dsl.input.drawings.shapes.Curve;
import org.laydown.dsl.input.drawings.shapes.FitPoints;
import org.laydown.dsl.input.drawings.shapes.Polyline;
import org.laydown.dsl.input.drawings.shapes.Spline;

/** The curves of entities and of the edges of hatches. Empty means that the tags give none. */
final class Curves {
  private static final int POLYLINE_PATH = 2;
  private static final int TEXT_BOX_PATH = 8;

  private Curves() {}

  /** Straight from point to point, given by their codes. */
  static Optional<Curve> through(Tags tags, boolean closed, int... codes) {
    double[] xyz = new double[3 * codes.length];
    for (int i = 0; i < codes.length; i++) {
      System.arraycopy(tags.point(codes[i]), 0, xyz, 3 * i, 3);
    }
    return Optional.of(Polyline.straight(closed, xyz));
  }

  static Optional<Curve> polyline(Tags tags, boolean closed) {
    double[] xyz = tags.points(10);
    if (xyz.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        tags.has(42)
            ? new Polyline(xyz, tags.following(10, 42, 0), closed)
            : Polyline.straight(closed, xyz));
  }

  static Optional<Curve> arc(Tags tags, double start, double end) {
    return Optional.of(Arc.circular(tags.point(10), tags.number(40, Double.NaN), start, end));
  }

  static Optional<Curve> ellipse(Tags tags) {
    double[] major = tags.point(11);
    double[] minor =
        Extrusion.times(
            Extrusion.cross(Extrusion.normal(tags), major), tags.number(40, Double.NaN));
    double start = Math.toDegrees(tags.number(41, 0));
    double end = Math.toDegrees(tags.number(42, 2 * Math.PI));
    return Optional.of(
        Arc.between(tags.point(10), major, minor, start, end == start ? start + 360 : end));
  }

  static Optional<Curve> spline(Tags tags) {
    return spline(tags, (int) tags.number(71, 3), tags.numbers(41), tags.flag(70, 1));
  }

  private static Optional<Curve> spline(Tags tags, int degree, double[] weights, boolean closed) {
    if (!tags.has(10)) {
      return FitPoints.spline(tags.points(11), tags.vector(12), tags.vector(13), closed);
    }
    double[] xyz = tags.points(10);
    // Some programs write a weight only where it is not 1, straight after its point.
    boolean sparse = weights.length > 0 && weights.length < xyz.length / 3;
    double[] all = sparse ? tags.following(10, tags.has(41) ? 41 : 42, 1) : weights;
    return Spline.of(degree, xyz, all, tags.numbers(40), closed);
  }

  /** The closed paths of a hatch, without the boxes that keep its pattern off texts. */
  static List<List<Curve>> hatchPaths(Tags hatch) {
    List<List<Curve>> paths = new ArrayList<>();
    for (Tags path : hatch.before(75).before(76).before(98).split(92)) {
      if (path.flag(92, TEXT_BOX_PATH)) {
        continue;
      }
      List<Optional<Curve>> edges =
          path.flag(92, POLYLINE_PATH)
              ? List.of(polyline(path, true))
              : path.split(72).stream().map(Curves::edge).toList();
      if (edges.isEmpty() || edges.contains(Optional.empty())) {
        return List.of();
      }
      paths.add(edges.stream().map(Optional::orElseThrow).toList());
    }
    return paths;
  }

  private static Optional<Curve> edge(Tags edge) {
    return switch (edge.integer(72)) {
      case 1 -> through(edge, false, 10, 11);
      case 2 -> arcEdge(edge, new double[] {edge.number(40, Double.NaN), 0, 0}, 1);
      case 3 -> arcEdge(edge, edge.point(11), edge.number(40, Double.NaN));
      case 4 -> spline(edge, edge.integer(94), edge.numbers(42), false);
      default -> Optional.empty();
    };
  }

  /** An edge has true angles, not parameters, and a clockwise one counts them clockwise. */
  private static Optional<Curve> arcEdge(Tags edge, double[] major, double ratio) {
    double sense = edge.number(73, 1) == 0 ? -ratio : ratio;
    double[] minor = {-major[1] * sense, major[0] * sense, 0};
    double[] ends =
        DoubleStream.of(edge.number(50, 0), edge.number(51, 360))
            .map(angle -> ratio == 1 ? angle : parameter(angle, ratio))
            .toArray();
    return Optional.of(Arc.between(edge.point(10), major, minor, ends[0], ends[1]));
  }

  /** The parameter of the point of an ellipse that lies at this angle, in the same turn. */
  private static double parameter(double degrees, double ratio) {
    double angle = Math.toRadians(degrees);
    double parameter = Math.toDegrees(Math.atan2(Math.sin(angle) / ratio, Math.cos(angle)));
    return parameter + 360 * Math.rint((degrees - parameter) / 360);
  }
}
