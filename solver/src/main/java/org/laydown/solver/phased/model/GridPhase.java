package org.laydown.solver.phased.model;

import java.util.BitSet;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.grid.GridSearchSpace;

/**
 * A phase on a grid. A spot is a corner and a way round. A square facility fits both ways round,
 * though it has only one number for them, and so does one that is fixed on its side.
 */
public final class GridPhase extends PhaseSpace {
  private final GridSearchSpace space;
  private final int corners;
  private final BitSet[] spots;
  private final boolean[] fixed;
  private final boolean[] square;
  private final boolean[] fixedOnItsSide;

  GridPhase(PhaseProblem searched, Space.Grid grid, int threads) {
    super(searched);
    space = new GridSearchSpace(searched.problem(), grid, threads);
    corners = space.corners();
    spots = new BitSet[size];
    fixed = new boolean[size];
    square = new boolean[size];
    fixedOnItsSide = new boolean[size];
    for (int f = 0; f < size; f++) {
      Size sides = Objects.requireNonNull(searched.problem().facilities().get(f).size());
      BitSet numbers = space.allowed(f);
      int any = numbers.nextSetBit(0);
      fixed[f] = numbers.cardinality() == 1;
      square[f] = sides.width() == sides.height();
      Footprint there = (Footprint) space.placement(f, any);
      fixedOnItsSide[f] =
          fixed[f]
              && any < corners
              && (there.width() > there.height()) != (sides.width() > sides.height());
      spots[f] = fixedOnItsSide[f] ? new BitSet() : numbers;
      if (square[f] || fixedOnItsSide[f]) {
        for (int n = any; n >= 0 && n < corners; n = numbers.nextSetBit(n + 1)) {
          spots[f].set(n + corners);
        }
      }
    }
  }

  @Override
  public GridSearchSpace space() {
    return space;
  }

  @Override
  public BitSet spots(int facility) {
    return spots[facility];
  }

  @Override
  public boolean fixed(int facility) {
    return fixed[facility];
  }

  @Override
  public boolean displaces(int number, int other) {
    return number % corners == other % corners;
  }

  @Override
  public int spot(int facility, int number) {
    return fixedOnItsSide[facility] ? number + corners : number;
  }

  @Override
  public int number(int facility, int spot) {
    return spot >= corners && (square[facility] || fixedOnItsSide[facility])
        ? spot - corners
        : spot;
  }

  @Override
  double span() {
    return space.strictPenalty();
  }

  @Override
  public WorkingLayout newLayout(int[] placements, RandomGenerator random, double penalty) {
    return space.newLayout(placements, random, penalty);
  }
}
