package org.laydown.solver.location.moves;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.laydown.solver.api.Layout;
import org.laydown.solver.location.tables.JointMatches;
import org.laydown.solver.location.tables.Tables;

/**
 * Prices moves by the {@link JointMatches}s of one working layout. A move can gain no more from a
 * term than its present remainder, so a term is evaluated only if the move still has a chance with
 * that.
 */
final class JointPrices {
  private final Tables tables;
  private final List<JointMatches> terms;
  private final double penalty;
  private final int[] at;
  private final double[] remainders;
  private Layout layout;
  private double soft;
  private double hard;
  private long work;

  /** Follows {@code at}, whose owner must report each change. It starts with {@link #reset}. */
  JointPrices(Tables tables, double penalty, int[] at) {
    this.tables = tables;
    this.penalty = penalty;
    this.at = at;
    terms = tables.jointTerms();
    remainders = new double[terms.size()];
    layout = tables.layout(at);
  }

  /** Takes note that any facility may have moved. */
  void reset() {
    update(term -> true);
  }

  /** Takes note that a and b have changed places. */
  void swapped(int a, int b) {
    update(term -> term.reads(a) || term.reads(b));
  }

  /** Terms are added up afresh after a move that is made, so that they never drift. */
  private void update(Predicate<JointMatches> changed) {
    layout = tables.layout(at);
    soft = 0;
    hard = 0;
    for (int t = 0; t < remainders.length; t++) {
      JointMatches term = terms.get(t);
      if (changed.test(term)) {
        remainders[t] = term.remainder(layout, at);
        work += term.work();
      }
      soft += term.hard() ? 0 : remainders[t];
      hard += term.hard() ? remainders[t] : 0;
    }
  }

  double soft() {
    return soft;
  }

  double hard() {
    return hard;
  }

  /** The most that any move can gain from these terms. */
  double value() {
    return soft + penalty * hard;
  }

  long work() {
    return work;
  }

  /**
   * The whole price of a cycle in which each index takes the next one's location. Once it is known
   * not to be below the limit, a lower bound is returned in its place.
   */
  double price(double byTables, double limit, int... cycle) {
    return weighted(byTables, limit, 1, penalty, cycle);
  }

  /** How the soft or the hard remainders change if a and b change places. */
  double change(boolean ofHard, int a, int b) {
    return weighted(0, Double.POSITIVE_INFINITY, ofHard ? 0 : 1, ofHard ? 1 : 0, a, b);
  }

  private double weighted(
      double byTables, double limit, double softWeight, double hardWeight, int... cycle) {
    double price = byTables;
    Move move = null;
    for (int t = 0; t < remainders.length; t++) {
      JointMatches term = terms.get(t);
      double weight = term.hard() ? hardWeight : softWeight;
      if (weight == 0 || !reads(term, cycle)) {
        continue;
      }
      double least = price - mostGain(t, softWeight, hardWeight, cycle);
      if (least >= limit) {
        return least;
      }
      move = move == null ? move(cycle) : move;
      boolean met = term.hard() && remainders[t] == 0 && tables.candidates().hallSet().isEmpty();
      double before = met ? 0 : term.around(layout, move.movers());
      double after = term.around(move.layout(), move.movers());
      price += weight * term.change(before, after, move.movers(), at, move.at());
      work += term.work();
    }
    return price;
  }

  /** The most that a move can gain from the terms from {@code first} on. */
  private double mostGain(int first, double softWeight, double hardWeight, int[] cycle) {
    double gain = 0;
    for (int t = first; t < remainders.length; t++) {
      if (remainders[t] > 0 && reads(terms.get(t), cycle)) {
        gain += remainders[t] * (terms.get(t).hard() ? hardWeight : softWeight);
      }
    }
    work += 5L * remainders.length;
    return gain;
  }

  private static boolean reads(JointMatches term, int[] cycle) {
    for (int index : cycle) {
      if (term.reads(index)) {
        return true;
      }
    }
    return false;
  }

  private record Move(Set<Integer> movers, int[] at, Layout layout) {}

  private Move move(int[] cycle) {
    int[] after = at.clone();
    Set<Integer> movers = new TreeSet<>(); // In a fixed order, so that sums over it repeat.
    for (int i = 0; i < cycle.length; i++) {
      after[cycle[i]] = at[cycle[(i + 1) % cycle.length]];
      if (cycle[i] < tables.facilities()) {
        movers.add(cycle[i]);
      }
    }
    return new Move(Collections.unmodifiableSet(movers), after, tables.layout(after));
  }
}
