package org.laydown.solver.score;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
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
    Placement own = layout.of(facility);
    for (int other : others) {
      if (other != facility && offence.between(own, layout.of(other)) == 0) {
        return;
      }
    }
    matches.add(facility, facility, 1);
  }
}
