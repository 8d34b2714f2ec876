package org.laydown.solver.grid;

import java.util.Arrays;

/** Prices a move of one or more facilities on a grid, and then keeps it or takes it back. */
final class MovePricer implements JointTerm.Movers {
  private final GridModel model;
  private final Positions at;
  private final Penalties penalties;
  private final int[] movers;
  private final int[] oldColumn;
  private final int[] oldRow;
  private final int[] oldTurn;
  private final int[] newColumn;
  private final int[] newRow;
  private final int[] newTurn;
  private final boolean[] moving;
  private final boolean[] permitted;

  /** Each facility's energy where it stands; valid while its stamp is the current one. */
  private final double[] energy;

  private final long[] stamps;

  /** The energy of the last mover of the move that was priced last. */
  private double lastEnergy;

  private long stamp = 1;
  private int size;

  MovePricer(GridModel model, Positions at, Penalties penalties) {
    this.model = model;
    this.at = at;
    this.penalties = penalties;
    int n = model.facilities;
    movers = new int[n];
    oldColumn = new int[n];
    oldRow = new int[n];
    oldTurn = new int[n];
    newColumn = new int[n];
    newRow = new int[n];
    newTurn = new int[n];
    permitted = new boolean[n];
    moving = new boolean[n];
    energy = new double[n];
    stamps = new long[n];
  }

  /** Lets only these facilities take part in moves. */
  void permit(int[] facilities) {
    Arrays.fill(permitted, false);
    for (int f : facilities) {
      permitted[f] = true;
    }
  }

  /** Says that positions or penalties were changed from outside. */
  void forget() {
    stamp++;
    penalties.refresh();
  }

  /** Starts a move of nobody. */
  void clear() {
    while (size > 0) {
      moving[movers[--size]] = false;
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int mover(int index) {
    return movers[index];
  }

  @Override
  public boolean moves(int facility) {
    return moving[facility];
  }

  /** Whether a facility may move, and the spot is one of its candidates. */
  boolean permits(int facility, int column, int row, int turn) {
    return permitted[facility] && model.candidates[facility].has(column, row, turn);
  }

  /** Adds a facility to the move. False if the spot is no candidate, or it may not move (again). */
  boolean add(int facility, int column, int row, int turn) {
    if (moving[facility] || !permits(facility, column, row, turn)) {
      return false;
    }
    moving[facility] = true;
    movers[size] = facility;
    newColumn[size] = column;
    newRow[size] = row;
    newTurn[size++] = turn;
    return true;
  }

  /** The placement number that the move gives one of its movers. */
  int target(int index) {
    return model.lattice.number(newColumn[index], newRow[index], newTurn[index]);
  }

  /**
   * Hovers the move and returns its whole price. {@link #keep} or {@link #takeBack} must follow.
   */
  double hover() {
    return price(Double.POSITIVE_INFINITY);
  }

  /** Makes the move if it raises the cost and the penalties by less than a limit. */
  boolean keepIfBelow(double limit) {
    if (!(price(limit) < limit)) {
      takeBack();
      return false;
    }
    keep();
    return true;
  }

  /** Whether a mover would overlap another facility. That is quicker to tell than the price. */
  boolean overlaps() {
    for (int i = 0; i < size; i++) {
      hover(i);
    }
    boolean any = false;
    for (int i = 0; i < size && !any; i++) {
      any = at.overlapping(movers[i]) > 0;
    }
    takeBack();
    return any;
  }

  private void hover(int index) {
    int f = movers[index];
    oldColumn[index] = at.left[f];
    oldRow[index] = at.bottom[f];
    oldTurn[index] = at.turn[f];
    at.hover(f, newColumn[index], newRow[index], newTurn[index]);
  }

  /** Makes the move whatever its price. */
  void force() {
    if (penalties.joint.isEmpty()) {
      for (int i = 0; i < size; i++) {
        hover(i);
        at.settle(movers[i]);
      }
      stamp++;
    } else {
      hover();
      keep();
    }
  }

  /** Hovers the move. Its price is exact if it is below the limit. */
  private double price(double limit) {
    int first = movers[0];
    if (stamps[first] != stamp) {
      energy[first] = at.cost(first) + penalties.of(first);
      stamps[first] = stamp;
    }
    JointTerms joint = penalties.joint;
    double hope = joint.isEmpty() ? limit : limit + joint.mostGain(this);
    double change = 0;
    double last = 0;
    for (int i = 0; i < size; i++) {
      int f = movers[i];
      change -= i == 0 ? energy[f] : at.cost(f) + penalties.of(f);
      hover(i);
      last = at.cost(f);
      // Penalties are never negative, so the last one is needed only if the move has a chance.
      if (i < size - 1 || change + last < hope) {
        last += penalties.of(f);
      }
      change += last;
    }
    lastEnergy = last;
    if (!(change < hope)) {
      return Double.POSITIVE_INFINITY;
    }
    return joint.isEmpty() ? change : change + joint.change(this, limit - change);
  }

  void keep() {
    for (int i = 0; i < size; i++) {
      at.settle(movers[i]);
    }
    penalties.joint.keep(this);
    stamp++;
    if (size > 0) {
      energy[movers[size - 1]] = lastEnergy;
      stamps[movers[size - 1]] = stamp;
    }
  }

  void takeBack() {
    for (int i = 0; i < size; i++) {
      at.back(movers[i], oldColumn[i], oldRow[i], oldTurn[i]);
    }
  }
}
