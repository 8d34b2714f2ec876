package org.laydown.solver.location;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.SinglePhaseSpace;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.location.bound.Feasibility;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.location.moves.PenalisedObjective;
import org.laydown.solver.location.simd.FastestLoops;
import org.laydown.solver.location.tables.JointMatches;
import org.laydown.solver.location.tables.Subproblem;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.location.tables.Twins;

/**
 * A location site prepared for search. A placement's number is that of one of the {@link Slots}.
 */
public final class LocationSearchSpace implements SinglePhaseSpace {
  private static final double LEAST_PATIENCE = 0.9;
  private static final double PATIENCE_A_CELL = 0.002;

  /** Thousands of swaps each add a rounding error, with either sign. */
  private static final double DRIFT = 200 * Tolerance.UNIT_ROUNDOFF;

  /** The range of the joint costs is guessed from this many random layouts, with this margin. */
  private static final int JOINT_SAMPLES = 16;

  private static final double JOINT_MARGIN = 4;

  /** A large term gets fewer samples, so that they take about this much work. */
  private static final long SAMPLING_WORK = 200_000_000;

  private static final int LARGE_SITE = 300;

  private final Problem problem;
  private final List<Location> locations;
  private final Tables tables;
  private final Tables searchTables;
  private final double strictPenalty;
  private final PenalisedObjective strictObjective;

  /** How far a working layout's cost can stray between two recounts. */
  private final double drift;

  private @Nullable PenalisedObjective objective;
  private @Nullable Twins twins;

  public LocationSearchSpace(Problem problem, List<Location> locations, int threads) {
    this.problem = problem;
    this.locations = locations;
    tables = new Tables(problem.terms(), problem.facilities().size(), locations, threads);
    searchTables = tables.forLocalSearch();
    double jointRange = JOINT_MARGIN * largestJointCost();
    strictPenalty = tables.constrained() ? findStrictPenalty(jointRange) : 1;
    strictObjective = new PenalisedObjective(tables, strictPenalty);
    double largestPrice = strictObjective.largestPrice();
    boolean exact = tables.wholeCosts() && tables.wholeHard() && largestPrice < 0x1p48;
    drift = exact || hasProhibitiveCells() ? 0 : DRIFT * largestPrice;
  }

  /** Makes now what the first search would otherwise have to make, and could not be stopped in. */
  public void prepare() {
    if (large()) {
      // The other processors are idle until the search begins.
      FastestLoops.tryVectors();
    }
    tables.twins();
    if (tables.tabulated() && !tables.constrained()) {
      objective(1).prepare(large());
    }
  }

  /** Whether the site has too many facilities to begin with a population of layouts. */
  public boolean large() {
    return tables.facilities() >= LARGE_SITE;
  }

  private double findStrictPenalty(double jointRange) {
    double span =
        IntStream.range(0, tables.facilities()).mapToDouble(f -> tables.reach(false, f)).sum();
    return Math.ceil(span + jointRange + 1);
  }

  /** The samples also show up a lower bound that is too high, before any proof rests on it. */
  private double largestJointCost() {
    double sum = 0;
    for (JointMatches term : tables.jointTerms()) {
      RandomGenerator random = new SplittableRandom(0);
      double largest = 0;
      long samples = Math.min(JOINT_SAMPLES, 1 + SAMPLING_WORK / term.work());
      for (int i = 0; i < samples && !term.hard(); i++) {
        int[] at = start(random, false);
        largest = Math.max(largest, Math.abs(term.remainder(tables.layout(at), at)));
      }
      sum += largest;
    }
    return sum;
  }

  /** Tables of some other terms on the same facilities and locations. */
  public Tables tablesOf(List<Term> terms) {
    return new Tables(terms, tables.facilities(), locations, 1);
  }

  public Tables tables() {
    return tables;
  }

  /** The tables that local search works on. They differ only in prohibitive cells. */
  public Tables searchTables() {
    return searchTables;
  }

  /** Whether some cells are so large that a running sum would lose the others' digits. */
  public boolean hasProhibitiveCells() {
    return !searchTables.equals(tables);
  }

  /** A penalty at which one whole unit of hard outweighs any difference in cost. */
  public double strictPenalty() {
    return strictPenalty;
  }

  /**
   * The {@link #searchTables} at a penalty. Threads that ask for the same one share its numbers.
   */
  public synchronized PenalisedObjective objective(double penalty) {
    if (objective == null || objective.penalty() != penalty) {
      objective =
          penalty == strictPenalty && !hasProhibitiveCells()
              ? strictObjective
              : new PenalisedObjective(searchTables, penalty);
    }
    return objective;
  }

  @Override
  public int placements() {
    return locations.size();
  }

  @Override
  public int[] candidates(int facility) {
    return tables.candidates().of(facility);
  }

  @Override
  public Placement placement(int facility, int number) {
    return locations.get(number);
  }

  @Override
  public int[] start(RandomGenerator random, boolean keepCurrent) {
    int[] wishes = new int[tables.facilities()];
    Arrays.fill(wishes, -1);
    for (int f = 0; keepCurrent && f < wishes.length; f++) {
      wishes[f] = problem.start(f).map(at -> ((Location) at).index()).orElse(-1);
    }
    for (int slot = tables.distinctLocations(); slot < locations.size(); slot++) {
      giveToSecond(wishes, slot);
    }
    return tables.candidates().match(wishes, random);
  }

  /** Sends the second of those who wish for a location to a further slot of it. */
  private void giveToSecond(int[] wishes, int slot) {
    IntStream.range(0, wishes.length)
        .filter(f -> wishes[f] == locations.get(slot).index())
        .skip(1)
        .findFirst()
        .ifPresent(f -> wishes[f] = slot);
  }

  @Override
  public Assignment newLayout(int[] placements, RandomGenerator random) {
    return hasProhibitiveCells()
        ? Assignment.uncached(strictObjective, placements, random)
        : new Assignment(strictObjective, placements, random);
  }

  @Override
  public Optional<List<Term>> conflict() {
    List<Integer> hallSet = tables.candidates().hallSet();
    if (hallSet.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        problem.terms().stream()
            .filter(term -> hallSet.stream().anyMatch(f -> restricts(term, f)))
            .toList());
  }

  /** Whether a term keeps a facility off some location, wherever the others stand. */
  private boolean restricts(Term term, int facility) {
    if (!term.hard()) {
      return false;
    }
    if (term instanceof Term.Unary unary) {
      return unary.cost().concerns(facility)
          && locations.stream().anyMatch(location -> unary.cost().at(facility, location) > 0);
    }
    for (Product product : ((Term.Pairwise) term).products()) {
      Flows links = product.flows();
      for (int link = 0; link < links.size(); link++) {
        if (links.from(link) == facility && links.to(link) == facility) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean unsatisfiable(List<Term> terms, BitSet facilities, Budget budget) {
    Subproblem part = new Subproblem(terms, facilities, tables.facilities(), locations);
    return budget.spend(part.workToTabulate())
        && Feasibility.unsatisfiable(
            new Tables(part.terms(), part.facilities(), locations, 1), budget);
  }

  @Override
  public double rounding(double cost, boolean running) {
    double fresh = tables.rounding(cost);
    return running ? fresh + drift : fresh;
  }

  @Override
  public boolean samePlan(int[] one, int[] other) {
    return Arrays.equals(one, other) || twins().samePlan(one, other);
  }

  private synchronized Twins twins() {
    if (twins == null) {
      twins = new Twins(tables, false);
    }
    return twins;
  }

  @Override
  public double patience() {
    int n = tables.facilities();
    // Spare locations beyond a few for each facility make a site hardly any harder.
    return Math.max(LEAST_PATIENCE, PATIENCE_A_CELL * n * Math.min(3 * n, locations.size()));
  }
}
