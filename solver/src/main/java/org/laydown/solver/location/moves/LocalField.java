package org.laydown.solver.location.moves;

import java.util.Arrays;

/**
 * The local field: what each facility would pay at each location, with all others where the field
 * last saw them.
 *
 * <p>Swapping a at p and b at q changes the value by {@code field[a][q] - field[a][p] + field[b][p]
 * - field[b][q]}, plus what that counts wrongly between a and b themselves, plus a term for each
 * facility that has moved unseen. So a move costs nothing at first, and prices stay exact. The
 * field catches up with many moves at once, and never pays for one that was taken back.
 *
 * <p>Indexes past the last facility stand for empty locations, so that a move to one is a swap too.
 */
final class LocalField {
  private static final int NOBODY = -1;
  private static final int[] NO_ONE = {};

  private final FieldCoefficients coefficients;
  private final int facilities;
  private final int[] at;
  private final double[][] field;
  private final double[] own;
  private final OuterProducts outer;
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
  LocalField(FieldCoefficients coefficients, int[] at) {
    this.coefficients = coefficients;
    this.at = at;
    facilities = coefficients.unary().length;
    field = new double[facilities][];
    for (int f = 0; f < facilities; f++) {
      field[f] = coefficients.unary()[f].clone();
    }
    own = new double[facilities];
    outer = new OuterProducts(field, at.length);
    seenAt = Arrays.copyOf(at, facilities);
    seenThere = new int[at.length];
    Arrays.fill(seenThere, NOBODY);
    for (int f = 0; f < facilities; f++) {
      seenThere[at[f]] = f;
    }
    movers = new int[facilities];
    moved = new boolean[facilities];
    moversIn = new int[coefficients.products().size()][];
    moverCountIn = new int[moversIn.length];
    for (FieldProduct product : coefficients.products()) {
      moversIn[product.index()] = new int[product.members().length];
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
        for (FieldProduct product : coefficients.of(a)) {
          moversIn[product.index()][moverCountIn[product.index()]++] = a;
        }
      }
    }
  }

  /** Has a facility pay {@code factor * (plus[p] - minus[p])} more at each location p. */
  void charge(int a, double factor, double[] plus, double[] minus) {
    double[] row = field[a];
    for (int p = 0; p < row.length; p++) {
      row[p] += factor * (plus[p] - minus[p]);
    }
    own[a] = row[at[a]];
    work += 20 + row.length / 4;
  }

  /**
   * Takes one step towards being up to date, and is true once it is. Small steps let a search stop
   * at any moment, also on a large site.
   */
  boolean catchUp() {
    for (int i = 0; i < OuterProducts.CAPACITY && (!ready() || moverCount > 0); i++) {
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
    double[] zeros = coefficients.zeros();
    for (FieldProduct product : coefficients.of(a)) {
      double[] to = product.distances()[seenAt[a]];
      outer.add(product.partners(a), product.weights()[a], zeros, to, zeros);
    }
  }

  /**
   * Takes in the latest mover, which is the last in its field products' lists too. Whoever was seen
   * at its new location is taken to be at its old one, so that one product does for both.
   */
  private void see(int a) {
    moved[a] = false;
    for (FieldProduct product : coefficients.of(a)) {
      moverCountIn[product.index()]--;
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
    for (FieldProduct product : b == NOBODY ? coefficients.of(a) : coefficients.of(a, b)) {
      boolean alone = b == NOBODY || !product.links(b);
      double[][] distances = product.distances();
      outer.add(
          alone ? product.partners(a) : product.members(),
          product.weights()[a],
          alone ? coefficients.zeros() : product.weights()[b],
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
    for (FieldProduct product : empty ? coefficients.of(a) : coefficients.of(a, b)) {
      price += empty ? 0 : product.mutual(a, b, p, q);
      if (moverCountIn[product.index()] > 0) {
        price += unseen(product, a, b);
      }
    }
    return price;
  }

  /** What unseen moves add to a swap's price: summed over the movers, or the partners if fewer. */
  private double unseen(FieldProduct product, int a, int b) {
    double[] zeros = coefficients.zeros();
    double[] toA = product.inwards()[a];
    double[] toB = b < facilities ? product.inwards()[b] : zeros;
    double[] here = product.backwards()[at[a]];
    double[] there = product.backwards()[at[b]];
    int[] ofA = product.partners(a);
    int[] ofB = b < facilities ? product.partners(b) : NO_ONE;
    int count = moverCountIn[product.index()];
    work += 20 + 2L * Math.min(count, ofA.length + ofB.length);
    if (count <= ofA.length + ofB.length) {
      return pull(moversIn[product.index()], count, toA, toB, here, there);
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
  int nextPromising(int a, int from, double limit) {
    double[] row = field[a];
    int here = at[a];
    double bar = limit + own[a];
    double generous = bar - coefficients.leastMutual(a);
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

  /**
   * As {@link #nextPromising(int, int, double)}, where the swap with each b costs so much more. An
   * extra that is no number rules nothing out.
   */
  int nextPromising(int a, int from, double limit, double[] extra) {
    double[] row = field[a];
    int here = at[a];
    double bar = limit + own[a];
    double generous = bar - coefficients.leastMutual(a);
    for (int b = from; b < at.length; b++) {
      double seen = row[at[b]] + extra[b];
      if (!(b < facilities ? seen + field[b][here] - own[b] >= generous : seen >= bar)) {
        return b;
      }
    }
    return -1;
  }

  private double mutual(int a, int b) {
    double sum = 0;
    for (FieldProduct product : coefficients.of(a)) {
      sum += product.mutual(a, b, at[a], at[b]);
    }
    return sum;
  }

  /** The work done so far, scans aside. */
  long work() {
    return work + outer.work();
  }
}
