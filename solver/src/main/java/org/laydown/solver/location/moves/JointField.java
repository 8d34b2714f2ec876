package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.laydown.solver.location.tables.JointMatches;
import org.laydown.solver.score.RunningCost;

/**
 * What each facility would pay in the soft joint terms at each location, if nobody else moved. Two
 * such moves make a guess at a swap, which picks the swaps that are worth an exact price. Rows are
 * brought up to date in turn, as moves are made.
 *
 * <p>A guess is wrong where a match reads both facilities: two toilets that change places each seem
 * to leave their users. So it never counts a loss for two targets of a term, nor from a term about
 * the whole site.
 */
final class JointField {
  /** On a smaller site every swap that has a chance is priced exactly. */
  private static final int FEWEST_FACILITIES = 16;

  private static final int MOST_CELLS = 1 << 20;
  private static final double ROWS_A_MOVE = 0.3;

  /** Pricing a facility at one of all locations takes this share of the work of an exact price. */
  private static final double WORK_A_CELL = 0.2;

  private final Map<JointMatches, RunningCost> terms;
  private final int facilities;
  private final int[] at;

  /** Of the terms whose matches belong to single facilities or pairs, and of the others. */
  private final double[][] own;

  private final double[][] shared;

  /** The terms that each facility is a target of, as bits. */
  private final long[] targetOf;

  private double rowsDue;
  private int nextRow;
  private long work;

  private JointField(Map<JointMatches, RunningCost> terms, int facilities, int[] at) {
    this.terms = terms;
    this.facilities = facilities;
    this.at = at;
    own = new double[facilities][at.length];
    shared = new double[facilities][at.length];
    targetOf = new long[facilities];
    long bit = 1;
    for (JointMatches term : terms.keySet()) {
      for (int target : term.targets()) {
        targetOf[target] |= bit;
      }
      bit = Long.rotateLeft(bit, 1);
    }
    forget();
  }

  /**
   * The field of these terms, if they can have one and it is worth having. It follows {@code at}.
   */
  static Optional<JointField> of(Map<JointMatches, RunningCost> terms, int facilities, int[] at) {
    boolean suited =
        facilities >= FEWEST_FACILITIES
            && (long) facilities * at.length <= MOST_CELLS
            && !terms.isEmpty()
            && terms.values().stream().allMatch(RunningCost::pricesEachLocation);
    return suited ? Optional.of(new JointField(terms, facilities, at)) : Optional.empty();
  }

  /** Takes note that any facility may have moved. */
  void forget() {
    rowsDue = facilities;
  }

  /** Takes note of one move. */
  void moved() {
    rowsDue = Math.min(facilities, rowsDue + ROWS_A_MOVE);
  }

  /** Guesses the price of swapping a with each index from {@code from} on. */
  void guess(int a, int from, double[] prices) {
    if (rowsDue >= 1) {
      refresh(nextRow);
      nextRow = (nextRow + 1) % facilities;
      rowsDue--;
    }
    int here = at[a];
    double[] ownOfA = own[a];
    double[] sharedOfA = shared[a];
    for (int b = from; b < at.length; b++) {
      int there = at[b];
      double ownChange = ownOfA[there] - ownOfA[here];
      double sharedChange = sharedOfA[there] - sharedOfA[here];
      if (b < facilities) {
        ownChange += own[b][here] - own[b][there];
        ownChange = (targetOf[a] & targetOf[b]) == 0 ? ownChange : Math.min(0, ownChange);
        sharedChange = Math.min(0, sharedChange + shared[b][here] - shared[b][there]);
      }
      prices[b] = ownChange + sharedChange;
    }
    work += 4L * (at.length - from);
  }

  private void refresh(int facility) {
    Arrays.fill(own[facility], 0);
    Arrays.fill(shared[facility], 0);
    terms.forEach(
        (term, running) -> {
          if (term.reads(facility)) {
            term.addAtEachSlot(
                running, facility, (term.targets().isEmpty() ? shared : own)[facility]);
            work += (long) (WORK_A_CELL * running.work(facility) * at.length);
          }
        });
  }

  long work() {
    return work;
  }
}
