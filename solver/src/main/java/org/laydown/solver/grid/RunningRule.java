package org.laydown.solver.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.RunningCost;
import org.laydown.solver.score.RunningMatches;

/**
 * A joint cost that is priced by its running total. While penalties are elastic, its shortfall
 * counts too.
 */
final class RunningRule implements JointTerm {
  /**
   * Where a shortfall tells how far a match is from being met, its amount counts for this share.
   */
  private static final double STEP_BESIDE_SHORTFALL = 0.25;

  private final boolean hard;
  private final Positions at;
  private final boolean[] reads;
  private final int[] members;

  /** Where the running totals have the facilities stand. */
  private final Placement[] places;

  private final RunningCost amount;
  private final @Nullable RunningCost shortfall;

  /**
   * The area that a unit of shortfall, and one of the amount, count as while penalties are elastic.
   */
  private final double area;

  private final double step;
  private final int[] moved;
  private final Placement[] before;
  private boolean started;

  RunningRule(JointCost cost, boolean hard, GridModel model, Positions at) {
    this.hard = hard;
    this.at = at;
    reads = new boolean[model.facilities];
    members = cost.reads().stream().mapToInt(Integer::intValue).sorted().toArray();
    cost.reads().forEach(f -> reads[f] = true);
    places = new Placement[model.facilities];
    amount = RunningMatches.of(cost, hard, places);
    shortfall = cost instanceof IncrementalCost fast ? fast.shortfall(places).orElse(null) : null;
    area = model.meanSide() * model.meanSide();
    step = shortfall == null ? area : STEP_BESIDE_SHORTFALL * area;
    moved = new int[members.length];
    before = new Placement[members.length];
  }

  @Override
  public double total(boolean strict) {
    catchUp();
    return strict
        ? amount.total()
        : step * amount.total() + (shortfall == null ? 0 : area * shortfall.total());
  }

  private void catchUp() {
    int count = 0;
    for (int f : members) {
      if (!at.footprint(f).equals(places[f])) {
        places[f] = at.footprint(f);
        moved[count++] = f;
      }
    }
    if (started && count <= members.length / 4 + 1) {
      keep(count);
      return;
    }
    started = true;
    Arrays.setAll(places, at::footprint);
    amount.reset();
    if (shortfall != null) {
      shortfall.reset();
    }
  }

  @Override
  public double mostGain(Movers movers, double total) {
    double gain = 0;
    boolean read = false;
    for (int i = 0; i < movers.size(); i++) {
      if (reads[movers.mover(i)]) {
        read = true;
        gain += hard ? 0 : amount.mostGain(movers.mover(i));
      }
    }
    return hard && read ? total : gain;
  }

  @Override
  public double change(Movers movers, double total, boolean strict, double limit) {
    int count = hover(movers);
    if (count == 0) {
      return 0;
    }
    double change = amount.change(moved, count);
    if (!strict) {
      boolean met = change == 0 && amount.total() == 0;
      change *= step;
      if (shortfall != null && !met && change - area * shortfall.total() < limit) {
        change += area * shortfall.change(moved, count);
      }
    }
    for (int i = 0; i < count; i++) {
      places[moved[i]] = before[i];
    }
    return change;
  }

  @Override
  public void keep(Movers movers) {
    keep(hover(movers));
  }

  private void keep(int count) {
    if (count > 0) {
      amount.keep(moved, count);
      if (shortfall != null) {
        shortfall.keep(moved, count);
      }
    }
  }

  /** Shows the running totals the movers that they read, where those hover; their count. */
  private int hover(Movers movers) {
    int count = 0;
    for (int i = 0; i < movers.size(); i++) {
      int f = movers.mover(i);
      if (reads[f]) {
        before[count] = places[f];
        places[f] = at.footprint(f);
        moved[count++] = f;
      }
    }
    return count;
  }
}
