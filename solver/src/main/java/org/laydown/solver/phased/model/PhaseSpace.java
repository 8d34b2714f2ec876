package org.laydown.solver.phased.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.SinglePhaseSpace;
import org.laydown.solver.location.tables.Slots;

/**
 * One phase prepared for search. A <em>spot</em> is a placement in numbers that all phases share: a
 * facility that has the same spot in two phases has not moved.
 */
public abstract sealed class PhaseSpace permits LocationPhase, GridPhase {
  private final PhaseProblem searched;

  /** The whole's index of the first facility. */
  public final int first;

  /** How many facilities there are; never 0. */
  public final int size;

  public final double lasting;

  PhaseSpace(PhaseProblem searched) {
    this.searched = searched;
    first = searched.phase().inWhole(0);
    size = searched.problem().facilities().size();
    lasting = searched.phase().lasting();
  }

  public static PhaseSpace of(PhaseProblem searched, int threads) {
    return searched.problem().space() instanceof Space.Locations locations
        ? new LocationPhase(searched, Slots.of(searched.problem(), locations.all()), threads)
        : new GridPhase(searched, (Space.Grid) searched.problem().space(), threads);
  }

  public PhaseProblem searched() {
    return searched;
  }

  /** This phase's part of the whole's placement numbers. */
  public int[] slice(int[] whole) {
    return Arrays.copyOfRange(whole, first, first + size);
  }

  public abstract SinglePhaseSpace space();

  /** The spots that a facility may take. Do not change the set. */
  public abstract BitSet spots(int facility);

  /** Whether a facility has only one candidate. */
  public abstract boolean fixed(int facility);

  /** Whether a facility that goes to one placement number may change places with one at another. */
  public abstract boolean displaces(int number, int other);

  public abstract int spot(int facility, int number);

  public abstract int number(int facility, int spot);

  /** About the most that two layouts' costs can differ by, before the lasting. */
  abstract double span();

  /** A working layout with this price for a unit of hard. It repairs the placements. */
  public abstract WorkingLayout newLayout(int[] placements, RandomGenerator random, double penalty);
}
