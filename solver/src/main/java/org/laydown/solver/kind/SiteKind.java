package org.laydown.solver.kind;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Space;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.tables.Slots;

/**
 * All that the solver does differently on locations, on a grid and with phases, for one problem.
 */
public sealed interface SiteKind permits LocationKind, GridKind, PhasedKind {
  static SiteKind of(Problem problem) {
    if (problem.phases().isPresent()) {
      return new PhasedKind(problem);
    }
    return problem.space() instanceof Space.Locations locations
        ? new LocationKind(problem, Slots.of(problem, locations.all()))
        : new GridKind(problem, (Space.Grid) problem.space());
  }

  /** A run on the problem's own search space. */
  static Run run(Problem problem, Settings settings) {
    return new Run(problem, settings, of(problem).searchSpace(settings.threads()));
  }

  /** Prepares the problem for a search on so many threads. */
  SearchSpace searchSpace(int threads);

  /** What {@code auto} does once, before the clock starts. */
  default void prepareAuto(SearchSpace searchSpace, Proof proof) {}

  /** One thread of {@code auto}. */
  void runAuto(Worker worker);

  /** What {@code exact} does once, before the clock starts. */
  default void prepareExact(SearchSpace searchSpace, Proof proof) {}

  /**
   * Runs {@code exact}.
   *
   * @throws IllegalArgumentException if it cannot prove such a site
   */
  void runExact(Worker worker);

  /** How one thread of another search has {@code auto} improve this problem's layouts. */
  Refiner refiner(Worker outer, SearchSpace searchSpace, int[] start);

  /** How the papers' algorithms write and vary a layout. */
  Encoding encoding(Search search);

  /** Whether {@link #runExact} can run on several threads. */
  default boolean sharesProofs() {
    return false;
  }
}
