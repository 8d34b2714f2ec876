package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PlainScorer;
import org.laydown.solver.score.Sum;

/** One term's part of a layout's score, by facility and by single match. */
public final class TermShare {
  private final Problem problem;
  private final Layout layout;
  private final Term term;
  private final PairSums matches;
  private final Sum[] shares;
  private final int[] counts;
  private final Sum total = new Sum();

  TermShare(Problem problem, Layout layout, Term term) {
    this.problem = problem;
    this.layout = layout;
    this.term = term;
    int facilities = problem.facilities().size();
    PairSums parts = new PairSums();
    PlainScorer.visit(problem, term, layout, parts::add);
    shares = new Sum[parts.size() == 0 ? 0 : facilities];
    Arrays.setAll(shares, facility -> new Sum());
    for (int part = 0; part < parts.size(); part++) {
      total.add(parts.amount(part));
      shares[parts.first(part)].addHalf(parts.amount(part));
      shares[parts.second(part)].addHalf(parts.amount(part));
    }
    matches = parts.merged(facilities);
    counts = new int[shares.length];
    for (int match = 0; match < matches.size(); match++) {
      int a = matches.first(match);
      int b = matches.second(match);
      counts[a]++;
      counts[b] += a == b ? 0 : 1;
    }
  }

  public Term term() {
    return term;
  }

  public double amount() {
    return Numbers.clean(total);
  }

  /** A facility's own matches and half of each pair's, so that the shares add up to the amount. */
  public double share(int facility) {
    return matchCount(facility) == 0 ? 0 : Numbers.clean(shares[facility]);
  }

  public int matchCount() {
    return matches.size();
  }

  /** The number of matches that a facility is part of. */
  public int matchCount(int facility) {
    return counts.length == 0 ? 0 : counts[facility];
  }

  /** At most {@code limit} matches, the largest in size first. */
  public List<ExplainedMatch> largest(int limit) {
    return items(matches.largest(limit, match -> true));
  }

  /** The largest of the matches that a facility is part of. */
  public List<ExplainedMatch> largestOf(int facility, int limit) {
    return items(
        matches.largest(
            limit, match -> matches.first(match) == facility || matches.second(match) == facility));
  }

  void addTo(Sum cost) {
    cost.add(total);
  }

  void addShareTo(Sum cost, int facility) {
    if (shares.length > 0) {
      cost.add(shares[facility]);
    }
  }

  private List<ExplainedMatch> items(List<Integer> chosen) {
    List<ExplainedMatch> items = new ArrayList<>();
    for (int match : chosen) {
      items.add(item(match));
    }
    return items;
  }

  private ExplainedMatch item(int match) {
    int a = matches.first(match);
    int b = matches.second(match);
    Facility first = problem.facilities().get(a);
    double part = matches.amount(match);
    if (a == b) {
      String detail = problem.definition(term).map(rule -> rule.detail(layout, a)).orElse("");
      String description =
          first.name()
              + " at "
              + ReportSpace.of(problem).name(a, layout.of(a))
              + (detail.isEmpty() ? "" : ", " + detail);
      return new ExplainedMatch(term, List.of(a), description, OptionalDouble.empty(), part);
    }
    String pair = first.name() + " and " + problem.facilities().get(b).name();
    Term.Distance distance = term instanceof Term.Pairwise pairwise ? pairwise.distance() : null;
    if (distance == null) {
      return new ExplainedMatch(term, List.of(a, b), pair, OptionalDouble.empty(), part);
    }
    double there = distance.measure().between(layout.of(a), layout.of(b));
    double back =
        matches.bothWays(match) ? distance.measure().between(layout.of(b), layout.of(a)) : there;
    String unit = distance.unit().isEmpty() ? "" : " " + distance.unit();
    String way = there == back ? " apart" : " there and " + Numbers.text(back) + unit + " back";
    String description = pair + ", " + Numbers.text(there) + unit + way;
    return new ExplainedMatch(term, List.of(a, b), description, OptionalDouble.of(there), part);
  }
}
