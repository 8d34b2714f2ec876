package org.laydown.solver.location.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * A layout of some facilities, at first of those without a choice: its cost so far, what each of
 * the others would add at each location, and where they can no longer stand. Changes are undone in
 * reverse order.
 */
final class PartialAssignment {
  private final Tables tables;
  private final int[] at;
  private final boolean[] placed;
  private final boolean[] taken;
  private final int[] open;
  private final int[] free;
  private final double[][] linear;
  private final boolean[][] banned;
  private final double[][] hard;
  private final double[] costs;

  /** What {@link #linear} held before each placement. Subtracting again would lose digits. */
  private double[] saved = new double[64];

  private final int[] savedBefore;
  private int savedLength;
  private int[] trail = new int[64];
  private int trailLength;
  private int depth;

  /** How many facilities have no choice. */
  private final int fixed;

  PartialAssignment(Tables tables) {
    this.tables = tables;
    int n = tables.facilities();
    int m = tables.locations();
    at = new int[n];
    Arrays.fill(at, -1);
    placed = new boolean[n];
    taken = new boolean[m];
    open = IntStream.range(0, n).toArray();
    free = IntStream.range(0, m).toArray();
    linear = new double[n][];
    banned = new boolean[n][m];
    hard = new double[n][tables.constrained() ? m : 0];
    costs = new double[n + 1];
    savedBefore = new int[n + 1];
    for (int f = 0; f < n; f++) {
      linear[f] = tables.unary(false, f).clone();
      for (int p = 0; p < m; p++) {
        banned[f][p] = !tables.candidates().allows(f, p);
      }
    }
    for (int f = 0; f < n; f++) {
      int[] choices = tables.candidates().of(f);
      if (choices.length == 1) {
        place(f, choices[0]);
        savedLength = 0; // A facility without a choice is never taken back.
      }
    }
    fixed = depth;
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
    return placed[facility];
  }

  /** By facility. Do not change it. */
  boolean[] placed() {
    return placed;
  }

  /** By location. Do not change it. */
  boolean[] taken() {
    return taken;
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

  /** Facility and location in turn, in the order in which they were chosen. */
  int[] path() {
    int[] path = new int[2 * (depth - fixed)];
    for (int i = 0; i < depth - fixed; i++) {
      path[2 * i] = open[open.length - 1 - fixed - i];
      path[2 * i + 1] = at[path[2 * i]];
    }
    return path;
  }

  boolean allows(int facility, int location) {
    return !banned[facility][location];
  }

  /** What a facility adds at a location, with those placed; infinite where it cannot stand. */
  double price(int facility, int location) {
    return banned[facility][location] ? Double.POSITIVE_INFINITY : linear[facility][location];
  }

  void place(int facility, int location) {
    costs[depth + 1] = costs[depth] + price(facility, location);
    savedBefore[depth] = savedLength;
    moveToEnd(open, openCount(), facility);
    moveToEnd(free, freeCount(), location);
    depth++;
    at[facility] = location;
    placed[facility] = true;
    taken[location] = true;
    save();
    spread(facility, false);
    if (tables.constrained()) {
      spread(facility, true);
      banBroken();
    }
  }

  /** Takes back the last facility placed, but not the bans that followed from it. */
  void unplace(int facility) {
    placed[facility] = false;
    taken[at[facility]] = false;
    at[facility] = -1;
    depth--;
    savedLength = savedBefore[depth];
    int next = savedLength;
    for (int i = 0; i < openCount() - 1; i++) {
      int other = (int) saved[next++];
      System.arraycopy(saved, next, linear[other], 0, free.length);
      next += free.length;
    }
  }

  /** Keeps the row of each open facility, after its index. */
  private void save() {
    int needed = savedLength + openCount() * (1 + free.length);
    if (needed > saved.length) {
      saved = Arrays.copyOf(saved, Math.max(needed, saved.length + saved.length / 2));
    }
    for (int i = 0; i < openCount(); i++) {
      saved[savedLength++] = open[i];
      System.arraycopy(linear[open[i]], 0, saved, savedLength, free.length);
      savedLength += free.length;
    }
  }

  private void spread(int facility, boolean ofHard) {
    for (Tables.FacilityFlows own : tables.flowsOf(facility)) {
      QuadraticTerm quadratic = own.quadratic();
      QuadraticTerm.FlowRow links = own.links();
      for (int i = 0; quadratic.hard() == ofHard && i < links.others().length; i++) {
        if (!placed(links.others()[i])) {
          double[] row = (ofHard ? hard : linear)[links.others()[i]];
          double out = links.out()[i];
          double in = links.in()[i];
          for (int j = 0; j < freeCount(); j++) {
            int p = free[j];
            row[p] +=
                out * quadratic.distance(at[facility], p)
                    + in * quadratic.distance(p, at[facility]);
          }
        }
      }
    }
  }

  private void banBroken() {
    double noise = tables.hardNoise();
    for (int i = 0; i < openCount(); i++) {
      for (int j = 0; j < freeCount(); j++) {
        if (hard[open[i]][free[j]] > noise) {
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

  /** The bans that the search has added. */
  BitSet bans() {
    BitSet bans = new BitSet();
    for (int i = 0; i < trailLength; i++) {
      bans.set(trail[i]);
    }
    return bans;
  }

  void ban(BitSet bans) {
    for (int ban = bans.nextSetBit(0); ban >= 0; ban = bans.nextSetBit(ban + 1)) {
      ban(ban / free.length, ban % free.length);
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
