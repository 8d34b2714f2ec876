package org.laydown.report.explain;

import org.laydown.report.notation.Numbers;
import org.laydown.solver.score.Slack;

/** The tightest case of a constraint, in words and without the noise in its figures. */
public record Margin(Slack slack) {
  /** The noise that a survey's large coordinates leave in a distance is below this. */
  private static final double NOISE = 1e-6;

  /** What is left to spare; negative if the limit is broken. */
  public double spare() {
    return clean(slack.spare());
  }

  /** Such as "17.2 m". */
  public String length() {
    return (Numbers.text(clean(slack.value())) + " " + slack.unit()).strip();
  }

  /** Such as "17.2 m ≥ 15", or only the length if that breaks the limit. */
  public String figure() {
    String sign =
        switch (slack.bound()) {
          case AT_LEAST -> " ≥ ";
          case OVER -> " > ";
          case AT_MOST, TOUCHING -> " ≤ ";
          case UNDER -> " < ";
        };
    return spare() < 0 ? length() : length() + sign + limit();
  }

  /** Such as "Fuel 17.2 m from Office, needs 15". */
  public String sentence() {
    String need =
        switch (slack.bound()) {
          case AT_LEAST -> "needs " + limit();
          case OVER -> "needs over " + limit();
          case AT_MOST -> "at most " + limit();
          case UNDER -> "must be under " + limit();
          case TOUCHING -> "must share a side";
        };
    return (slack.opening() + " " + length() + " " + slack.closing()).strip() + ", " + need;
  }

  private String limit() {
    return Numbers.text(clean(slack.limit()));
  }

  private static double clean(double length) {
    double round = Math.rint(length * 1000) / 1000 + 0.0;
    return Math.abs(length - round) < NOISE ? round : length;
  }
}
