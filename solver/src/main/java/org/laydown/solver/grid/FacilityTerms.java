package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** The terms that concern one facility, sorted by how they are priced. */
final class FacilityTerms {
  /** An amount that depends on this facility's placement alone. */
  record UnaryPart(Term term, Amount amount) {}

  /** What a placement adds to a term. */
  interface Amount {
    double at(Footprint footprint);
  }

  final List<UnaryPart> own = new ArrayList<>();
  final List<PairLink> links = new ArrayList<>();

  /** Soft weights on the two centre distances, added up for each other facility. */
  final Map<Integer, Double> straight = new TreeMap<>();

  final Map<Integer, Double> rectilinear = new TreeMap<>();

  private FacilityTerms() {}

  static List<FacilityTerms> of(List<Term> terms, int facilities) {
    List<FacilityTerms> all = new ArrayList<>();
    for (int f = 0; f < facilities; f++) {
      all.add(new FacilityTerms());
    }
    for (Term term : terms) {
      if (term instanceof Term.Unary unary) {
        for (int f = 0; f < facilities; f++) {
          int facility = f;
          if (unary.cost().concerns(f)) {
            all.get(f).own.add(new UnaryPart(term, at -> unary.cost().at(facility, at)));
          }
        }
      } else if (term instanceof Term.Pairwise pairwise) {
        pairwise.products().forEach(product -> link(all, term, product));
      }
    }
    return all;
  }

  private static void link(List<FacilityTerms> all, Term term, Product product) {
    Flows flows = product.flows();
    PairCost cost = product.cost();
    for (int link = 0; link < flows.size(); link++) {
      int from = flows.from(link);
      int to = flows.to(link);
      double weight = flows.weight(link);
      if (from == to) {
        all.get(from).own.add(new UnaryPart(term, at -> weight * cost.between(at, at)));
      } else {
        all.get(from).add(PairLink.of(term, to, true, weight, cost));
        all.get(to).add(PairLink.of(term, from, false, weight, cost));
      }
    }
  }

  private void add(PairLink link) {
    boolean distance = !link.term().hard() && link.side() == 0;
    if (distance && link.measure() == Measure.EUCLIDEAN) {
      straight.merge(link.other(), link.weight(), Double::sum);
    } else if (distance && link.measure() == Measure.MANHATTAN) {
      rectilinear.merge(link.other(), link.weight(), Double::sum);
    } else {
      links.add(link);
    }
  }
}
