package org.laydown.solver.location.bound;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.location.tables.Tables;

/**
 * One thread's depth-first search over feasible layouts. A node's bounds rule out placements for
 * its whole subtree, and once a branch is done, so are its images under the site's symmetries.
 */
public final class BranchAndBound {
  /** Which layouts below the bar must each be found. */
  public enum Wanted {
    EVERY_LAYOUT,
    /** One of those that differ only by an exchange of twins. */
    EVERY_PLAN,
    /** One of those that any symmetry of the site takes to each other. */
    CHEAPEST
  }

  /** What the search is for. */
  public interface Goal {
    /** Only layouts that cost less than this matter. It never rises. */
    double bar();

    /** Takes a feasible layout below the bar. False gives up. */
    boolean found(int[] placements);

    /** Counts a node, and the work since the last one. False gives up. */
    boolean visit(long work);

    default Wanted wanted() {
      return Wanted.CHEAPEST;
    }
  }

  /** With more free locations than this, a node is slow enough to ask the stop rule within it. */
  static final int SLOW_NODE = 64;

  /** With fewer open facilities, the tree is quicker than the dual ascent. */
  private static final int FEWEST_TO_ASCEND = 3;

  /** An ascent that closes less of the gap is not tried again below that node. */
  private static final double LEAST_GAIN = 0.03;

  private final Tables tables;
  private final BooleanSupplier stopped;

  private final PartialAssignment node;
  private final JointBounds joint;
  private final NodeBounds bounds;
  private final Branching branching;
  private final Map<Wanted, Symmetry> symmetries = new EnumMap<>(Wanted.class);

  private int mostCells;

  /** Where a search that gives up leaves the rest, if that is wanted. */
  private @Nullable List<Subtree> unfinished;

  /** It has the Gilmore-Lawler bound alone, until {@link #ascendOn} says otherwise. */
  public BranchAndBound(Tables tables, BooleanSupplier stopped) {
    this.tables = tables;
    this.stopped = stopped;
    node = new PartialAssignment(tables);
    joint = new JointBounds(tables, node);
    bounds = new NodeBounds(tables, node, joint, stopped);
    branching = new Branching(tables, node, joint);
  }

  /** From now on, tries the dual ascent on nodes that allow up to so many placements. */
  public BranchAndBound ascendOn(int cells) {
    mostCells = cells;
    return this;
  }

  /** A cost that no feasible layout is below; not finite if stopped, or if there is none. */
  public double rootBound() {
    joint.forget();
    double bound = bounds.gilmoreLawler();
    return stopped.getAsBoolean() || !Double.isFinite(bound)
        ? Double.NEGATIVE_INFINITY
        : certain(tables, bound);
  }

  /** A finite bound of the tree as one that allows for its rounding. */
  public static double certain(Tables tables, double bound) {
    double error = tables.rounding(bound);
    return tables.wholeCosts()
        ? Math.ceil(bound) + 0.0
        : error <= Tolerance.proof(bound) / 2 ? bound : bound - error;
  }

  /** The work that no {@link Goal#visit} has been told of yet. */
  public long takeWork() {
    return bounds.takeWork();
  }

  /** True if it has seen every feasible layout below the bar. */
  public boolean search(Goal goal) {
    unfinished = null;
    return resume(Subtree.root(), goal);
  }

  /** Searches a part of the tree, and returns what is left of it when the goal gives up. */
  public List<Subtree> search(Subtree subtree, Goal goal) {
    List<Subtree> left = new ArrayList<>();
    unfinished = left;
    resume(subtree, goal);
    return left;
  }

  private boolean resume(Subtree subtree, Goal goal) {
    int mark = node.mark();
    for (int i = 0; i < subtree.path.length; i += 2) {
      node.place(subtree.path[i], subtree.path[i + 1]);
    }
    node.ban(subtree.bans);
    joint.forget();
    for (int i = 0; i < subtree.from; i++) {
      banImages(subtree.fork.branches().get(i), subtree.fork.orbits());
    }
    boolean complete = branch(subtree.fork, subtree.from, subtree.to, goal);
    for (int i = subtree.path.length - 2; i >= 0; i -= 2) {
      node.unplace(subtree.path[i]);
    }
    node.unban(mark);
    return complete;
  }

  private boolean branch(Fork fork, int from, int to, Goal goal) {
    for (int i = from; i < to; i++) {
      Fork.Branch branch = fork.branches().get(i);
      if (bounds.hopeless(branch.bound(), goal.bar())) {
        break;
      }
      if (!goal.visit(bounds.takeWork())) {
        return giveUp(fork, i, to);
      }
      int mark = node.mark();
      if (branch.places()) {
        node.place(branch.facility(), branch.location());
      }
      boolean complete = expand(fork, branch, goal);
      if (branch.places()) {
        node.unplace(branch.facility());
      }
      node.unban(mark);
      if (!complete) {
        return giveUp(fork, i + 1, to);
      }
      if (i + 1 < to) {
        banImages(branch, fork.orbits());
      }
    }
    return true;
  }

  private boolean giveUp(Fork fork, int from, int to) {
    if (unfinished != null && from < to) {
      unfinished.add(new Subtree(node.path(), node.bans(), fork, from, to));
    }
    return false;
  }

  /** Searches the node that a branch has led to. */
  private boolean expand(Fork parent, Fork.Branch branch, Goal goal) {
    double bound = bounds.gilmoreLawler();
    if (stopped.getAsBoolean()) {
      return giveUp(Fork.undivided(branch.bound(), parent.ascends()), 0, 1);
    }
    double bar = goal.bar();
    if (bounds.hopeless(bound, bar)) {
      return true;
    }
    if (node.openCount() == 0) {
      return goal.found(node.placements());
    }
    bounds.narrow(bound, bar);
    boolean ascends = parent.ascends();
    Reformulation parts = null;
    if (ascends && canAscend(bound, bar)) {
      NodeBounds.Ascent ascent = bounds.ascend(parent.parts(), branch, bar);
      if (bounds.hopeless(ascent.bound(), bar)) {
        return true;
      }
      ascends = ascent.bound() - bound >= LEAST_GAIN * (bar - bound);
      parts = ascends ? ascent.parts() : null;
      bound = Math.max(bound, ascent.bound());
    }
    Fork.Orbits orbits = orbits(goal.wanted(), bar);
    List<Fork.Branch> branches =
        branching.branches(bounds.children, bound, bar, orbits, parts != null);
    for (int i = 0; i < branches.size() && branches.get(i).bound() < branch.bound(); i++) {
      Fork.Branch child = branches.get(i);
      branches.set(i, new Fork.Branch(child.facility(), child.location(), branch.bound()));
    }
    return branch(new Fork(branches, orbits, ascends, parts), 0, branches.size(), goal);
  }

  private boolean canAscend(double bound, double bar) {
    return bounds.allowed() <= mostCells
        && Double.isFinite(bar - bound)
        && node.openCount() >= FEWEST_TO_ASCEND
        && node.freeCount() <= Reformulation.MOST_COLUMNS;
  }

  /** Symmetries are read from the tables, which say little where rounding may have evened them. */
  private Fork.Orbits orbits(Wanted wanted, double bar) {
    boolean trusted = tables.rounding(0) <= (Double.isInfinite(bar) ? 0 : Tolerance.proof(bar));
    Wanted safe = trusted ? wanted : Wanted.EVERY_LAYOUT;
    Symmetry symmetry = symmetries.get(safe);
    if (symmetry == null) {
      symmetry = Symmetry.of(tables, safe);
      symmetries.put(safe, symmetry);
    }
    return new Fork.Orbits(
        symmetry.facilities().orbits(node.placed()), symmetry.locations().orbits(node.taken()));
  }

  /** A layout with an image of a branch is the image of one that is in that branch. */
  private void banImages(Fork.Branch branch, Fork.Orbits orbits) {
    for (int row = 0; row < node.openCount(); row++) {
      if (orbits.facilities[node.open(row)] == orbits.facilities[branch.facility()]) {
        for (int column = 0; column < node.freeCount(); column++) {
          if (orbits.locations[node.free(column)] == orbits.locations[branch.location()]) {
            node.ban(node.open(row), node.free(column));
          }
        }
      }
    }
  }
}
