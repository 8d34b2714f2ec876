package org.laydown.report.explain;

import java.util.Optional;
import java.util.OptionalInt;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;

/**
 * How near one facility comes to breaking a least or a greatest distance.
 *
 * @param other the facility that it is measured to, or empty for an area
 * @param area the zone or the boundary that it is measured to, or empty for a facility
 * @param to the name of either
 * @param unit of the distance and the limit, or empty
 */
public record Margin(
    int facility,
    OptionalInt other,
    Optional<Region> area,
    String to,
    double distance,
    boolean atLeast,
    double limit,
    String unit) {

  /** The noise that a survey's large coordinates leave in a distance is below this. */
  private static final double NOISE = 1e-6;

  /** What is left to spare; negative if the limit is broken. */
  public double spare() {
    return clean(slack());
  }

  /** Such as "17.2 m". */
  public String length() {
    return (Numbers.text(clean(distance)) + " " + unit).strip();
  }

  /** Such as "Fuel 17.2 m from Office, needs 15". */
  public String sentence(Problem problem) {
    return problem.facilities().get(facility).name()
        + " "
        + length()
        + " from "
        + to
        + (atLeast ? ", needs " : ", at most ")
        + Numbers.text(limit);
  }

  /** Like {@link #spare}, with any noise. */
  double slack() {
    return atLeast ? distance - limit : limit - distance;
  }

  private static double clean(double length) {
    double round = Math.rint(length * 1000) / 1000 + 0.0;
    return Math.abs(length - round) < NOISE ? round : length;
  }
}
