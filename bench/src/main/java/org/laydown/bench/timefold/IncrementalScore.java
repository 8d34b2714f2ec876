package org.laydown.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.bench.instances.Instance;

/**
 * Retracts and inserts one facility's links at a time, which is Timefold's fastest kind of score.
 */
public class IncrementalScore
    implements IncrementalScoreCalculator<PlannedLayout, HardSoftLongScore> {
  private record Links(int[] others, int[] out, int[] in, int[][] distances, boolean hard) {}

  private @Nullable Instance instance;
  private Links[][] links = new Links[0][];
  private int[] at = new int[0];
  private Instance.@Nullable Rules rules;
  private long hard;
  private long cost;

  @Override
  public void resetWorkingSolution(PlannedLayout seating) {
    Instance site = seating.instance();
    instance = site;
    links = new Links[site.facilities()][];
    Arrays.setAll(
        links,
        f ->
            site.pairs().stream()
                .map(term -> links(term, f))
                .filter(own -> own.others().length > 0)
                .toArray(Links[]::new));
    at = seating.placements();
    Instance.Totals totals = site.score(at);
    rules = site.rules().get();
    Instance.Totals ruled = rules.score(at);
    hard = totals.hard() - ruled.hard();
    cost = totals.cost() - ruled.cost();
  }

  /** A link to itself is listed once, as going out. */
  private static Links links(Instance.Pairs term, int a) {
    int[][] flows = term.flows();
    int[] others =
        IntStream.range(0, flows.length)
            .filter(b -> flows[a][b] != 0 || flows[b][a] != 0)
            .toArray();
    return new Links(
        others,
        IntStream.of(others).map(b -> flows[a][b]).toArray(),
        IntStream.of(others).map(b -> a == b ? 0 : flows[b][a]).toArray(),
        term.distances(),
        term.hard());
  }

  @Override
  public void beforeVariableChanged(Object entity, String variable) {
    int facility = ((PlannedFacility) entity).facility();
    if (facility < at.length) {
      count(facility, -1);
      at[facility] = -1;
    }
  }

  @Override
  public void afterVariableChanged(Object entity, String variable) {
    PlannedFacility seat = (PlannedFacility) entity;
    if (seat.facility() < at.length) {
      at[seat.facility()] = seat.location();
      count(seat.facility(), 1);
    }
  }

  private void count(int facility, int sign) {
    Instance site = Objects.requireNonNull(instance);
    int p = at[facility];
    cost += sign * (long) site.setup()[facility][p];
    hard += site.banned()[facility][p] ? sign : 0;
    for (Links term : links[facility]) {
      int[] from = term.distances()[p];
      long sum = 0;
      for (int i = 0; i < term.others().length; i++) {
        int q = at[term.others()[i]];
        if (q >= 0) {
          sum += (long) term.out()[i] * from[q] + (long) term.in()[i] * term.distances()[q][p];
        }
      }
      hard += term.hard() ? sign * sum : 0;
      cost += term.hard() ? 0 : sign * sum;
    }
  }

  @Override
  public HardSoftLongScore calculateScore() {
    Instance.Totals ruled = Objects.requireNonNull(rules).score(at);
    return HardSoftLongScore.of(-hard - ruled.hard(), -cost - ruled.cost());
  }

  @Override
  public void beforeEntityAdded(Object entity) {
    throw seatsAreFixed();
  }

  @Override
  public void afterEntityAdded(Object entity) {
    throw seatsAreFixed();
  }

  @Override
  public void beforeEntityRemoved(Object entity) {
    throw seatsAreFixed();
  }

  @Override
  public void afterEntityRemoved(Object entity) {
    throw seatsAreFixed();
  }

  private static UnsupportedOperationException seatsAreFixed() {
    return new UnsupportedOperationException("Seats neither come nor go during a run.");
  }
}
