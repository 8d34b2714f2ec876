package org.laydown.dsl.compile.terms;

import java.util.BitSet;
import java.util.function.Predicate;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.UnaryCost;

/** 1 for each of some facilities that stands where it must not. */
public record Barred(BitSet facilities, Predicate<Placement> barred) implements UnaryCost {
  @Override
  public double at(int facility, Placement placement) {
    return facilities.get(facility) && barred.test(placement) ? 1 : 0;
  }

  @Override
  public boolean concerns(int facility) {
    return facilities.get(facility);
  }
}
