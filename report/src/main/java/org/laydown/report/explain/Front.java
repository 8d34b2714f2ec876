package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Tradeoff;

/** A front as reports tell it: numbered points, and what each step from one to the next buys. */
public final class Front {
  private final Problem problem;
  private final Tradeoff tradeoff;
  private final List<FrontPoint> points = new ArrayList<>();

  /** For a problem with a trade-off, and its layouts by rising rest. */
  public Front(Problem problem, List<Solution> layouts) {
    this.problem = problem;
    tradeoff = problem.tradeoff().orElseThrow();
    for (Solution found : layouts) {
      Score score = found.score();
      points.add(
          new FrontPoint(
              points.size() + 1,
              found,
              Numbers.clean(tradeoff.rest(score), largestShare(score, false)),
              Numbers.clean(tradeoff.traded(score), largestShare(score, true))));
    }
  }

  /** A search's front, if it has one. */
  public static Optional<Front> of(Result result) {
    return result.front().isEmpty()
        ? Optional.empty()
        : Optional.of(new Front(result.problem(), result.front()));
  }

  private double largestShare(Score score, boolean traded) {
    return score.terms().stream()
        .filter(share -> tradeoff.terms().contains(share.term().name()) == traded)
        .mapToDouble(share -> Math.abs(share.amount()))
        .max()
        .orElse(0);
  }

  public Problem problem() {
    return problem;
  }

  /** The name of the traded aim. */
  public String aim() {
    return PlainText.of(tradeoff.name());
  }

  public List<FrontPoint> points() {
    return Collections.unmodifiableList(points);
  }

  /** The first of the points that cost least. There must be a point. */
  public FrontPoint cheapest() {
    return Collections.min(points, Comparator.comparingDouble(FrontPoint::cost));
  }

  /** The point before this one. */
  public Optional<FrontPoint> before(FrontPoint point) {
    return point.number() > 1 ? Optional.of(points.get(point.number() - 2)) : Optional.empty();
  }

  /** What a point is compared with: the one before it, and for the first the one after. */
  public Optional<FrontPoint> neighbour(FrontPoint point) {
    return before(point).or(() -> points.stream().skip(1).findFirst());
  }

  /** The moves and the changes of cost that lead from one point to another. */
  public Difference change(FrontPoint from, FrontPoint to) {
    return Difference.between(problem, from.solution(), problem, to.solution());
  }

  /** Such as "Safety -38%, the rest +4%". */
  public String step(FrontPoint from, FrontPoint to) {
    return (aim() + " " + shift(from.traded(), to.traded()))
        + (", the rest " + shift(from.rest(), to.rest()));
  }

  /** What the rest rises by for each unit of the aim that a step saves. */
  public static double price(FrontPoint from, FrontPoint to) {
    return Numbers.minus(to.rest(), from.rest()) / Numbers.minus(from.traded(), to.traded());
  }

  /** Such as "Safety 90, the rest 2730, cost 2820". */
  public String figures(FrontPoint point) {
    return (aim() + " " + Numbers.text(point.traded()))
        + (", the rest " + Numbers.text(point.rest()) + ", cost " + Numbers.text(point.cost()));
  }

  /** Such as "From point 2: Safety -38%, the rest +4%.", or empty for an only point. */
  public String fromNeighbour(FrontPoint point) {
    return neighbour(point)
        .map(from -> "From point " + from.number() + ": " + step(from, point) + ".")
        .orElse("");
  }

  /** What the two aims are, in a sentence. */
  public String aims() {
    List<String> names = tradeoff.terms().stream().map(name -> '"' + name + '"').toList();
    String terms = names.isEmpty() ? "no term that applies" : String.join(" + ", names);
    return PlainText.of(aim() + " is " + terms + ", and the rest is all other terms.")
        + " Lower is better in both.";
  }

  /** In per cent where that means something, and otherwise as an amount. */
  private static String shift(double from, double to) {
    double change = Numbers.minus(to, from);
    if (from <= 0 || to < 0 || change == 0) {
      return Numbers.signed(change);
    }
    double percent = Math.abs(100 * change / from);
    // A small step is not shown as 0%, nor a large one as all that there was.
    double margin = to > 0 && change < 0 ? Math.min(percent, 100 * to / from) : percent;
    int places = margin >= 1 ? 0 : (int) Math.ceil(-Math.log10(margin));
    return (change > 0 ? "+" : "-") + Numbers.rounded(percent, places) + "%";
  }
}
