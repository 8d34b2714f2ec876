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
  private static final int[] NO_ONE = {};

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
  private final int[][] moversIn;
  private final int[] moverCountIn;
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
    moversIn = new int[charges.channels().size()][];
    moverCountIn = new int[moversIn.length];
    for (Channel channel : charges.channels()) {
      moversIn[channel.index()] = new int[channel.members().length];
    }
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
        for (Channel channel : charges.of(a)) {
          moversIn[channel.index()][moverCountIn[channel.index()]++] = a;
        }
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
    double[] zeros = charges.zeros();
    for (Channel channel : charges.of(a)) {
      double[] to = channel.distances()[seenAt[a]];
      outer.add(channel.partners(a), channel.weights()[a], zeros, to, zeros);
    }
  }

  /**
   * Takes in the latest mover, which is the last in its channels' lists too. Whoever was seen at
   * its new location is taken to be at its old one, so that one product does for both.
   */
  private void see(int a) {
    moved[a] = false;
    for (Channel channel : charges.of(a)) {
      moverCountIn[channel.index()]--;
    }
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
      boolean alone = b == NOBODY || !channel.links(b);
      double[][] distances = channel.distances();
      outer.add(
          alone ? channel.partners(a) : channel.members(),
          channel.weights()[a],
          alone ? charges.zeros() : channel.weights()[b],
          distances[to],
          distances[from]);
    }
  }

  /** The price of swapping facility a with b. */
  double price(int a, int b) {
    int p = at[a];
    int q = at[b];
    boolean empty = b >= facilities;
    double price = field[a][q] - own[a] + (empty ? 0 : field[b][p] - own[b]);
    for (Channel channel : empty ? charges.of(a) : charges.of(a, b)) {
      price += empty ? 0 : channel.mutual(a, b, p, q);
      if (moverCountIn[channel.index()] > 0) {
        price += unseen(channel, a, b);
      }
    }
    return price;
  }

  /** What unseen moves add to a swap's price: summed over the movers, or the partners if fewer. */
  private double unseen(Channel channel, int a, int b) {
    double[] zeros = charges.zeros();
    double[] toA = channel.inwards()[a];
    double[] toB = b < facilities ? channel.inwards()[b] : zeros;
    double[] here = channel.backwards()[at[a]];
    double[] there = channel.backwards()[at[b]];
    int[] ofA = channel.partners(a);
    int[] ofB = b < facilities ? channel.partners(b) : NO_ONE;
    int count = moverCountIn[channel.index()];
    work += 20 + 2L * Math.min(count, ofA.length + ofB.length);
    if (count <= ofA.length + ofB.length) {
      return pull(moversIn[channel.index()], count, toA, toB, here, there);
    }
    return pull(ofA, ofA.length, toA, zeros, here, there)
        + pull(ofB, ofB.length, zeros, toB, here, there);
  }

  private double pull(
      int[] others, int count, double[] toA, double[] toB, double[] here, double[] there) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      int k = others[i];
      sum +=
          (toA[k] - toB[k]) * (there[at[k]] - there[seenAt[k]] + (here[seenAt[k]] - here[at[k]]));
    }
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
