package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.matching.Matching;

/** Which facility may stand where, and matchings that respect it. */
public final class Candidates {
  private final boolean[][] allowed;
  private final int[][] lists;
  private final BitSet[] sets;
  private final int locations;
  private final List<Integer> hallSet = new ArrayList<>();
  private final boolean restricted;

  /** Keeps what no hard unary term forbids, or everything if that leaves no layout. */
  Candidates(double[][] hard, int locations) {
    int n = hard.length;
    this.locations = locations;
    allowed = new boolean[n][locations];
    lists = new int[n][];
    sets = new BitSet[n];
    for (int f = 0; f < n; f++) {
      for (int p = 0; p < locations; p++) {
        allowed[f][p] = hard[f][p] <= 0;
      }
      relist(f);
    }
    findHallSet();
    if (hallSet.isEmpty()) {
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
    sets[facility] = new BitSet(locations);
    for (int p : lists[facility]) {
      sets[facility].set(p);
    }
  }

  private void findHallSet() {
    Matching matching = emptyMatching();
    for (int f = 0; f < lists.length && hallSet.isEmpty(); f++) {
      matching
          .augment(f, any -> 0)
          .ifPresent(shortage -> shortage.facilities().stream().forEach(hallSet::add));
    }
  }

  private Matching emptyMatching() {
    return new Matching(lists.length, locations, f -> sets[f]);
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

  /**
   * Facilities with too few candidates between them (Hall's condition); empty if a layout exists.
   */
  public List<Integer> hallSet() {
    return hallSet;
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
    Matching matching = emptyMatching();
    int[] order = IntStream.range(0, lists.length).toArray();
    for (int i = order.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int kept = order[i];
      order[i] = order[j];
      order[j] = kept;
    }
    for (int f : order) {
      int wish = wishes[f];
      if (wish >= 0 && wish < locations && allowed[f][wish] && matching.isFree(wish)) {
        matching.assign(f, wish);
      }
    }
    for (int f : order) {
      if (!matching.isPlaced(f)) {
        int free = randomFree(f, matching, random);
        if (free >= 0) {
          matching.assign(f, free);
        } else {
          int offset = random.nextInt(locations);
          matching.augment(f, other -> lists[other][offset % lists[other].length]);
        }
      }
    }
    return matching.locations();
  }

  private int randomFree(int facility, Matching matching, RandomGenerator random) {
    int free = 0;
    for (int p : lists[facility]) {
      free += matching.isFree(p) ? 1 : 0;
    }
    int skip = free == 0 ? 0 : random.nextInt(free);
    for (int p : lists[facility]) {
      if (matching.isFree(p) && skip-- == 0) {
        return p;
      }
    }
    return -1;
  }
}
