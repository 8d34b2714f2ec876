package org.laydown.solver.phased.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.phased.model.LocationPhase;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.Transitions;

/**
 * The one move on locations: two locations exchange what stands on them, through a run of phases.
 * Within the run nobody starts or stops moving, so only its two ends change the moves much. One
 * pass over the phases finds the cheapest of all runs.
 */
final class RunExchange {
  private final Transitions links;
  private final List<LocationPhase> phases = new ArrayList<>();
  private final Assignment[] layouts;
  private final int[] firsts;
  private final int[] sizes;
  private final double[] lastings;

  /** Everyone's location, and who of the whole stands at each location in each phase, or -1. */
  private final int[] at;

  private final int[][] holders;

  /** Whether all moves into a phase have one price for each facility, and what that is. */
  private final boolean[] flat;

  private final double[] flatPrices;
  private final boolean joint;
  private final RandomGenerator random;
  private double penalty = Double.NaN;

  /** What a boundary adds if the run starts at it, ends at it, or crosses it. */
  private double starting;

  private double ending;
  private double crossing;

  /** The run that {@link #cheapest} found. */
  private int runFirst;

  private int runLast;

  RunExchange(PhasedSite site, RandomGenerator random) {
    this.random = random;
    links = site.transitions();
    site.phases().forEach(phase -> phases.add((LocationPhase) phase));
    int count = phases.size();
    layouts = new Assignment[count];
    firsts = phases.stream().mapToInt(phase -> phase.first).toArray();
    sizes = phases.stream().mapToInt(phase -> phase.size).toArray();
    lastings = phases.stream().mapToDouble(phase -> phase.lasting).toArray();
    at = new int[site.facilities()];
    holders = new int[count][phases.get(0).space().placements()];
    flatPrices = new double[at.length];
    flat = new boolean[count];
    Arrays.fill(flat, true);
    for (int f = 0; f < at.length; f++) {
      flat[site.phaseOf(f)] &= links.previous[f] < 0 || links.prices(f).flat();
    }
    joint = IntStream.range(0, count).anyMatch(links::joint);
  }

  int locations() {
    return holders[0].length;
  }

  /** Takes placements, repairing them, and the price of a unit of hard. */
  void load(int[] placements, double hardPrice, BooleanSupplier stopped) {
    for (int t = 0; t < layouts.length; t++) {
      LocationSearchSpace space = phases.get(t).space();
      int[] own = phases.get(t).slice(placements);
      boolean constrained = space.tables().constrained();
      if (Double.isNaN(penalty) || (constrained && hardPrice != penalty)) {
        layouts[t] =
            new Assignment(space.objective(constrained ? hardPrice / lastings[t] : 1), own, random);
      } else {
        layouts[t].set(own);
      }
      layouts[t].cache(stopped);
      Arrays.fill(holders[t], -1);
      for (int f = 0; f < sizes[t]; f++) {
        at[firsts[t] + f] = layouts[t].placement(f);
        holders[t][layouts[t].placement(f)] = firsts[t] + f;
      }
    }
    penalty = hardPrice;
    Arrays.setAll(
        flatPrices,
        f -> links.previous[f] >= 0 && links.prices(f).flat() ? links.value(f, 0, 1, penalty) : 0);
  }

  /** Whether a facility stands at a location in any of these phases. */
  boolean used(int location, int first, int last) {
    for (int t = first; t <= last; t++) {
      if (holders[t][location] >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The price of the cheapest exchange of two locations within these phases, without the joint
   * rules on moves. It is infinite if none is allowed.
   */
  double cheapest(int p, int q, int first, int last) {
    double cheapest = Double.POSITIVE_INFINITY;
    double open = Double.POSITIVE_INFINITY;
    int opened = first;
    boolean idle = true;
    for (int t = first; t <= last + 1; t++) {
      boundary(t, p, q);
      if (!idle && open + ending < cheapest) {
        cheapest = open + ending;
        runFirst = opened;
        runLast = t - 1;
      }
      if (t <= last) {
        open += crossing;
        boolean empty = holders[t][p] < 0 && holders[t][q] < 0;
        if (!empty && starting < open) {
          open = starting;
          opened = t;
        }
        open += empty ? 0 : within(t, p, q);
        idle = empty;
      }
    }
    return cheapest;
  }

  private double within(int t, int p, int q) {
    Assignment layout = layouts[t];
    int a = Math.min(layout.holder(p), layout.holder(q));
    int b = Math.max(layout.holder(p), layout.holder(q));
    return layout.allowed(a, b) ? lastings[t] * layout.swapPrice(a, b) : Double.POSITIVE_INFINITY;
  }

  /** Prices the boundary before a phase. */
  private void boundary(int t, int p, int q) {
    starting = 0;
    ending = 0;
    crossing = 0;
    if (t == 0 || t == layouts.length) {
      return;
    }
    if (flat[t]) {
      starting = flatCut(holders[t][p], p, q) + flatCut(holders[t][q], q, p);
      ending = starting;
      return;
    }
    addLink(holders[t][p], p, q);
    addLink(holders[t][q], p, q);
    for (int side = 0; side < 2; side++) {
      int earlier = holders[t - 1][side == 0 ? p : q];
      int later = earlier < 0 ? -1 : links.next[earlier];
      if (later >= 0 && at[later] != p && at[later] != q) {
        addLink(later, p, q);
      }
    }
  }

  private double flatCut(int facility, int here, int there) {
    int before = facility < 0 ? -1 : links.previous[facility];
    if (before < 0) {
      return 0;
    }
    return at[before] == here
        ? flatPrices[facility]
        : at[before] == there ? -flatPrices[facility] : 0;
  }

  private void addLink(int facility, int p, int q) {
    if (facility < 0 || links.previous[facility] < 0) {
      return;
    }
    int from = at[links.previous[facility]];
    int to = at[facility];
    int otherFrom = from == p ? q : from == q ? p : from;
    int otherTo = to == p ? q : to == q ? p : to;
    double now = links.value(facility, from, to, penalty);
    starting += links.value(facility, from, otherTo, penalty) - now;
    ending += links.value(facility, otherFrom, to, penalty) - now;
    crossing += links.value(facility, otherFrom, otherTo, penalty) - now;
  }

  /** What the joint rules on moves add to the price of the run that was found. */
  double jointChange(int p, int q) {
    if (!joint) {
      return 0;
    }
    double before = links.jointValue(runFirst, runLast + 1, at, penalty);
    put(p, q, q, p);
    double after = links.jointValue(runFirst, runLast + 1, at, penalty);
    put(p, q, p, q);
    return after - before;
  }

  private void put(int p, int q, int forP, int forQ) {
    for (int t = runFirst; t <= runLast; t++) {
      if (holders[t][p] >= 0) {
        at[holders[t][p]] = forP;
      }
      if (holders[t][q] >= 0) {
        at[holders[t][q]] = forQ;
      }
    }
  }

  /** Makes the exchange that was found, and tells how many phases it changed. */
  int exchange(int p, int q) {
    put(p, q, q, p);
    for (int t = runFirst; t <= runLast; t++) {
      int kept = holders[t][p];
      holders[t][p] = holders[t][q];
      holders[t][q] = kept;
      if (holders[t][p] != holders[t][q]) {
        Assignment layout = layouts[t];
        layout.swap(
            Math.min(layout.holder(p), layout.holder(q)),
            Math.max(layout.holder(p), layout.holder(q)));
        layout.cache(() -> false);
      }
    }
    return runLast - runFirst + 1;
  }

  /** Whether some rule on moves reads other facilities than the mover. */
  boolean joint() {
    return joint;
  }

  /** The running hard total. */
  double hard() {
    double hard = links.total(true, at);
    for (Assignment layout : layouts) {
      hard += layout.hard();
    }
    return hard;
  }

  /** The running cost. */
  double cost() {
    double cost = links.total(false, at);
    for (int t = 0; t < layouts.length; t++) {
      cost += lastings[t] * layouts[t].cost();
    }
    return cost;
  }

  int[] placements() {
    return at.clone();
  }
}
