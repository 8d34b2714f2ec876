package org.laydown.solver.tradeoff;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * What the threads have found. They share one archive, unless the run must repeat: then each has
 * its own, since what a thread would see of the others' is chance.
 */
final class Archives {
  static final int CAPACITY = 200;

  private final List<ParetoSet<Member>> all;

  Archives(Settings settings) {
    int count = settings.iterations().isPresent() ? settings.threads() : 1;
    all = Stream.generate(() -> new ParetoSet<Member>(CAPACITY)).limit(count).toList();
  }

  ParetoSet<Member> of(Worker worker) {
    return all.get(worker.index() % all.size());
  }

  /** Each archive gets its own copy, so that each thread explores it. */
  void addToAll(Point<Member> point) {
    for (ParetoSet<Member> archive : all) {
      Member copy =
          new Member(point.item().placements(), point.item().solution(), new AtomicBoolean());
      archive.add(new Point<>(point.rest(), point.traded(), copy));
    }
  }

  boolean isEmpty() {
    return all.stream().allMatch(archive -> archive.points().isEmpty());
  }

  /** The points of all threads, by rising rest. The given ones stand for any with their values. */
  List<Point<Member>> merged(List<Point<Member>> preferred) {
    if (all.size() == 1 && preferred.isEmpty()) {
      return all.get(0).points();
    }
    ParetoSet<Member> merged = new ParetoSet<>(2 * CAPACITY);
    preferred.forEach(merged::add);
    all.forEach(archive -> archive.points().forEach(merged::add));
    return merged.points();
  }

  /** A front as it is shown: well spread, with both ends and the point at {@code kept}. */
  static List<Solution> shown(List<Point<Member>> front, int kept) {
    return Hypervolume.thinned(front, Tradeoff.MOST_POINTS, kept).stream()
        .map(point -> point.item().solution())
        .toList();
  }
}
