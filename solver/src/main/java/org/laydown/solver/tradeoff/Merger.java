package org.laydown.solver.tradeoff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.engine.Outcome;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * Joins the algorithm's outcome and the front, so that they agree. The search for the front may
 * have found a cheaper layout than the algorithm, which then is the best.
 */
record Merger(Problem problem, Settings settings, SearchSpace searchSpace, Stages stages) {
  /**
   * @param own the algorithm's feasible layouts, best first
   */
  TradeoffRun.Found merge(
      Outcome outcome, List<Point<Member>> own, List<Point<Member>> front, StopReason reason) {
    Solution best = outcome.best();
    List<Solution> alternatives = outcome.alternatives();
    Status status = outcome.status();
    OptionalDouble bound = outcome.lowerBound();
    int kept = own.isEmpty() ? -1 : front.indexOf(own.get(0));
    if (!front.isEmpty()) {
      int cheapest = ParetoSet.cheapest(front);
      Member found = front.get(cheapest).item();
      double cost = found.solution().score().cost();
      if (kept < 0 || cost < best.score().cost() - Tolerance.tie(cost)) {
        kept = cheapest;
        best = found.solution();
        alternatives = differentFrom(found, own);
        boolean proved = bound.isPresent() && cost <= bound.getAsDouble() + Tolerance.proof(cost);
        status = proved ? Status.OPTIMAL : Status.FEASIBLE;
        bound = proved ? OptionalDouble.of(cost) : bound;
      }
    }
    return new TradeoffRun.Found(
        new Outcome(
            status,
            best,
            alternatives,
            withoutMoves(searchSpace.withoutMoves(best, status, outcome.stopReason()), front),
            bound,
            front.isEmpty() ? outcome.conflict() : List.of(),
            reason,
            outcome.iterations(),
            stages.seconds(),
            stages.curve(best.score()),
            outcome.journal()),
        Archives.shown(front, kept));
  }

  /** A point of the front in which nothing moves may be cheaper than the plan that was kept. */
  private Supplier<Optional<Solution>> withoutMoves(
      Supplier<Optional<Solution>> kept, List<Point<Member>> front) {
    List<Solution> still =
        front.stream().map(point -> point.item().solution()).filter(this::standsStill).toList();
    return () ->
        Stream.concat(kept.get().stream(), still.stream())
            .min(Comparator.comparingDouble(found -> found.score().cost()));
  }

  private boolean standsStill(Solution solution) {
    Phases phases = problem.phases().orElse(null);
    return phases != null
        && phases.all().stream().allMatch(into -> phases.moves(solution.layout(), into).isEmpty());
  }

  private List<Solution> differentFrom(Member best, List<Point<Member>> others) {
    return others.stream()
        .map(Point::item)
        .filter(other -> !searchSpace.samePlan(best.placements(), other.placements()))
        .limit(settings.alternatives())
        .map(Member::solution)
        .toList();
  }
}
