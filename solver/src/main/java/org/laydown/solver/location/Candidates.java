package org.laydown.solver.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Which facility may stand where, and matchings that respect it. */
public final class Candidates {
  private final boolean[][] allowed;
  private final int[][] lists;
  private final int locations;
  private final List<Integer> crowded = new ArrayList<>();
  private final boolean restricted;

  /** Keeps what no hard unary term forbids, or everything if that leaves no layout. */
  Candidates(double[][] hard, int locations) {
    int n = hard.length;
    this.locations = locations;
    allowed = new boolean[n][locations];
    lists = new int[n][];
    for (int f = 0; f < n; f++) {
      for (int p = 0; p < locations; p++) {
        allowed[f][p] = hard[f][p] <= 0;
      }
      relist(f);
    }
    findCrowd();
    if (crowded.isEmpty()) {
      reserveOnlyChoices();
    } else {
      for (int f = 0; f < n; f++) {
        Arrays.fill(allowed[f], true);
        relist(f);
      }
    }
    restricted = Arrays.stream(lists).anyMatch(list -> list.length < locations);
  }

  private void relist(int facility) {
    lists[facility] = IntStream.range(0, locations).filter(p -> allowed[facility][p]).toArray();
  }

  private void findCrowd() {
    int[] at = empty(lists.length);
    int[] holder = empty(locations);
    for (int f = 0; f < lists.length; f++) {
      if (!seat(f, at, holder, 0, crowded)) {
        return;
      }
    }
    crowded.clear();
  }

  /** A facility with one candidate takes it from all others, which may leave them with one. */
  private void reserveOnlyChoices() {
    boolean[] done = new boolean[lists.length];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int f = 0; f < lists.length; f++) {
        if (!done[f] && lists[f].length == 1) {
          done[f] = true;
          changed = true;
          for (int other = 0; other < lists.length; other++) {
            allowed[other][lists[f][0]] = other == f;
          }
        }
      }
      for (int f = 0; changed && f < lists.length; f++) {
        relist(f);
      }
    }
  }

  /** Facilities that together have fewer candidates than they number; empty if a layout exists. */
  public List<Integer> crowded() {
    return crowded;
  }

  /** Whether any facility is kept from any location. */
  public boolean restricted() {
    return restricted;
  }

  public int[] of(int facility) {
    return lists[facility];
  }

  /** An index past the last facility stands for an empty location, which may be anywhere. */
  public boolean allows(int facility, int location) {
    return facility >= allowed.length || allowed[facility][location];
  }

  /**
   * A layout that grants as many wishes as it easily can, and places the others at random. A wish
   * outside the locations is no wish.
   */
  public int[] match(int[] wishes, RandomGenerator random) {
    int[] at = empty(lists.length);
    int[] holder = empty(locations);
    int[] order = IntStream.range(0, lists.length).toArray();
    for (int i = order.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int kept = order[i];
      order[i] = order[j];
      order[j] = kept;
    }
    for (int f : order) {
      int wish = wishes[f];
      if (wish >= 0 && wish < locations && allowed[f][wish] && holder[wish] < 0) {
        at[f] = wish;
        holder[wish] = f;
      }
    }
    List<Integer> queue = new ArrayList<>();
    for (int f : order) {
      if (at[f] < 0) {
        int free = randomFree(f, holder, random);
        if (free >= 0) {
          at[f] = free;
          holder[free] = f;
        } else {
          seat(f, at, holder, random.nextInt(locations), queue);
        }
      }
    }
    return at;
  }

  private int randomFree(int facility, int[] holder, RandomGenerator random) {
    int free = 0;
    for (int p : lists[facility]) {
      free += holder[p] < 0 ? 1 : 0;
    }
    int skip = free == 0 ? 0 : random.nextInt(free);
    for (int p : lists[facility]) {
      if (holder[p] < 0 && skip-- == 0) {
        return p;
      }
    }
    return -1;
  }

  /**
   * Seats a facility along a shortest augmenting path. If there is none, the queue is left holding
   * the facilities that compete.
   */
  private boolean seat(int facility, int[] at, int[] holder, int offset, List<Integer> queue) {
    int[] claimant = empty(locations);
    queue.clear();
    queue.add(facility);
    for (int head = 0; head < queue.size(); head++) {
      int f = queue.get(head);
      for (int i = 0; i < lists[f].length; i++) {
        int p = lists[f][(i + offset) % lists[f].length];
        if (claimant[p] >= 0) {
          continue;
        }
        claimant[p] = f;
        if (holder[p] < 0) {
          while (p >= 0) {
            int left = at[claimant[p]];
            at[claimant[p]] = p;
            holder[p] = claimant[p];
            p = left;
          }
          return true;
        }
        queue.add(holder[p]);
      }
    }
    return false;
  }

  private static int[] empty(int length) {
    int[] slots = new int[length];
    Arrays.fill(slots, -1);
    return slots;
  }
}
