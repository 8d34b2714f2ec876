package org.laydown.solver.phased.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.ScaledCost;

/** A term times a positive factor, for the search alone: it has no definition. */
public final class ScaledTerms {
  private ScaledTerms() {}

  public static Term of(Term term, String name, double factor) {
    if (term instanceof Term.Unary unary) {
      UnaryCost cost = unary.cost();
      if (factor != 1) {
        cost =
            cost instanceof IncrementalCost fast
                ? new ScaledCost(fast, factor)
                : cost instanceof JointCost joint
                    ? new Joint(joint, factor)
                    : new Unary(cost, factor, 0, Integer.MAX_VALUE);
      }
      return new Term.Unary(name, term.hard(), term.source(), cost);
    }
    return pairwise((Term.Pairwise) term, name, factor, 0);
  }

  /** One of a phase's terms on the whole's facilities. A joint term keeps only its lower bounds. */
  public static Term inWhole(Term term, Phase phase) {
    double factor = term.hard() ? 1 : phase.lasting();
    int first = phase.inWhole(0);
    if (term instanceof Term.Unary unary) {
      int count = phase.problem().facilities().size();
      // The bounds of a soft rule over many are the same everywhere, and may be vast.
      UnaryCost cost =
          unary.cost() instanceof IncrementalCost && !term.hard() ? (f, at) -> 0 : unary.cost();
      return new Term.Unary(
          term.name(), term.hard(), term.source(), new Unary(cost, factor, first, count));
    }
    return pairwise((Term.Pairwise) term, term.name(), factor, first);
  }

  private static Term pairwise(Term.Pairwise term, String name, double factor, int first) {
    List<Product> products = new ArrayList<>();
    for (Product product : term.products()) {
      Flows flows = product.flows();
      Flows.Builder scaled = Flows.builder();
      for (int link = 0; link < flows.size(); link++) {
        scaled.add(first + flows.from(link), first + flows.to(link), factor * flows.weight(link));
      }
      products.add(new Product(scaled.build(), product.cost()));
    }
    return new Term.Pairwise(name, term.hard(), term.source(), products, null);
  }

  private record Unary(UnaryCost cost, double factor, int first, int count) implements UnaryCost {
    @Override
    public double at(int facility, Placement placement) {
      return concerns(facility) ? factor * cost.at(facility - first, placement) : 0;
    }

    @Override
    public boolean concerns(int facility) {
      return facility >= first && facility - first < count && cost.concerns(facility - first);
    }
  }

  private record Joint(JointCost cost, double factor) implements JointCost {
    @Override
    public Set<Integer> reads() {
      return cost.reads();
    }

    @Override
    public double at(int facility, Placement placement) {
      return factor * cost.at(facility, placement);
    }

    @Override
    public boolean concerns(int facility) {
      return cost.concerns(facility);
    }

    @Override
    public void forEachMatch(Layout layout, Matches matches) {
      cost.forEachMatch(layout, (a, b, amount) -> matches.add(a, b, factor * amount));
    }

    @Override
    public void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
      cost.forEachMatch(layout, movers, (a, b, amount) -> matches.add(a, b, factor * amount));
    }
  }
}
