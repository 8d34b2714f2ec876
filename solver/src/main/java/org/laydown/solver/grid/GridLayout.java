package org.laydown.solver.grid;

import java.util.random.RandomGenerator;
import org.laydown.solver.api.WorkingLayout;

/**
 * A working layout on a grid. A move may make facilities overlap, at a price that grows with the
 * depth. One that moves onto another's very corner changes corners with it.
 */
final class GridLayout implements WorkingLayout {
  /** A facility that moves, and the one whose corner it takes, or -1. */
  private record Exchange(int facility, int holder) implements JointTerm.Movers {
    @Override
    public int size() {
      return holder < 0 ? 1 : 2;
    }

    @Override
    public int mover(int index) {
      return index == 0 ? facility : holder;
    }

    @Override
    public boolean moves(int other) {
      return other == facility || other == holder;
    }
  }

  private final GridModel model;
  private final Positions at;
  private final JointTerms joint;
  private final Repair repair;
  private final double penalty;
  private final double longest;
  private boolean counted;
  private boolean weighed;
  private double cost;
  private double hard;
  private double value;

  GridLayout(GridModel model, double penalty, int[] placements, RandomGenerator random) {
    this.model = model;
    this.penalty = penalty;
    at = new Positions(model);
    joint = new JointTerms(model, at);
    repair = new Repair(model, at, random);
    longest = (model.lattice.columns + model.lattice.rows) * model.lattice.cell;
    set(placements);
  }

  @Override
  public int placement(int facility) {
    return at.number(facility);
  }

  @Override
  public int[] placements() {
    return at.numbers();
  }

  @Override
  public void set(int[] placements) {
    if (placements.length != model.facilities) {
      throw new IllegalArgumentException(
          "Give "
              + model.facilities
              + " placements, one for each facility, not "
              + placements.length
              + ".");
    }
    repair.place(placements);
    weighed = false;
    counted = false;
  }

  @Override
  public double cost() {
    count();
    return cost;
  }

  @Override
  public double hard() {
    count();
    return hard;
  }

  @Override
  public double value() {
    count();
    return value;
  }

  private void count() {
    if (!counted) {
      double jointHard = joint.hard();
      cost = at.cost() + joint.cost();
      hard = at.hard() + jointHard;
      double broken = model.fixedHard + jointHard;
      for (int i = 0; hard > 0 && i < model.movable.length; i++) {
        broken += model.ownHard(at, model.movable[i]) + clashes(model.movable[i]) / 2;
      }
      value = cost + penalty * broken;
      counted = true;
    }
  }

  /** A facility's hard amounts with other movable ones, each raised by how far it is from met. */
  private double clashes(int f) {
    double sum = 0;
    for (int i = at.overlapping(f) - 1; i >= 0; i--) {
      int g = at.found[i];
      int across = Math.min(at.right[f] - at.left[g], at.right[g] - at.left[f]);
      int up = Math.min(at.top[f] - at.bottom[g], at.top[g] - at.bottom[f]);
      sum += 1 + Math.min(across, up) * model.lattice.cell / longest;
    }
    for (PairLink link : model.limits[f]) {
      double amount = link.amount(at, f);
      sum += amount == 0 ? 0 : amount * (1 + link.excess(at, f) / longest);
    }
    return sum;
  }

  @Override
  public double price(int facility, int placement) {
    return price(facility, placement, Double.POSITIVE_INFINITY);
  }

  @Override
  public double price(int facility, int placement, double limit) {
    int from = at.number(facility);
    if (placement == from) {
      return 0;
    }
    if (!model.candidates[facility].has(placement)) {
      return Double.POSITIVE_INFINITY;
    }
    int holder = holder(facility, placement);
    if (holder >= 0 && !model.candidates[holder].has(cornerOf(facility, holder))) {
      return Double.POSITIVE_INFINITY;
    }
    int vacated = holder < 0 ? from : cornerOf(facility, holder);
    int held = holder < 0 ? -1 : at.number(holder);
    if (!weighed) {
      joint.weigh(true, penalty, true);
      weighed = true;
    }
    double price = hoverPrice(facility, placement);
    if (holder >= 0) {
      price += hoverPrice(holder, vacated);
    }
    if (!joint.isEmpty()) {
      Exchange exchange = new Exchange(facility, holder);
      joint.mostGain(exchange);
      price += joint.change(exchange, limit - price);
    }
    if (holder >= 0) {
      at.put(holder, held);
    }
    at.put(facility, from);
    return price;
  }

  private double hoverPrice(int facility, int placement) {
    double costBefore = at.cost(facility);
    double brokenBefore = model.ownHard(at, facility) + clashes(facility);
    at.hover(facility, placement);
    double broken = model.ownHard(at, facility) + clashes(facility);
    return at.cost(facility) - costBefore + penalty * (broken - brokenBefore);
  }

  @Override
  public void move(int facility, int placement) {
    if (placement == at.number(facility)) {
      return;
    }
    boolean candidate = model.candidates[facility].has(placement);
    int holder = candidate ? holder(facility, placement) : -1;
    if (!candidate || (holder >= 0 && !model.candidates[holder].has(cornerOf(facility, holder)))) {
      throw new IllegalArgumentException(
          "Placement "
              + placement
              + " is closed to facility "
              + facility
              + ". Ask for the price first.");
    }
    if (holder >= 0) {
      at.put(holder, cornerOf(facility, holder));
    }
    at.put(facility, placement);
    weighed = false;
    counted = false;
  }

  /** The number that puts one facility, turned as it is, on the corner of another. */
  private int cornerOf(int owner, int taker) {
    return model.lattice.number(at.left[owner], at.bottom[owner], at.turn[taker]);
  }

  /** Another movable facility with its corner at a placement, or -1. */
  private int holder(int facility, int placement) {
    int column = model.lattice.column(placement);
    int row = model.lattice.row(placement);
    for (int i = at.within(facility, column, row, column + 1, row + 1) - 1; i >= 0; i--) {
      if (at.left[at.found[i]] == column && at.bottom[at.found[i]] == row) {
        return at.found[i];
      }
    }
    return -1;
  }
}
