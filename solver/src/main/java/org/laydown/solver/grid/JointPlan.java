package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Term;
import org.laydown.solver.ground.Building;
import org.laydown.solver.ground.access.DiscAccess;
import org.laydown.solver.score.AnyOf;

/**
 * How one joint term of a site is searched. All threads share it, and each makes its own term.
 *
 * @param reads the facilities that it depends on
 * @param effort plans with less are asked first, so that they can rule a move out
 */
record JointPlan(
    boolean hard,
    Set<Integer> reads,
    Effort effort,
    BiFunction<GridModel, Positions, JointTerm> maker) {
  enum Effort {
    LINKS,
    WALKS,
    RULE,
    ACCESS
  }

  boolean keepsAWayIn() {
    return hard && effort == Effort.ACCESS;
  }

  static List<JointPlan> of(
      List<Term> terms,
      List<FacilityTerms> facilityTerms,
      Map<Integer, UnaryConstraints.FixedAt> pins) {
    List<JointPlan> plans = new ArrayList<>();
    for (Metric.Walk walk :
        facilityTerms.stream().flatMap(own -> own.walks.keySet().stream()).distinct().toList()) {
      Detours.Pairs pairs = Detours.Pairs.of(walk, facilityTerms);
      Set<Integer> walkers = new HashSet<>();
      facilityTerms.forEach(own -> walkers.addAll(own.walks.getOrDefault(walk, Map.of()).keySet()));
      plans.add(new JointPlan(false, walkers, Effort.WALKS, (model, at) -> new Detours(pairs, at)));
    }
    for (Term term : terms) {
      if (term instanceof Term.Unary unary && unary.cost() instanceof JointCost cost) {
        plan(term, cost, pins).ifPresent(plans::add);
      }
    }
    plans.sort(Comparator.comparing(JointPlan::effort));
    return List.copyOf(plans);
  }

  private static Optional<JointPlan> plan(
      Term term, JointCost cost, Map<Integer, UnaryConstraints.FixedAt> pins) {
    boolean hard = term.hard();
    if (cost instanceof AnyOf any) {
      List<AnyLinks.Choice> choices = AnyLinks.choices(term, any, pins.keySet());
      return choices.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new JointPlan(
                  hard,
                  cost.reads(),
                  Effort.LINKS,
                  (model, at) -> new AnyLinks(choices, model, at)));
    }
    if (cost instanceof DiscAccess access && buildingsStand(access, pins)) {
      return Optional.of(
          new JointPlan(
              hard, cost.reads(), Effort.ACCESS, (model, at) -> new WayIn(access, model, at)));
    }
    return Optional.of(
        new JointPlan(
            hard,
            cost.reads(),
            Effort.RULE,
            (model, at) -> new RunningRule(cost, hard, model, at)));
  }

  /** Whether every building is fixed where the terrain has it. */
  static boolean buildingsStand(DiscAccess access, Map<Integer, UnaryConstraints.FixedAt> pins) {
    for (Building building : access.ground().buildings()) {
      UnaryConstraints.FixedAt pin = pins.get(building.facility());
      if (pin == null || !pin.footprint().equals(building.footprint())) {
        return false;
      }
    }
    return true;
  }
}
