package org.laydown.dsl.compile.formulas;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.limits.Limits;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.Slack;

/**
 * A rule or a {@code minimize} as it was written: one formula, evaluated for each of its matches.
 */
public final class WrittenAmount implements Definition, Limited {
  private final Formula amount;
  private final boolean hard;
  private final int facilities;
  private final BitSet live;
  private final Set<Integer> named = new HashSet<>();
  private final Set<Integer> pinned;
  private final Function<Evaluation, String> detail;
  private final @Nullable Reasons reasons;
  private final Map<PlacementValue, String> units;

  /**
   * @param live the matches to evaluate: facilities a and b are at a times the facilities plus b
   * @param pinned see {@link #takenAsFixed}
   * @param detail explains the match of one facility
   */
  public WrittenAmount(
      Formula amount,
      boolean hard,
      int facilities,
      BitSet live,
      Set<Integer> pinned,
      Function<Evaluation, String> detail) {
    this(amount, hard, facilities, live, pinned, detail, null, Map.of());
  }

  /**
   * The same for a rule.
   *
   * @param reasons those that a rule over many gives for its matches
   * @param units the readings that are distances, each with its unit
   */
  public WrittenAmount(
      Formula amount,
      boolean hard,
      int facilities,
      BitSet live,
      Set<Integer> pinned,
      Function<Evaluation, String> detail,
      @Nullable Reasons reasons,
      Map<PlacementValue, String> units) {
    this.reasons = reasons;
    this.units = Map.copyOf(units);
    this.amount = amount;
    this.hard = hard;
    this.facilities = facilities;
    this.live = live;
    this.pinned = Set.copyOf(pinned);
    this.detail = detail;
    ConstantFolding.collectFacilities(amount, named);
  }

  @Override
  public void forEachMatch(Layout layout, Matches matches) {
    for (int match = live.nextSetBit(0); match >= 0; match = live.nextSetBit(match + 1)) {
      evaluate(layout, match / facilities, match % facilities, matches);
    }
  }

  @Override
  public void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
    if (!Collections.disjoint(named, movers)) {
      forEachMatch(layout, matches);
      return;
    }
    for (int mover : movers) {
      for (int other = 0; other < facilities; other++) {
        if (live.get(mover * facilities + other)) {
          evaluate(layout, mover, other, matches);
        }
        if (live.get(other * facilities + mover) && !movers.contains(other)) {
          evaluate(layout, other, mover, matches);
        }
      }
    }
  }

  /** A fault or a negative hard amount counts as 0. The checks refuse both where they can occur. */
  public void evaluate(Layout layout, int a, int b, Matches matches) {
    double value = new Evaluation(layout, a, b).of(amount);
    if ((value > 0 || (value < 0 && !hard))
        && (reasons == null || Math.abs(value) <= Limits.AMOUNT)) {
      matches.add(a, b, value);
    }
  }

  @Override
  public Optional<Reason> reason(Layout layout, int facility, int other) {
    return Optional.ofNullable(reasons).map(known -> known.of(layout, facility, other));
  }

  @Override
  public boolean wholeSite() {
    return reasons != null && reasons.wholeSite();
  }

  @Override
  public Set<Integer> takenAsFixed() {
    return pinned;
  }

  @Override
  public String detail(Layout layout, int facility) {
    return detail.apply(new Evaluation(layout, facility, facility));
  }

  @Override
  public Optional<Slack> tightest(Problem problem, Layout layout) {
    RuleSlack slack = new RuleSlack(problem, units);
    live.stream()
        .forEach(
            match ->
                slack.add(amount, new Evaluation(layout, match / facilities, match % facilities)));
    return slack.tightest(wholeSite());
  }
}
