package org.laydown.solver.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.api.UnaryCost;

/** The two hard terms that every grid site has. */
public final class GridTerms {
  private GridTerms() {}

  public static List<Term> of(Space.Grid grid, int facilities, @Nullable Terrain terrain) {
    Flows.Builder pairs = Flows.builder();
    for (int a = 0; a < facilities; a++) {
      for (int b = a + 1; b < facilities; b++) {
        pairs.add(a, b, 1);
      }
    }
    PairCost depth = terrain == null ? Measure.OVERLAP : terrain.measure(Measure.OVERLAP);
    Product overlap = new Product(pairs.build(), new PairCost.Above(depth, 0));
    UnaryCost outside =
        (f, at) -> {
          Footprint footprint = (Footprint) at;
          if (terrain != null && terrain.outline(f).isPresent()) {
            return holds(grid, terrain.shape(footprint)) ? 0 : 1;
          }
          return holds(grid, footprint) ? 0 : 1;
        };
    return List.of(
        new Term.Unary("Inside the site", true, Source.NONE, outside),
        new Term.Pairwise("No overlap", true, Source.NONE, List.of(overlap), null));
  }

  /** A grid problem's "Inside the site". */
  public static Term inside(Problem problem) {
    return problem.terms().get(problem.terms().size() - 2);
  }

  /** A grid problem's "No overlap", which is its last term. */
  public static Term noOverlap(Problem problem) {
    return problem.terms().get(problem.terms().size() - 1);
  }

  /** Whether a term is one of these two. */
  @SuppressWarnings("ReferenceEquality") // A user's term may have the same parts.
  public static boolean builtIn(Problem problem, Term term) {
    return problem.space() instanceof Space.Grid
        && (term == inside(problem) || term == noOverlap(problem));
  }

  private static boolean holds(Space.Grid grid, Footprint footprint) {
    Region boundary = grid.boundary();
    return onGrid(grid, footprint) && (boundary == null || boundary.covers(footprint));
  }

  private static boolean holds(Space.Grid grid, Region shape) {
    Region boundary = grid.boundary();
    return onGrid(grid, shape.bounds()) && (boundary == null || boundary.covers(shape));
  }

  private static boolean onGrid(Space.Grid grid, Footprint footprint) {
    return footprint.x() >= -Polygons.TOLERANCE
        && footprint.y() >= -Polygons.TOLERANCE
        && footprint.right() <= grid.width() + Polygons.TOLERANCE
        && footprint.top() <= grid.height() + Polygons.TOLERANCE;
  }
}
