package org.laydown.solver.location;

import java.util.Arrays;

/**
 * The cached field: what each facility would pay at each location, with all others where the field
 * last saw them.
 *
 * <p>Swapping a at p and b at q changes the value by {@code field[a][q] - field[a][p] + field[b][p]
 * - field[b][q]}, plus what that counts wrongly between a and b themselves, plus a term for each
 * facility that has moved unseen. So a move costs nothing at first, and prices stay exact. The
 * field catches up with many moves at once, and never pays for one that was taken back.
 *
 * <p>Indexes past the last facility stand for empty locations, so that a move to one is a swap too.
 */
final class Field {
  private static final int NOBODY = -1;

  private final Charges charges;
  private final int facilities;
  private final int[] at;
  private final double[][] field;
  private final double[] own;
  private final Outer outer;
  private final int[] seenAt;
  private final int[] seenThere;
  private final int[] movers;
  private final boolean[] moved;
  private int moverCount;
  private int entered;
  private long work;

  /** Follows {@code at}, whose owner must report each change to {@link #move}. */
  Field(Charges charges, int[] at) {
    this.charges = charges;
    this.at = at;
    facilities = charges.unary().length;
    field = new double[facilities][];
    for (int f = 0; f < facilities; f++) {
      field[f] = charges.unary()[f].clone();
    }
    own = new double[facilities];
    outer = new Outer(field, at.length);
    seenAt = Arrays.copyOf(at, facilities);
    seenThere = new int[at.length];
    Arrays.fill(seenThere, NOBODY);
    for (int f = 0; f < facilities; f++) {
      seenThere[at[f]] = f;
    }
    movers = new int[facilities];
    moved = new boolean[facilities];
  }

  /** Whether every facility has been entered, before which there are no prices. */
  boolean ready() {
    return entered == facilities;
  }

  /** How many facilities have moved since the field caught up. */
  int behind() {
    return moverCount;
  }

  /** Takes note that this index has a new location. */
  void move(int a) {
    if (a < facilities) {
      own[a] = field[a][at[a]];
      if (!moved[a] && at[a] != seenAt[a]) {
        moved[a] = true;
        movers[moverCount++] = a;
      }
    }
  }

  /**
   * Takes one step towards being up to date, and is true once it is. Small steps let a search stop
   * at any moment, also on a large site.
   */
  boolean catchUp() {
    for (int i = 0; i < Outer.CAPACITY && (!ready() || moverCount > 0); i++) {
      if (ready()) {
        see(movers[--moverCount]);
      } else {
        enter(entered++);
      }
    }
    outer.flush();
    for (int f = 0; f < facilities; f++) {
      own[f] = field[f][at[f]];
    }
    work += 2L * facilities;
    return ready() && moverCount == 0;
  }

  private void enter(int a) {
    for (Channel channel : charges.of(a)) {
      outer.add(
          channel.weights()[a], charges.zeros(), channel.distances()[seenAt[a]], charges.zeros());
    }
  }

  /** Whoever was last seen at a's location is taken to be at a's old one: one product does both. */
  private void see(int a) {
    moved[a] = false;
    int from = seenAt[a];
    int to = at[a];
    if (from == to) {
      return;
    }
    int b = seenThere[to];
    seenAt[a] = to;
    seenThere[to] = a;
    seenThere[from] = b;
    if (b != NOBODY) {
      seenAt[b] = from;
    }
    for (Channel channel : b == NOBODY ? charges.of(a) : charges.of(a, b)) {
      double[] ofB = b == NOBODY ? charges.zeros() : channel.weights()[b];
      outer.add(channel.weights()[a], ofB, channel.distances()[to], channel.distances()[from]);
      work += 30 + at.length / 2;
    }
  }

  /** The price of swapping facility a with b. */
  double price(int a, int b) {
    int p = at[a];
    int q = at[b];
    double price = field[a][q] - own[a];
    if (b >= facilities) {
      for (Channel channel : charges.of(a)) {
        price += unseen(channel.inwards()[a], charges.zeros(), channel, p, q);
      }
      return price;
    }
    price += field[b][p] - own[b];
    for (Channel channel : charges.of(a, b)) {
      price += channel.mutual(a, b, p, q);
      price += unseen(channel.inwards()[a], channel.inwards()[b], channel, p, q);
    }
    return price;
  }

  /** What the moves that the field has not seen add to a swap's price. */
  private double unseen(double[] toA, double[] toB, Channel channel, int p, int q) {
    if (moverCount == 0) {
      return 0;
    }
    double[] here = channel.backwards()[p];
    double[] there = channel.backwards()[q];
    double sum = 0;
    for (int i = 0; i < moverCount; i++) {
      int k = movers[i];
      sum += (toA[k] - toB[k]) * (there[at[k]] - here[at[k]] - there[seenAt[k]] + here[seenAt[k]]);
    }
    work += 20 + 2L * moverCount;
    return sum;
  }

  /**
   * The first b from {@code from} on whose swap with a may be below the limit, or -1. It passes by
   * none that is, if the field is up to date.
   */
  int nextHopeful(int a, int from, double limit) {
    double[] row = field[a];
    int here = at[a];
    double bar = limit + own[a];
    double generous = bar - charges.leastMutual(a);
    for (int b = from; b < facilities; b++) {
      double seen = row[at[b]] + field[b][here] - own[b];
      if (seen < generous && (moved[a] || moved[b] || seen + mutual(a, b) < bar)) {
        return b;
      }
    }
    for (int b = Math.max(from, facilities); b < at.length; b++) {
      if (row[at[b]] < bar) {
        return b;
      }
    }
    return -1;
  }

  private double mutual(int a, int b) {
    double sum = 0;
    for (Channel channel : charges.of(a)) {
      sum += channel.mutual(a, b, at[a], at[b]);
    }
    return sum;
  }

  /** The work done so far, scans aside. */
  long work() {
    return work + outer.work();
  }
}
