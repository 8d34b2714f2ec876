package org.laydown.solver.evolution;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;

/**
 * Runs a lineage for each method, and gives most of the work to the one that does best on this
 * site. They are compared at equal work, or the first to lead would lead for ever.
 */
public final class Portfolio implements AutoCloseable {
  /** The shares of the work, from the best lineage to the worst. */
  private static final double[] SHARES = {10, 3, 1};

  /**
   * The favourite has the search to itself for this much work a facility², or a short run has none.
   */
  private static final double OPENING = 10_000;

  /** Every lineage is charged this much work a facility² up front, so that small shares wait. */
  private static final double FIRST_CHILD = 300;

  /**
   * Up to this many facilities, descents find the best layout before another method has started.
   */
  private static final int DESCENTS_SUFFICE = 15;

  /** The penalty rises when the best member is more broken than need be after so many children. */
  private static final int CHILDREN_BEFORE_RAISE = 6;

  private final Worker worker;
  private final LocationSearchSpace searchSpace;
  private final Exchange exchange;
  private @Nullable Improver improver;
  private final List<Lineage> lineages = new ArrayList<>();
  private int brokenChildren;

  private Portfolio(Worker worker, LocationSearchSpace searchSpace, Exchange exchange) {
    this.worker = worker;
    this.searchSpace = searchSpace;
    this.exchange = exchange;
  }

  /** A search with the run's other threads, each of which must open and close one too. */
  public static Portfolio together(Worker worker, LocationSearchSpace searchSpace) {
    boolean repeatable = worker.settings().iterations().isPresent();
    return new Portfolio(
        worker,
        searchSpace,
        worker.shared(Exchange.class, () -> new Exchange(worker.threads(), repeatable)));
  }

  /** A search by the run's first thread alone. It need not be closed. */
  public static Portfolio alone(Worker worker, LocationSearchSpace searchSpace) {
    return new Portfolio(worker, searchSpace, new Exchange(1, false));
  }

  /** Searches on for this much work, at about a nanosecond a step, or until the run stops. */
  public void advance(long work) {
    if (!worker.nextIteration()) {
      return;
    }
    Improver search = improver == null ? open() : improver;
    long start = search.climber().work();
    while (search.climber().work() - start < work && worker.nextIteration()) {
      exchange.receive(worker.index(), search.climber().work(), worker::stopped, this::adopt);
      Lineage lineage = due(search);
      long before = search.climber().work();
      ScoredLayout found =
          search.improve(
              lineage.method(), lineage.epoch(), lineage.breed(worker.random()), lineage.filling());
      Child child =
          new Child(lineage.method(), lineage.epoch(), found, search.climber().work() - before);
      exchange.send(worker.index(), search.climber().work(), child);
      lineage.adopt(child);
      adaptPenalty(search, lineage);
    }
  }

  private Improver open() {
    Improver search =
        new Improver(worker, new Climber(worker, searchSpace, exchange, worker.start()));
    ScoredLayout first = search.open();
    for (Method method : Method.values()) {
      lineages.add(new Lineage(method, searchSpace.tables(), search.climber()::value, first));
    }
    improver = search;
    return search;
  }

  private void adopt(Child child) {
    lineages.get(child.method().ordinal()).adopt(child);
  }

  /** The lineage that is furthest behind its share. */
  private Lineage due(Improver search) {
    Prices prices = search.climber().prices();
    double facilities = searchSpace.tables().facilities();
    if (search.climber().work() < OPENING * facilities * facilities && worker.best().hard() == 0) {
      Method favourite = facilities > DESCENTS_SUFFICE ? Method.favourite(prices) : Method.DESCENT;
      return lineages.get((search.offers(favourite) ? favourite : Method.ANNEALING).ordinal());
    }
    Lineage due = lineages.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Lineage lineage : lineages) {
      double share = SHARES[rank(lineage, prices)] * lineage.method().promise(prices);
      double served = (lineage.work() + FIRST_CHILD * facilities * facilities) / share;
      if (served < least && search.offers(lineage.method())) {
        due = lineage;
        least = served;
      }
    }
    return due;
  }

  /** How many others did better than a lineage for the same work, or else look better suited. */
  private int rank(Lineage lineage, Prices prices) {
    int rank = 0;
    for (Lineage other : lineages) {
      long moment = Math.min(lineage.work(), other.work());
      boolean comparable = lineage.bredBy(moment) && other.bredBy(moment);
      boolean better =
          comparable
              ? other.bestAt(moment).beats(lineage.bestAt(moment))
              : other.method().promise(prices) > lineage.method().promise(prices);
      rank += better ? 1 : 0;
    }
    return rank;
  }

  private void adaptPenalty(Improver search, Lineage lineage) {
    ScoredLayout leader = lineage.leader();
    if (leader != null) {
      double need = worker.best().hard();
      brokenChildren = leader.hard() > need || need > 0 ? brokenChildren + 1 : 0;
    }
    if (brokenChildren >= CHILDREN_BEFORE_RAISE + lineage.epoch() * lineage.epoch()) {
      brokenChildren = 0;
      search.climber().raisePenalty();
    }
  }

  @Override
  public void close() {
    exchange.leave(worker.index());
  }
}
