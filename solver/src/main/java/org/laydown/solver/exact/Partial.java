package org.laydown.solver.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.laydown.solver.location.Layer;
import org.laydown.solver.location.Tables;

/**
 * A layout of some facilities: its cost so far, what each of the others would add at each location,
 * and where they can no longer stand. Changes are undone in reverse order.
 */
final class Partial {
  /** A hard amount that is not rounding left over from products that cancel. */
  private static final double BROKEN = 1e-9;

  private final Tables tables;
  private final int[] at;
  private final boolean[] taken;
  private final int[] open;
  private final int[] free;
  private final double[][] linear;
  private final boolean[][] banned;
  private final double[][] hard;
  private final double[] costs;
  private int[] trail = new int[64];
  private int trailLength;
  private int depth;

  Partial(Tables tables) {
    this.tables = tables;
    int n = tables.facilities();
    int m = tables.locations();
    at = new int[n];
    Arrays.fill(at, -1);
    taken = new boolean[m];
    open = IntStream.range(0, n).toArray();
    free = IntStream.range(0, m).toArray();
    linear = new double[n][];
    banned = new boolean[n][m];
    hard = new double[n][tables.constrained() ? m : 0];
    costs = new double[n + 1];
    for (int f = 0; f < n; f++) {
      linear[f] = tables.unary(false, f).clone();
      for (int p = 0; p < m; p++) {
        banned[f][p] = !tables.candidates().allows(f, p);
      }
    }
  }

  int openCount() {
    return open.length - depth;
  }

  int freeCount() {
    return free.length - depth;
  }

  int open(int index) {
    return open[index];
  }

  int free(int index) {
    return free[index];
  }

  boolean placed(int facility) {
    return at[facility] >= 0;
  }

  boolean taken(int location) {
    return taken[location];
  }

  double cost() {
    return costs[depth];
  }

  int[] placements() {
    return at.clone();
  }

  /** What a facility adds at a location, with those placed; infinite where it cannot stand. */
  double price(int facility, int location) {
    return banned[facility][location] ? Double.POSITIVE_INFINITY : linear[facility][location];
  }

  void place(int facility, int location) {
    costs[depth + 1] = costs[depth] + linear[facility][location];
    moveToEnd(open, openCount(), facility);
    moveToEnd(free, freeCount(), location);
    depth++;
    at[facility] = location;
    taken[location] = true;
    spread(facility, false, 1);
    if (tables.constrained()) {
      spread(facility, true, 1);
      banBroken();
    }
  }

  /** Takes back the last facility placed, but not the bans that followed from it. */
  void unplace(int facility) {
    spread(facility, false, -1);
    taken[at[facility]] = false;
    at[facility] = -1;
    depth--;
  }

  private void spread(int facility, boolean ofHard, int sign) {
    for (Tables.Strand strand : tables.strands(facility)) {
      Layer layer = strand.layer();
      Layer.Links links = strand.links();
      for (int i = 0; layer.hard() == ofHard && i < links.others().length; i++) {
        if (!placed(links.others()[i])) {
          double[] row = (ofHard ? hard : linear)[links.others()[i]];
          double out = sign * links.out()[i];
          double in = sign * links.in()[i];
          for (int j = 0; j < freeCount(); j++) {
            int p = free[j];
            row[p] += out * layer.distance(at[facility], p) + in * layer.distance(p, at[facility]);
          }
        }
      }
    }
  }

  private void banBroken() {
    for (int i = 0; i < openCount(); i++) {
      for (int j = 0; j < freeCount(); j++) {
        if (hard[open[i]][free[j]] > BROKEN) {
          ban(open[i], free[j]);
        }
        hard[open[i]][free[j]] = 0;
      }
    }
  }

  void ban(int facility, int location) {
    if (!banned[facility][location]) {
      banned[facility][location] = true;
      if (trailLength == trail.length) {
        trail = Arrays.copyOf(trail, 2 * trailLength);
      }
      trail[trailLength++] = facility * free.length + location;
    }
  }

  /** A point to take the bans back to. */
  int mark() {
    return trailLength;
  }

  void unban(int mark) {
    while (trailLength > mark) {
      int ban = trail[--trailLength];
      banned[ban / free.length][ban % free.length] = false;
    }
  }

  private static void moveToEnd(int[] items, int count, int item) {
    int index = 0;
    while (items[index] != item) {
      index++;
    }
    items[index] = items[count - 1];
    items[count - 1] = item;
  }
}
