package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.SplitMix64;

/**
 * The sizes of a site's costs, measured on a random layout. They set temperatures and penalties.
 */
final class CostScales {
  private static final int SAMPLES = 32;

  /** The mean side of the movable facilities, in cells. */
  final double side;

  /** The mean {@link #step} of the movable facilities; never 0. */
  final double step;

  /** The same for a move by a facility's longer side, which is what it takes to pass another. */
  final double stride;

  /** A price at which a whole unit of hard outweighs all differences in cost that were seen. */
  final double penalty;

  private final double[] steps;

  CostScales(GridModel model) {
    side = model.meanSide();
    SplitMix64 random = new SplitMix64(0);
    Positions at = new Positions(model);
    for (int f : model.movable) {
      at.put(f, model.candidates[f].any(random));
    }
    JointTerms joint = new JointTerms(model, at);
    steps = new double[model.facilities];
    double spreads = 0;
    for (int f : model.movable) {
      double[] costs = new double[SAMPLES];
      double[] changes = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        at.hover(f, model.candidates[f].any(random));
        costs[i] = at.cost(f) + joint.cost();
        at.hover(f, model.candidates[f].nearest(aside(model.lattice, at, f, i % 4)));
        changes[i] = Math.abs(at.cost(f) + joint.cost() - costs[i]);
      }
      at.settle(f);
      Arrays.sort(costs);
      double spread = costs[SAMPLES - 1] - costs[0];
      // The median of those that differ ignores a rare cliff, such as a rule with a huge penalty.
      double[] felt = Arrays.stream(changes).filter(change -> change > 0).sorted().toArray();
      steps[f] = felt.length == 0 ? spread : felt[felt.length / 2];
      spreads += spread;
    }
    double mean = Arrays.stream(model.movable).mapToDouble(f -> steps[f]).average().orElse(0);
    step = mean > 0 ? mean : 1;
    stride =
        step
            / side
            * Arrays.stream(model.movable)
                .mapToObj(f -> model.rectangles[f])
                .mapToInt(rectangle -> Math.max(rectangle.columns(0), rectangle.rows(0)))
                .average()
                .orElse(1);
    penalty = 4 * spreads + step;
  }

  private int aside(Lattice lattice, Positions at, int f, int direction) {
    double length = (direction % 2 == 0 ? side : -side) * lattice.cell;
    int column = lattice.nearestColumn(lattice.line(at.left[f]) + (direction < 2 ? length : 0));
    int row = lattice.nearestRow(lattice.line(at.bottom[f]) + (direction < 2 ? 0 : length));
    return lattice.number(column, row, at.turn[f]);
  }

  /** What it typically costs to move one facility by the mean side; 0 if nothing was seen. */
  double step(int facility) {
    return steps[facility];
  }
}
