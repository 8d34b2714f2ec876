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

  /** Adds a facility to the move. False if the spot is no candidate, or it may not move (again). */
  boolean add(int facility, int column, int row, int turn) {
    if (moving[facility]
        || !permitted[facility]
        || !model.candidates[facility].has(column, row, turn)) {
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
    JointTerms joint = penalties.joint;
    if (!joint.isEmpty()) {
      joint.mostGain(this);
    }
    double change = 0;
    for (int i = 0; i < size; i++) {
      int f = movers[i];
      if (i == 0 && stamps[f] != stamp) {
        energy[f] = at.cost(f) + penalties.of(f);
        stamps[f] = stamp;
      }
      change -= i == 0 ? energy[f] : at.cost(f) + penalties.of(f);
      oldColumn[i] = at.left[f];
      oldRow[i] = at.bottom[f];
      oldTurn[i] = at.turn[f];
      at.hover(f, newColumn[i], newRow[i], newTurn[i]);
      change += at.cost(f) + penalties.of(f);
    }
    return joint.isEmpty() ? change : change + joint.change(this, Double.POSITIVE_INFINITY);
  }

  void keep() {
    for (int i = 0; i < size; i++) {
      at.settle(movers[i]);
    }
    penalties.joint.keep(this);
    stamp++;
  }

  void takeBack() {
    for (int i = 0; i < size; i++) {
      at.back(movers[i], oldColumn[i], oldRow[i], oldTurn[i]);
    }
  }

  /** Makes the move if it raises the cost and the penalties by less than a limit. */
  boolean keepIfBelow(double limit) {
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
      oldColumn[i] = at.left[f];
      oldRow[i] = at.bottom[f];
      oldTurn[i] = at.turn[f];
      at.hover(f, newColumn[i], newRow[i], newTurn[i]);
      last = at.cost(f);
      // Penalties are never negative, so the last one is needed only if the move has a chance.
      if (i < size - 1 || change + last < hope) {
        last += penalties.of(f);
      }
      change += last;
    }
    if (!(change < hope)
        || (!joint.isEmpty() && !(joint.change(this, limit - change) < limit - change))) {
      takeBack();
      return false;
    }
    keep();
    energy[movers[size - 1]] = last;
    stamps[movers[size - 1]] = stamp;
    return true;
  }
}
