package org.laydown.solver.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;

/**
 * Where all facilities stand, in cells and in the user's unit. A facility can be {@link #hover
 * hovered} over a spot to price it there, which costs next to nothing, and must then be {@link
 * #settle settled}, there or back where it was.
 */
final class Positions {
  /** The cells that each covers: from left and bottom, up to right and top. */
  final int[] left;

  final int[] bottom;
  final int[] right;
  final int[] top;
  final int[] turn;
  final double[] centreX;
  final double[] centreY;
  final double[] halfWidth;
  final double[] halfHeight;

  /** What {@link #overlapping} found last. */
  final int[] found;

  /** Room for a number for each facility, and some zeros after them. */
  final double[] scratch;

  private final GridModel model;
  private final Lattice lattice;
  private final IntervalIndex across;
  private final IntervalIndex up;
  private final long[] hovering;
  private final @Nullable Footprint[] footprints;

  /** Starts with only the fixed facilities on the site. */
  Positions(GridModel model) {
    this.model = model;
    lattice = model.lattice;
    int n = model.facilities;
    left = new int[n];
    bottom = new int[n];
    right = new int[n];
    top = new int[n];
    turn = new int[n];
    centreX = new double[n];
    centreY = new double[n];
    halfWidth = new double[n];
    halfHeight = new double[n];
    found = new int[n];
    scratch = new double[n + StraightLinks.SUMS];
    across = new IntervalIndex(lattice.columns, n);
    up = new IntervalIndex(lattice.rows, n);
    hovering = new long[IntervalIndex.words(n)];
    footprints = new Footprint[n];
    for (int f = 0; f < n; f++) {
      Footprint pin = model.rectangles[f].pin;
      if (pin != null) {
        hover(f, model.rectangles[f].number(pin));
        centreX[f] = pin.centreX();
        centreY[f] = pin.centreY();
      }
    }
    Arrays.fill(hovering, 0);
  }

  void hover(int facility, int column, int row, int turned) {
    GridRectangle rectangle = model.rectangles[facility];
    left[facility] = column;
    bottom[facility] = row;
    right[facility] = column + rectangle.columns(turned);
    top[facility] = row + rectangle.rows(turned);
    turn[facility] = turned;
    halfWidth[facility] = rectangle.width(turned) * 0.5;
    halfHeight[facility] = rectangle.height(turned) * 0.5;
    centreX[facility] = lattice.line(column) + halfWidth[facility];
    centreY[facility] = lattice.line(row) + halfHeight[facility];
    footprints[facility] = null;
    hovering[facility >> 6] |= 1L << facility;
  }

  void hover(int facility, int number) {
    hover(facility, lattice.column(number), lattice.row(number), lattice.turn(number));
  }

  void settle(int facility) {
    across.put(facility, left[facility], right[facility]);
    up.put(facility, bottom[facility], top[facility]);
    hovering[facility >> 6] &= ~(1L << facility);
  }

  /** Returns a hovering facility to where it was last settled. */
  void back(int facility, int column, int row, int turned) {
    hover(facility, column, row, turned);
    hovering[facility >> 6] &= ~(1L << facility);
  }

  /** Takes a facility off the site, as far as overlaps go, until it hovers again. */
  void lift(int facility) {
    across.remove(facility);
    up.remove(facility);
    hovering[facility >> 6] &= ~(1L << facility);
  }

  void put(int facility, int number) {
    hover(facility, number);
    settle(facility);
  }

  /** Takes candidates as they are, overlapping or not. */
  void load(int[] numbers) {
    for (int f : model.movable) {
      put(f, numbers[f]);
    }
  }

  int number(int facility) {
    return lattice.number(left[facility], bottom[facility], turn[facility]);
  }

  int[] numbers() {
    int[] numbers = new int[model.facilities];
    Arrays.setAll(numbers, this::number);
    return numbers;
  }

  Footprint footprint(int facility) {
    Footprint footprint = footprints[facility];
    if (footprint == null) {
      footprint = model.rectangles[facility].at(left[facility], bottom[facility], turn[facility]);
      footprints[facility] = footprint;
    }
    return footprint;
  }

  /** Puts the other movable facilities that overlap this one into {@link #found}; their count. */
  int overlapping(int facility) {
    return within(facility, left[facility], bottom[facility], right[facility], top[facility]);
  }

  /** The same for any block of cells that starts on the lattice, leaving out one facility. */
  int within(int except, int x0, int y0, int x1, int y1) {
    int count = 0;
    for (int word = 0; word < hovering.length; word++) {
      long near = (across.meeting(word, x0, x1) & up.meeting(word, y0, y1)) | hovering[word];
      if (word == except >> 6) {
        near &= ~(1L << except);
      }
      for (; near != 0; near &= near - 1) {
        int other = word * Long.SIZE + Long.numberOfTrailingZeros(near);
        found[count] = other;
        // All four differences are negative exactly if the two overlap.
        count +=
            ((left[other] - x1) & (x0 - right[other]) & (bottom[other] - y1) & (y0 - top[other]))
                >>> 31;
      }
    }
    return count;
  }

  /** The soft terms that involve one facility. */
  double cost(int facility) {
    FacilityCosts costs = model.costs[facility];
    return costs.own(this) + costs.shared(this);
  }

  /** The sum of the soft terms but the joint ones, added up afresh so that it never drifts. */
  double cost() {
    double sum = 0;
    for (FacilityCosts costs : model.costs) {
      sum += costs.own(this) + costs.shared(this) / 2;
    }
    return sum;
  }

  /** The sum of the hard terms but the joint ones. */
  double hard() {
    double sum = model.fixedHard;
    for (int f : model.movable) {
      sum += model.ownHard(this, f) + overlapping(f) / 2.0;
      for (PairLink link : model.limits[f]) {
        sum += link.outgoing() ? link.amount(this, f) : 0;
      }
    }
    return sum;
  }
}
