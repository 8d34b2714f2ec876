package org.laydown.solver.phased.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.phased.model.LocationPhase;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.SearchControl;

/** Anneals the phases of a location site. A sweep looks at every pair of locations once. */
final class LocationRuns implements RunAnnealer {
  /** The shares of the exchanges at a local optimum that would be taken when hot, and when cold. */
  private static final double HOT = 0.05;

  private static final double COLD = 0.004;

  /** A broken constraint starts at this many times the hot temperature. */
  private static final double FIRST_PENALTY = 8;

  /** The penalty halves again after so many anneals in a row have ended feasible. */
  private static final int FEASIBLE_STREAK = 8;

  private static final int MOST_DESCENT_SWEEPS = 50;

  /** A descent ignores gains below this share of the cold temperature, which may be rounding. */
  private static final double NO_GAIN = 1e-7;

  private static final int WORK_A_PRICE = 12;

  private final PhasedSite site;
  private final SearchControl control;
  private final RandomGenerator random;
  private final RunExchange exchanges;
  private final double strict;
  private double hot = Double.NaN;
  private double cold;
  private double penalty;
  private int streak;
  private boolean ended;
  private long work;
  private @Nullable ScoredLayout best;

  LocationRuns(PhasedSite site, SearchControl control, RandomGenerator random) {
    this.site = site;
    this.control = control;
    this.random = random;
    exchanges = new RunExchange(site, random);
    strict = site.strictPenalty();
    penalty = strict;
  }

  @Override
  public boolean ended() {
    return ended;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public Plan anneal(int[] start, Cooling cooling) {
    best = null;
    if (Double.isNaN(hot)) {
      measure(start);
    }
    exchanges.load(start, penalty, control::stopped);
    for (int sweep = 0; sweep < cooling.sweeps() && !ended; sweep++) {
      double left = cooling.heat() * (cooling.sweeps() - sweep) / cooling.sweeps();
      // The start must not count as the best, or warming it a little would change nothing.
      if (sweep(Cooling.between(cold, hot, left), cooling) && 2 * sweep > cooling.sweeps()) {
        note();
      }
    }
    descend(cooling);
    adaptPenalty(exchanges.hard() > 0);
    if (exchanges.hard() > 0 && !ended) {
      exchanges.load(exchanges.placements(), strict, control::stopped);
      descend(cooling);
    }
    Plan found = scored(Objects.requireNonNull(best).placements());
    control.offer(found.whole());
    return found;
  }

  /** Sets the temperatures by the prices of exchanges at a local optimum. */
  private void measure(int[] start) {
    Cooling all = new Cooling(0, 0, 0, site.phases().size() - 1);
    exchanges.load(start, strict, control::stopped);
    cold = strict * 1e-6;
    descend(all);
    DoubleStream.Builder found = DoubleStream.builder();
    for (int p = 0; p < exchanges.locations() && !control.stopped(); p++) {
      for (int q = 0; q < p; q++) {
        found.add(exchanges.cheapest(p, q, all.first(), all.last()));
      }
    }
    // What is left of a price after whole penalties is the change in cost.
    double[] prices =
        found
            .build()
            .filter(Double::isFinite)
            .map(price -> Math.abs(Math.IEEEremainder(price, strict)))
            .filter(price -> price > strict * 1e-13)
            .sorted()
            .toArray();
    hot = prices.length == 0 ? strict / FIRST_PENALTY : temperature(prices, HOT);
    cold = prices.length == 0 ? hot / 10 : temperature(prices, COLD);
    penalty = Math.min(strict, FIRST_PENALTY * hot);
  }

  /** The temperature at which a share of these rises would be taken, and half of one at least. */
  private static double temperature(double[] ascending, double share) {
    double wanted = Math.max(share * ascending.length, 10 * share);
    double low = ascending[0] / 50;
    double high = ascending[ascending.length - 1] * 50;
    for (int step = 0; step < 24; step++) {
      double middle = Math.sqrt(low * high);
      if (Arrays.stream(ascending).map(price -> StrictMath.exp(-price / middle)).sum() < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void adaptPenalty(boolean broken) {
    streak = broken ? 0 : streak + 1;
    if (broken) {
      penalty = Math.min(strict, 2 * penalty);
    } else if (streak == FEASIBLE_STREAK) {
      streak = 0;
      penalty = Math.min(penalty, Math.max(FIRST_PENALTY * hot, penalty / 2));
    }
  }

  private void descend(Cooling cooling) {
    int sweeps = 0;
    while (sweeps < MOST_DESCENT_SWEEPS && sweep(0, cooling)) {
      sweeps++;
    }
    note();
  }

  /** True if it changed anything. */
  private boolean sweep(double temperature, Cooling cooling) {
    ended = ended || !control.nextIteration();
    int first = cooling.first();
    int last = cooling.last();
    int locations = exchanges.locations();
    boolean changed = false;
    for (int p = 0; p < locations && !ended; p++) {
      if (!exchanges.used(p, first, last)) {
        continue;
      }
      for (int q = 0; q < locations; q++) {
        if (q > p || (q < p && !exchanges.used(q, first, last))) {
          changed |= attempt(p, q, temperature, first, last);
        }
      }
      ended = p % 8 == 7 && control.stopped();
    }
    return changed;
  }

  private boolean attempt(int p, int q, double temperature, int first, int last) {
    work += (long) WORK_A_PRICE * (last - first + 1);
    double price;
    if (exchanges.joint() && temperature > 0) {
      // The joint rules may favour another run than the one that looks cheapest without them.
      int one = random.nextInt(first, last + 1);
      int other = random.nextInt(first, last + 1);
      price = exchanges.cheapest(p, q, Math.min(one, other), Math.max(one, other));
    } else {
      price = exchanges.cheapest(p, q, first, last);
    }
    if (price == Double.POSITIVE_INFINITY) {
      return false;
    }
    price += exchanges.jointChange(p, q);
    double limit = temperature > 0 ? temperature * random.nextExponential() : -NO_GAIN * cold;
    // An exchange that changes nothing is made half of the time, or two would undo each other.
    if (price >= limit || (price == 0 && random.nextBoolean())) {
      return false;
    }
    work +=
        (long) exchanges.exchange(p, q)
            * exchanges.locations()
            * site.facilities()
            / site.phases().size();
    return true;
  }

  private void note() {
    double hard = site.emptyHard() + exchanges.hard();
    double cost = site.emptyCost() + exchanges.cost();
    boolean better = best == null || best.beatenBy(hard, cost);
    boolean wanted = control.wants(hard, cost);
    if (better) {
      best = new ScoredLayout(exchanges.placements(), hard, cost);
    }
    if (wanted) {
      control.offer(scored(exchanges.placements()).whole());
    }
  }

  private Plan scored(int[] at) {
    int count = site.phases().size();
    double[] hards = new double[count];
    double[] costs = new double[count];
    for (int t = 0; t < count; t++) {
      LocationPhase phase = (LocationPhase) site.phases().get(t);
      ScoredLayout own = phase.space().tables().score(phase.slice(at));
      hards[t] = own.hard();
      costs[t] = phase.lasting * own.cost();
    }
    return Plan.of(site, at, hards, costs);
  }
}
