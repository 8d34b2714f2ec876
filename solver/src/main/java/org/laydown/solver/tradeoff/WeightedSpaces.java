package org.laydown.solver.tradeoff;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.kind.Encoding;
import org.laydown.solver.kind.SiteKind;

/** A problem prepared for search under each weighting that is in use. All threads share them. */
final class WeightedSpaces {
  /** An ordinary problem and its search space. */
  record Weighted(Problem problem, SearchSpace searchSpace) {}

  private static final double MOST_BYTES = 120e6;
  private static final int MOST_KEPT = 24;

  private final Problem problem;
  private final int threads;
  private final Weighted rest;
  private final Weighted traded;
  private final Map<Weighting, Weighted> recent = new LinkedHashMap<>(16, 0.75f, true);

  WeightedSpaces(Problem problem, int threads) {
    this.problem = problem;
    this.threads = threads;
    rest = prepare(Weighting.REST);
    traded = prepare(Weighting.TRADED);
  }

  /** How many weightings may be held at once. It depends only on the size of the site. */
  static int capacity(Search search, Encoding encoding) {
    double facilities = search.problem().facilities().size();
    double placements = search.placements();
    double tables =
        encoding.commonPlacements().isPresent()
            ? 50 * placements * (placements + facilities)
            : Double.BYTES * facilities * placements;
    double bytes = tables + 200 * facilities * facilities;
    return (int) Math.max(1, Math.min(MOST_KEPT, MOST_BYTES / bytes));
  }

  TwoAimLayout newLayout(int[] placements, RandomGenerator random) {
    return new TwoAimLayout(
        rest.searchSpace().newLayout(placements, random),
        traded.searchSpace().newLayout(placements, random));
  }

  synchronized Weighted of(Weighting weighting, int capacity) {
    if (weighting.equals(Weighting.REST) || weighting.equals(Weighting.TRADED)) {
      return weighting.equals(Weighting.REST) ? rest : traded;
    }
    if (recent.size() >= capacity && !recent.containsKey(weighting)) {
      recent.remove(recent.keySet().iterator().next());
    }
    try {
      return recent.computeIfAbsent(weighting, this::prepare);
    } catch (IllegalArgumentException tooLarge) {
      // The heap has no room for more tables, which is no reason to lose the run.
      return weighting.rest() > weighting.traded() ? rest : traded;
    }
  }

  private Weighted prepare(Weighting weighting) {
    Problem weighted = WeightedProblem.of(problem, weighting.rest(), weighting.traded());
    return new Weighted(weighted, SiteKind.of(weighted).searchSpace(threads));
  }
}
