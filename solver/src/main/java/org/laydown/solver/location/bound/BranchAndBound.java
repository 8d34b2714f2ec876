package org.laydown.solver.location.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.laydown.solver.api.Location;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.location.tables.Twins;

/**
 * Depth-first search over all feasible layouts. Each node is bounded by Gilmore and Lawler's
 * assignment problem; its dual prices rule out placements for the whole subtree, and the facility
 * with the fewest left is placed next. Of twins, only one is tried at a location.
 */
public final class BranchAndBound {
  /** What the search is for. */
  public interface Goal {
    /** Only layouts that cost less than this matter. */
    double bar();

    /** Takes a feasible layout below the bar. False gives up. */
    boolean found(int[] placements);

    /** Counts a node, which takes this much work. False gives up. */
    boolean visit(long work);

    /** Whether layouts that differ only by an exchange of twins must each be found. */
    default boolean tellsTwinsApart() {
      return false;
    }
  }

  /** With more free locations than this, a node is slow enough to ask the stop rule within it. */
  static final int SLOW_NODE = 64;

  private record Branch(int location, double bound) {}

  private final Tables tables;
  private final Twins twins;
  private final BooleanSupplier stopped;
  private final List<GilmoreLawler> bounds = new ArrayList<>();
  private final PartialAssignment node;
  private final LinearAssignment assignment;
  private final double[][] costs;
  private final boolean whole;
  private final JointBounds joint;

  public BranchAndBound(Tables tables, BooleanSupplier stopped) {
    this.tables = tables;
    this.stopped = stopped;
    twins = tables.twins();
    for (QuadraticTerm quadratic : tables.quadratics()) {
      if (!quadratic.hard()) {
        bounds.add(new GilmoreLawler(quadratic, tables.facilities(), tables.locations(), stopped));
      }
    }
    node = new PartialAssignment(tables);
    assignment = new LinearAssignment(tables.facilities(), tables.locations());
    costs = new double[tables.facilities()][tables.locations()];
    whole = tables.wholeCosts();
    joint = new JointBounds(tables, node);
  }

  /** A cost that no feasible layout is below; not finite if stopped, or if there is none. */
  public double rootBound() {
    double bound = bound();
    if (stopped.getAsBoolean() || !Double.isFinite(bound)) {
      return Double.NEGATIVE_INFINITY;
    }
    double error = tables.rounding(bound);
    return whole
        ? Math.ceil(bound) + 0.0
        : error <= Tolerance.proof(bound) / 2 ? bound : bound - error;
  }

  /** True if it has seen every feasible layout below the bar. */
  public boolean search(Goal goal) {
    int open = node.openCount();
    if (!goal.visit(
        (long) open * node.freeCount() * (12 + open * (2L + bounds.size())) + joint.takeWork())) {
      return false;
    }
    double bound = bound();
    if (stopped.getAsBoolean()) {
      return false;
    }
    if (hopeless(bound, goal.bar())) {
      return true;
    }
    if (open == 0) {
      return goal.found(node.placements());
    }
    int mark = node.mark();
    int row = narrow(bound, goal.bar());
    boolean complete = branch(node.open(row), branches(row, bound), goal);
    node.unban(mark);
    return complete;
  }

  private double bound() {

    for (int row = 0; row < node.openCount(); row++) {
      for (int column = 0; column < node.freeCount(); column++) {
        costs[row][column] = node.price(node.open(row), node.free(column));
      }
    }
    double settled = joint.addTo(costs);
    if (settled == Double.POSITIVE_INFINITY) {
      return settled;
    }
    for (GilmoreLawler quadratic : bounds) {
      quadratic.addTo(costs, node, stopped);
    }
    return node.cost()
        + settled
        + assignment.solve(costs, node.openCount(), node.freeCount(), stopped);
  }

  /** With whole costs, a better layout is better by at least 1. Other bounds may be rounded up. */
  private boolean hopeless(double bound, double bar) {
    if (Double.isInfinite(bar) || Double.isInfinite(bound)) {
      return bound >= bar;
    }
    return whole
        ? bound > Math.rint(bar) - 1
        : bound - tables.rounding(bound) >= bar - Tolerance.proof(bar);
  }

  /** Twins have equal tables, which says little where rounding may have made them equal. */
  private boolean interchangeable(int one, int other, double bar) {
    return twins.kind(one) == twins.kind(other)
        && (Double.isInfinite(bar)
            ? tables.rounding(0) == 0
            : tables.rounding(0) <= Tolerance.proof(bar));
  }

  /** Bans the placements that the dual prices rule out, and returns the row to branch on. */
  private int narrow(double bound, double bar) {
    int chosen = 0;
    double leastPromise = Double.POSITIVE_INFINITY;
    for (int row = 0; row < node.openCount(); row++) {
      double promise = 0;
      for (int column = 0; column < node.freeCount(); column++) {
        double regret = assignment.regret(costs, row, column);
        if (hopeless(bound + regret, bar)) {
          node.ban(node.open(row), node.free(column));
        } else {
          promise +=
              Double.isFinite(bar)
                  ? 1 - regret / Math.max(bar - bound, Math.max(regret, Double.MIN_NORMAL))
                  : 1;
        }
      }
      // A facility that no cost depends on looks no worse than others, but decides nothing.
      int facility = node.open(row);
      boolean idle = tables.flowsOf(facility).isEmpty() && !tables.readJointly(facility, true);
      promise *= idle && promise > 1 ? tables.locations() : 1;
      // One that has only one place left still comes before those that a bound waits for.
      promise = joint.waitsFor(facility) ? 1 + (promise - 1) / tables.locations() : promise;
      if (promise < leastPromise) {
        leastPromise = promise;
        chosen = row;
      }
    }
    return chosen;
  }

  private List<Branch> branches(int row, double bound) {
    List<Branch> branches = new ArrayList<>();
    for (int column = 0; column < node.freeCount(); column++) {
      if (Double.isFinite(node.price(node.open(row), node.free(column)))) {
        branches.add(new Branch(node.free(column), bound + assignment.regret(costs, row, column)));
      }
    }
    branches.sort(Comparator.comparingDouble(Branch::bound));
    if (tables.shared()) {
      // The free slots of one location are alike, so one of them stands for all.
      Set<Location> seen = new HashSet<>();
      List<Branch> firsts = new ArrayList<>();
      branches.forEach(
          branch -> {
            if (seen.add(tables.location(branch.location()))) {
              firsts.add(branch);
            }
          });
      return firsts;
    }
    return branches;
  }

  private boolean branch(int facility, List<Branch> branches, Goal goal) {
    for (Branch branch : branches) {
      if (hopeless(branch.bound(), goal.bar())) {
        break;
      }
      int mark = node.mark();
      node.place(facility, branch.location());
      boolean complete = search(goal);
      node.unplace(facility);
      node.unban(mark);
      if (!complete) {
        return false;
      }
      for (int row = 0; row < node.openCount() && !goal.tellsTwinsApart(); row++) {
        if (interchangeable(node.open(row), facility, goal.bar())) {
          node.ban(node.open(row), branch.location());
        }
      }
    }
    return true;
  }
}
