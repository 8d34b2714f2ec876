package org.laydown.solver.grid;

import java.util.Arrays;

/**
 * What broken constraints cost while annealing. Elastic penalties grow with the size of an overlap
 * and the length of a shortfall, so facilities can squeeze past each other. Strict ones are the
 * hard terms' own amounts at a steep price.
 */
final class Penalties {
  /** How much of a pair's extra weight fades in each round. */
  private static final double FADING = 0.02;

  private static final double HEAVIEST = 1e6;

  /** The weights of the parts of a {@link #dent}. */
  private static final double PARTING_WEIGHT = 0.5;

  private static final double SQUARE_WEIGHT = 0.5;

  /** The terms that are priced for a whole move. They are weighed like the penalties. */
  final JointTerms joint;

  private final GridModel model;
  private final Positions at;
  private final int facilities;

  /** The side of a square as large as each facility, in cells. */
  private final double[] side;

  /** An extra weight for each pair, which rises while the two stay in conflict. */
  private final double[] extra;

  /** The pairs whose extra weight is not 0. */
  private int[] blamed = new int[16];

  private int blamedCount;
  private double price;
  private boolean strict;
  private boolean withAccess;

  Penalties(GridModel model, Positions at) {
    this.model = model;
    this.at = at;
    joint = new JointTerms(model, at);
    facilities = model.facilities;
    side = new double[facilities];
    Arrays.setAll(side, f -> model.rectangles[f].side());
    extra = new double[facilities * facilities];
  }

  /** Turns elastic, at this price for a cell of overlap. The ways in may be left out. */
  void elastic(double stiffness, boolean access) {
    price = stiffness;
    strict = false;
    withAccess = access;
  }

  /** Turns strict, at this price for a unit of hard. */
  void strict(double penalty) {
    price = penalty;
    strict = true;
    withAccess = true;
  }

  /** Says that positions or prices were changed. */
  void refresh() {
    joint.weigh(strict, price, withAccess);
  }

  /** Makes all pairs weigh the same again. */
  void forgive() {
    joint.forgive();
    while (blamedCount > 0) {
      extra[blamed[--blamedCount]] = 0;
    }
  }

  /** The penalties that involve one facility. */
  double of(int f) {
    if (strict) {
      double hard = model.ownHard(at, f) + at.overlapping(f);
      for (PairLink link : model.limits[f]) {
        hard += link.amount(at, f);
      }
      return price * hard;
    }
    double sum = model.ownHard(at, f) * side[f] * side[f];
    for (int i = at.overlapping(f) - 1; i >= 0; i--) {
      int g = at.found[i];
      sum += (1 + extra[f * facilities + g]) * dent(f, g);
    }
    for (PairLink link : model.limits[f]) {
      sum += (1 + extra[f * facilities + link.other()]) * shortfall(f, link);
    }
    return price * sum;
  }

  /** The soft terms and the penalties of the whole layout, during or after a sweep. */
  double energy() {
    double sum = at.cost() + joint.weighed();
    for (int f : model.movable) {
      sum += of(f) / 2;
    }
    return sum;
  }

  /** The share of some facilities' area that is in conflict with others. */
  double crowding(int[] some) {
    double conflict = 0;
    double area = 0;
    for (int f : some) {
      for (int i = at.overlapping(f) - 1; i >= 0; i--) {
        conflict += overlap(f, at.found[i]);
      }
      for (PairLink link : model.limits[f]) {
        conflict += shortfall(f, link);
      }
      area += side[f] * side[f];
    }
    return conflict / area;
  }

  /**
   * Raises the weight of each pair in conflict by a share, and lets all fade. False if there is
   * none.
   */
  boolean blame(double rise) {
    for (int i = 0; i < blamedCount; i++) {
      extra[blamed[i]] *= 1 - FADING;
    }
    boolean any = joint.blame(rise);
    for (int f : model.movable) {
      for (int i = at.overlapping(f) - 1; i >= 0; i--) {
        raise(f, at.found[i], rise);
        any = true;
      }
      for (PairLink link : model.limits[f]) {
        if (shortfall(f, link) > 0) {
          raise(f, link.other(), rise);
          any = true;
        }
      }
    }
    return any;
  }

  private void raise(int f, int g, double rise) {
    int pair = f * facilities + g;
    if (extra[pair] == 0) {
      if (blamedCount == blamed.length) {
        blamed = Arrays.copyOf(blamed, 2 * blamedCount);
      }
      blamed[blamedCount++] = pair;
    }
    extra[pair] = Math.min(HEAVIEST, extra[pair] + rise * (1 + extra[pair]));
  }

  /**
   * The size of an overlap, in cells. Its area alone would let a small facility hide inside a large
   * one, so half of it is how far the two must part along x, times how far along y. A last part
   * grows with the square, so that many shallow overlaps are cheaper than a deep one.
   */
  private double dent(int f, int g) {
    int across = Math.min(at.right[f] - at.left[g], at.right[g] - at.left[f]);
    int up = Math.min(at.top[f] - at.bottom[g], at.top[g] - at.bottom[f]);
    double area = overlap(f, g);
    return PARTING_WEIGHT * across * up
        + (1 - PARTING_WEIGHT) * area
        + SQUARE_WEIGHT * area * area / (side[f] * side[g]);
  }

  private double overlap(int f, int g) {
    int across = Math.min(at.right[f], at.right[g]) - Math.max(at.left[f], at.left[g]);
    int up = Math.min(at.top[f], at.top[g]) - Math.max(at.bottom[f], at.bottom[g]);
    return (double) across * up;
  }

  private double shortfall(int f, PairLink link) {
    return link.shortfall(at, f, (side[f] + side[link.other()]) / 2, model.lattice.cell);
  }
}
