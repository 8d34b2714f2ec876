package org.laydown.solver.location.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;

/**
 * Runs a population for each method, and gives most of the work to the one that does best on this
 * site. They are compared at equal work, or the first to lead would lead for ever.
 */
public final class Portfolio implements AutoCloseable {
  /** The shares of the work, from the best population to the worst. */
  private static final double[] SHARES = {10, 3, 1};

  /** The favourite runs alone for this much work a facility², so that a short run is not split. */
  private static final double OPENING = 10_000;

  /** Every population is charged this much work a facility² up front, so that small shares wait. */
  private static final double FIRST_CHILD = 300;

  /**
   * Up to this many facilities, descents find the best layout before another method has started.
   */
  private static final int DESCENTS_SUFFICE = 15;

  /** The penalty rises when the best member is more broken than need be after so many children. */
  private static final int CHILDREN_BEFORE_RAISE = 6;

  private final Worker worker;
  private final LocationSearchSpace searchSpace;
  private final Migration migration;
  private final Crew crew;
  private @Nullable Improver improver;
  private final List<Population> populations = new ArrayList<>();
  private int brokenChildren;

  private Portfolio(
      Worker worker, LocationSearchSpace searchSpace, Migration migration, Crew crew) {
    this.crew = crew;
    this.worker = worker;
    this.searchSpace = searchSpace;
    this.migration = migration;
  }

  /** A search with the run's other threads, each of which must open and close one too. */
  public static Portfolio together(Worker worker, LocationSearchSpace searchSpace) {
    boolean repeatable = worker.settings().iterations().isPresent();
    return new Portfolio(
        worker,
        searchSpace,
        worker.shared(Migration.class, () -> new Migration(worker.threads(), repeatable)),
        worker.shared(Crew.class, () -> new Crew(worker.threads())));
  }

  /** A search by one thread alone. It need not be closed. */
  public static Portfolio alone(Worker worker, LocationSearchSpace searchSpace) {
    return new Portfolio(worker, searchSpace, new Migration(1, false), new Crew(1));
  }

  /** Searches on for this much work, at about a nanosecond a step, or until the run stops. */
  public void advance(long work) {
    if (!worker.nextIteration()) {
      return;
    }
    Improver improving = improver == null ? open() : improver;
    long start = improving.searches().work();
    while (improving.searches().work() - start < work && worker.nextIteration()) {
      migration.receive(worker.index(), improving.searches().work(), worker::stopped, this::adopt);
      Population population = due(improving);
      long before = improving.searches().work();
      ScoredLayout found =
          improving.improve(
              population.method(),
              population.epoch(),
              population.breed(worker.random()),
              population.filling());
      Child child =
          new Child(
              population.method(), population.epoch(), found, improving.searches().work() - before);
      migration.send(worker.index(), improving.searches().work(), child);
      population.adopt(child);
      adaptPenalty(improving, population);
    }
  }

  private Improver open() {
    Improver improving =
        new Improver(worker, new LocalSearches(worker, searchSpace, migration, worker.start()));
    ScoredLayout first = improving.open(crew);
    for (LocalSearchMethod method : LocalSearchMethod.values()) {
      populations.add(
          new Population(method, searchSpace.tables(), improving.searches()::value, first));
    }
    improver = improving;
    return improving;
  }

  private void adopt(Child child) {
    populations.get(child.method().ordinal()).adopt(child);
  }

  /** The population that is furthest behind its share. */
  private Population due(Improver improving) {
    SwapStatistics statistics = improving.searches().statistics();
    double facilities = searchSpace.tables().facilities();

    if (improving.searches().work() < OPENING * facilities * facilities
        && worker.best().hard() == 0) {
      LocalSearchMethod favourite =
          facilities > DESCENTS_SUFFICE
              ? LocalSearchMethod.favourite(statistics)
              : LocalSearchMethod.DESCENT;
      return populations.get(
          (improving.offers(favourite) ? favourite : LocalSearchMethod.ANNEALING).ordinal());
    }
    Population due = populations.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Population population : populations) {
      double share = SHARES[rank(population, statistics)] * population.method().promise(statistics);
      double served = (population.work() + FIRST_CHILD * facilities * facilities) / share;
      if (served < least && improving.offers(population.method())) {
        due = population;
        least = served;
      }
    }
    return due;
  }

  /** How many others did better than a population for the same work, or else look better suited. */
  private int rank(Population population, SwapStatistics statistics) {
    int rank = 0;
    for (Population other : populations) {
      long moment = Math.min(population.work(), other.work());
      boolean comparable = population.bredBy(moment) && other.bredBy(moment);
      boolean better =
          comparable
              ? other.bestAt(moment).beats(population.bestAt(moment))
              : other.method().promise(statistics) > population.method().promise(statistics);
      rank += better ? 1 : 0;
    }
    return rank;
  }

  private void adaptPenalty(Improver improving, Population population) {
    ScoredLayout leader = population.leader();
    if (leader != null) {
      double need = worker.best().hard();
      brokenChildren = leader.hard() > need || need > 0 ? brokenChildren + 1 : 0;
    }
    if (brokenChildren >= CHILDREN_BEFORE_RAISE + population.epoch() * population.epoch()) {
      brokenChildren = 0;
      improving.searches().raisePenalty();
    }
  }

  @Override
  public void close() {
    migration.leave(worker.index());
    if (crew.ledBy(worker)) {
      crew.dismiss(Optional.empty());
    }
  }
}
