package org.laydown.solver.location.memetic;

import java.util.random.RandomGenerator;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.moves.SweepSearch;

/**
 * Refines by annealing one child at a time. Most children come from a population that lives on
 * between attempts and knows nothing of the layouts handed in, so it can find quite other ones.
 */
public final class LocationRefiner implements Refiner {
  /** A look at every swap in the local field is this many times quicker than a sweep. */
  private static final int ITERATIONS_A_SWEEP = 6;

  /** The share of the children that are bred from the layouts handed in. */
  private static final double HANDED_IN = 0.25;

  /** The most iterations while the temperature falls by e. Many quick children beat a few slow. */
  private static final int SLOWEST_COOLING = 70;

  private static final int BROKEN_BEFORE_RAISE = 6;

  private final Worker worker;
  private final LocalSearches searches;
  private final Annealing annealing;
  private final Population population;
  private int brokenChildren;

  public LocationRefiner(Worker worker, LocationSearchSpace searchSpace) {
    this.worker = worker;
    int[] start = worker.start();
    searches = new LocalSearches(worker, searchSpace, new Migration(1, false), start);
    annealing = new Annealing(worker, searches);
    searches.metropolis().restart(start);
    ScoredLayout first = searches.finish(searches.metropolis());
    searches.measure();
    population =
        new Population(LocalSearchMethod.ANNEALING, searchSpace.tables(), searches::value, first);
  }

  @Override
  public Refined refine(int[] start, int[] mate, int sweeps) {
    long before = worker.iterations();
    RandomGenerator random = worker.random();
    boolean handedIn = random.nextDouble() < HANDED_IN;
    SweepSearch search = searches.sweeper();
    search.restart(handedIn ? population.cross(start, mate, random) : population.breed(random));
    annealing.anneal(search, Math.min(sweeps, SLOWEST_COOLING), !handedIn && population.filling());
    ScoredLayout found = searches.finish(search);
    long iterations = worker.iterations() - before;
    if (!handedIn) {
      population.adopt(new Child(population.method(), population.epoch(), found, iterations));
    }
    brokenChildren = found.hard() > 0 ? brokenChildren + 1 : 0;
    if (brokenChildren == BROKEN_BEFORE_RAISE) {
      brokenChildren = 0;
      searches.raisePenalty();
    }
    return new Refined(found.placements(), 1 + iterations / ITERATIONS_A_SWEEP);
  }
}
