package org.laydown.dsl.input.drawings.shapes;

import java.util.ArrayList;
import java.util.List;

/** A shape at its place in the drawing. The copies of a block share their shapes. */
public record Figure(Shape shape, Transform transform) {
  /** A polyline of x, y pairs for each path. */
  public List<double[]> trace(Pen pen, int refinement) {
    List<double[]> paths = new ArrayList<>(shape.paths().size());
    for (List<Curve> path : shape.paths()) {
      List<double[]> pieces = new ArrayList<>(path.size());
      for (Curve curve : path) {
        pieces.add(pen.trace(curve, transform, refinement));
      }
      paths.add(pieces.size() == 1 ? pieces.get(0) : joined(pieces));
    }
    return paths;
  }

  /** Programs write the edges of a hatch in order, but not always the same way round. */
  private static double[] joined(List<double[]> pieces) {
    double[] path = new double[pieces.stream().mapToInt(piece -> piece.length).sum()];
    int length = 0;
    for (double[] piece : pieces) {
      int last = piece.length - 2;
      boolean backwards =
          length == 0
              ? toEnds(piece, 0, pieces.get(1)) < toEnds(piece, last, pieces.get(1)) / 2
              : distance(path, length - 2, piece, last) < distance(path, length - 2, piece, 0);
      for (int i = 0; i <= last; i += 2) {
        System.arraycopy(piece, backwards ? last - i : i, path, length + i, 2);
      }
      length += piece.length;
    }
    return path;
  }

  private static double toEnds(double[] a, int i, double[] b) {
    return Math.min(distance(a, i, b, 0), distance(a, i, b, b.length - 2));
  }

  private static double distance(double[] a, int i, double[] b, int j) {
    return Math.hypot(a[i] - b[j], a[i + 1] - b[j + 1]);
  }
}
