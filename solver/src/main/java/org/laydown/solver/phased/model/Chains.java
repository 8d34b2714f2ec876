package org.laydown.solver.phased.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.engine.RandomChoice;

/**
 * The runs of phases through which each facility can keep one spot, with the spots that are open to
 * it in all of them.
 */
public final class Chains {
  private static final int RANDOM_TRIES = 64;

  /** One facility in successive phases, by its indexes in the whole. */
  public record Chain(int[] members, BitSet spots) {}

  private final PhasedSite site;
  private final List<Chain> all = new ArrayList<>();
  private int blocked = -1;

  /** Chains that follow the links which {@code joins} accepts, for as long as a spot is left. */
  Chains(PhasedSite site, IntPredicate joins) {
    this.site = site;
    Transitions links = site.transitions();
    for (int start = 0; start < site.facilities(); start++) {
      if (links.previous[start] >= 0 && joins.test(start)) {
        continue;
      }
      List<Integer> members = new ArrayList<>(List.of(start));
      BitSet common = site.spots(start);
      for (int f = links.next[start]; f >= 0 && joins.test(f); f = links.next[f]) {
        BitSet narrowed = (BitSet) common.clone();
        narrowed.and(site.spots(f));
        if (narrowed.isEmpty()) {
          blocked = blocked < 0 && !fixedInPlace(f) ? f : blocked;
          add(members, common);
          members.clear();
          narrowed = site.spots(f);
        }
        members.add(f);
        common = narrowed;
      }
      add(members, common);
    }
  }

  private void add(List<Integer> members, BitSet spots) {
    all.add(new Chain(members.stream().mapToInt(Integer::intValue).toArray(), spots));
  }

  /** A building can change its shape, and with that its spot, without moving. */
  private boolean fixedInPlace(int facility) {
    int before = site.transitions().previous[facility];
    return site.fixed(facility)
        && site.fixed(before)
        && !site.transitions().prices(facility).moved(only(before), only(facility));
  }

  private int only(int facility) {
    return site.number(facility, site.spots(facility).nextSetBit(0));
  }

  /** A facility that has to move into its phase although it was to be joined, if there is one. */
  public OptionalInt blocked() {
    return blocked < 0 ? OptionalInt.empty() : OptionalInt.of(blocked);
  }

  /**
   * Placement numbers in which each chain has one spot: its first member's wish if that is open, or
   * else a random one. On locations, two chains share a spot only if nothing else is left.
   */
  public int[] place(int[] wishes, RandomGenerator random) {
    int[] at = new int[site.facilities()];
    List<BitSet> taken = site.phases().stream().map(phase -> new BitSet()).toList();
    int[] order = RandomChoice.shuffled(IntStream.range(0, all.size()).toArray(), random);
    List<Chain> queue = new ArrayList<>();
    Arrays.stream(order).forEach(index -> queue.add(all.get(index)));
    queue.sort(
        Comparator.comparingInt((Chain chain) -> wish(chain, wishes) < 0 ? 1 : 0)
            .thenComparingInt(chain -> -chain.members().length)
            .thenComparingInt(chain -> chain.spots().cardinality()));
    for (Chain chain : queue) {
      BitSet open = (BitSet) chain.spots().clone();
      for (int member : chain.members()) {
        open.andNot(taken.get(site.phaseOf(member)));
      }
      int spot = wish(chain, wishes);
      if (spot < 0 || !open.get(spot)) {
        spot = any(open.isEmpty() ? chain.spots() : open, random);
      }
      for (int member : chain.members()) {
        taken.get(site.phaseOf(member)).set(spot);
        at[member] = site.number(member, spot);
      }
    }
    return at;
  }

  private int wish(Chain chain, int[] wishes) {
    for (int member : chain.members()) {
      int spot = wishes[member] < 0 ? -1 : site.spot(member, wishes[member]);
      if (spot >= 0 && chain.spots().get(spot)) {
        return spot;
      }
    }
    return -1;
  }

  /** A random member of a set that is not empty. */
  public static int any(BitSet set, RandomGenerator random) {
    int length = set.length();
    for (int i = 0; i < RANDOM_TRIES; i++) {
      int guess = random.nextInt(length);
      if (set.get(guess)) {
        return guess;
      }
    }
    return set.stream().skip(random.nextInt(set.cardinality())).findFirst().orElseThrow();
  }
}
