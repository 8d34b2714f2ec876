package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;

/** A joint cost of which nothing is known but its matches. A move asks for those it can change. */
final class WrittenRule implements JointTerm {
  private final JointCost cost;
  private final boolean hard;
  private final Positions at;
  private final boolean[] reads;

  /** The area that a unit of its amount counts as while penalties are elastic. */
  private final double area;

  private Layout standing = new Layout(List.of());
  private Layout tried = standing;

  WrittenRule(JointCost cost, boolean hard, GridModel model, Positions at) {
    this.cost = cost;
    this.hard = hard;
    this.at = at;
    reads = new boolean[model.facilities];
    cost.reads().forEach(f -> reads[f] = true);
    area = model.meanSide() * model.meanSide();
  }

  @Override
  public double total(boolean strict) {
    standing = layout();
    double[] sum = {0};
    cost.forEachMatch(standing, (a, b, amount) -> sum[0] += amount);
    return strict ? sum[0] : area * sum[0];
  }

  @Override
  public double mostGain(Movers movers, double total) {
    // A soft rule may pay rewards.
    return !movers.anyOf(reads) ? 0 : hard ? total : Double.POSITIVE_INFINITY;
  }

  @Override
  public double change(Movers movers, double total, boolean strict, double limit) {
    if (!movers.anyOf(reads)) {
      tried = standing;
      return 0;
    }
    Set<Integer> moved = new HashSet<>();
    for (int i = 0; i < movers.size(); i++) {
      moved.add(movers.mover(i));
    }
    tried = layout();
    double change = sum(tried, moved) - (hard && total == 0 ? 0 : sum(standing, moved));
    return strict ? change : area * change;
  }

  @Override
  public void keep(Movers movers) {
    standing = tried;
  }

  private double sum(Layout layout, Set<Integer> moved) {
    double[] sum = {0};
    cost.forEachMatch(layout, moved, (a, b, amount) -> sum[0] += amount);
    return sum[0];
  }

  private Layout layout() {
    Placement[] placements = new Placement[reads.length];
    Arrays.setAll(placements, at::footprint);
    return new Layout(List.of(placements));
  }
}
