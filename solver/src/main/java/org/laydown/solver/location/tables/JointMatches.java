package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.RunningCost;
import org.laydown.solver.score.RunningMatches;
import org.laydown.solver.score.Sum;

/**
 * A term with a {@link JointCost}, on locations. Its lower bounds are in the unary tables, so only
 * its remainder is left to price: the amount above those bounds. A soft {@link IncrementalCost}
 * puts no bounds there, so its remainder is all of it, and may be negative.
 */
public final class JointMatches {

  /** An amount that is below its bound by more than this share is no rounding error. */
  private static final double BROKEN_BOUND = 1e-9;

  private final String name;
  private final boolean hard;
  private final JointCost cost;
  private final @Nullable IncrementalCost incremental;
  private final BitSet reads = new BitSet();
  private final int[] members;
  private final Set<Integer> targets;
  private final List<Location> locations;

  /** Each facility's lower bound at each location. Those without matches share a row of zeros. */
  private final double[][] bounds;

  private final boolean neverNegative;

  /** Whether any bound in the tables is other than 0. */
  private final boolean bounded;

  /** The least that the remainder can be. */
  private final double leastEver;

  JointMatches(Term term, JointCost cost, int facilities, List<Location> locations) {
    name = term.name();
    hard = term.hard();
    this.cost = cost;
    incremental = cost instanceof IncrementalCost fast ? fast : null;
    cost.reads().forEach(reads::set);
    bounds = new double[facilities][];
    Arrays.fill(bounds, new double[locations.size()]);
    double floor = hard ? 0 : Double.NEGATIVE_INFINITY;
    boolean negative = false;
    boolean nonZero = false;
    double untabulated = 0;
    for (int f = 0; f < facilities; f++) {
      if (!cost.concerns(f)) {
        continue;
      }
      reads.set(f);
      if (incremental != null && !hard) {
        untabulated += incremental.least(f, new Placement[facilities]);
        continue;
      }
      bounds[f] = new double[locations.size()];
      for (int p = 0; p < locations.size(); p++) {
        bounds[f][p] = Math.max(floor, finite(cost.at(f, locations.get(p))));
        negative |= bounds[f][p] < 0;
        nonZero |= bounds[f][p] != 0;
      }
    }
    members = reads.stream().toArray();
    this.locations = locations;
    targets =
        incremental != null
            ? incremental.targets()
            : cost.reads().stream()
                .filter(f -> !cost.concerns(f))
                .collect(Collectors.toUnmodifiableSet());
    neverNegative = !negative;
    bounded = nonZero;
    leastEver = untabulated;
  }

  public boolean hard() {
    return hard;
  }

  /** Whether moving a facility can change the term. False for an empty location's index. */
  public boolean reads(int facility) {
    return reads.get(facility);
  }

  /** The facilities that the matches of others depend on, such as the toilets that they walk to. */
  public Set<Integer> targets() {
    return targets;
  }

  double[] bounds(int facility) {
    return bounds[facility];
  }

  /** The least that the remainder can be: 0, unless no bounds are in the tables. */
  public double leastEver() {
    return leastEver;
  }

  /** A running total of the whole amount. */
  public RunningCost running(Placement[] at) {
    return RunningMatches.of(cost, hard, at);
  }

  /** See {@link IncrementalCost#shortfall}. */
  public Optional<RunningCost> shortfall(Placement[] at) {
    return incremental == null ? Optional.empty() : incremental.shortfall(at);
  }

  /** {@link RunningCost#addAtEachLocation} for each slot. */
  public void addAtEachSlot(RunningCost running, int facility, double[] amounts) {
    int distinct = Slots.locations(locations);
    double[] byLocation = distinct == amounts.length ? amounts : new double[distinct];
    running.addAtEachLocation(facility, 1, byLocation);
    for (int slot = 0; distinct < amounts.length && slot < amounts.length; slot++) {
      amounts[slot] += byLocation[locations.get(slot).index()];
    }
  }

  /** Whether the tables hold any part of it. */
  public boolean bounded() {
    return bounded;
  }

  /** The part of it that the tables hold for a facility at a location. */
  public double bound(int facility, int location) {
    return bounds[facility][location];
  }

  /** A guess at the work of one pass over its matches, at about a nanosecond a step. */
  public long work() {
    return 200
        + 10L * bounds.length
        + (incremental != null ? incremental.work() / 2 : 10L * members.length * members.length);
  }

  /** The same of {@link #leastRemainderAt}. */
  public long workOfOne() {
    return incremental == null ? 2 * work() : 200 + 2 * work() / members.length;
  }

  /** The remainder in a layout, whose location numbers are {@code at}. */
  public double remainder(Layout layout, int[] at) {
    Sum amount = new Sum();
    cost.forEachMatch(layout, (a, b, part) -> amount.add(part));
    if (incremental != null && !hard) {
      return finite(amount.value());
    }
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
    if (incremental != null) {
      return leastOwned(incremental, layout, open, false);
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

  /** The same for the matches of the open facilities, which that leaves out. */
  public double leastOfOpen(Layout layout, Set<Integer> open) {
    return incremental == null ? 0 : leastOwned(incremental, layout, open, true);
  }

  private double leastOwned(
      IncrementalCost fast, Layout layout, Set<Integer> open, boolean byOpen) {
    @Nullable Placement[] placed = placed(layout, open);
    double least = 0;
    for (int f : members) {
      least += open.contains(f) == byOpen && cost.concerns(f) ? fast.least(f, placed) : 0;
    }
    return least;
  }

  private static @Nullable Placement[] placed(Layout layout, Set<Integer> open) {
    @Nullable Placement[] placed = layout.placements().toArray(new Placement[0]);
    open.forEach(f -> placed[f] = null);
    return placed;
  }

  /** The same for one facility's own matches, if it goes to a location that no placed one holds. */
  public double leastRemainderAt(int facility, int location, Layout layout, Set<Integer> open) {
    if (incremental != null) {
      @Nullable Placement[] placed = placed(layout, open);
      placed[facility] = locations.get(location);
      return incremental.least(facility, placed);
    }
    if (!neverNegative) {
      return 0;
    }
    // The layout has an open facility on that slot, or none. Placed ones may share its location.
    List<Placement> placements = new ArrayList<>(layout.placements());
    Location to = locations.get(location);
    open.stream()
        .filter(f -> layout.of(f).equals(to))
        .findFirst()
        .ifPresent(f -> placements.set(f, layout.of(facility)));
    placements.set(facility, to);
    Layout moved = new Layout(placements);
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
    cost.forEachMatch(layout, (a, b, part) -> amounts[locations.get(at[a]).index()] += part);
    return amounts;
  }

  /** Refuses an amount that is no finite number. */
  public double finite(double amount) {
    if (!Double.isFinite(amount)) {
      throw new IllegalArgumentException(
          "\"" + name + "\" has an amount of " + amount + ". Return a finite number everywhere.");
    }
    return amount;
  }
}
