package org.laydown.dsl.compile.space;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.score.Adjoining;
import org.laydown.solver.score.AreaRule;

/** A zone or the boundary that a facility must stand next to. */
public final class Frontage implements AreaRule, Adjoining {
  /** Two lines this near each other touch. A drawing's are no more exact. */
  private static final double TOUCHING = 1e-4;

  private final String name;
  private final GridSpace grid;
  private final Region region;
  private final boolean boundary;
  private final List<List<Point>> outlines;

  /** A facility stands within the boundary, but outside a zone. */
  public Frontage(String name, GridSpace grid, Region region, boolean boundary) {
    this.name = name;
    this.grid = grid;
    this.region = region;
    this.boundary = boundary;
    outlines = region.outlines();
  }

  /**
   * Whether a placement offends: no side of it lies along an edge for at least half of the shorter
   * of the two.
   */
  @Override
  public boolean test(Placement at) {
    Contact best = best(GridSpace.footprint(at));
    return best == null || best.spare() < -TOUCHING || standsOn(at);
  }

  @Override
  public Optional<Contact> contact(Placement from, Placement to) {
    return Optional.ofNullable(best(GridSpace.footprint(from)))
        .filter(best -> !standsOn(from))
        .map(
            best ->
                Math.abs(best.spare()) <= TOUCHING
                    ? new Contact(best.needed(), best.needed())
                    : best);
  }

  @Override
  public double gap(Placement from, Placement to) {
    return grid.distance(from, region, boundary);
  }

  @Override
  public Optional<String> area() {
    return Optional.of(name);
  }

  private boolean standsOn(Placement at) {
    return !boundary && grid.shape(at).overlaps(region);
  }

  private @Nullable Contact best(Footprint at) {
    Contact best = null;
    for (List<Point> outline : outlines) {
      for (int i = 0; i < outline.size(); i++) {
        Point a = outline.get(i);
        Point b = outline.get((i + 1) % outline.size());
        if (on(a.y(), b.y(), at.y(), at.top())) {
          best = better(best, a.x(), b.x(), at.x(), at.right());
        }
        if (on(a.x(), b.x(), at.x(), at.right())) {
          best = better(best, a.y(), b.y(), at.y(), at.top());
        }
      }
    }
    return best;
  }

  private static boolean on(double a, double b, double side, double otherSide) {
    return Math.abs(a - b) <= TOUCHING
        && Math.min(Math.abs(a - side), Math.abs(a - otherSide)) <= TOUCHING;
  }

  /** The best contact so far, or that of an edge from a to b with a side on the same line. */
  private static @Nullable Contact better(
      @Nullable Contact best, double a, double b, double from, double to) {
    double shared = Math.min(Math.max(a, b), to) - Math.max(Math.min(a, b), from);
    double needed = Math.min(Math.abs(a - b), to - from) / 2;
    return shared > TOUCHING && (best == null || shared - needed > best.spare())
        ? new Contact(shared, needed)
        : best;
  }
}
