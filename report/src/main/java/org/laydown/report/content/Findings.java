package org.laydown.report.content;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.laydown.report.api.Report;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.Front;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;

/**
 * Everything that a report is made from.
 *
 * @param fileName the site file as the user named it
 * @param search how the layout was found; absent if it was only scored
 * @param current the comparison with today's layout, if the site has a complete one
 * @param estimates the layout's score at each bound; empty if no data are uncertain
 * @param alternatives each as the change from the best layout
 * @param proof why no layout is feasible, if that was proved apart from the search
 */
public record Findings(
    String fileName,
    Breakdown breakdown,
    Optional<Result> search,
    Optional<Difference> current,
    Map<Estimate, Score> estimates,
    List<Alternative> alternatives,
    List<Report.Reason> proof) {

  /** Another good layout, and the change from the best one to it. */
  public record Alternative(Layout layout, Difference difference) {}

  public static Findings of(
      Problem problem, Layout layout, Optional<Result> search, String fileName) {
    Breakdown breakdown = Breakdown.of(problem, layout);
    Solution best = new Solution(layout, breakdown.score());
    Optional<Difference> current = Optional.empty();
    if (problem.current().isPresent()) {
      Layout today = problem.current().get();
      Solution before = new Solution(today, problem.score(today));
      current = Optional.of(Difference.between(problem, before, problem, best));
    }
    Map<Estimate, Score> estimates = new EnumMap<>(Estimate.class);
    if (problem.estimate().isPresent()) {
      for (Estimate bound : Estimate.values()) {
        estimates.put(bound, problem.at(bound).score(layout));
      }
    }
    List<Alternative> alternatives = new ArrayList<>();
    for (Solution other : search.isPresent() ? search.get().alternatives() : List.<Solution>of()) {
      alternatives.add(
          new Alternative(other.layout(), Difference.between(problem, best, problem, other)));
    }
    return new Findings(fileName, breakdown, search, current, estimates, alternatives, List.of());
  }

  public Findings withProof(List<Report.Reason> reasons) {
    return new Findings(
        fileName, breakdown, search, current, estimates, alternatives, List.copyOf(reasons));
  }

  public Problem problem() {
    return breakdown.problem();
  }

  public Layout layout() {
    return breakdown.layout();
  }

  /** The site's title, or else its file's name. */
  public String title() {
    return PlainText.of(problem().title().isEmpty() ? fileName : problem().title());
  }

  /** A scored layout that breaks a constraint proves nothing about the site: it is unknown. */
  public Status status() {
    if (!proof.isEmpty()) {
      return Status.INFEASIBLE;
    } else if (search.isPresent()) {
      return search.get().status();
    }
    return breakdown.score().feasible() ? Status.FEASIBLE : Status.UNKNOWN;
  }

  /** The change from the best plan found in which nothing moves between phases, if there is one. */
  public Optional<Difference> whatMovingBuys() {
    Solution best = new Solution(layout(), breakdown.score());
    return search
        .flatMap(Result::withoutMoves)
        .map(still -> Difference.between(problem(), still, problem(), best));
  }

  /** The front that the search found, if the site has a trade-off and a feasible layout. */
  public Optional<Front> front() {
    return search.flatMap(Front::of);
  }

  public OptionalDouble lowerBound() {
    return search.isPresent() && proof.isEmpty()
        ? search.get().lowerBound()
        : OptionalDouble.empty();
  }

  /**
   * The proof that no layout is feasible, or else the hard terms that the search proved at odds.
   */
  public List<Report.Reason> conflict() {
    List<Report.Reason> reasons = new ArrayList<>(proof);
    if (proof.isEmpty() && search.isPresent()) {
      for (Term term : search.get().conflict()) {
        reasons.add(new Report.Reason(term.name(), term.source()));
      }
    }
    return reasons;
  }
}
