package org.laydown.solver.location.bound;

import static org.laydown.solver.location.bound.SparseAssignment.BARRED;

import java.util.Arrays;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * A node's tables, rewritten as a constant and parts that are never negative: one for each cell,
 * for each pair of cells, and for each location left empty. The constant is then a lower bound, and
 * {@link DualAscent} moves as much into it as it can.
 *
 * <p>The parts are whole multiples of a unit, rounded down once, so moving them is exact. They hold
 * only for layouts up to a cutoff: a part that alone leads past it is {@code BARRED}.
 */
final class Reformulation {
  /** With more free locations, an assignment has no room for their numbers. */
  static final int MOST_COLUMNS = 1 << SparseAssignment.INDEX_BITS;

  /** The way from the first constant to the cutoff is cut into about 2 to this many units. */
  private static final int PRECISION = 19;

  /** A part is a few operations further from the tables than a cost is. */
  private static final double ROUNDINGS = 4;

  final Cells cells;
  final int[] linear;

  /** That of the cells a and b, where a is the lower, is at {@code pairStart[a] + b}. */
  final int[] pairs;

  final int[] pairStart;

  /**
   * For each cell, what each column costs if it stays empty while that cell is taken. The last is
   * what it costs in any case. They have no entries if no location is spare.
   */
  final int[][] vacancies;

  private final double base;
  private final double unit;
  private int constant;

  /** The least number of units that is past the cutoff. */
  private int ceiling;

  private Reformulation(Cells cells, double base, double unit, int ceiling) {
    this.cells = cells;
    this.base = base;
    this.unit = unit;
    this.ceiling = ceiling;
    int size = cells.size();
    linear = new int[size];
    pairs = new int[size * (size - 1) / 2];
    pairStart = new int[size];
    for (int a = 0, used = 0; a < size; used += size - ++a) {
      pairStart[a] = used - a - 1;
    }
    vacancies = new int[size + 1][];
    int[] none = {};
    for (int a = 0; a <= size; a++) {
      vacancies[a] = cells.spare() ? new int[cells.locations.length] : none;
    }
  }

  /**
   * The tables as they stand at a node, for the layouts that cost no more than a cutoff in them.
   */
  static Reformulation of(Tables tables, PartialAssignment node, double cutoff) {
    Cells cells = Cells.of(node);
    double[] least = new double[cells.rows()];
    double base = node.cost();
    for (int row = 0; row < least.length; row++) {
      int facility = cells.facilities[row];
      least[row] = Double.POSITIVE_INFINITY;
      for (int location : cells.locations) {
        least[row] = Math.min(least[row], node.price(facility, location));
      }
      base += least[row] + leastTowardsLater(tables, node, facility);
    }
    base -= ROUNDINGS * tables.rounding(cutoff);
    double way = Math.max(cutoff - base, Math.ulp(cutoff) + Double.MIN_NORMAL);
    double unit = Math.scalb(1.0, Math.getExponent(way) - PRECISION);
    Reformulation parts = new Reformulation(cells, base, unit, Integer.MAX_VALUE);
    parts.cutAt(cutoff);
    for (int row = 0; row < least.length; row++) {
      for (int a = cells.rowStart[row]; a < cells.rowStart[row + 1]; a++) {
        double price = node.price(cells.facilities[row], cells.locations[cells.columns[a]]);
        parts.linear[a] = parts.units(price - least[row]);
        parts.tabulate(tables, row, a);
      }
    }
    return parts;
  }

  private static double leastTowardsLater(Tables tables, PartialAssignment node, int facility) {
    double sum = 0;
    for (Tables.FacilityFlows own : tables.flowsOf(facility)) {
      int[] others = own.links().others();
      for (int i = 0; i < others.length && !own.quadratic().hard(); i++) {
        sum += others[i] > facility && !node.placed(others[i]) ? least(own, i) : 0;
      }
    }
    return sum;
  }

  /** The least that a link can cost, both ways together. */
  private static double least(Tables.FacilityFlows own, int link) {
    QuadraticTerm term = own.quadratic();
    double out = own.links().out()[link];
    double in = own.links().in()[link];
    return Math.min(out * term.least(), out * term.most())
        + Math.min(in * term.least(), in * term.most());
  }

  /** Fills in the pairs of a cell with all later ones. */
  private void tabulate(Tables tables, int row, int a) {
    double[] soft = new double[cells.size()];
    double[] hard = new double[cells.size()];
    int here = cells.locations[cells.columns[a]];
    for (Tables.FacilityFlows own : tables.flowsOf(cells.facilities[row])) {
      QuadraticTerm term = own.quadratic();
      QuadraticTerm.FlowRow links = own.links();
      double[] amounts = term.hard() ? hard : soft;
      for (int i = 0; i < links.others().length; i++) {
        int other = Arrays.binarySearch(cells.facilities, links.others()[i]);
        if (other > row) {
          double least = term.hard() ? 0 : least(own, i);
          for (int b = cells.rowStart[other]; b < cells.rowStart[other + 1]; b++) {
            int there = cells.locations[cells.columns[b]];
            amounts[b] +=
                links.out()[i] * term.distance(here, there)
                    + links.in()[i] * term.distance(there, here)
                    - least;
          }
        }
      }
    }
    double noise = tables.hardNoise();
    for (int b = cells.rowStart[row + 1]; b < cells.size(); b++) {
      boolean clash = cells.columns[b] == cells.columns[a] || hard[b] > noise;
      pairs[pairStart[a] + b] = clash ? BARRED : units(soft[b]);
    }
  }

  private int units(double amount) {
    double units = Math.max(0, amount / unit);
    return units < ceiling ? (int) units : BARRED;
  }

  /** Leaves out the layouts that cost more than this in the tables. */
  void cutAt(double cutoff) {
    ceiling = (int) Math.max(0, Math.min(ceiling, Math.floor((cutoff - base) / unit) + 1));
  }

  /** The least sum of parts that leads past the cutoff. */
  int room() {
    return ceiling - constant;
  }

  /** Adds to the constant what was taken out of the parts. */
  void raise(int units) {
    constant = Math.min(ceiling, constant + units);
  }

  /** The constant and some more units, as a cost; infinite past the cutoff. */
  double cost(int units) {
    return units < room() ? base + unit * (constant + units) : Double.POSITIVE_INFINITY;
  }

  int pair(int a, int b) {
    return a < b ? pairs[pairStart[a] + b] : pairs[pairStart[b] + a];
  }

  /** The same for a node that allows fewer cells. */
  Reformulation narrowed(PartialAssignment node) {
    return child(node, -1);
  }

  /** The same for a node that has also taken one cell; -1 stands for none. */
  Reformulation child(PartialAssignment node, int taken) {
    Reformulation child = new Reformulation(Cells.of(node), base, unit, ceiling);
    child.constant = constant;
    child.raise(taken < 0 ? 0 : linear[taken]);
    int[] origins = originsOf(child.cells);
    for (int a = 0; a < origins.length; a++) {
      int part = linear[origins[a]] + (taken < 0 ? 0 : pair(taken, origins[a]));
      child.linear[a] = Math.min(BARRED, part);
      int from = pairStart[origins[a]];
      int to = child.pairStart[a];
      for (int b = a + 1; b < origins.length; b++) {
        child.pairs[to + b] = pairs[from + origins[b]];
      }
    }
    int gone = taken < 0 ? Integer.MAX_VALUE : cells.columns[taken];
    for (int column = 0; column < child.vacancies[0].length; column++) {
      int origin = column < gone ? column : column + 1;
      for (int a = 0; a < origins.length; a++) {
        child.vacancies[a][column] = vacancies[origins[a]][origin];
      }
      int always = vacancies[cells.size()][origin] + (taken < 0 ? 0 : vacancies[taken][origin]);
      child.vacancies[origins.length][column] = Math.min(ceiling, always);
    }
    return child;
  }

  /** Which of these cells each of some fewer is. */
  private int[] originsOf(Cells fewer) {
    int[] origins = new int[fewer.size()];
    for (int row = 0; row < fewer.rows(); row++) {
      int origin = cells.rowStart[Arrays.binarySearch(cells.facilities, fewer.facilities[row])];
      for (int a = fewer.rowStart[row]; a < fewer.rowStart[row + 1]; a++) {
        while (cells.locations[cells.columns[origin]] != fewer.locations[fewer.columns[a]]) {
          origin++;
        }
        origins[a] = origin;
      }
    }
    return origins;
  }

  long bytes() {
    return (long) Integer.BYTES * (pairs.length + linear.length * (8L + vacancies[0].length));
  }
}
