package org.laydown.solver.location.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * Chooses how to divide a node: by where one facility goes or, if no location stays empty, by what
 * one location takes. It takes the way whose children leave the least of the gap to the bar.
 */
final class Branching {
  /** Distances that are up to so many times more even than the flows count as no more so. */
  private static final double AS_EVEN = 1.5;

  private final Tables tables;
  private final PartialAssignment node;
  private final JointBounds joint;

  /** One over the number of open facilities, or of free locations, that are alike. */
  private final double[] rowWeights;

  private final double[] columnWeights;
  private final double[] columnPromise;
  private final int[] counts;

  /** See {@link #columnHandicap()}; 0 until it is needed. */
  private double columnHandicap;

  Branching(Tables tables, PartialAssignment node, JointBounds joint) {
    this.tables = tables;
    this.node = node;
    this.joint = joint;
    rowWeights = new double[tables.facilities()];
    columnWeights = new double[tables.locations()];
    columnPromise = new double[tables.locations()];
    counts = new int[tables.locations() + 1];
  }

  /**
   * The branches by rising bound, without those that are images of an earlier one.
   *
   * @param bounds by row and column; infinite where a placement is banned
   * @param strong whether they come from the dual ascent
   */
  List<Fork.Branch> branches(
      double[][] bounds, double bound, double bar, Fork.Orbits orbits, boolean strong) {
    weigh(orbits);
    int rows = node.openCount();
    int columns = node.freeCount();
    double scale = 1 / Math.max(bar - bound, Double.MIN_NORMAL);
    Arrays.fill(columnPromise, 0, columns, 0);
    int chosenRow = 0;
    int chosenColumn = -1;
    double least = Double.POSITIVE_INFINITY;
    boolean waits = false;
    for (int row = 0; row < rows; row++) {
      double promise = 0;
      for (int column = 0; column < columns; column++) {
        if (bounds[row][column] < Double.POSITIVE_INFINITY) {
          double left =
              scale == 0 ? 1 : Math.min(1, Math.max(0, bar - bounds[row][column]) * scale);
          // The size of a subtree grows faster than its gap, once the bounds are good enough to
          // tell.
          left *= strong ? left : 1;
          promise += left * columnWeights[column];
          columnPromise[column] += left * rowWeights[row];
        }
      }
      // A facility that no cost depends on looks no worse than others, but decides nothing.
      int facility = node.open(row);
      boolean idle = tables.flowsOf(facility).isEmpty() && !tables.readJointly(facility, true);
      promise *= idle && promise > 1 ? tables.locations() : 1;
      // One that has only one place left still comes before those that a bound waits for.
      if (joint.waitsFor(facility)) {
        promise = 1 + (promise - 1) / tables.locations();
        waits = true;
      }
      if (promise < least) {
        least = promise;
        chosenRow = row;
      }
    }
    boolean byLocation = rows == columns && !waits;
    columnHandicap = byLocation && columnHandicap == 0 ? columnHandicap() : columnHandicap;
    for (int column = 0; column < columns && byLocation; column++) {
      if (columnHandicap * columnPromise[column] < least) {
        least = columnHandicap * columnPromise[column];
        chosenColumn = column;
      }
    }
    List<Fork.Branch> branches = new ArrayList<>();
    for (int i = 0; i < columns; i++) {
      int row = chosenColumn < 0 ? chosenRow : i;
      int column = chosenColumn < 0 ? i : chosenColumn;
      if (bounds[row][column] < Double.POSITIVE_INFINITY) {
        insert(new Fork.Branch(node.open(row), node.free(column), bounds[row][column]), branches);
      }
    }
    dropImages(branches, orbits, chosenColumn < 0);
    return branches;
  }

  /**
   * How many times more even the distances are than the flows. Where a few flows carry the cost,
   * most facilities that a location could take decide little, whatever their bounds say.
   */
  private double columnHandicap() {
    double weighted = 0;
    double weights = 0;
    for (QuadraticTerm term : tables.quadratics()) {
      Evenness flows = new Evenness();
      Evenness distances = new Evenness();
      for (int a = 0; a < tables.facilities() && !term.hard(); a++) {
        QuadraticTerm.FlowRow links = term.links(a);
        for (int i = 0; i < links.others().length; i++) {
          flows.add(links.out()[i], links.in()[i]);
        }
        for (int b = 0; b < tables.locations(); b++) {
          distances.add(term.distance(a, b), term.distance(b, a));
        }
      }
      double weight = flows.sum * distances.sum;
      weighted += weight > 0 ? weight * distances.count() / flows.count() : 0;
      weights += weight;
    }
    double handicap = weighted / weights / AS_EVEN;
    return handicap > 1 ? handicap : 1;
  }

  private static final class Evenness {
    private double sum;
    private double squares;

    void add(double there, double back) {
      double size = Math.abs(there) + Math.abs(back);
      sum += size;
      squares += size * size;
    }

    /** How many equal amounts would have the same sum and sum of squares. */
    double count() {
      return sum * sum / squares;
    }
  }

  private static void insert(Fork.Branch branch, List<Fork.Branch> sorted) {
    int at = sorted.size();
    while (at > 0 && sorted.get(at - 1).bound() > branch.bound()) {
      at--;
    }
    sorted.add(at, branch);
  }

  private void dropImages(List<Fork.Branch> branches, Fork.Orbits orbits, boolean ofOneFacility) {
    Arrays.fill(counts, 0);
    int kept = 0;
    for (int i = 0; i < branches.size(); i++) {
      Fork.Branch branch = branches.get(i);
      int orbit =
          ofOneFacility
              ? orbits.locations[branch.location()]
              : orbits.facilities[branch.facility()];
      if (counts[orbit + 1]++ == 0) {
        branches.set(kept++, branch);
      }
    }
    while (branches.size() > kept) {
      branches.remove(branches.size() - 1);
    }
  }

  /** Orbits are numbered from -1, which is that of the facilities that nothing depends on. */
  private void weigh(Fork.Orbits orbits) {
    Arrays.fill(counts, 0);
    for (int row = 0; row < node.openCount(); row++) {
      counts[orbits.facilities[node.open(row)] + 1]++;
    }
    for (int row = 0; row < node.openCount(); row++) {
      rowWeights[row] = 1.0 / counts[orbits.facilities[node.open(row)] + 1];
    }
    Arrays.fill(counts, 0);
    for (int column = 0; column < node.freeCount(); column++) {
      counts[orbits.locations[node.free(column)] + 1]++;
    }
    for (int column = 0; column < node.freeCount(); column++) {
      columnWeights[column] = 1.0 / counts[orbits.locations[node.free(column)] + 1];
    }
  }
}
