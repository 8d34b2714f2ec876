package org.laydown.report.explain;

import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Solution;

/**
 * One layout on a {@link Front}.
 *
 * @param number counted from 1, by rising rest
 */
public record FrontPoint(int number, Solution solution, double rest, double traded) {
  public double cost() {
    return Numbers.clean(solution.score().cost(), Math.max(Math.abs(rest), Math.abs(traded)));
  }
}
