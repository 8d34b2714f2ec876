package org.laydown.solver.ground;

import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Polygons;

/** A gap, a reach or an overlap by true shapes. Between rectangles it is the plain measure. */
public record ShapeMeasure(Ground ground, Measure plain) implements PairCost {
  @Override
  public double between(Placement from, Placement to) {
    Footprint a = (Footprint) from;
    Footprint b = (Footprint) to;
    Polygons first = ground.outlineAt(a);
    Polygons second = ground.outlineAt(b);
    Polygons outline = first == null ? second : first;
    if (outline == null) {
      return plain.between(a, b);
    }
    Polygons other = first == null ? Polygons.of(a) : second == null ? Polygons.of(b) : second;
    return switch (plain) {
      case EUCLIDEAN, MANHATTAN -> plain.between(a, b);
      case GAP -> outline.distance(other);
      case REACH -> first == null ? plain.between(a, b) : farthest(first.edges(), b);
      case OVERLAP -> {
        double depth = plain.between(a, b);
        yield depth > Polygons.TOLERANCE && outline.overlaps(other) ? depth : 0;
      }
    };
  }

  private static double farthest(Edges outline, Footprint pivot) {
    double most = 0;
    for (int edge = 0; edge < outline.size(); edge++) {
      double dx = outline.get(edge).x0() - pivot.centreX();
      double dy = outline.get(edge).y0() - pivot.centreY();
      most = Math.max(most, dx * dx + dy * dy);
    }
    return Math.sqrt(most);
  }
}
