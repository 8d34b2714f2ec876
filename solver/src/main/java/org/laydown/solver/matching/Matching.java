package org.laydown.solver.matching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives each facility a location of its own, by shortest augmenting paths. Where that fails, the
 * facilities that the last search reached have one location too few between them, and any fewer of
 * them would fit: they are a set that breaks Hall's condition and is smallest by inclusion.
 */
public final class Matching {
  /** Facilities that have only these locations between them, which is one too few. */
  public record Shortage(BitSet facilities, BitSet locations) {}

  private static final int NONE = -1;

  private final IntFunction<BitSet> candidates;
  private final int[] holder;
  private final int[] held;
  private final int[] reachedBy;
  private final BitSet free = new BitSet();

  /** An empty matching. It does not change the sets of candidates. */
  public Matching(int facilities, int locations, IntFunction<BitSet> candidates) {
    this.candidates = candidates;
    holder = new int[locations];
    held = new int[facilities];
    reachedBy = new int[locations];
    Arrays.fill(holder, NONE);
    Arrays.fill(held, NONE);
    free.set(0, locations);
  }

  /** Shortages that share no facility, the smallest first. None if all facilities can be placed. */
  public static List<Shortage> shortages(
      int facilities, int locations, IntFunction<BitSet> candidates) {
    Matching matching = new Matching(facilities, locations, candidates);
    List<Shortage> all = new ArrayList<>();
    IntStream.range(0, facilities)
        .boxed()
        .sorted(Comparator.comparingInt(facility -> candidates.apply(facility).cardinality()))
        .forEach(facility -> matching.augment(facility, any -> 0).ifPresent(all::add));
    all.sort(Comparator.comparingInt(shortage -> shortage.facilities.cardinality()));
    BitSet named = new BitSet();
    List<Shortage> apart = new ArrayList<>();
    for (Shortage shortage : all) {
      if (!shortage.facilities.intersects(named)) {
        named.or(shortage.facilities);
        apart.add(shortage);
      }
    }
    return apart;
  }

  public boolean isFree(int location) {
    return holder[location] == NONE;
  }

  public boolean isPlaced(int facility) {
    return held[facility] != NONE;
  }

  /** Each facility's location, or -1. */
  public int[] locations() {
    return held.clone();
  }

  /** Gives a location to a facility. It is free, or its holder is about to be given another. */
  public void assign(int facility, int location) {
    held[facility] = location;
    holder[location] = facility;
    free.clear(location);
  }

  /**
   * Places one more facility, and moves others if that takes it. Empty if it succeeds.
   *
   * @param firstTried for each facility, the location from which its candidates are tried in turn
   */
  public Optional<Shortage> augment(int newcomer, IntUnaryOperator firstTried) {
    Shortage reached = new Shortage(new BitSet(), new BitSet());
    Deque<Integer> queue = new ArrayDeque<>(List.of(newcomer));
    while (!queue.isEmpty()) {
      int facility = queue.remove();
      int first = firstTried.applyAsInt(facility);
      reached.facilities.set(facility);
      BitSet fresh = (BitSet) candidates.apply(facility).clone();
      fresh.andNot(reached.locations);
      if (fresh.intersects(free)) {
        fresh.and(free);
        shift(facility, nextAround(fresh, first));
        return Optional.empty();
      }
      reached.locations.or(fresh);
      for (int at = nextAround(fresh, first); at >= 0; at = nextAround(fresh, at)) {
        fresh.clear(at);
        reachedBy[at] = facility;
        queue.add(holder[at]);
      }
    }
    return Optional.of(reached);
  }

  private static int nextAround(BitSet locations, int from) {
    int next = locations.nextSetBit(from);
    return next >= 0 ? next : locations.nextSetBit(0);
  }

  /** Moves a facility to a free location, and each one on the path to the location left behind. */
  private void shift(int last, int vacancy) {
    int facility = last;
    int to = vacancy;
    while (to != NONE) {
      int from = held[facility];
      assign(facility, to);
      to = from;
      facility = from == NONE ? NONE : reachedBy[from];
    }
  }
}
