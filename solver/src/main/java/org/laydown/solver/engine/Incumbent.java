package org.laydown.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Score;

/** The best layout of all threads, and the curve that led to it. */
final class Incumbent {
  /** Improvements closer together than this share of the time so far make one point. */
  private static final double RESOLUTION = 0.01;

  private final List<Improvement> curve = new ArrayList<>();
  private @Nullable ScoredLayout best;

  synchronized void update(ScoredLayout found, double seconds) {
    if (best != null && !found.beats(best)) {
      return;
    }
    best = found;
    int last = curve.size() - 1;
    double now = last < 0 ? seconds : Math.max(seconds, curve.get(last).seconds());
    if (last >= 1 && now - curve.get(last - 1).seconds() < RESOLUTION * now) {
      curve.remove(last);
    }
    curve.add(new Improvement(now, found.hard(), found.cost()));
  }

  synchronized ScoredLayout best() {
    return Objects.requireNonNull(best);
  }

  synchronized double secondsToBest() {
    return curve.get(curve.size() - 1).seconds();
  }

  /** The curve, ending on the plain scorer's figure. */
  synchronized List<Improvement> curve(Score end) {
    curve.set(curve.size() - 1, new Improvement(secondsToBest(), end.hard(), end.cost()));
    return List.copyOf(curve);
  }
}
