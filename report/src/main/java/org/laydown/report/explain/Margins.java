package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.geometry.ScaledMeasure;
import org.laydown.solver.score.AnyOf;
import org.laydown.solver.score.AreaLimit;
import org.laydown.solver.score.AreaOffences;
import org.laydown.solver.score.FoldedJointCost;

/**
 * Finds the case in which a layout comes nearest to breaking a constraint that keeps a distance.
 */
public final class Margins {
  private final Problem problem;
  private final Layout layout;
  private final String unit;

  /** Takes what the costs measure to that unit. */
  private final double factor;

  private @Nullable Margin tightest;

  private Margins(Problem problem, Layout layout, String unit, double factor) {
    this.problem = problem;
    this.layout = layout;
    this.unit = unit;
    this.factor = factor;
  }

  /** The tightest case of a term of a problem without phases; empty if it keeps no distance. */
  public static Optional<Margin> of(Problem problem, Layout layout, Term term) {
    if (!term.hard()) {
      return Optional.empty();
    }
    if (term instanceof Term.Pairwise pairwise) {
      Term.Distance distance = pairwise.distance();
      // The products of a rule that has a definition are the search's own rewriting of it.
      if (distance == null || problem.definition(term).isPresent()) {
        return Optional.empty();
      }
      Margins margins =
          new Margins(problem, layout, distance.unit(), ScaledMeasure.factor(distance.measure()));
      pairwise.products().forEach(margins::pairs);
      return Optional.ofNullable(margins.tightest);
    }
    UnaryCost cost = ((Term.Unary) term).cost();
    UnaryCost written = cost instanceof FoldedJointCost folded ? folded.written() : cost;
    // A table has a unit of its own, which only a pairwise term tells.
    boolean tabled =
        written instanceof AnyOf choice
            && choice.offence() instanceof PairCost.Above above
            && above.measure() instanceof PairCost.Table;
    Margins margins = new Margins(problem, layout, tabled ? "" : problem.unit(), 1);
    for (int f = 0; f < problem.facilities().size(); f++) {
      if (cost.concerns(f)) {
        margins.alone(f, written);
      }
    }
    return Optional.ofNullable(margins.tightest);
  }

  private void pairs(Product product) {
    Flows flows = product.flows();
    for (int link = 0; link < flows.size(); link++) {
      measure(flows.from(link), flows.to(link), product.cost()).ifPresent(this::consider);
    }
  }

  /** Where any one of several will do, the best of them is the facility's case. */
  private void alone(int facility, UnaryCost cost) {
    List<Margin> cases = new ArrayList<>();
    boolean any = true;
    if (cost instanceof AreaOffences offences) {
      any = offences.any();
      for (Predicate<Placement> area : offences.areas()) {
        if (area instanceof AreaLimit limit) {
          measure(facility, facility, limit).ifPresent(cases::add);
        }
      }
    } else if (cost instanceof AnyOf choice) {
      choice
          .othersOf(facility)
          .forEach(other -> measure(facility, other, choice.offence()).ifPresent(cases::add));
    }
    if (any) {
      cases.stream().max(Comparator.comparingDouble(Margin::slack)).ifPresent(this::consider);
    } else {
      cases.forEach(this::consider);
    }
  }

  private Optional<Margin> measure(int a, int b, PairCost cost) {
    if (cost instanceof AreaLimit area) {
      return Optional.of(
          new Margin(
              a,
              OptionalInt.empty(),
              Optional.of(area.region()),
              area.name(),
              area.distance().applyAsDouble(layout.of(a)),
              area.atLeast(),
              area.limit(),
              problem.unit()));
    } else if (cost instanceof PairCost.Below below) {
      return Optional.of(pair(a, b, below.measure(), true, below.limit()));
    } else if (cost instanceof PairCost.Above above) {
      return Optional.of(pair(a, b, above.measure(), false, above.limit()));
    }
    return Optional.empty();
  }

  private Margin pair(int a, int b, PairCost measure, boolean atLeast, double limit) {
    String to = problem.facilities().get(b).name();
    double distance = factor * measure.between(layout.of(a), layout.of(b));
    return new Margin(
        a, OptionalInt.of(b), Optional.empty(), to, distance, atLeast, factor * limit, unit);
  }

  private void consider(Margin margin) {
    if (tightest == null || margin.slack() < tightest.slack()) {
      tightest = margin;
    }
  }
}
