package org.laydown.solver.score;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/**
 * {@link JointCost#any}: each facility needs one of the others towards which it does not offend.
 */
public final class AnyOf implements JointCost {
  private final int[] facilities;
  private final int[] others;
  private final Set<Integer> otherSet;
  private final Set<Integer> reads;
  private final PairCost offence;

  public AnyOf(Collection<Integer> facilities, Collection<Integer> others, PairCost offence) {
    this.facilities = ascending(facilities);
    this.others = ascending(others);
    this.offence = offence;
    otherSet = Set.copyOf(others);
    reads =
        Stream.concat(facilities.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
  }

  private static int[] ascending(Collection<Integer> facilities) {
    return facilities.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
  }

  /** Those that a facility may choose from, ascending. */
  public List<Integer> othersOf(int facility) {
    return Arrays.stream(others).filter(other -> other != facility).boxed().toList();
  }

  /** What is measured from a facility to one of the others. */
  public PairCost offence() {
    return offence;
  }

  @Override
  public Set<Integer> reads() {
    return reads;
  }

  @Override
  public boolean concerns(int facility) {
    return Arrays.binarySearch(facilities, facility) >= 0;
  }

  @Override
  public double at(int facility, Placement placement) {
    boolean alone = others.length == 0 || (others.length == 1 && others[0] == facility);
    return alone && concerns(facility) ? 1 : 0;
  }

  @Override
  public void forEachMatch(Layout layout, Matches matches) {
    for (int facility : facilities) {
      match(layout, facility, matches);
    }
  }

  @Override
  public void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
    if (!Collections.disjoint(otherSet, movers)) {
      forEachMatch(layout, matches);
      return;
    }
    for (int mover : movers) {
      if (concerns(mover)) {
        match(layout, mover, matches);
      }
    }
  }

  private void match(Layout layout, int facility, Matches matches) {
    if (offends(facility, layout::of)) {
      matches.add(facility, facility, 1);
    }
  }

  private boolean offends(int facility, IntFunction<Placement> at) {
    Placement own = at.apply(facility);
    for (int other : others) {
      if (other != facility && offence.between(own, at.apply(other)) == 0) {
        return false;
      }
    }
    return true;
  }

  /** A total that follows these placements. */
  RunningCost running(Placement[] at) {
    return new Running(at);
  }

  private final class Running implements RunningCost {
    private final IntFunction<Placement> at;
    private final boolean[] chosen;
    private final boolean[] broken;
    private int total;

    Running(Placement[] placements) {
      at = facility -> placements[facility];
      chosen = new boolean[placements.length];
      broken = new boolean[placements.length];
      otherSet.forEach(other -> chosen[other] = true);
    }

    @Override
    public void reset() {
      total = 0;
      for (int facility : facilities) {
        broken[facility] = offends(facility, at);
        total += broken[facility] ? 1 : 0;
      }
    }

    @Override
    public double total() {
      return total;
    }

    @Override
    public double mostGain(int facility) {
      return chosen[facility] ? total : broken[facility] ? 1 : 0;
    }

    @Override
    public double change(int[] movers, int count) {
      boolean all = false;
      for (int i = 0; i < count; i++) {
        all |= chosen[movers[i]];
      }
      int change = 0;
      for (int i = 0; i < (all ? facilities.length : count); i++) {
        int facility = all ? facilities[i] : movers[i];
        change +=
            ((all || concerns(facility)) && offends(facility, at) ? 1 : 0)
                - (broken[facility] ? 1 : 0);
      }
      return change;
    }

    @Override
    public void keep(int[] movers, int count) {
      reset();
    }

    @Override
    public long work(int facility) {
      return 20 + 10L * others.length * (chosen[facility] ? facilities.length : 1);
    }
  }
}
