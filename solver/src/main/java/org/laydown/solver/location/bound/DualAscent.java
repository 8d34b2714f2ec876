package org.laydown.solver.location.bound;

import static org.laydown.solver.location.bound.SparseAssignment.BARRED;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Hahn and Grant's dual ascent on the level-1 reformulation. A sweep spreads each cell's part over
 * its pairs, gathers what a linear assignment of the other facilities must pay back into each cell,
 * and then moves what an assignment of all cells must pay into the constant. No layout's total
 * rises on the way.
 */
final class DualAscent {
  /** Of a pair, the cell whose turn comes first may take so many sixteenths. */
  private static final int FIRST_TAKES = 9;

  /** It sweeps on while so many more sweeps like the last would reach the cutoff. */
  private static final int PATIENCE = 10;

  /** The same for parts that come straight from the tables, and that a whole subtree inherits. */
  private static final int FRESH_PATIENCE = 150;

  private static final int MOST_SWEEPS = 200;

  /** The parts are copied without the barred cells once those are one in so many. */
  private static final int BARRED_ONE_IN = 8;

  /** The work of a sweep for each ordered pair of cells, and for each cell and column. */
  private static final int WORK_A_PAIR = 4;

  private static final int WORK_A_COLUMN = 25;

  private final PartialAssignment node;
  private final BooleanSupplier stopped;
  private final SparseAssignment assignment;

  /** The cells' parts as the sweep began, and what each gives to every one of its pairs. */
  private final int[] before;

  private final int[] share;

  /** The pairs of the cell in hand. */
  private final int[] held;

  private Reformulation parts;
  private long work;

  DualAscent(Reformulation parts, PartialAssignment node, BooleanSupplier stopped) {
    this.parts = parts;
    this.node = node;
    this.stopped = stopped;
    assignment = new SparseAssignment(parts.cells);
    before = new int[parts.cells.size()];
    share = new int[before.length];
    held = new int[before.length];
    work = parts.pairs.length;
  }

  Reformulation parts() {
    return parts;
  }

  long work() {
    return work;
  }

  /**
   * Sweeps while that pays, and bans the placements that lead past the cutoff.
   *
   * @param fresh whether the parts come straight from the tables
   */
  void ascend(boolean fresh) {
    concentrate();
    int patience = fresh ? FRESH_PATIENCE : PATIENCE;
    for (int sweep = 0; sweep < MOST_SWEEPS && parts.room() > 0; sweep++) {
      int room = parts.room();
      dropBarred();
      if (!sweep(sweep % 2 == 0)) {
        return;
      }
      concentrate();
      if ((long) patience * (room - parts.room()) < parts.room()) {
        break;
      }
    }
  }

  private void dropBarred() {
    Cells cells = parts.cells;
    int barred = 0;
    for (int row = 0; row < cells.rows(); row++) {
      for (int a = cells.rowStart[row]; a < cells.rowStart[row + 1]; a++) {
        if (parts.linear[a] >= parts.room()) {
          parts.linear[a] = BARRED;
          node.ban(cells.facilities[row], cells.locations[cells.columns[a]]);
          barred++;
        }
      }
    }
    if (barred * BARRED_ONE_IN > cells.size()) {
      parts = parts.narrowed(node);
      work += parts.pairs.length;
    }
  }

  /** Moves the cheapest assignment of the cells' own parts into the constant. */
  private void concentrate() {
    Cells cells = parts.cells;
    int[] vacancy = parts.vacancies[cells.size()];
    System.arraycopy(parts.linear, 0, assignment.costs, 0, cells.size());
    int total = solve(-1, vacancy, parts.room());
    if (total < BARRED) {
      reduce(parts.linear, -1, vacancy);
    }
    parts.raise(total);
  }

  private int solve(int without, int[] vacancy, int limit) {
    Arrays.fill(assignment.columnPrice, 0);
    System.arraycopy(vacancy, 0, assignment.columnPrice, 0, vacancy.length);
    return assignment.solve(parts.cells, without, limit);
  }

  /** Takes the prices of the last assignment off the amounts that it was solved for. */
  private void reduce(int[] amounts, int without, int[] vacancy) {
    Cells cells = parts.cells;
    int[] columns = cells.columns;
    int[] columnPrice = assignment.columnPrice;
    int room = parts.room();
    for (int row = 0; row < cells.rows(); row++) {
      int rowPrice = assignment.rowPrice[row];
      int end = row == without ? 0 : cells.rowStart[row + 1];
      for (int b = cells.rowStart[row]; b < end; b++) {
        amounts[b] = Math.min(BARRED, amounts[b] - rowPrice - columnPrice[columns[b]]);
      }
    }
    for (int column = 0; column < vacancy.length; column++) {
      vacancy[column] = Math.min(room, vacancy[column] - columnPrice[column]);
    }
  }

  /** False if it was stopped, which leaves the parts lower than they could be, but true. */
  private boolean sweep(boolean forwards) {
    Cells cells = parts.cells;
    for (int a = 0; a < cells.size(); a++) {
      before[a] = parts.linear[a];
      share[a] = before[a] < BARRED ? before[a] / (cells.rows() - 1) : 0;
      parts.linear[a] -= share[a] * (cells.rows() - 1);
    }
    for (int i = 0; i < cells.rows(); i++) {
      if (stopped.getAsBoolean()) {
        return false;
      }
      int row = forwards ? i : cells.rows() - 1 - i;
      for (int a = cells.rowStart[row]; a < cells.rowStart[row + 1]; a++) {
        gather(row, a, forwards);
      }
    }
    work += workOfSweep();
    return true;
  }

  private long workOfSweep() {
    int size = parts.cells.size();
    return (long) size * (WORK_A_PAIR * size + WORK_A_COLUMN * parts.cells.locations.length);
  }

  /** Moves into a cell what its pairs must cost at least. */
  private void gather(int row, int a, boolean forwards) {
    Cells cells = parts.cells;
    int earlier = cells.rowStart[row];
    int later = cells.rowStart[row + 1];
    int total = BARRED;
    if (before[a] < BARRED) {
      read(a, earlier, later);
      System.arraycopy(held, 0, assignment.costs, 0, cells.size());
      meet(a, forwards ? later : 0, forwards ? cells.size() : earlier);
      total = solve(row, parts.vacancies[a], parts.room() - parts.linear[a]);
    }
    if (total < BARRED) {
      parts.linear[a] += total;
      assignment.centre(cells, row, parts.vacancies[a], parts.room());
      reduce(held, row, parts.vacancies[a]);
    } else {
      parts.linear[a] = BARRED;
      Arrays.fill(held, BARRED);
    }
    write(a, earlier, later);
  }

  /**
   * Adds the shares to a cell's pairs with those whose turn is still to come, and leaves those
   * cells their part. Of the other pairs, it may take all that is left.
   */
  private void meet(int a, int from, int to) {
    int[] costs = assignment.costs;
    int room = parts.room() - before[a];
    int own = share[a];
    for (int b = from; b < to; b++) {
      int barred = (room - 1 - held[b] - before[b]) >> (Integer.SIZE - 1);
      int amount = (held[b] + own + share[b]) & ~barred;
      held[b] = amount | (BARRED & barred);
      costs[b] = ((amount * FIRST_TAKES) >> 4) | (BARRED & barred);
    }
  }

  private void read(int a, int earlier, int later) {
    int[] pairs = parts.pairs;
    int[] pairStart = parts.pairStart;
    for (int b = 0; b < earlier; b++) {
      held[b] = pairs[pairStart[b] + a];
    }
    System.arraycopy(pairs, pairStart[a] + later, held, later, pairStart.length - later);
  }

  private void write(int a, int earlier, int later) {
    int[] pairs = parts.pairs;
    int[] pairStart = parts.pairStart;
    for (int b = 0; b < earlier; b++) {
      pairs[pairStart[b] + a] = held[b];
    }
    System.arraycopy(held, later, pairs, pairStart[a] + later, pairStart.length - later);
  }

  /**
   * By cell, what the tables cost at least if it is taken. That is one assignment each, in which
   * the cell has all of its pairs to itself.
   */
  double[] probe() {
    dropBarred();
    Cells cells = parts.cells;
    double[] bounds = new double[cells.size()];
    for (int row = 0; row < cells.rows(); row++) {
      boolean hurry = stopped.getAsBoolean();
      for (int a = cells.rowStart[row]; a < cells.rowStart[row + 1]; a++) {
        boolean known = hurry || parts.linear[a] >= parts.room();
        bounds[a] = parts.cost(parts.linear[a] + (known ? 0 : probe(row, a)));
      }
    }
    work += workOfSweep() * 3 / 4;
    return bounds;
  }

  private int probe(int row, int a) {
    Cells cells = parts.cells;
    read(a, cells.rowStart[row], cells.rowStart[row + 1]);
    int room = parts.room() - parts.linear[a];
    for (int b = 0; b < cells.size(); b++) {
      int amount = held[b] + parts.linear[b];
      assignment.costs[b] = amount < room ? amount : BARRED;
    }
    int[] vacancy = parts.vacancies[a].clone();
    for (int column = 0; column < vacancy.length; column++) {
      int always = column == cells.columns[a] ? 0 : parts.vacancies[cells.size()][column];
      vacancy[column] = Math.min(room, vacancy[column] + always);
    }
    return solve(row, vacancy, room);
  }
}
