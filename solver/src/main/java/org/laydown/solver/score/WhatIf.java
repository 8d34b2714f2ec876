package org.laydown.solver.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/**
 * What moving one facility would do to a layout's score, on the problem's own numbers. It looks
 * only at the terms of those who move, so it can price every spot of a site while one drags.
 */
public final class WhatIf {
  /** How the hard total and the cost would change. */
  public record Change(double hard, double cost) {}

  private record Link(boolean hard, int from, int to, double weight, PairCost cost) {
    double amount(Layout layout) {
      return weight * cost.between(layout.of(from), layout.of(to));
    }
  }

  private final Problem problem;
  private final Layout layout;
  private final List<List<Link>> links = new ArrayList<>();

  public WhatIf(Problem problem, Layout layout) {
    this.problem = problem;
    this.layout = layout;
    problem.facilities().forEach(facility -> links.add(new ArrayList<>()));
    for (Term term : problem.terms()) {
      if (term instanceof Term.Pairwise pairwise && problem.definition(term).isEmpty()) {
        pairwise.products().forEach(product -> index(term.hard(), product));
      }
    }
  }

  private void index(boolean hard, Product product) {
    Flows flows = product.flows();
    for (int i = 0; i < flows.size(); i++) {
      Link link = new Link(hard, flows.from(i), flows.to(i), flows.weight(i), product.cost());
      links.get(link.from()).add(link);
      if (link.to() != link.from()) {
        links.get(link.to()).add(link);
      }
    }
  }

  /** The difference that {@link Problem#moved} would make. */
  public Change of(int facility, Placement to) {
    Layout after = problem.moved(layout, facility, to);
    int holder = layout.placements().indexOf(to);
    if (holder >= 0 && after.of(holder).equals(to)) {
      holder =
          -1; // It was not displaced: this is the facility itself, or the two may overlap or share.
    }
    Sum hard = new Sum();
    Sum cost = new Sum();
    add(facility, -1, after, hard, cost);
    if (holder >= 0) {
      add(holder, facility, after, hard, cost);
    }
    Set<Integer> movers = holder >= 0 ? Set.of(facility, holder) : Set.of(facility);
    for (Term term : problem.terms()) {
      Optional<Definition> written = problem.definition(term);
      if (written.isPresent() && reads(written.get(), movers)) {
        Sum sum = term.hard() ? hard : cost;
        written.get().forEachMatch(after, movers, (a, b, amount) -> sum.add(amount));
        written.get().forEachMatch(layout, movers, (a, b, amount) -> sum.add(-amount));
      }
    }
    return new Change(hard.value(), cost.value());
  }

  private static boolean reads(Definition definition, Set<Integer> movers) {
    return !(definition instanceof JointCost joint)
        || movers.stream().anyMatch(f -> joint.reads().contains(f) || joint.concerns(f));
  }

  private void add(int mover, int counted, Layout after, Sum hard, Sum cost) {
    for (Term term : problem.terms()) {
      if (term instanceof Term.Unary unary
          && unary.cost().concerns(mover)
          && problem.definition(term).isEmpty()) {
        Sum sum = term.hard() ? hard : cost;
        sum.add(unary.cost().at(mover, after.of(mover)));
        sum.add(-unary.cost().at(mover, layout.of(mover)));
      }
    }
    for (Link link : links.get(mover)) {
      if (link.from() != counted && link.to() != counted) {
        Sum sum = link.hard() ? hard : cost;
        sum.add(link.amount(after));
        sum.add(-link.amount(layout));
      }
    }
  }
}
