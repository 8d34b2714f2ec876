package org.laydown.solver.score;

import java.util.BitSet;
import java.util.List;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.UnaryCost;

/** 1 for each area that a facility offends against, or with "any" 1 if it offends against all. */
public record AreaOffences(BitSet facilities, List<AreaRule> areas, boolean any)
    implements UnaryCost {
  @Override
  public double at(int facility, Placement at) {
    long count = concerns(facility) ? areas.stream().filter(area -> area.test(at)).count() : 0;
    return any ? (count == areas.size() ? 1 : 0) : (double) count;
  }

  @Override
  public boolean concerns(int facility) {
    return facilities.get(facility);
  }
}
