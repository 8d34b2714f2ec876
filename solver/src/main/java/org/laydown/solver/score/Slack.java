package org.laydown.solver.score;

import java.util.Optional;
import java.util.OptionalInt;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.geometry.Polygons;

/**
 * How near one case of a constraint comes to its limit. A report reads it as "Fuel" "17.2 m" "from
 * Office" ", needs 15".
 *
 * @param opening the words before the value
 * @param unit of the value and the limit, or empty
 * @param closing the words after the value, or empty
 * @param span what the value is the distance between, if it is one
 */
public record Slack(
    String opening,
    double value,
    String unit,
    String closing,
    Bound bound,
    double limit,
    Optional<Span> span) {
  /** What the value must be beside the limit. */
  public enum Bound {
    AT_LEAST,
    OVER,
    AT_MOST,
    UNDER,
    /** The value is the gap between two things that should share a side, and do not. */
    TOUCHING
  }

  /** From a facility to another, or to a zone or the boundary. */
  public record Span(int facility, OptionalInt other, Optional<Region> area) {}

  /** A slack that is no distance on the plan. */
  public Slack(
      String opening, double value, String unit, String closing, Bound bound, double limit) {
    this(opening, value, unit, closing, bound, limit, Optional.empty());
  }

  /** The distance between two facilities. */
  public static Slack between(
      Problem problem, int a, int b, double distance, String unit, Bound bound, double limit) {
    return new Slack(
        problem.facilities().get(a).name(),
        distance,
        unit,
        "from " + problem.facilities().get(b).name(),
        bound,
        limit,
        Optional.of(new Span(a, OptionalInt.of(b), Optional.empty())));
  }

  /** What is left to spare; negative if the limit is broken. */
  public double spare() {
    return switch (bound) {
      case AT_LEAST, OVER -> value - limit;
      case AT_MOST, UNDER -> limit - value;
      case TOUCHING -> -Math.max(value, Polygons.TOLERANCE);
    };
  }
}
