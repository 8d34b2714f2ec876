package org.laydown.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.WorkingLayout;

/**
 * One thread's search. It sees nothing that other threads found, which is what makes a run with an
 * iteration limit repeat exactly. Built-in algorithms reach more than {@link Search} offers through
 * {@link #of}.
 */
public final class Worker implements Search {
  private final Run run;
  private final SearchSpace searchSpace;
  private final int index;
  private final int threads;
  private final SplittableRandom random;
  private final long allowance;
  private final Shortlist shortlist;
  private volatile long iterations;
  private boolean started;
  private int @Nullable [] first;
  private Journal attempt = new Journal(0);
  private Journal bestAttempt = attempt;

  Worker(Run run, SearchSpace searchSpace, int index, int threads, SplittableRandom random) {
    this.run = run;
    this.searchSpace = searchSpace;
    this.index = index;
    this.random = random;
    this.threads = threads;
    allowance =
        settings()
            .iterations()
            .map(all -> all / threads + (index < all % threads ? 1 : 0))
            .orElse(Long.MAX_VALUE);
    shortlist = new Shortlist(searchSpace, 1 + settings().alternatives());
  }

  public static Worker of(Search search) {
    return (Worker) search;
  }

  public SearchSpace searchSpace() {
    return searchSpace;
  }

  public Settings settings() {
    return run.settings();
  }

  /** Which of the run's threads this is, counted from 0. */
  public int index() {
    return index;
  }

  /** How many threads the run has. */
  public int threads() {
    return threads;
  }

  /** The run's one object of a type, made by the first worker that asks. */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return run.shared(type, maker);
  }

  /** What the run has proved; shared by all workers. */
  public Proof proof() {
    return run.proof();
  }

  /** Ends the whole run, as there is nothing left to find. */
  public void finish() {
    run.stop().request(StopReason.FINISHED);
  }

  /**
   * The same, from a thread that has proved its layout while the others search on. The run goes on
   * if it has alternatives to find, or must end at the same point every time.
   */
  public void finishAlone() {
    if (run.mayStopAtBound()) {
      finish();
    }
  }

  @Override
  public Problem problem() {
    return run.problem();
  }

  @Override
  public int placements() {
    return searchSpace.placements();
  }

  @Override
  public int[] candidates(int facility) {
    return searchSpace.candidates(facility);
  }

  @Override
  public Placement placement(int facility, int number) {
    return searchSpace.placement(facility, number);
  }

  @Override
  public double parameter(Parameter parameter) {
    return settings().parameters().getOrDefault(parameter.name(), parameter.standard());
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  /** Placements to start from: the first time today's, later random ones. */
  public int[] start() {
    int[] placements =
        !started && first != null ? first.clone() : searchSpace.start(random, !started);
    started = true;
    return placements;
  }

  /** Has the search begin here, and not at today's layout. */
  void startAt(int[] placements) {
    first = placements;
  }

  Stop stop() {
    return run.stop();
  }

  @Override
  public WorkingLayout newLayout() {
    return searchSpace.newLayout(start(), random);
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only this worker's thread writes it.
  public boolean nextIteration() {
    if (iterations >= allowance || stopped()) {
      return false;
    }
    iterations++;
    return true;
  }

  /** Counts up to so many iterations at once, and tells how many the run allows. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only this worker's thread writes it.
  public int nextIterations(int wanted) {
    int granted = stopped() ? 0 : (int) Math.min(wanted, allowance - iterations);
    iterations += granted;
    return granted;
  }

  @Override
  public boolean stopped() {
    return run.stop().due();
  }

  @Override
  public void offer(WorkingLayout layout) {
    double uncertainty = uncertainty(layout.cost(), true);
    if (wants(layout.hard(), layout.cost() - uncertainty)) {
      keep(new ScoredLayout(layout.placements(), layout.hard(), layout.cost()), uncertainty);
    }
  }

  /** Hands in a layout whose score was added up afresh; its array must not change afterwards. */
  public void offer(ScoredLayout found) {
    double uncertainty = uncertainty(found.cost(), false);
    if (wants(found.hard(), found.cost() - uncertainty)) {
      keep(found, uncertainty);
    }
  }

  /** How far a cost may be from the written one; 0 if that is too little to matter. */
  private double uncertainty(double cost, boolean running) {
    double error = searchSpace.rounding(cost, running);
    return Tolerance.negligible(error, cost, problem().facilities().size()) ? 0 : error;
  }

  /** Where rounding could matter, the layout is scored again by the terms as written. */
  private void keep(ScoredLayout offered, double uncertainty) {
    if (uncertainty > 0 && shortlist.holds(offered.placements())) {
      return;
    }
    ScoredLayout found = uncertainty > 0 ? run.scored(offered.placements()) : offered;
    if (wants(found.hard(), found.cost()) && shortlist.add(found)) {
      bestAttempt = attempt;
      run.publish(found);
    }
  }

  @Override
  public void report(String name, String description, double value) {
    attempt.finding(name, description, iterations, value);
  }

  @Override
  public void reportGeneration(long number, double... costs) {
    attempt.generation(number, costs);
  }

  /** Before the first iteration there is no attempt to leave, so the journal stays. */
  @Override
  public void restart() {
    if (iterations > 0) {
      attempt = new Journal(iterations);
    }
  }

  /** What was reported of the attempt that found this worker's best layout. */
  Journal journal() {
    return bestAttempt;
  }

  /** Whether a layout with this score would be kept, as the best or as an alternative. */
  public boolean wants(double hard, double cost) {
    return shortlist.wants(hard, cost);
  }

  /** The cost that a feasible layout must be below to be kept; infinite while any would be. */
  public double bar() {
    return shortlist.bar();
  }

  /** This worker's best layout. There always is one: the run offers its start. */
  public ScoredLayout best() {
    return shortlist.entries().get(0);
  }

  public long iterations() {
    return iterations;
  }

  /** How many more iterations this worker may take. */
  public long iterationsLeft() {
    return allowance - iterations;
  }

  /** The time until the run ends: at its limit or, without one, if nothing better is found. */
  public double secondsLeft() {
    return run.secondsLeft();
  }

  /**
   * The best layout of all threads; empty if the run must repeat, since it is chance when they find
   * it.
   */
  public Optional<ScoredLayout> bestOfAll() {
    return settings().iterations().isPresent() ? Optional.empty() : Optional.of(run.best());
  }

  boolean spent() {
    return iterations >= allowance;
  }

  /** The layouts that this worker keeps, best first. The list must not be changed. */
  public List<ScoredLayout> found() {
    return shortlist.entries();
  }
}
