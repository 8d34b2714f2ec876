package org.laydown.solver.compare;

import java.util.List;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Status;

/**
 * One run of one entrant.
 *
 * @param seconds its length, which a proof or the target may have cut short
 * @param convergence the best score over time, oldest first; never empty
 * @param generations its population by generation, if that was kept
 */
public record Trial(
    long seed,
    Status status,
    double hard,
    double cost,
    double seconds,
    long iterations,
    List<Improvement> convergence,
    List<Generation> generations) {

  /** Copies the lists. */
  public Trial {
    convergence = List.copyOf(convergence);
    generations = List.copyOf(generations);
  }

  /** A result's figures. */
  public static Trial of(Result result, boolean withGenerations) {
    return new Trial(
        result.settings().seed(),
        result.status(),
        result.score().hard(),
        result.score().cost(),
        result.seconds(),
        result.iterations(),
        result.convergence(),
        withGenerations ? result.generations() : List.of());
  }

  /** Whether its best layout breaks no constraint. */
  public boolean feasible() {
    return hard == 0;
  }

  /** When it found its best layout. */
  public double secondsToBest() {
    return convergence.get(convergence.size() - 1).seconds();
  }
}
