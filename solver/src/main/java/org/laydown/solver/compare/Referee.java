package org.laydown.solver.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.compare.ContestListener.Step;
import org.laydown.solver.tradeoff.WeightedProblem;

/**
 * Runs a contest fairly. Every algorithm first runs unrecorded, so that none pays for compiling the
 * code that all share. Then all take their turn on one seed before the next, so that a machine that
 * slows down slows all alike.
 */
final class Referee implements SearchListener {
  private static final Duration WARM_UP = Duration.ofMillis(300);

  private final Problem problem;

  /** What the algorithms run on. The search for a front would blur what each finds by itself. */
  private final Problem searched;

  private final Contest contest;
  private final ContestListener listener;
  private final List<List<Trial>> trials = new ArrayList<>();
  private boolean cancelled;

  Referee(Problem problem, Contest contest, ContestListener listener) {
    this.problem = problem;
    searched = WeightedProblem.withoutTradeoff(problem);
    this.contest = contest;
    this.listener = listener;
    contest.entrants().forEach(entrant -> trials.add(new ArrayList<>()));
  }

  Comparison run() {
    warmUp();
    for (int done = 0; done < contest.size() && !cancelled(); done++) {
      int turn = done % trials.size();
      Entrant entrant = contest.entrants().get(turn);
      long seed = contest.settings().seed() + done / trials.size();
      listener.starting(new Step(entrant, seed, false, done, contest.size()));
      Result result = Solver.solve(searched, entrant.settings().withSeed(seed), this);
      if (result.stopReason() == StopReason.CANCELLED) {
        break;
      }
      // Only the first seed's generations are drawn, and a sweep has too many entrants to draw.
      trials.get(turn).add(Trial.of(result, done < trials.size() && contest.sweeps().isEmpty()));
      listener.finished(Comparison.of(problem, contest, trials));
    }
    dropUnfinishedRound();
    return Comparison.of(problem, contest, trials);
  }

  private void warmUp() {
    Set<String> warm = new HashSet<>();
    for (Entrant entrant : contest.entrants()) {
      if (!cancelled() && warm.add(entrant.settings().algorithm())) {
        warmUp(entrant);
      }
    }
  }

  /** Runs again whenever a proof or a limit ends the run early, so that all get equally warm. */
  private void warmUp(Entrant entrant) {
    Settings settings = entrant.settings().withSeed(entrant.settings().seed() - 1);
    listener.starting(new Step(entrant, settings.seed(), true, 0, contest.size()));
    long end = System.nanoTime() + WARM_UP.toNanos();
    for (long left = WARM_UP.toNanos(); left > 0 && !cancelled(); left = end - System.nanoTime()) {
      Solver.solve(searched, settings.withTime(Duration.ofNanos(left)), this);
    }
  }

  /** Leaves all with the same seeds, unless that would leave nothing to show. */
  private void dropUnfinishedRound() {
    int rounds = Math.max(1, trials.get(trials.size() - 1).size());
    trials.replaceAll(runs -> runs.subList(0, Math.min(rounds, runs.size())));
  }

  @Override
  public void progress(Progress progress) {}

  @Override
  public boolean cancelled() {
    cancelled = cancelled || listener.cancelled() || Thread.currentThread().isInterrupted();
    return cancelled;
  }
}
