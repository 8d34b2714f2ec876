package org.laydown.solver.tradeoff;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.engine.Exhaustive;
import org.laydown.solver.engine.Outcome;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * A run on a problem with a trade-off. A brief look at the front comes first, so that there is
 * something to show. Then the selected algorithm looks for the cheapest layout as on any site, and
 * the search for the front takes the time that is left.
 */
public final class TradeoffRun {
  /** What a run found: the cheapest layout as on any site, and the front. */
  public record Found(Outcome outcome, List<Solution> front) {}

  private static final double OPENING_SHARE = 0.1;
  private static final double LONGEST_OPENING = 1;
  private static final double UNLIMITED_OPENING = 0.25;

  /** With a feasible layout known, the algorithm's turn ends at this share of the time. */
  private static final double ALGORITHM_SHARE = 0.35;

  /** The same for an algorithm whose proof is all or nothing. */
  private static final double PROOF_SHARE = 0.85;

  /** Leaves a run without limits the time to wind up within a minute. */
  private static final double LONGEST_UNLIMITED = 59.5;

  /** The front has settled when its search is this many times as old as its last move. */
  private static final double SETTLED_AGE = 2;

  /** Nor does it settle before this many iterations times facilities, however busy the machine. */
  private static final long VISITS_TO_SETTLE = 100_000;

  /** A few iterations are plenty for some algorithms, and too few for a front. */
  private static final long LEAST_ITERATIONS = 1000;

  /** The same for small sites, whose sweeps are short, as iterations times facilities. */
  private static final long LEAST_VISITS = 25_000;

  private final Problem problem;
  private final Settings settings;
  private final SearchSpace searchSpace;
  private final WeightedSpaces spaces;
  private final Archives archives;
  private final Stages stages;
  private final boolean unlimited;

  /** The seconds that the whole run may take. */
  private final double limit;

  public TradeoffRun(Problem problem, Settings settings, SearchListener listener) {
    this.problem = problem;
    this.settings = settings;
    searchSpace = SiteKind.of(problem).searchSpace(settings.threads());
    spaces = new WeightedSpaces(problem, settings.threads());
    archives = new Archives(settings);
    stages = new Stages(listener, archives);
    unlimited = settings.time().isEmpty() && settings.iterations().isEmpty();
    limit =
        settings
            .time()
            .map(time -> time.toNanos() / 1e9)
            .orElse(unlimited ? LONGEST_UNLIMITED : Double.POSITIVE_INFINITY);
  }

  public Found execute(Algorithm algorithm) {
    if (settings.iterations().isEmpty() && searchSpace.conflict().isEmpty()) {
      double end = unlimited ? UNLIMITED_OPENING : Math.min(LONGEST_OPENING, OPENING_SHARE * limit);
      searchFront(~settings.seed(), () -> stages.seconds() >= end);
    }
    double turn = limit * (algorithm instanceof Exhaustive ? PROOF_SHARE : ALGORITHM_SHARE);
    Run run = new Run(problem, unlimited ? settings : inTimeLeft(settings), searchSpace);
    run.expectEnd(turn - stages.seconds());
    Outcome cheapest =
        stages.execute(
            run,
            algorithm,
            true,
            () ->
                stages.feasible()
                    ? stages.seconds() >= turn
                    : unlimited && stages.seconds() >= limit);
    List<Point<Member>> own = points(run, cheapest);
    own.forEach(archives::addToAll);
    StopReason reason = stages.cancelled() ? StopReason.CANCELLED : finishFront(cheapest);
    return new Merger(problem, settings, searchSpace, stages)
        .merge(cheapest, own, archives.merged(own), reason);
  }

  /** The algorithm's feasible layouts, best first. */
  private List<Point<Member>> points(Run run, Outcome outcome) {
    Tradeoff tradeoff = problem.tradeoff().orElseThrow();
    return Stream.concat(Stream.of(outcome.best()), outcome.alternatives().stream())
        .filter(found -> found.score().feasible())
        .map(found -> Member.point(tradeoff, run.placements(found.layout()), found))
        .toList();
  }

  /** Gives the reason why the whole run ends. */
  private StopReason finishFront(Outcome cheapest) {
    StopReason reason = cheapest.stopReason();
    if (!archives.isEmpty()) {
      boolean reached = reason == StopReason.TARGET;
      boolean settles = unlimited || (reached && settings.iterations().isEmpty());
      double start = stages.seconds();
      Outcome last = searchFront(settings.seed(), () -> settles && settled(start));
      reason = reached ? reason : last.stopReason();
    }
    if (stages.cancelled()) {
      return StopReason.CANCELLED;
    }
    boolean cut = reason == StopReason.CANCELLED || reason == StopReason.TIME;
    return cut && unlimited ? StopReason.SETTLED : cut ? StopReason.TIME : reason;
  }

  private boolean settled(double start) {
    double least = searchSpace.patience() / 2;
    double lastMove = stages.secondsToFront() - start;
    return stages.seconds() - start > Math.max(least, SETTLED_AGE * lastMove)
        && stages.presentIterations() * problem.facilities().size() >= VISITS_TO_SETTLE;
  }

  private Outcome searchFront(long seed, BooleanSupplier over) {
    Settings own = inTimeLeft(Settings.DEFAULTS.withSeed(seed).withThreads(settings.threads()));
    if (settings.iterations().isPresent()) {
      long sweeps = LEAST_VISITS / Math.max(1, problem.facilities().size());
      long least = Math.max(LEAST_ITERATIONS, sweeps) * settings.threads();
      own = own.withIterations(Math.max(least, settings.iterations().get()));
    }
    return stages.execute(
        new Run(problem, own, searchSpace), new FrontAlgorithm(spaces, archives), false, over);
  }

  private Settings inTimeLeft(Settings base) {
    double left = Math.max(1e-3, limit - stages.seconds());
    return Double.isInfinite(left) ? base : base.withTime(Duration.ofNanos((long) (1e9 * left)));
  }

  private record FrontAlgorithm(WeightedSpaces spaces, Archives archives) implements Algorithm {
    @Override
    public String name() {
      return "front";
    }

    @Override
    public String description() {
      return "Weighted searches, Pareto local search, and annealing at the gaps.";
    }

    @Override
    public void run(Search search) {
      Worker worker = Worker.of(search);
      new FrontSearch(worker, spaces, archives.of(worker)).run();
    }
  }
}
