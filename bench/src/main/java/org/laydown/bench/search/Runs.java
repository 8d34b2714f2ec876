package org.laydown.bench.search;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.laydown.bench.support.Table;

/** One contender's outcomes on one site, over several seeds. */
record Runs(List<Trial.Outcome> outcomes) {
  double meanCost() {
    return Table.mean(of(Trial.Outcome::cost));
  }

  double medianCost() {
    return Table.median(of(Trial.Outcome::cost));
  }

  /** Each run's seconds to a cost; a run that missed it counts as so many. */
  double[] secondsTo(double cost, double missed) {
    return of(outcome -> outcome.cost() <= cost ? outcome.secondsToBest() : missed);
  }

  double medianSecondsTo(double cost) {
    return Table.median(secondsTo(cost, Double.POSITIVE_INFINITY));
  }

  String hits(double cost) {
    return outcomes.stream().filter(run -> run.cost() <= cost).count() + "/" + outcomes.size();
  }

  double megabytes() {
    return outcomes.stream()
        .mapToDouble(Trial.Outcome::megabytes)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  double[] of(ToDoubleFunction<Trial.Outcome> figure) {
    return outcomes.stream().mapToDouble(figure).toArray();
  }
}
