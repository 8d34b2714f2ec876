package org.laydown.solver.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named part of a layout's score. Soft terms add up to the cost. Hard terms, whose amounts are
 * never negative, add up to the hard total; a layout is feasible when that is 0.
 */
public sealed interface Term {
  /** What results call it. Soft terms' names are unique. */
  String name();

  /** Whether it is a constraint rather than a cost. */
  boolean hard();

  /** Where it was written. */
  Source source();

  /** A soft term: flows between facilities times distances between locations. */
  static Term travel(String name, Matrix flows, Matrix distances) {
    PairCost table = new PairCost.Table(distances);
    List<Product> products = List.of(new Product(Flows.of(flows), table));
    return new Pairwise(name, false, Source.NONE, products, new Distance(table, ""));
  }

  /** A sum over facilities. With a {@link JointCost}, each amount may depend on the others too. */
  record Unary(String name, boolean hard, Source source, UnaryCost cost) implements Term {}

  /**
   * A sum over pairs of facilities.
   *
   * @param distance how an explanation tells how far apart a pair is, if it can
   */
  record Pairwise(
      String name, boolean hard, Source source, List<Product> products, @Nullable Distance distance)
      implements Term {
    /** Copies the list. */
    public Pairwise {
      products = List.copyOf(products);
    }
  }

  /** A measure of how far apart two placements are, and its unit, which may be empty. */
  record Distance(PairCost measure, String unit) {}
}
