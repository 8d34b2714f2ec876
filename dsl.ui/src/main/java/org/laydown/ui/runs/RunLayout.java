package org.laydown.ui.runs;

import java.util.Optional;
import org.laydown.solver.api.Solution;

/**
 * One layout of a run.
 *
 * @param rank 0 for its best, otherwise the number of an alternative
 */
public record RunLayout(Run run, int rank) {
  /** Such as "Run 3" or "Run 3, alternative 1". */
  public String name() {
    return rank == 0
        ? run.name()
        : run.name() + (withoutMoves() ? ", without moves" : ", alternative " + rank);
  }

  /** Whether it is the best plan of a phased site in which nothing moves. */
  public boolean withoutMoves() {
    return run.state()
        .map(Run.State::result)
        .filter(result -> rank > result.alternatives().size())
        .isPresent();
  }

  /** The layout and its score, once there is one. */
  public Optional<Solution> solution() {
    return run.state().map(state -> rank == 0 ? state.best() : state.alternatives().get(rank - 1));
  }

  /** The layout with its site, as the views show it. */
  public Optional<Scene> scene() {
    return run.state()
        .map(
            state ->
                new Scene(state.site(), name(), solution().orElseThrow().layout(), this, null));
  }
}
