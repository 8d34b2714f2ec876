package org.laydown.solver.location.memetic;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.moves.MatrixSearch;
import org.laydown.solver.location.moves.SweepSearch;

/** Improves a layout by one of the methods, with more effort in later epochs. */
final class Improver {
  /**
   * In the first epoch: sweeps while the temperature falls by e, tabu steps a facility, and
   * exchanges that a descent tries in vain.
   */
  private static final double FIRST_COOLING = 150;

  private static final double FIRST_TABU_STEPS = 150;
  private static final double UNSUITED_TABU_STEPS = 20;
  private static final double FIRST_PATIENCE = 3;
  private static final double EFFORT_GROWTH = 1.3;
  private static final int LAST_GROWING_EPOCH = 12;

  private final Worker worker;
  private final LocalSearches searches;
  private final Annealing annealing;
  private final ReactiveTenure tabu;
  private final @Nullable IteratedDescent descent;

  Improver(Worker worker, LocalSearches searches) {
    this.worker = worker;
    this.searches = searches;
    annealing = new Annealing(worker, searches);
    tabu = new ReactiveTenure(searches, searches.tables(), worker.random());

    descent =
        Geography.of(searches.tables())
            .map(geography -> new IteratedDescent(searches, geography, worker.random()))
            .orElse(null);
  }

  LocalSearches searches() {
    return searches;
  }

  /** Descends from the start, and measures the site there. A large site is annealed first. */
  ScoredLayout open(Crew crew) {
    boolean large = searches.large();
    Optional<int[]> annealed =
        large ? BlockAnnealing.run(worker, crew, searches) : Optional.empty();
    searches.metropolis().restart(annealed.orElse(searches.metropolis().best()));
    ScoredLayout first = searches.finish(searches.metropolis());
    searches.measure();
    return large && annealed.isEmpty() ? annealing.reheat(first) : first;
  }

  boolean offers(LocalSearchMethod method) {
    return method != LocalSearchMethod.TABU || searches.matrix() != null;
  }

  /** The improved layout, which has been offered. */
  ScoredLayout improve(LocalSearchMethod method, int epoch, int[] start, boolean fresh) {
    double effort = Math.pow(EFFORT_GROWTH, Math.min(epoch, LAST_GROWING_EPOCH));
    return searches.finish(
        switch (method) {
          case DESCENT -> descend(start, effort);
          case ANNEALING -> anneal(start, effort, fresh);
          case TABU -> walk(start, effort);
        });
  }

  private SweepSearch descend(int[] start, double effort) {
    MatrixSearch matrix = searches.weighsRules() ? null : searches.matrix();
    if (matrix == null || descent == null) {
      searches.sweeper().restart(start);
      return searches.sweeper();
    }
    descent.search(matrix, start, FIRST_PATIENCE * effort);
    return matrix;
  }

  private SweepSearch anneal(int[] start, double effort, boolean fresh) {
    searches.sweeper().restart(start);
    annealing.anneal(searches.sweeper(), FIRST_COOLING * effort, fresh);
    return searches.sweeper();
  }

  private SweepSearch walk(int[] start, double effort) {
    MatrixSearch matrix = Objects.requireNonNull(searches.matrix());
    boolean suited = LocalSearchMethod.favourite(searches.statistics()) == LocalSearchMethod.TABU;
    tabu.search(matrix, start, (suited ? FIRST_TABU_STEPS : UNSUITED_TABU_STEPS) * effort);
    return matrix;
  }
}
