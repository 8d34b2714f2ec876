package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.kind.Encoding;
import org.laydown.solver.kind.SiteKind;

/**
 * What a paper's algorithm works with on one thread: it scores and offers layouts on a single
 * working layout, and counts iterations. When the search must stop, whichever method notices throws
 * {@link Stopped}, so that no loop needs an exit of its own.
 */
final class SearchContext {
  /** Ends an algorithm from any depth. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
      super(null, null, false, false);
    }
  }

  private final Search search;
  private final WorkingLayout layout;
  private final int[] movable;
  private final Encoding encoding;
  private final Mutation mutation;
  private int @Nullable [] today;
  private @Nullable HeuristicInformation heuristic;
  private boolean iterationInHand;
  private long generation;

  SearchContext(Search search) {
    this.search = search;
    layout = search.newLayout();
    encoding = SiteKind.of(search.problem()).encoding(search);
    movable = IntStream.range(0, size()).filter(f -> search.candidates(f).length > 1).toArray();
    mutation = new Mutation(encoding, movable, search.random());
    if (Arrays.stream(movable).anyMatch(f -> search.problem().start(f).isPresent())) {
      today = layout.placements();
    }
  }

  Search search() {
    return search;
  }

  RandomGenerator random() {
    return search.random();
  }

  double number(Parameter parameter) {
    return search.parameter(parameter);
  }

  int count(Parameter parameter) {
    return (int) search.parameter(parameter);
  }

  /** The number of facilities. */
  int size() {
    return search.problem().facilities().size();
  }

  /** The facilities that have a choice. */
  int[] movable() {
    return movable;
  }

  Encoding encoding() {
    return encoding;
  }

  /** Whether a facility has too many placements to look at them all. */
  boolean sampled(int facility) {
    return search.candidates(facility).length > encoding.widestChoice();
  }

  Mutation mutation() {
    return mutation;
  }

  HeuristicInformation heuristic() {
    if (heuristic == null) {
      heuristic = new HeuristicInformation(this);
    }
    return heuristic;
  }

  /** Takes an attempt's first iteration ahead of time, so that no attempt starts past the limit. */
  void beginAttempt() {
    search.restart();
    beginIteration();
    iterationInHand = true;
    generation = 0;
  }

  /** Counts one pass of the main loop. */
  void beginIteration() {
    if (!iterationInHand && !search.nextIteration()) {
      throw new Stopped();
    }
    iterationInHand = false;
    generation++;
  }

  /** Reports the population of this iteration; before the first one, as generation 0. */
  void report(List<Individual> population) {
    search.reportGeneration(
        generation,
        population.stream().filter(Individual::feasible).mapToDouble(Individual::value).toArray());
  }

  /** Lets the search stop here. */
  void checkpoint() {
    if (search.stopped()) {
      throw new Stopped();
    }
  }

  /** Repairs, scores and offers a layout, and leaves the working layout there. */
  Individual evaluate(int[] genes) {
    checkpoint();
    layout.set(genes);
    return snapshot();
  }

  /** The working layout, which holds what was evaluated last and any moves since. */
  WorkingLayout layout() {
    return layout;
  }

  /** Offers the working layout, and copies it. */
  Individual snapshot() {
    offer();
    return new Individual(layout.placements(), layout.value(), layout.hard() == 0);
  }

  void offer() {
    search.offer(layout);
  }

  /** Today's layout, if the site has one and nobody has taken it yet. */
  Optional<int[]> takeToday() {
    Optional<int[]> taken = Optional.ofNullable(today);
    today = null;
    return taken;
  }

  /** A random layout; the run's first is today's. */
  Individual newcomer() {
    return evaluate(takeToday().orElseGet(encoding::randomGenes));
  }

  /** Adds newcomers to a population until it has this size. */
  List<Individual> fill(List<Individual> population, int size) {
    while (population.size() < size) {
      population.add(newcomer());
    }
    return population;
  }
}
