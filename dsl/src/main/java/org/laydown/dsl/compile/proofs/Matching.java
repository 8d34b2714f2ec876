package org.laydown.dsl.compile.proofs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Gives each facility a location of its own, by augmenting paths. Where that fails, the facilities
 * that the last search reached have one location too few between them, and any fewer of them would
 * fit: they are a set that breaks Hall's condition and is smallest by inclusion.
 */
final class Matching {
  /** Facilities that have only these locations between them, which is one too few. */
  record Shortage(BitSet facilities, BitSet locations) {}

  private static final int NOBODY = -1;

  private final IntFunction<BitSet> candidates;
  private final int[] holder;
  private final int[] held;
  private final int[] reachedBy;
  private final BitSet free = new BitSet();

  private Matching(int facilities, int locations, IntFunction<BitSet> candidates) {
    this.candidates = candidates;
    holder = new int[locations];
    held = new int[facilities];
    reachedBy = new int[locations];
    Arrays.fill(held, NOBODY);
    free.set(0, locations);
  }

  /** Shortages that share no facility, the smallest first. None if all facilities can be placed. */
  static List<Shortage> shortages(int facilities, int locations, IntFunction<BitSet> candidates) {
    Matching matching = new Matching(facilities, locations, candidates);
    List<Shortage> all = new ArrayList<>();
    IntStream.range(0, facilities)
        .boxed()
        .sorted(Comparator.comparingInt(facility -> candidates.apply(facility).cardinality()))
        .forEach(facility -> matching.place(facility).ifPresent(all::add));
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

  private Optional<Shortage> place(int newcomer) {
    Shortage reached = new Shortage(new BitSet(), new BitSet());
    Deque<Integer> queue = new ArrayDeque<>(List.of(newcomer));
    while (!queue.isEmpty()) {
      int facility = queue.remove();
      reached.facilities.set(facility);
      BitSet fresh = (BitSet) candidates.apply(facility).clone();
      fresh.andNot(reached.locations);
      if (fresh.intersects(free)) {
        fresh.and(free);
        shift(facility, fresh.nextSetBit(0));
        return Optional.empty();
      }
      reached.locations.or(fresh);
      for (int at = fresh.nextSetBit(0); at >= 0; at = fresh.nextSetBit(at + 1)) {
        reachedBy[at] = facility;
        queue.add(holder[at]);
      }
    }
    return Optional.of(reached);
  }

  /** Moves a facility to a free location, and each one on the path to the location left behind. */
  private void shift(int last, int vacancy) {
    free.clear(vacancy);
    int facility = last;
    int to = vacancy;
    while (to != NOBODY) {
      int from = held[facility];
      held[facility] = to;
      holder[to] = facility;
      to = from;
      facility = from == NOBODY ? NOBODY : reachedBy[from];
    }
  }
}
