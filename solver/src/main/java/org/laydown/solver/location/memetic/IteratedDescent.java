package org.laydown.solver.location.memetic;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.laydown.solver.location.moves.MatrixSearch;
import org.laydown.solver.location.tables.Candidates;

/**
 * Descends, and then again from its best layout with two neighbourhoods exchanged, for as long as
 * that now and then gains. On sparse flows it mostly does, and on dense ones the search soon ends.
 */
final class IteratedDescent {
  private final LocalSearches searches;
  private final Geography geography;
  private final RandomGenerator random;

  IteratedDescent(LocalSearches searches, Geography geography, RandomGenerator random) {
    this.searches = searches;
    this.geography = geography;
    this.random = random;
  }

  private int[] exchanged(int[] layout) {
    int[] wishes = geography.exchanged(layout, random);
    Candidates candidates = searches.tables().candidates();
    return candidates.restricted() ? candidates.match(wishes, random) : wishes;
  }

  /** Ends after so many exchanges in a row without a gain. */
  void search(MatrixSearch search, int[] start, double patience) {
    search.restart(start);
    boolean going = searches.descend(search);
    int[] best = search.best();
    for (int failures = 0; going && failures < patience; ) {
      search.walkTo(exchanged(best));
      going = searches.descend(search);
      int[] now = search.best();
      failures = Arrays.equals(now, best) ? failures + 1 : 0;
      best = now;
    }
  }
}
