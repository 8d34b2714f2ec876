package org.laydown.solver.tradeoff;

import java.util.Set;
import java.util.function.IntFunction;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.MoveCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Term;
import org.laydown.solver.phased.model.ScaledTerms;

/** Terms and their parts times a positive weight. At a weight of 1, each stays itself. */
final class Scaled {
  private Scaled() {}

  static Term of(Term term, double weight) {
    return weight == 1 ? term : ScaledTerms.of(term, term.name(), weight);
  }

  static MoveCost of(MoveCost cost, double weight) {
    return weight == 1 ? cost : new Moving(cost, weight);
  }

  static Definition written(Definition definition, double weight) {
    return weight == 1
        ? definition
        : (layout, matches) ->
            definition.forEachMatch(layout, (a, b, amount) -> matches.add(a, b, weight * amount));
  }

  private record Moving(MoveCost cost, double weight) implements MoveCost {
    @Override
    public double of(int facility, Placement from, IntFunction<Placement> after) {
      return weight * cost.of(facility, from, after);
    }

    @Override
    public Set<Integer> reads(int facility) {
      return cost.reads(facility);
    }

    @Override
    public boolean concerns(int facility) {
      return cost.concerns(facility);
    }
  }
}
