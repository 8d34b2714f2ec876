package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.Sum;

/** A layout's score by term, by facility and by single match. */
public final class Breakdown {
  private final Problem problem;
  private final Layout layout;
  private final Score score;
  private final List<TermShare> costs = new ArrayList<>();
  private final List<TermShare> broken = new ArrayList<>();
  private final Sum cost = new Sum();

  private Breakdown(Problem problem, Layout layout) {
    this.problem = problem;
    this.layout = layout;
    score = problem.score(layout);
    for (Score.Share share : score.terms()) {
      if (!share.term().hard()) {
        TermShare term = new TermShare(problem, layout, share.term());
        costs.add(term);
        term.addTo(cost);
      } else if (share.amount() != 0) {
        broken.add(new TermShare(problem, layout, share.term()));
      }
    }
  }

  private Breakdown(Problem whole, Layout layout, Phase phase) {
    problem = phase.problem();
    this.layout = phase.layout(layout);
    Sum hard = new Sum();
    List<Score.Share> shares = new ArrayList<>();
    for (TermShare share : parts(whole, layout, phase, term -> true)) {
      shares.add(new Score.Share(share.term(), share.amount()));
      if (!share.term().hard()) {
        costs.add(share);
        share.addTo(cost);
      } else if (share.matchCount() > 0) {
        broken.add(share);
        share.addTo(hard);
      }
    }
    score = new Score(hard.value(), cost.value(), shares);
  }

  /**
   * What one phase adds to the score of a phased site: its costs times its lasting, and the
   * arrivals and moves that open it. The problem, the layout and the indices are the phase's own.
   */
  public static Breakdown inTotal(Problem whole, Layout layout, Phase phase) {
    return new Breakdown(whole, layout, phase);
  }

  /** Up to {@code limit} breaches in one phase or by moves into it, in the phase's own indices. */
  public static List<ExplainedMatch> breaches(
      Problem whole, Layout layout, Phase phase, int limit) {
    return parts(whole, layout, phase, Term::hard).stream()
        .flatMap(share -> share.largest(limit).stream())
        .limit(limit)
        .toList();
  }

  private static List<TermShare> parts(
      Problem whole, Layout layout, Phase phase, Predicate<Term> wanted) {
    List<TermShare> shares = new ArrayList<>();
    for (Term term : whole.terms()) {
      for (PhasePart part : PhasePart.of(term)) {
        boolean noMoveLeadsHere = phase.index() == 0 && part instanceof PhasePart.Moves;
        if (part.phase().index() == phase.index() && wanted.test(term) && !noMoveLeadsHere) {
          shares.add(TermShare.of(part, layout, term));
        }
      }
    }
    return shares;
  }

  /** Scores a layout and takes the score apart. */
  public static Breakdown of(Problem problem, Layout layout) {
    return new Breakdown(problem, layout);
  }

  /** Up to {@code limit} breaches of constraints, without the work of scoring the soft terms. */
  public static List<ExplainedMatch> breaches(Problem problem, Layout layout, int limit) {
    List<ExplainedMatch> items = new ArrayList<>();
    for (Term term : problem.terms()) {
      if (term.hard() && items.size() < limit) {
        TermShare share = new TermShare(problem, layout, term);
        items.addAll(share.largest(limit - items.size()));
      }
    }
    return items;
  }

  public Problem problem() {
    return problem;
  }

  public Layout layout() {
    return layout;
  }

  public Score score() {
    return score;
  }

  /** The score's cost, free of floating-point noise. */
  public double cost() {
    return Numbers.clean(cost);
  }

  /** Every soft term, in the problem's order. */
  public List<TermShare> costs() {
    return Collections.unmodifiableList(costs);
  }

  /** The hard terms that the layout breaks. */
  public List<TermShare> broken() {
    return Collections.unmodifiableList(broken);
  }

  /** A facility's share of the cost: its own matches and half of each pair's. */
  public double share(int facility) {
    Sum sum = new Sum();
    costs.forEach(term -> term.addShareTo(sum, facility));
    return Numbers.clean(sum);
  }

  /** The shares of some facilities together. */
  public double share(List<Integer> facilities) {
    Sum sum = new Sum();
    for (TermShare term : costs) {
      for (int facility : facilities) {
        term.addShareTo(sum, facility);
      }
    }
    return Numbers.clean(sum);
  }

  /** All facilities, the one with the largest share first. */
  public List<Integer> facilitiesByShare() {
    return descending(problem.facilities().size(), this::share);
  }

  /** The number of matches in all soft terms. */
  public long matchCount() {
    long count = 0;
    for (TermShare term : costs) {
      count += term.matchCount();
    }
    return count;
  }

  /** At most {@code limit} matches from all soft terms, the largest in size first. */
  public List<ExplainedMatch> largest(int limit) {
    List<ExplainedMatch> items = new ArrayList<>();
    for (TermShare term : costs) {
      items.addAll(term.largest(limit));
    }
    items.sort((a, b) -> Double.compare(Math.abs(b.amount()), Math.abs(a.amount())));
    return List.copyOf(items.subList(0, Math.min(limit, items.size())));
  }

  static List<Integer> descending(int count, IntToDoubleFunction amount) {
    double[] amounts = new double[count];
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      amounts[i] = amount.applyAsDouble(i);
      order.add(i);
    }
    order.sort((a, b) -> Double.compare(amounts[b], amounts[a]));
    return order;
  }
}
