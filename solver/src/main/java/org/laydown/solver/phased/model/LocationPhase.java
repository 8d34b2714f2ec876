package org.laydown.solver.phased.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.location.moves.PenalisedObjective;

/** A phase on locations. Spots and placement numbers are the same. */
public final class LocationPhase extends PhaseSpace {
  private final LocationSearchSpace space;
  private final BitSet[] spots;

  LocationPhase(PhaseProblem searched, List<Location> locations, int threads) {
    super(searched);
    space = new LocationSearchSpace(searched.problem(), locations, threads);
    spots = new BitSet[size];
    for (int f = 0; f < size; f++) {
      spots[f] = new BitSet();
      Arrays.stream(space.candidates(f)).forEach(spots[f]::set);
    }
  }

  @Override
  public LocationSearchSpace space() {
    return space;
  }

  @Override
  public BitSet spots(int facility) {
    return spots[facility];
  }

  @Override
  public boolean fixed(int facility) {
    return space.candidates(facility).length == 1;
  }

  @Override
  public boolean displaces(int number, int other) {
    return number == other;
  }

  @Override
  public int spot(int facility, int number) {
    return number;
  }

  @Override
  public int number(int facility, int spot) {
    return spot;
  }

  @Override
  double span() {
    double reach = IntStream.range(0, size).mapToDouble(f -> space.tables().reach(false, f)).sum();
    return Math.max(reach, space.strictPenalty());
  }

  @Override
  public WorkingLayout newLayout(int[] placements, RandomGenerator random, double penalty) {
    return Assignment.uncached(new PenalisedObjective(space.tables(), penalty), placements, random);
  }
}
