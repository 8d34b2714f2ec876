package org.laydown.dsl.compile.joint;

import java.util.HashSet;
import java.util.Set;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.limits.Limits;

/**
 * One match of a rule over many that can be other than 0.
 *
 * @param first its facility, which owns it
 * @param second the other of its pair, or else the same
 * @param reads the facilities whose placements it depends on, ascending
 */
public record JointMatch(int first, int second, int[] reads, Range range) {
  /** The match of two facilities, given what is left of the rule's formula for them. */
  public static JointMatch of(int first, int second, Formula bound) {
    Set<Integer> reads = new HashSet<>();
    ConstantFolding.collectFacilities(bound, reads);
    return new JointMatch(
        first,
        second,
        reads.stream().mapToInt(Integer::intValue).sorted().toArray(),
        Range.of(bound));
  }

  /** The least that a match within a range adds to its term, where a fault counts as 0. */
  static double floor(Range range, boolean hard) {
    boolean faults = range.mayFail() || range.magnitude() > Limits.AMOUNT;
    return Math.max(hard ? 0 : -Limits.AMOUNT, faults ? Math.min(0, range.least()) : range.least());
  }
}
