package org.laydown.dsl.compile.formulas;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.Slack;

/**
 * Finds the comparison that comes nearest to breaking a hard rule. Only comparisons of numbers that
 * placements decide have a margin. Every other condition is taken as it stands in the layout.
 */
public final class RuleSlack {
  /**
   * How safely a condition has the wanted value.
   *
   * @param spare negative if it does not; infinite if no comparison decides
   */
  private record Verdict(double spare, @Nullable Comparison by) {
    static final Verdict MET = new Verdict(Double.POSITIVE_INFINITY, null);
    static final Verdict BROKEN = new Verdict(Double.NEGATIVE_INFINITY, null);

    Verdict and(Verdict other) {
      return other.spare < spare ? other : this;
    }

    Verdict or(Verdict other) {
      return other.spare > spare ? other : this;
    }
  }

  /** What must hold: {@code low} is at most {@code high}, or with {@code strict} less than it. */
  private record Comparison(Formula low, Formula high, boolean strict, Evaluation at) {}

  private final Problem problem;

  private final Map<PlacementValue, String> units;
  private final IdentityHashMap<Formula, Boolean> placed = new IdentityHashMap<>();
  private Verdict tightest = Verdict.MET;

  /** The units are those of the readings that are distances. */
  public RuleSlack(Problem problem, Map<PlacementValue, String> units) {
    this.problem = problem;

    this.units = units;
  }

  /**
   * Takes in one match of the rule, whose amount must not be above 0. For a move, the facility past
   * the problem's last stands where the mover stood.
   */
  public void add(Formula amount, Evaluation match) {
    tightest = tightest.and(positive(amount, false, match));
  }

  /** The tightest of the matches so far. */
  public Optional<Slack> tightest(boolean wholeSite) {
    return Optional.ofNullable(tightest.by).map(comparison -> slack(comparison, wholeSite));
  }

  /** Whether a number is above 0. A truth is one too, so this is also whether it holds. */
  private Verdict positive(Formula formula, boolean wanted, Evaluation at) {
    if (!readsPlacements(formula)) {
      return asItStands(formula, wanted, at);
    } else if (formula instanceof Formula.Operation operation) {
      return operation(operation, wanted, at);
    } else if (formula instanceof Formula.Choice choice) {
      return ConstantFolding.is(choice.no(), 0)
          ? both(choice.condition(), choice.yes(), wanted, at)
          : positive(at.of(choice.condition()) != 0 ? choice.yes() : choice.no(), wanted, at);
    } else if (formula instanceof Formula.Aggregate over
        && over.kind() != Aggregation.MIN
        && over.kind() != Aggregation.SUM) {
      boolean oneSuffices = wanted != (over.kind() == Aggregation.ALL);
      return members(over, at)
          .map(member -> positive(over.body(), wanted, member))
          .reduce(
              oneSuffices ? Verdict.BROKEN : Verdict.MET, oneSuffices ? Verdict::or : Verdict::and);
    }
    return asItStands(formula, wanted, at);
  }

  private Verdict operation(Formula.Operation operation, boolean wanted, Evaluation at) {
    Formula left = operation.left();
    Formula right = operation.right();
    return switch (operation.operator()) {
      case NOT -> positive(left, !wanted, at);
      case AND -> both(left, right, wanted, at);
      case OR, MAX ->
          wanted
              ? positive(left, true, at).or(positive(right, true, at))
              : positive(left, false, at).and(positive(right, false, at));
      case MULTIPLY ->
          at.of(left) >= 0 && at.of(right) >= 0
              ? both(left, right, wanted, at)
              : asItStands(operation, wanted, at);
      case LESS -> compare(left, right, true, wanted, at);
      case AT_MOST -> compare(left, right, false, wanted, at);
      case SUBTRACT, NET_DIFFERENCE -> compare(right, left, true, wanted, at);
      default -> asItStands(operation, wanted, at);
    };
  }

  private Verdict both(Formula left, Formula right, boolean wanted, Evaluation at) {
    Verdict first = positive(left, wanted, at);
    if (first.equals(wanted ? Verdict.BROKEN : Verdict.MET)) {
      return first;
    }
    Verdict second = positive(right, wanted, at);
    return wanted ? first.and(second) : first.or(second);
  }

  private static Verdict compare(
      Formula low, Formula high, boolean strict, boolean wanted, Evaluation at) {
    Comparison must =
        wanted ? new Comparison(low, high, strict, at) : new Comparison(high, low, !strict, at);
    double spare = at.of(must.high) - at.of(must.low);
    // A fault counts as 0, and so breaks nothing.
    return Double.isNaN(spare) ? Verdict.MET : new Verdict(spare, must);
  }

  private static Verdict asItStands(Formula formula, boolean wanted, Evaluation at) {
    return (at.of(formula) > 0) == wanted ? Verdict.MET : Verdict.BROKEN;
  }

  private boolean readsPlacements(Formula formula) {
    return placed.computeIfAbsent(
        formula,
        unseen -> {
          Set<Integer> read = new HashSet<>();
          ConstantFolding.collectFacilities(unseen, read);
          return !read.isEmpty();
        });
  }

  private static Stream<Evaluation> members(Formula.Aggregate over, Evaluation at) {
    return over.group().members().stream()
        .map(member -> at.with(over, member))
        .filter(member -> member.of(over.filter()) == 1);
  }

  /** The side that placements decide is the value, and the other the limit. */
  private Slack slack(Comparison must, boolean wholeSite) {
    boolean low = readsPlacements(must.low) && !(isDistance(must.high) && !isDistance(must.low));
    Slack.Bound bound =
        low
            ? (must.strict ? Slack.Bound.UNDER : Slack.Bound.AT_MOST)
            : (must.strict ? Slack.Bound.OVER : Slack.Bound.AT_LEAST);
    return slack(
        low ? must.low : must.high,
        must.at,
        bound,
        must.at.of(low ? must.high : must.low),
        wholeSite);
  }

  private Slack slack(
      Formula measured, Evaluation at, Slack.Bound bound, double limit, boolean wholeSite) {
    double value = at.of(measured);
    if (measured instanceof Formula.Placed distance && isDistance(distance)) {
      int a = at.facility(distance.first());
      int b = at.facility(distance.second());
      String unit = units.getOrDefault(distance.reading(), "");
      if (!isOldPlace(Math.max(a, b))) {
        return Slack.between(problem, a, b, value, unit, bound, limit);
      }
      return Math.min(a, b) == at.facility(Formula.FIRST)
          ? new Slack(name(at, Formula.FIRST) + " moves", value, unit, "", bound, limit)
          : new Slack(
              name(at, Formula.FIRST) + " stood",
              value,
              unit,
              "from " + name(at, Math.min(a, b)),
              bound,
              limit);
    } else if (measured instanceof Formula.Angle angle) {
      String ends = name(at, angle.from()) + " and " + name(at, angle.to());
      return new Slack(ends, value, "degrees", "apart at " + name(at, angle.pivot()), bound, limit);
    }
    String what = "value";
    if (measured instanceof Formula.Aggregate over) {
      Optional<Evaluation> extreme =
          members(over, at)
              .filter(
                  member ->
                      over.kind() != Aggregation.SUM
                          && isDistance(over.body())
                          && member.of(over.body()) == value)
              .findFirst();
      if (extreme.isPresent()) {
        return slack(over.body(), extreme.get(), bound, limit, wholeSite);
      }
      what = over.kind().word();
    }
    return new Slack("The " + what + subjects(at, wholeSite) + " is", value, "", "", bound, limit);
  }

  /** Such as " for Fuel and Office": the match's facilities, and the members that are looked at. */
  private String subjects(Evaluation at, boolean wholeSite) {
    Set<String> names = new LinkedHashSet<>();
    if (!wholeSite) {
      names.add(name(at, Formula.FIRST));
      if (!isOldPlace(at.facility(Formula.SECOND))) {
        names.add(name(at, Formula.SECOND));
      }
    }
    for (Bindings who = at.who(); who.outer() != null; who = who.outer()) {
      names.add(name(at, who.value()));
    }
    return names.isEmpty() ? "" : " for " + Words.and(List.copyOf(names));
  }

  private boolean isDistance(Formula formula) {
    return formula instanceof Formula.Placed reading
        && reading.first() != reading.second()
        && units.containsKey(reading.reading());
  }

  private String name(Evaluation at, int given) {
    int facility = at.facility(given);
    return isOldPlace(facility)
        ? "the old place of " + name(at, Formula.FIRST)
        : problem.facilities().get(facility).name();
  }

  private boolean isOldPlace(int facility) {
    return facility == problem.facilities().size();
  }
}
