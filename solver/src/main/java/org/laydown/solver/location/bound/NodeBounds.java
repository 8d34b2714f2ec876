package org.laydown.solver.location.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * Bounds a node and each placement that it allows, and bans those that cannot stay below the bar.
 * Gilmore and Lawler's assignment comes first, and the dual ascent may then raise what it gave.
 */
final class NodeBounds {
  /** By row and column, the bound with that placement; infinite where it is banned. */
  final double[][] children;

  private final Tables tables;
  private final PartialAssignment node;
  private final JointBounds joint;
  private final BooleanSupplier stopped;
  private final List<GilmoreLawler> quadratics = new ArrayList<>();
  private final LinearAssignment assignment;
  private final boolean whole;

  /** The least that the joint terms add to the tables at this node. */
  private double jointLeast;

  private int allowed;
  private long work;

  NodeBounds(Tables tables, PartialAssignment node, JointBounds joint, BooleanSupplier stopped) {
    this.tables = tables;
    this.node = node;
    this.joint = joint;
    this.stopped = stopped;
    for (QuadraticTerm quadratic : tables.quadratics()) {
      if (!quadratic.hard()) {
        quadratics.add(
            new GilmoreLawler(quadratic, tables.facilities(), tables.locations(), stopped));
      }
    }
    assignment = new LinearAssignment(tables.facilities(), tables.locations());
    children = new double[tables.facilities()][tables.locations()];
    whole = tables.wholeCosts();
  }

  /** The work done since this was last asked. */
  long takeWork() {
    long done = work + joint.takeWork();
    work = 0;
    return done;
  }

  /** The Gilmore-Lawler bound. It means nothing if the search was stopped meanwhile. */
  double gilmoreLawler() {
    int open = node.openCount();
    work += (long) open * node.freeCount() * (12 + open * (2L + quadratics.size()));
    for (int row = 0; row < open; row++) {
      for (int column = 0; column < node.freeCount(); column++) {
        children[row][column] = node.price(node.open(row), node.free(column));
      }
    }
    jointLeast = joint.addTo(children);
    if (jointLeast == Double.POSITIVE_INFINITY) {
      return jointLeast;
    }
    for (GilmoreLawler quadratic : quadratics) {
      quadratic.addTo(children, node, stopped);
    }
    return node.cost() + jointLeast + assignment.solve(children, open, node.freeCount(), stopped);
  }

  /** After {@link #gilmoreLawler} gave this bound, bounds the children by its dual prices. */
  void narrow(double bound, double bar) {
    allowed = 0;
    for (int row = 0; row < node.openCount(); row++) {
      for (int column = 0; column < node.freeCount(); column++) {
        boolean kept = keep(row, column, bound + assignment.regret(children, row, column), bar);
        allowed += kept ? 1 : 0;
      }
    }
  }

  private boolean keep(int row, int column, double bound, double bar) {
    if (hopeless(bound, bar)) {
      node.ban(node.open(row), node.free(column));
      children[row][column] = Double.POSITIVE_INFINITY;
      return false;
    }
    children[row][column] = bound;
    return true;
  }

  /** How many placements {@link #narrow} left. */
  int allowed() {
    return allowed;
  }

  /** What the dual ascent made of a node. */
  record Ascent(double bound, Reformulation parts) {}

  /**
   * After {@link #narrow}, raises the children's bounds by the dual ascent.
   *
   * @param inherited the parts of the parent, which this branch led from; null to start afresh
   */
  Ascent ascend(@Nullable Reformulation inherited, Fork.Branch branch, double bar) {
    double beside = jointLeast + joint.leastAhead();
    double cutoff = (whole ? Math.rint(bar) - 1 : bar) - beside;
    Reformulation parts;
    if (inherited == null) {
      parts = Reformulation.of(tables, node, cutoff);
      work += parts.pairs.length * (4L + 2L * tables.quadratics().size());
    } else {
      parts = inherited.child(node, inherited.cells.find(branch.facility(), branch.location()));
      parts.cutAt(cutoff);
    }
    DualAscent ascent = new DualAscent(parts, node, stopped);
    ascent.ascend(inherited == null);
    double bound = ascent.parts().cost(0) + beside;
    if (!hopeless(bound, bar)) {
      double[] probed = ascent.probe();
      raiseChildren(ascent.parts().cells, probed, beside, bar);
    }
    work += ascent.work();
    return new Ascent(bound, ascent.parts());
  }

  private void raiseChildren(Cells cells, double[] probed, double beside, double bar) {
    double[] byLocation = new double[tables.locations()];
    for (int row = 0; row < node.openCount(); row++) {
      int own = Arrays.binarySearch(cells.facilities, node.open(row));
      Arrays.fill(byLocation, Double.POSITIVE_INFINITY);
      for (int a = cells.rowStart[own]; a < cells.rowStart[own + 1]; a++) {
        byLocation[cells.locations[cells.columns[a]]] = probed[a] + beside;
      }
      for (int column = 0; column < node.freeCount(); column++) {
        keep(row, column, Math.max(children[row][column], byLocation[node.free(column)]), bar);
      }
    }
  }

  /** With whole costs, a better layout is better by at least 1. Other bounds may be rounded up. */
  boolean hopeless(double bound, double bar) {
    if (Double.isInfinite(bar) || Double.isInfinite(bound)) {
      return bound >= bar;
    }
    return whole
        ? bound > Math.rint(bar) - 1
        : bound - tables.rounding(bound) >= bar - Tolerance.proof(bar);
  }
}
