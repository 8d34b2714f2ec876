package org.laydown.ui.runs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Solution;

/**
 * One layout of a run.
 *
 * @param rank 0 for its best, the number of an alternative, or -1 for a point of its front
 * @param point that point, which a running search may since have beaten
 */
public record RunLayout(Run run, int rank, @Nullable Solution point) {
  public RunLayout(Run run, int rank) {
    this(run, rank, null);
  }

  public static RunLayout onFront(Run run, Solution point) {
    return new RunLayout(run, -1, point);
  }

  /** Such as "Run 3", "Run 3, alternative 1" or "Run 3, point 7". */
  public String name() {
    if (point != null) {
      return run.name() + (number() > 0 ? ", point " + number() : ", a point of its front");
    }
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

  /** Its number on the run's final front, or 0. */
  public int number() {
    return point == null || run.running() ? 0 : run.front().indexOf(point) + 1;
  }

  /** The layout and its score, once there is one. */
  public Optional<Solution> solution() {
    return point != null
        ? Optional.of(point)
        : run.state().map(state -> rank == 0 ? state.best() : state.alternatives().get(rank - 1));
  }

  /** The layout with its site, as the views show it. */
  public Optional<Scene> scene() {
    return run.state()
        .map(
            state ->
                new Scene(
                    state.site(), name(), solution().orElseThrow().layout(), this, null, false));
  }
}
