package org.laydown.solver.location.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Placement;
import org.laydown.solver.location.tables.JointMatches;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.score.RunningCost;

/**
 * Prices moves by the {@link JointMatches} of one working layout. A move can gain only so much from
 * the matches that read its facilities, so a term is evaluated only if the move still has a chance
 * with that.
 */
final class JointPrices {
  /** A change that is no more than this share of the total is rounding. */
  private static final double ROUNDING = 1e-15;

  /** A term, or the shortfall of a hard one, which steers like it and is no part of the score. */
  private final class Part {
    final JointMatches term;
    final RunningCost running;
    final boolean shortfall;
    final boolean bounded;
    final double weight;
    final boolean[] reads = new boolean[at.length];
    double remainder;

    Part(JointMatches term, RunningCost running, boolean shortfall, double weight) {
      this.term = term;
      this.running = running;
      this.shortfall = shortfall;
      this.weight = weight;
      bounded = term.bounded() && !shortfall;
      for (int f = 0; f < places.length; f++) {
        reads[f] = term.reads(f);
      }
    }

    void count() {
      remainder = term.finite(running.total());
      for (int f = 0; bounded && f < places.length; f++) {
        remainder -= term.bound(f, at[f]);
      }
      remainder = bounded ? Math.max(0, remainder) : remainder;
    }

    /** The most that the remainder can fall when this index moves. */
    double mostGain(int index) {
      double all = remainder - term.leastEver();
      return all <= 0 || !reads[index] ? 0 : bounded ? all : Math.min(all, running.mostGain(index));
    }
  }

  private final Tables tables;
  private final int[] at;
  private final Placement[] places;
  private final Part[] parts;
  private final int firstSoft;

  /** For each part, the most that the move at hand can gain from it and all later ones. */
  private final double[] gains;

  private final int[] pair = new int[2];
  private final int[] movers;
  private final int[] destinations;
  private final int[] read;
  private final double[] outlook;
  private @Nullable JointField field;
  private boolean fieldTried;
  private int moverCount;

  /** The last swap that was priced exactly, which is asked for again before it is made. */
  private double pairPrice;

  private double pairByTables = Double.NaN;

  private double soft;
  private double hard;
  private double shortfall;
  private long work;

  /** Follows {@code at}, whose owner must report each change. It starts with {@link #reset}. */
  JointPrices(Tables tables, double penalty, int[] at) {
    this.tables = tables;
    this.at = at;
    places = new Placement[tables.facilities()];
    movers = new int[places.length];
    destinations = new int[places.length];
    read = new int[places.length];
    outlook = new double[at.length];
    List<Part> all = new ArrayList<>();
    for (JointMatches term : tables.jointTerms()) {
      all.add(new Part(term, term.running(places), false, term.hard() ? penalty : 1));
      term.shortfall(places).ifPresent(depth -> all.add(new Part(term, depth, true, penalty)));
    }
    // A broken constraint rules a move out soonest.
    all.sort(Comparator.comparing(part -> !part.term.hard()));
    parts = all.toArray(Part[]::new);
    gains = new double[parts.length + 1];
    firstSoft = (int) all.stream().filter(part -> part.term.hard()).count();
  }

  /** Takes note that any facility may have moved. */
  void reset() {
    Arrays.setAll(places, f -> tables.location(at[f]));
    for (Part part : parts) {
      part.running.reset();
      part.count();
      work += part.term.work() / 2;
    }
    if (field != null) {
      field.forget();
    }
    addUp();
  }

  /** Takes note that a and b have changed places. */
  void swapped(int a, int b) {
    moverCount = 0;
    addMover(a, at[a]);
    addMover(b, at[b]);
    place(true);
    for (Part part : parts) {
      int count = readBy(part);
      if (count > 0) {
        part.running.keep(read, count);
        part.count();
      }
    }
    if (field != null) {
      field.moved();
    }
    addUp();
  }

  private void addUp() {
    pairByTables = Double.NaN;
    soft = 0;
    hard = 0;
    shortfall = 0;
    for (Part part : parts) {
      soft += part.term.hard() ? 0 : part.remainder;
      hard += part.term.hard() && !part.shortfall ? part.remainder : 0;
      shortfall += part.shortfall ? part.remainder : 0;
    }
  }

  double soft() {
    return soft;
  }

  double hard() {
    return hard;
  }

  /** How far the broken matches are from being met. The search weighs it like the hard total. */
  double shortfall() {
    return shortfall;
  }

  long work() {
    return work + (field == null ? 0 : field.work());
  }

  /** Whether {@link #outlook} can guess. */
  boolean guesses() {
    if (!fieldTried) {
      fieldTried = true;
      Map<JointMatches, RunningCost> terms = new LinkedHashMap<>();
      Arrays.stream(parts)
          .filter(part -> !part.term.hard())
          .forEach(part -> terms.put(part.term, part.running));
      field = JointField.of(terms, places.length, at).orElse(null);
    }
    return field != null;
  }

  /**
   * For each index from {@code from} on, the least that these terms add to the price of its swap
   * with a. The array is used again by the next call.
   *
   * @param guess whether a guess will do for the soft terms. It rules out far more.
   */
  double[] outlook(int a, int from, boolean guess) {
    JointField guessing = guess && guesses() ? field : null;
    if (guessing == null) {
      Arrays.fill(outlook, 0);
    } else {
      guessing.guess(a, from, outlook);
    }
    for (Part part : parts) {
      if (part.remainder > part.term.leastEver() && (guessing == null || part.term.hard())) {
        double own = part.mostGain(a);
        double all = part.remainder - part.term.leastEver();
        for (int b = from; b < at.length; b++) {
          outlook[b] -= part.weight * Math.min(all, own + part.mostGain(b));
        }
        work += 4L * (at.length - from);
      }
    }
    return outlook;
  }

  /**
   * The whole price of a swap. See {@link #price(double, double, int[])}.
   *
   * @param hope the most that the soft terms are expected to gain. If a hard term takes that away,
   *     they are not asked.
   */
  double price(double byTables, double limit, int a, int b, double hope) {
    if (a == pair[0] && b == pair[1] && byTables == pairByTables) {
      return pairPrice;
    }
    pair[0] = a;
    pair[1] = b;
    pairPrice = price(byTables, limit, pair, hope);
    pairByTables = pairPrice < limit ? byTables : Double.NaN;
    return pairPrice;
  }

  /**
   * The whole price of a cycle in which each index takes the next one's location. Once it is known
   * not to be below the limit, a lower bound is returned in its place.
   */
  double price(double byTables, double limit, int[] cycle) {
    return price(byTables, limit, cycle, Double.POSITIVE_INFINITY);
  }

  private double price(double byTables, double limit, int[] cycle, double hope) {
    propose(cycle);
    for (int t = parts.length - 1; t >= 0; t--) {
      double gain = 0;
      for (int i = 0; i < moverCount; i++) {
        gain += parts[t].mostGain(movers[i]);
      }
      gains[t] =
          gains[t + 1]
              + parts[t].weight
                  * Math.max(0, Math.min(gain, parts[t].remainder - parts[t].term.leastEver()));
      gains[t] = t == firstSoft && hope < gains[t] ? hope : gains[t];
    }
    work += 8L * parts.length;
    place(true);
    double price = byTables;
    double lastChange = 0;
    int t = 0;
    for (; t < parts.length && price - gains[t] < limit; t++) {
      // A shortfall follows its term, and is 0 for as long as that is.
      boolean met =
          parts[t].shortfall
              && !parts[t - 1].bounded
              && parts[t - 1].remainder == 0
              && lastChange == 0;
      lastChange = met ? 0 : change(parts[t]);
      price += parts[t].weight * lastChange;
    }
    place(false);
    return price - gains[t];
  }

  /** How the soft or the hard remainders change if a and b change places. */
  double change(boolean ofHard, int a, int b) {
    propose(new int[] {a, b});
    place(true);
    double change = 0;
    for (Part part : parts) {
      change += part.term.hard() == ofHard && !part.shortfall ? change(part) : 0;
    }
    place(false);
    return change;
  }

  private double change(Part part) {
    int count = readBy(part);
    if (count == 0) {
      return 0;
    }
    double change = part.term.finite(part.running.change(read, count));
    for (int i = 0; part.bounded && i < moverCount; i++) {
      change -=
          part.term.bound(movers[i], destinations[i]) - part.term.bound(movers[i], at[movers[i]]);
    }
    return Math.abs(change) <= ROUNDING * Math.abs(part.running.total()) ? 0 : change;
  }

  private void propose(int[] cycle) {
    moverCount = 0;
    for (int i = 0; i < cycle.length; i++) {
      addMover(cycle[i], at[cycle[i + 1 == cycle.length ? 0 : i + 1]]);
    }
  }

  private void addMover(int index, int destination) {
    if (index < places.length) {
      movers[moverCount] = index;
      destinations[moverCount++] = destination;
    }
  }

  /** Shows the running totals the movers at their destinations, or back where they stand. */
  private void place(boolean moved) {
    for (int i = 0; i < moverCount; i++) {
      places[movers[i]] = tables.location(moved ? destinations[i] : at[movers[i]]);
    }
  }

  /** Puts the movers that a part reads into {@link #read}, and charges their work; their count. */
  private int readBy(Part part) {
    int count = 0;
    for (int i = 0; i < moverCount; i++) {
      if (part.reads[movers[i]]) {
        read[count++] = movers[i];
        work += part.running.work(movers[i]);
      }
    }
    return count;
  }
}
