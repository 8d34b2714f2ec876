package org.laydown.solver.tradeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.engine.Outcome;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * Makes several runs, one after the other, look like one to its listener: one clock, a best layout
 * that only improves, and the front as it fills.
 */
final class Stages {
  private static final double PROGRESS_SECONDS = 0.1;

  /** A large front has moved when its area has grown by this share. */
  private static final double NOTABLE = 0.002;

  private final SearchListener listener;
  private final Archives archives;
  private final List<Improvement> curve = new ArrayList<>();
  private double earlier;
  private long iterations;
  private long presentIterations;
  private boolean cancelled;
  private @Nullable Solution best;
  private double secondsToBest;
  private double nextProgress;
  private double bound = Double.NEGATIVE_INFINITY;
  private List<Point<Member>> told = List.of();
  private List<Point<Member>> landmark = List.of();
  private double landmarkSeconds;

  /** When the present run's clock started; unknown until it first reports. */
  private @Nullable Long started;

  Stages(SearchListener listener, Archives archives) {
    this.listener = listener;
    this.archives = archives;
  }

  /**
   * Executes a run until it stops by itself or is over.
   *
   * @param counted whether its iterations are the ones to report
   */
  Outcome execute(Run run, Algorithm algorithm, boolean counted, BooleanSupplier over) {
    Outcome outcome =
        run.execute(
            algorithm,
            new SearchListener() {
              @Override
              public void progress(Progress progress) {
                started = System.nanoTime() - (long) (1e9 * progress.seconds());
                presentIterations = progress.iterations();
                iterations = counted ? presentIterations : iterations;
                note(progress.best(), earlier + progress.secondsToBest());
                report(earlier + progress.seconds());
              }

              @Override
              public void lowerBound(double cost) {
                bound = Math.max(bound, cost);
              }

              @Override
              public boolean cancelled() {
                return Stages.this.cancelled() || over.getAsBoolean();
              }
            });
    for (Improvement step : outcome.convergence()) {
      if (curve.isEmpty() || beats(step, curve.get(curve.size() - 1))) {
        curve.add(new Improvement(earlier + step.seconds(), step.hard(), step.cost()));
      }
    }
    bound = Math.max(bound, outcome.lowerBound().orElse(bound));
    note(outcome.best(), curve.get(curve.size() - 1).seconds());
    iterations = counted ? outcome.iterations() : iterations;
    earlier += outcome.seconds();
    started = null;
    presentIterations = 0;
    return outcome;
  }

  private static boolean beats(Improvement one, Improvement other) {
    return new ScoredLayout(new int[0], other.hard(), other.cost())
        .beatenBy(one.hard(), one.cost());
  }

  private void note(Solution found, double seconds) {
    if (best == null || found.score().betterThan(best.score())) {
      best = found;
      secondsToBest = seconds;
    }
  }

  private void report(double seconds) {
    if (seconds < nextProgress) {
      return;
    }
    nextProgress = seconds + PROGRESS_SECONDS;
    if (Double.isFinite(bound)) {
      listener.lowerBound(bound);
    }
    listener.progress(
        new Progress(Objects.requireNonNull(best), seconds, secondsToBest, iterations));
    List<Point<Member>> front = archives.merged(List.of());
    if (!front.equals(told)) {
      told = front;
      if (front.size() <= Tradeoff.MOST_POINTS
          || Hypervolume.share(landmark, front) < 1 - NOTABLE) {
        landmark = front;
        landmarkSeconds = seconds;
      }
      listener.front(Archives.shown(front, ParetoSet.cheapest(front)));
    }
  }

  /** The time spent searching, in all runs so far. */
  double seconds() {
    return started == null ? earlier : earlier + (System.nanoTime() - started) / 1e9;
  }

  /** The iterations of the run that is under way. */
  long presentIterations() {
    return presentIterations;
  }

  /** When the front last moved by enough to notice. */
  double secondsToFront() {
    return landmarkSeconds;
  }

  boolean feasible() {
    return best != null && best.score().feasible();
  }

  /** Whether the listener has asked to stop, or the thread was interrupted. */
  boolean cancelled() {
    cancelled = cancelled || listener.cancelled() || Thread.currentThread().isInterrupted();
    return cancelled;
  }

  /** The best score over time, ending on this one. */
  List<Improvement> curve(Score end) {
    List<Improvement> all = new ArrayList<>(curve);
    int last = all.size() - 1;
    all.set(last, new Improvement(all.get(last).seconds(), end.hard(), end.cost()));
    return List.copyOf(all);
  }
}
