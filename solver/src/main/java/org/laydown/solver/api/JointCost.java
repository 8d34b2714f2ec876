package org.laydown.solver.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import org.laydown.solver.location.tables.Occupancy;
import org.laydown.solver.score.AnyOf;

/**
 * A cost whose matches each depend on any number of placements, such as the distance to the nearest
 * of a group. Add it to a problem as the cost of a {@link Term.Unary}.
 *
 * <p>As a {@link Definition} it gives the true matches of a whole layout. The search prices a move
 * with {@link #forEachMatch(Layout, Set, Matches)}, so override that to leave out the matches that
 * the movers cannot change. It must be pure, finite and safe to call from any thread.
 */
public interface JointCost extends UnaryCost, Definition {
  /**
   * 1 for each of the facilities whose offence towards every one of the others is not 0. A facility
   * is left out of its own others.
   */
  static JointCost any(
      Collection<Integer> facilities, Collection<Integer> others, PairCost offence) {
    return new AnyOf(facilities, others, offence);
  }

  /**
   * Lets a location hold up to so many facilities, whose areas together must fit its own if it has
   * one. Add it as a hard term, which is 1 when the location is overfull. Two facilities that share
   * the location are as far apart as a pair cost says that it is from itself.
   *
   * @param areas one for each facility. One that is too large by itself is left to another term.
   * @throws IllegalArgumentException if the count is below 2, or an area is negative
   */
  static JointCost holds(Location location, int count, double... areas) {
    if (count < 2 || !Arrays.stream(areas).allMatch(area -> area >= 0)) {
      throw new IllegalArgumentException(
          "Location "
              + location.name()
              + " is to hold "
              + count
              + ". Give 2 or more, and areas of 0 or more.");
    }
    return new Occupancy(location, count, areas);
  }

  /** Every facility whose placement can change a match. */
  Set<Integer> reads();

  /**
   * A lower bound on the sum of a facility's matches, wherever the others stand. If no match is
   * negative, 0 will do; if any can be, some bound must be negative too. A higher bound rules
   * placements out sooner, and one that is too high makes proofs false.
   */
  @Override
  double at(int facility, Placement placement);

  /** Whether a facility has matches of its own: those that name it first. */
  @Override
  default boolean concerns(int facility) {
    return reads().contains(facility);
  }
}
