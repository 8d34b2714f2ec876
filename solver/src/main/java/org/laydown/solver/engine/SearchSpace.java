package org.laydown.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.WorkingLayout;

/**
 * A problem prepared for search: placements are numbered, and hard unary terms have shrunk the
 * candidates. All threads of a run share one.
 */
public interface SearchSpace {
  /** How many placement numbers there are. */
  int placements();

  /** The numbers that a facility may take, ascending; never empty. */
  int[] candidates(int facility);

  /** What a number means for a facility. */
  Placement placement(int facility, int number);

  /** Random candidates that a working layout can take, keeping today's where asked and allowed. */
  int[] start(RandomGenerator random, boolean keepCurrent);

  /** A working layout at {@link #start}'s placements. It repairs with this generator. */
  WorkingLayout newLayout(int[] placements, RandomGenerator random);

  /**
   * Hard terms that were seen to be unsatisfiable while preparing. Candidates are then widened, and
   * the search looks for the least broken layout.
   */
  Optional<List<Term>> conflict();

  /**
   * How far a cost from the search's own numbers may be from the written one.
   *
   * @param running whether it was kept up move by move, and not added up afresh
   */
  default double rounding(double cost, boolean running) {
    return 0;
  }

  /** Whether two layouts are the same plan to a planner, and so no alternative to each other. */
  boolean samePlan(int[] one, int[] other);

  /** For how many seconds a run without limits goes on at least, before it gives up improving. */
  double patience();

  /** What looks for a conflict once a search has found no feasible layout. */
  ConflictSearch conflictSearch(Problem problem);

  /** On a site with phases, gives the best plan in which nothing moves, once the search is over. */
  default Supplier<Optional<Solution>> withoutMoves(
      Solution best, Status status, StopReason reason) {
    return Optional::empty;
  }

  default Layout layout(int[] numbers) {
    return new Layout(
        IntStream.range(0, numbers.length).mapToObj(f -> placement(f, numbers[f])).toList());
  }
}
