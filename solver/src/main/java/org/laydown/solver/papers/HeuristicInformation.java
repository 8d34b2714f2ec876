package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** The heuristic information: what the problem's terms say about one facility at one spot. */
final class HeuristicInformation {
  private final SearchContext context;
  private final Search search;
  private final Adjacency soft;
  private final Adjacency hard;
  private final List<UnaryCost> unary = new ArrayList<>();
  private final IdentityHashMap<PairCost, double[]> meansFrom = new IdentityHashMap<>();
  private final IdentityHashMap<PairCost, double[]> meansTo = new IdentityHashMap<>();
  private final Placement[] reference;

  HeuristicInformation(SearchContext context) {
    this.context = context;
    search = context.search();
    soft = new Adjacency(context, false);
    hard = new Adjacency(context, true);
    for (Term term : context.encoding().terms(search.problem())) {
      if (term instanceof Term.Unary own && !term.hard()) {
        unary.add(own.cost());
      }
    }
    reference = standing();
  }

  /** Where the working layout's facilities stand. */
  Placement[] standing() {
    Placement[] standing = new Placement[context.size()];
    Arrays.setAll(standing, f -> search.placement(f, context.layout().placement(f)));
    return standing;
  }

  /** The movable facilities by the sum of their flows in and out, the busiest first. */
  int[] busiestFirst() {
    double[] flow = new double[context.size()];
    Arrays.setAll(
        flow, f -> soft.of(f).stream().flatMapToDouble(b -> Arrays.stream(b.weights())).sum());
    return Arrays.stream(context.movable())
        .boxed()
        .sorted(Comparator.comparingDouble(f -> -flow[f]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * What the facility adds to the cost of those that already stand, at each of these placements.
   */
  double[] added(int facility, int[] placements, @Nullable Placement[] standing) {
    Placement[] spots = new Placement[placements.length];
    Arrays.setAll(spots, i -> search.placement(facility, placements[i]));
    double[] added = new double[spots.length];
    Arrays.setAll(added, i -> alone(facility, spots[i]));
    soft.addAmounts(facility, spots, standing, added);
    return added;
  }

  /** What it adds to their hard total. */
  double broken(int facility, Placement spot, @Nullable Placement[] standing) {
    return hard.amount(facility, spot, standing);
  }

  /** Its part of a whole layout's cost: its own, and half of each link. */
  double share(int facility, Placement spot, Placement[] standing) {
    return alone(facility, spot) + soft.amount(facility, spot, standing) / 2;
  }

  /** Changes the shares of those that a facility is linked with, for its move to this spot. */
  void shiftShares(int facility, Placement spot, Placement[] standing, double[] shares) {
    for (Adjacency.Bundle bundle : soft.of(facility)) {
      int[] others = bundle.others();
      for (int i = 0; i < others.length; i++) {
        Placement there = standing[others[i]];
        double change = bundle.between(spot, there) - bundle.between(standing[facility], there);
        shares[others[i]] += bundle.weights()[i] * change / 2;
      }
    }
  }

  /**
   * The share to expect at each of these placements before anything stands. On locations that is
   * flow potential × distance potential, divided by the number of locations. A grid has too many
   * spots for a potential, so one layout stands in for all.
   */
  double[] expected(int facility, int[] placements) {
    Optional<List<Placement>> common = context.encoding().commonPlacements();
    double[] expected = new double[placements.length];
    for (int i = 0; i < placements.length; i++) {
      Placement spot = search.placement(facility, placements[i]);
      expected[i] = common.isEmpty() ? share(facility, spot, reference) : alone(facility, spot);
    }
    if (common.isPresent()) {
      for (Adjacency.Bundle bundle : soft.of(facility)) {
        double flow = Arrays.stream(bundle.weights()).sum();
        double[] distances = meanDistances(bundle, common.get());
        for (int i = 0; i < placements.length; i++) {
          expected[i] += flow * distances[placements[i]] / 2;
        }
      }
    }
    context.checkpoint();
    return expected;
  }

  private double[] meanDistances(Adjacency.Bundle bundle, List<Placement> locations) {
    return (bundle.outgoing() ? meansFrom : meansTo)
        .computeIfAbsent(
            bundle.cost(),
            unused -> {
              double[] means = new double[locations.size()];
              for (int p = 0; p < means.length; p++) {
                context.checkpoint();
                for (Placement other : locations) {
                  means[p] += bundle.between(locations.get(p), other) / means.length;
                }
              }
              return means;
            });
  }

  private double alone(int facility, Placement spot) {
    double sum = 0;
    for (UnaryCost cost : unary) {
      double amount = cost.concerns(facility) ? cost.at(facility, spot) : 0;
      // A joint cost gives only a bound, and a negative one may be far too low to steer by.
      sum += cost instanceof JointCost ? Math.max(0, amount) : amount;
    }
    return sum;
  }
}
