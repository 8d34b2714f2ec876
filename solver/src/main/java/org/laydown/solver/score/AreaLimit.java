package org.laydown.solver.score;

import java.util.function.ToDoubleFunction;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Region;
import org.laydown.solver.geometry.Polygons;

/**
 * A least or a greatest distance from a zone or the boundary. A report reads it to give the margin.
 *
 * @param name what a report calls the area
 * @param distance from a placement to the area
 */
public record AreaLimit(
    String name, Region region, ToDoubleFunction<Placement> distance, boolean atLeast, double limit)
    implements AreaRule {

  /** Whether a placement is too near or too far. */
  @Override
  public boolean test(Placement at) {
    return atLeast
        ? distance.applyAsDouble(at) < limit - Polygons.TOLERANCE
        : distance.applyAsDouble(at) > limit + Polygons.TOLERANCE;
  }
}
