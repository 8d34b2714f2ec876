package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Closures;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.RuleSlack;
import org.laydown.dsl.limits.Limits;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.MoveCost;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.Slack;

/**
 * What a rule gives for each facility's move. The formula's first variable is the facility, and its
 * second one stands where that stood.
 */
final class MoveAmount implements MoveCost, Limited.OnMoves {
  /**
   * The formula for one facility.
   *
   * @param others the other facilities whose placements it reads
   * @param alone the amount from the new and the old placement, if it reads no others
   */
  record Bound(Formula formula, Set<Integer> others, @Nullable PairCost alone) {}

  private final Rule rule;
  private final boolean hard;
  private final List<Bound> bound = new ArrayList<>();

  MoveAmount(Rule rule, int facilities) {
    this.rule = rule;
    hard = rule.hard();
    for (int facility = 0; facility < facilities; facility++) {
      // The old place is that of one more facility, past the last.
      Formula formula = ConstantFolding.bind(rule.amount(), facility, facilities);
      Set<Integer> others = new HashSet<>();
      ConstantFolding.collectFacilities(formula, others);
      others.removeAll(List.of(facility, facilities));
      PairCost alone =
          others.isEmpty() ? Closures.exact(ConstantFolding.alongLink(formula, facility)) : null;
      bound.add(new Bound(formula, Set.copyOf(others), alone));
    }
  }

  Rule rule() {
    return rule;
  }

  Bound bound(int facility) {
    return bound.get(facility);
  }

  /** The amount, which is NaN at a fault. */
  double exact(int facility, Placement from, IntFunction<Placement> after) {
    Bound own = bound.get(facility);
    return own.alone == null
        ? evaluation(facility, from, after).of(own.formula)
        : own.alone.between(after.apply(facility), from);
  }

  /** A layout with the places that one move's formula reads. */
  Evaluation evaluation(int facility, Placement from, IntFunction<Placement> after) {
    List<Placement> places = new ArrayList<>(Collections.nCopies(bound.size() + 1, from));
    places.set(facility, after.apply(facility));
    reads(facility).forEach(other -> places.set(other, after.apply(other)));
    return new Evaluation(new Layout(places), facility, bound.size());
  }

  /** A fault or a negative hard amount counts as 0. The checks refuse both where they find them. */
  @Override
  public double of(int facility, Placement from, IntFunction<Placement> after) {
    double value = exact(facility, from, after);
    return faulty(value) || (hard && value < 0) ? 0 : value;
  }

  boolean faulty(double value) {
    return !(Math.abs(value) <= Limits.AMOUNT) || (hard && value < -Operator.TOLERANCE);
  }

  @Override
  public Set<Integer> reads(int facility) {
    return bound.get(facility).others;
  }

  @Override
  public boolean concerns(int facility) {
    return !ConstantFolding.is(bound.get(facility).formula, 0);
  }

  @Override
  public Optional<Slack> tightest(Problem problem, Layout layout, Map<Integer, Placement> from) {
    RuleSlack slack = new RuleSlack(problem, rule.units());
    from.forEach(
        (facility, stood) -> {
          List<Placement> places = new ArrayList<>(layout.placements());
          places.add(stood);
          slack.add(rule.amount(), new Evaluation(new Layout(places), facility, bound.size()));
        });
    return slack.tightest(false);
  }
}
