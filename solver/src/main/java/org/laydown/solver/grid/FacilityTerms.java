package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.AnyOf;

/** The terms that concern one facility, sorted by how they are priced. */
final class FacilityTerms {
  /** An amount that depends on this facility's placement alone, and the terms that it rests on. */
  record UnaryPart(List<Term> terms, Amount amount) {
    boolean hard() {
      return terms.get(0).hard();
    }
  }

  /** What a placement adds to a term. */
  interface Amount {
    double at(Footprint footprint);
  }

  final List<UnaryPart> own = new ArrayList<>();

  /**
   * What is certain of hard joint terms from this placement alone. The terms count it themselves.
   */
  final List<UnaryPart> bounds = new ArrayList<>();

  final List<PairLink> links = new ArrayList<>();

  /** Soft weights on the two centre distances, added up for each other facility. */
  final Map<Integer, Double> straight = new TreeMap<>();

  final Map<Integer, Double> rectilinear = new TreeMap<>();

  /** The same for walks. Their straight lines are among the weights above; the rest is a detour. */
  final Map<Metric.Walk, Map<Integer, Double>> walks = new LinkedHashMap<>();

  private FacilityTerms() {}

  static List<FacilityTerms> of(
      List<Term> terms, int facilities, Map<Integer, UnaryConstraints.FixedAt> pins) {
    List<FacilityTerms> all = new ArrayList<>();
    for (int f = 0; f < facilities; f++) {
      all.add(new FacilityTerms());
    }
    for (Term term : terms) {
      if (term instanceof Term.Unary unary) {
        for (int f = 0; f < facilities; f++) {
          if (unary.cost().concerns(f)) {
            all.get(f).add(unary, f, pins);
          }
        }
      } else if (term instanceof Term.Pairwise pairwise) {
        pairwise.products().forEach(product -> link(all, term, product, pins));
      }
    }
    return all;
  }

  private void add(Term.Unary term, int facility, Map<Integer, UnaryConstraints.FixedAt> pins) {
    UnaryPart alone = new UnaryPart(List.of(term), at -> term.cost().at(facility, at));
    if (!(term.cost() instanceof JointCost)) {
      own.add(alone);
    } else if (term.cost() instanceof AnyOf any && amongFixed(any, facility, pins.keySet())) {
      List<UnaryConstraints.FixedAt> others =
          any.othersOf(facility).stream().map(pins::get).toList();
      List<Term> terms = new ArrayList<>(List.of(term));
      others.forEach(other -> terms.add(other.term()));
      Amount offends =
          at -> {
            for (UnaryConstraints.FixedAt other : others) {
              if (any.offence().between(at, other.footprint()) == 0) {
                return 0;
              }
            }
            return 1;
          };
      own.add(new UnaryPart(terms, offends));
    } else if (term.hard()) {
      bounds.add(alone);
    }
  }

  /** Whether all that a facility may choose from are fixed, so that its match is its own. */
  static boolean amongFixed(AnyOf any, int facility, Set<Integer> fixed) {
    return fixed.containsAll(any.othersOf(facility));
  }

  private static void link(
      List<FacilityTerms> all,
      Term term,
      Product product,
      Map<Integer, UnaryConstraints.FixedAt> pins) {
    Flows flows = product.flows();
    PairCost cost = product.cost();
    for (int link = 0; link < flows.size(); link++) {
      int from = flows.from(link);
      int to = flows.to(link);
      double weight = flows.weight(link);
      if (from == to) {
        all.get(from).own.add(new UnaryPart(List.of(term), at -> weight * cost.between(at, at)));
        continue;
      }
      PairLink out = PairLink.of(term, from, to, true, weight, cost);
      PairLink in = PairLink.of(term, to, from, false, weight, cost);
      // A slow cost towards a fixed facility becomes the other's own, which is remembered.
      boolean slow = !term.hard() && !out.quick();
      if (slow && pins.containsKey(to)) {
        all.get(from).fold(out, pins.get(to));
      } else if (slow && pins.containsKey(from)) {
        all.get(to).fold(in, pins.get(from));
      } else {
        all.get(from).add(out);
        all.get(to).add(in);
      }
    }
  }

  private void fold(PairLink link, UnaryConstraints.FixedAt other) {
    own.add(new UnaryPart(List.of(link.term()), at -> link.amount(at, other.footprint())));
  }

  private void add(PairLink link) {
    boolean distance = !link.term().hard() && link.side() == 0;
    if (distance && link.metric() instanceof Metric.Straight) {
      straight.merge(link.other(), link.weight(), Double::sum);
    } else if (distance && link.metric() instanceof Metric.Rectilinear) {
      rectilinear.merge(link.other(), link.weight(), Double::sum);
    } else if (distance && link.metric() instanceof Metric.Walk walk && link.weight() > 0) {
      straight.merge(link.other(), link.weight(), Double::sum);
      walks
          .computeIfAbsent(walk, key -> new TreeMap<>())
          .merge(link.other(), link.weight(), Double::sum);
    } else {
      links.add(link);
    }
  }
}
