package org.laydown.solver.location.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.Sum;

/**
 * A term with a {@link JointCost}, on locations. Its lower bounds are in the unary tables, so only
 * its remainder is left to price: the amount above those bounds, which is never negative.
 */
public final class JointMatches {
  /** Two sums of matches that differ by no more than this share are equal but for rounding. */
  private static final double ROUNDING = 1e-13;

  /** An amount that is below its bound by more than this share is no rounding error. */
  private static final double BROKEN_BOUND = 1e-9;

  private final String name;
  private final boolean hard;
  private final JointCost cost;
  private final BitSet reads = new BitSet();
  private final int[] members;
  private final Set<Integer> targets;
  private final List<Location> locations;

  /** Each facility's lower bound at each location. Those without matches share a row of zeros. */
  private final double[][] bounds;

  private final boolean neverNegative;

  JointMatches(Term term, JointCost cost, int facilities, List<Location> locations) {
    name = term.name();
    hard = term.hard();
    this.cost = cost;
    cost.reads().forEach(reads::set);
    bounds = new double[facilities][];
    Arrays.fill(bounds, new double[locations.size()]);
    double floor = hard ? 0 : Double.NEGATIVE_INFINITY;
    boolean negative = false;
    for (int f = 0; f < facilities; f++) {
      if (cost.concerns(f)) {
        reads.set(f);
        bounds[f] = new double[locations.size()];
        for (int p = 0; p < locations.size(); p++) {
          bounds[f][p] = Math.max(floor, finite(cost.at(f, locations.get(p))));
          negative |= bounds[f][p] < 0;
        }
      }
    }
    members = reads.stream().toArray();
    this.locations = locations;
    targets =
        cost.reads().stream()
            .filter(f -> !cost.concerns(f))
            .collect(Collectors.toUnmodifiableSet());
    neverNegative = !negative;
  }

  public boolean hard() {
    return hard;
  }

  /** Whether moving a facility can change the term. False for an empty location's index. */
  public boolean reads(int facility) {
    return reads.get(facility);
  }

  /** The facilities that it reads, and that have no matches of their own. */
  public Set<Integer> targets() {
    return targets;
  }

  double[] bounds(int facility) {
    return bounds[facility];
  }

  /** A guess at the work of one pass over its matches, at about a nanosecond a step. */
  public long work() {
    return 200 + 10L * bounds.length + 10L * members.length * members.length;
  }

  /** The remainder in a layout, whose location numbers are {@code at}. */
  public double remainder(Layout layout, int[] at) {
    Sum amount = new Sum();
    cost.forEachMatch(layout, (a, b, part) -> amount.add(part));
    Sum bound = new Sum();
    double size = Math.abs(finite(amount.value()));
    for (int f : members) {
      bound.add(bounds[f][at[f]]);
      size += Math.abs(bounds[f][at[f]]);
    }
    if (amount.value() < bound.value() - BROKEN_BOUND * (1 + size)) {
      throw new IllegalArgumentException(
          String.format(
              "\"%s\" comes to %s in a layout for which its at() promises %s or more. Make at() a lower bound.",
              name, amount.value(), bound.value()));
    }
    return Math.max(0, amount.value() - bound.value());
  }

  /** The sum of the matches that these facilities can change. */
  public double around(Layout layout, Set<Integer> movers) {
    Sum sum = new Sum();
    cost.forEachMatch(layout, movers, (a, b, part) -> sum.add(part));
    return finite(sum.value());
  }

  /** How the remainder changes with a move, given {@link #around} before and after it. */
  public double change(double before, double after, Set<Integer> movers, int[] from, int[] to) {
    double change = after - before;
    for (int f : movers) {
      change -= bounds[f][to[f]] - bounds[f][from[f]];
    }
    return Math.abs(change) <= ROUNDING * (Math.abs(before) + Math.abs(after)) ? 0 : change;
  }

  /**
   * A lower bound on the remainder, wherever the open facilities go. It counts the facilities whose
   * matches none of those can change.
   *
   * @param layout has the open facilities anywhere
   */
  public double leastRemainder(Layout layout, int[] at, Set<Integer> open) {
    int unplaced = 0;
    for (int f : members) {
      unplaced += open.contains(f) ? 1 : 0;
    }
    if (unplaced == 0) {
      return remainder(layout, at);
    }
    if (unplaced == members.length || !neverNegative) {
      return 0;
    }
    double[] settled = settled(cost, layout, open);
    double least = 0;
    for (int f : members) {
      least += open.contains(f) ? 0 : Math.max(0, settled[f] - bounds[f][at[f]]);
    }
    return least;
  }

  /** The same for one facility's own matches, if it goes to a location that no placed one holds. */
  public double leastRemainderAt(int facility, int location, Layout layout, Set<Integer> open) {
    if (!neverNegative) {
      return 0;
    }
    Layout moved = layout.moved(facility, locations.get(location));
    return Math.max(0, settled(cost, moved, open)[facility] - bounds[facility][location]);
  }

  /** Each facility's amount in a layout; 0 if one of the open facilities could change it. */
  static double[] settled(JointCost cost, Layout layout, Set<Integer> open) {
    double[] amounts = new double[layout.placements().size()];
    cost.forEachMatch(layout, (a, b, part) -> amounts[a] += part);
    Set<Integer> reads = cost.reads();
    if (open.stream().anyMatch(f -> reads.contains(f) || cost.concerns(f))) {
      cost.forEachMatch(layout, open, (a, b, part) -> amounts[a] = part == 0 ? amounts[a] : 0);
    }
    return amounts;
  }

  /** The amounts of a layout, by the location of the facility that has them. */
  double[] byLocation(Layout layout, int[] at) {
    double[] amounts = new double[locations.size()];
    cost.forEachMatch(layout, (a, b, part) -> amounts[at[a]] += part);
    return amounts;
  }

  private double finite(double amount) {
    if (!Double.isFinite(amount)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" has an amount of " + amount + ". Return a finite number everywhere.");
    }
    return amount;
  }
}
