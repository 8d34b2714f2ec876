package org.laydown.solver.tradeoff;

import java.util.concurrent.atomic.AtomicBoolean;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * A feasible layout in the archive, with the plain scorer's figures.
 *
 * @param explored whether a thread has taken on the look at its neighbours
 */
record Member(int[] placements, Solution solution, AtomicBoolean explored) {
  static Point<Member> point(Tradeoff tradeoff, int[] placements, Solution solution) {
    return new Point<>(
        tradeoff.rest(solution.score()),
        tradeoff.traded(solution.score()),
        new Member(placements, solution, new AtomicBoolean()));
  }
}
