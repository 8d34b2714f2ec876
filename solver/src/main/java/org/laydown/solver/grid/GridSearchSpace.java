package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.SinglePhaseSpace;

/**
 * A grid site prepared for search. Placement numbers run through the lower-left corners row by row,
 * and then once more for turned facilities. A fixed facility has the one nearest to where it is.
 */
public final class GridSearchSpace implements SinglePhaseSpace {
  private static final double LEAST_PATIENCE = 0.3;

  /** Walks and ways in are worked out as the search meets them, so its first second does little. */
  private static final double LEAST_PATIENCE_ON_TERRAIN = 2;

  private static final double PATIENCE_A_PAIR = 0.004;

  private final Problem problem;
  private final Space.Grid grid;
  private final GridModel model;
  private final CostScales scales;
  private final PlanEquivalence equivalence;

  public GridSearchSpace(Problem problem, Space.Grid grid, int threads) {
    this.problem = problem;
    this.grid = grid;
    model = new GridModel(problem, grid, threads);
    scales = new CostScales(model);
    equivalence = new PlanEquivalence(model);
  }

  GridModel model() {
    return model;
  }

  CostScales scales() {
    return scales;
  }

  /** How many corners there are. A turned facility's numbers are so much higher. */
  public int corners() {
    return model.lattice.cells();
  }

  /** A copy of a facility's candidates, at a bit for each number. */
  public BitSet allowed(int facility) {
    return model.candidates[facility].bits();
  }

  /** What it typically costs to move a facility by its side. */
  public double step() {
    return scales.step;
  }

  /** The mean side of the movable facilities, in cells. */
  public double side() {
    return scales.side;
  }

  /** A price at which a whole unit of hard outweighs all differences in cost that were seen. */
  public double strictPenalty() {
    return scales.penalty;
  }

  /** The candidate nearest to a placement number. */
  public int nearest(int facility, int number) {
    return model.candidates[facility].nearest(number);
  }

  @Override
  public int placements() {
    return model.lattice.cells()
        * Arrays.stream(model.rectangles).mapToInt(rectangle -> rectangle.turns).max().orElse(1);
  }

  @Override
  public int[] candidates(int facility) {
    return model.candidates[facility].list();
  }

  @Override
  public Placement placement(int facility, int number) {
    return model.rectangles[facility].at(number);
  }

  @Override
  public int[] start(RandomGenerator random, boolean keepCurrent) {
    int[] anywhere = new int[model.facilities];
    Arrays.fill(anywhere, -1);
    Positions at = new Positions(model);
    new Repair(model, at, random).place(keepCurrent ? model.start : anywhere);
    return at.numbers();
  }

  @Override
  public WorkingLayout newLayout(int[] placements, RandomGenerator random) {
    return newLayout(placements, random, scales.penalty);
  }

  /** A working layout with this price for a unit of hard. */
  public WorkingLayout newLayout(int[] placements, RandomGenerator random, double penalty) {
    return new GridLayout(model, penalty, placements, random);
  }

  @Override
  public Optional<List<Term>> conflict() {
    return model.conflict.isEmpty() ? Optional.empty() : Optional.of(model.conflict);
  }

  @Override
  public boolean unsatisfiable(List<Term> terms, BitSet facilities, Budget budget) {
    return BoxSearch.unsatisfiable(problem, grid, model.lattice, terms, facilities, budget);
  }

  @Override
  public boolean samePlan(int[] one, int[] other) {
    return equivalence.same(one, other);
  }

  @Override
  public double patience() {
    double least = problem.terrain().isPresent() ? LEAST_PATIENCE_ON_TERRAIN : LEAST_PATIENCE;
    return Math.max(least, PATIENCE_A_PAIR * model.movable.length * model.movable.length);
  }
}
