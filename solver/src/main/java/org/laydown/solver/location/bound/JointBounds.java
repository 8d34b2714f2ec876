package org.laydown.solver.location.bound;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.laydown.solver.api.Layout;
import org.laydown.solver.location.tables.JointMatches;
import org.laydown.solver.location.tables.Tables;

/**
 * The joint terms' part of a node's bound. The placed facilities add the matches that they have
 * settled. Once a term's targets stand, such as the toilets that others walk to, it looks ahead:
 * what each open facility would pay at each location goes into the assignment problem.
 */
final class JointBounds {
  /** Looking ahead evaluates a term for every open cell, so it waits until they are this few. */
  private static final int MOST_CELLS = 400;

  private final Tables tables;
  private final List<JointMatches> terms;
  private final PartialAssignment node;

  /** Each term's least remainders by facility and location, which hold in a whole subtree. */
  private final double[][][] ahead;

  /** How many facilities were open at that subtree's root; 0 if there is none. */
  private final int[] openAtRoot;

  private long work;

  JointBounds(Tables tables, PartialAssignment node) {
    this.tables = tables;
    this.node = node;
    terms = tables.jointTerms();
    ahead = new double[terms.size()][0][];
    openAtRoot = new int[terms.size()];
  }

  /** Whether a soft term's bound waits for this facility, so that it should be placed early. */
  boolean waitsFor(int facility) {
    for (JointMatches term : terms) {
      if (!term.hard() && term.targets().contains(facility)) {
        return true;
      }
    }
    return false;
  }

  /** The work done since this was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Lets the next node be any, and not the next in depth-first order. */
  void forget() {
    Arrays.fill(openAtRoot, 0);
  }

  /** After {@link #addTo}: the least that it added for the open facilities, wherever they go. */
  double leastAhead() {
    double sum = 0;
    for (int row = 0; row < node.openCount() && !terms.isEmpty(); row++) {
      double least = Double.POSITIVE_INFINITY;
      for (int column = 0; column < node.freeCount(); column++) {
        if (node.allows(node.open(row), node.free(column))) {
          least = Math.min(least, ahead(node.open(row), node.free(column)));
        }
      }
      sum += least;
    }
    return sum;
  }

  private double ahead(int facility, int location) {
    double sum = 0;
    for (int t = 0; t < terms.size(); t++) {
      sum += openAtRoot[t] > 0 ? ahead[t][facility][location] : 0;
    }
    return sum;
  }

  /**
   * Adds the open facilities' amounts to {@code costs}, and returns those of the placed ones, which
   * are infinite if a hard term is broken. Nodes must come in depth-first order.
   */
  double addTo(double[][] costs) {
    if (terms.isEmpty()) {
      return 0;
    }
    int[] at = node.placements();
    Set<Integer> open = new TreeSet<>();
    for (int i = 0; i < node.openCount(); i++) {
      open.add(node.open(i));
      at[node.open(i)] = node.free(i);
    }
    Arrays.setAll(openAtRoot, t -> open.size() < openAtRoot[t] ? openAtRoot[t] : 0);
    Layout layout = tables.layout(at);
    double sum = 0;
    for (int t = 0; t < terms.size(); t++) {
      JointMatches term = terms.get(t);
      double least = term.leastRemainder(layout, at, Collections.unmodifiableSet(open));
      work += 2 * term.work();
      if (term.hard() && least > 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += least;
      if (openAtRoot[t] == 0 && canLookAhead(term, open)) {
        ahead[t] = lookAhead(term, layout, open);
        openAtRoot[t] = open.size();
      }
      double ofOpen = openAtRoot[t] == 0 ? term.leastOfOpen(layout, open) : 0;
      if (term.hard() && ofOpen > 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += ofOpen;
      for (int row = 0; openAtRoot[t] > 0 && row < open.size(); row++) {
        for (int column = 0; column < node.freeCount(); column++) {
          costs[row][column] += ahead[t][node.open(row)][node.free(column)];
        }
      }
    }
    return sum;
  }

  private boolean canLookAhead(JointMatches term, Set<Integer> open) {
    return open.size() > 1
        && open.size() * node.freeCount() <= MOST_CELLS
        && !term.targets().isEmpty()
        && Collections.disjoint(term.targets(), open);
  }

  private double[][] lookAhead(JointMatches term, Layout layout, Set<Integer> open) {
    double[][] amounts = new double[tables.facilities()][];
    for (int facility : open) {
      amounts[facility] = new double[tables.locations()];
      Set<Integer> others = new TreeSet<>(open);
      others.remove(facility);
      for (int column = 0; term.reads(facility) && column < node.freeCount(); column++) {
        int location = node.free(column);
        double least = term.leastRemainderAt(facility, location, layout, others);
        amounts[facility][location] = term.hard() && least > 0 ? Double.POSITIVE_INFINITY : least;
        work += term.workOfOne();
      }
    }
    return amounts;
  }
}
