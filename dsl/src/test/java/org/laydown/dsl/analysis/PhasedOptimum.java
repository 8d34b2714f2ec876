package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Move;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PhasePart;

/**
 * The optimum of a small phased problem, by dynamic programming over every layout of each phase.
 */
public final class PhasedOptimum {
  private record State(Layout layout, double cost, State before) {}

  /** What a facility's move costs, or infinity where that is ruled out. */
  private record Step(int facility, Placement from, Placement to) {}

  private PhasedOptimum() {}

  /** Empty if there is no feasible plan. The rules on moves may read no facility but the mover. */
  public static OptionalDouble of(Problem whole) {
    Phases phases = whole.phases().orElseThrow();
    List<List<Layout>> layouts = new ArrayList<>();
    for (Phase phase : phases.all()) {
      List<Layout> feasible = new ArrayList<>();
      extend(phase.problem(), open(phase.problem()), new ArrayList<>(), feasible);
      if (feasible.isEmpty()) {
        return OptionalDouble.empty();
      }
      layouts.add(feasible);
    }
    List<Layout> any = layouts.stream().map(some -> some.get(0)).toList();
    List<State> states = List.of();
    for (Phase phase : phases.all()) {
      states = advance(whole, any, phase, states, layouts.get(phase.index()));
    }
    State best = Collections.min(states, Comparator.comparingDouble(State::cost));
    if (Double.isInfinite(best.cost)) {
      return OptionalDouble.empty();
    }
    List<Layout> plan = new ArrayList<>();
    for (State state = best; state != null; state = state.before) {
      plan.add(0, state.layout);
    }
    Score score = whole.score(phases.join(plan));
    assertThat(score.feasible()).isTrue();
    assertThat(score.cost()).isCloseTo(best.cost, within(1e-6));
    return OptionalDouble.of(score.cost());
  }

  /** For each facility, the placements that no constraint on it alone rules out. */
  private static List<List<Placement>> open(Problem problem) {
    List<List<Placement>> open = new ArrayList<>();
    for (int f = 0; f < problem.facilities().size(); f++) {
      int facility = f;
      open.add(new ArrayList<>(Fixtures.placements(problem, f)));
      for (Term term : problem.terms()) {
        if (term.hard()
            && term instanceof Term.Unary unary
            && !(unary.cost() instanceof JointCost)) {
          open.get(f).removeIf(at -> unary.cost().at(facility, at) > 0);
        }
      }
    }
    return open;
  }

  private static void extend(
      Problem problem, List<List<Placement>> open, List<Placement> sofar, List<Layout> feasible) {
    if (sofar.size() == open.size()) {
      Optional.of(new Layout(sofar))
          .filter(layout -> problem.score(layout).feasible())
          .ifPresent(feasible::add);
      return;
    }
    for (Placement next : open.get(sofar.size())) {
      if (sofar.stream()
          .noneMatch(
              taken ->
                  next instanceof Footprint
                      ? Measure.OVERLAP.between(taken, next) > 1e-9
                      : taken.equals(next))) {
        sofar.add(next);
        extend(problem, open, sofar, feasible);
        sofar.remove(sofar.size() - 1);
      }
    }
  }

  private static List<State> advance(
      Problem whole, List<Layout> any, Phase phase, List<State> before, List<Layout> layouts) {
    Phases phases = whole.phases().orElseThrow();
    List<State> cheapestFirst =
        before.stream().sorted(Comparator.comparingDouble(State::cost)).toList();
    Map<Step, Double> prices = new HashMap<>();
    List<State> states = new ArrayList<>();
    for (Layout layout : layouts) {
      double least = before.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
      State best = null;
      for (State state : cheapestFirst) {
        if (state.cost >= least) {
          break; // no move earns money
        }
        double cost = state.cost;
        for (int f = 0; f < layout.placements().size() && cost < least; f++) {
          int facility = f;
          if (phase.before(f).isPresent()) {
            cost +=
                prices.computeIfAbsent(
                    new Step(f, state.layout.of(phase.before(f).getAsInt()), layout.of(f)),
                    step ->
                        price(
                            phases.moves(with(phases, any, phase, state.layout, layout), phase),
                            facility));
          }
        }
        if (cost < least) {
          least = cost;
          best = state;
        }
      }
      states.add(
          new State(
              layout,
              least + standing(whole, with(phases, any, phase, null, layout), phase),
              best));
    }
    return states;
  }

  private static double price(List<Move> moves, int facility) {
    return moves.stream()
        .filter(move -> move.facility() == facility)
        .mapToDouble(move -> move.hard() > 0 ? Double.POSITIVE_INFINITY : move.cost())
        .sum();
  }

  /** A phase's own cost times its lasting, and its arrivals. */
  private static double standing(Problem whole, Layout plan, Phase phase) {
    double[] sum = {phase.lasting() * phase.problem().score(phase.layout(plan)).cost()};
    for (PhasePart part : PhasePart.of(whole, phase)) {
      if (part instanceof PhasePart.Arrivals) {
        part.forEachMatch(
            plan,
            (f, other, amount) ->
                sum[0] += part.hard() && amount > 0 ? Double.POSITIVE_INFINITY : amount);
      }
    }
    return sum[0];
  }

  private static Layout with(
      Phases phases, List<Layout> any, Phase phase, Layout before, Layout now) {
    List<Layout> plan = new ArrayList<>(any);
    plan.set(phase.index(), now);
    if (before != null) {
      plan.set(phase.index() - 1, before);
    }
    return phases.join(plan);
  }
}
