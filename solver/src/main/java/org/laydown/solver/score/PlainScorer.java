package org.laydown.solver.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Match;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Term;

/**
 * Gives every figure that is reported. It adds up each term as it was written, match by match, with
 * nothing cached, scaled or folded.
 */
public final class PlainScorer {
  private PlainScorer() {}

  public static Score score(Problem problem, Layout layout) {
    Sum hard = new Sum();
    Sum cost = new Sum();
    List<Score.Share> shares = new ArrayList<>();
    for (Term term : problem.terms()) {
      Sum amount = new Sum();
      visit(problem, term, layout, (a, b, part) -> amount.add(part));
      shares.add(new Score.Share(term, amount.value()));
      (term.hard() ? hard : cost).add(amount);
    }
    return new Score(hard.value(), cost.value(), shares);
  }

  public static List<Match> matches(Problem problem, Term term, Layout layout) {
    int n = layout.placements().size();
    Map<Long, Double> amounts = new LinkedHashMap<>();
    visit(
        problem,
        term,
        layout,
        (a, b, part) -> {
          if (part != 0) {
            amounts.merge((long) a * n + b, part, Double::sum);
          }
        });
    List<Match> matches = new ArrayList<>();
    amounts.forEach(
        (pair, amount) -> {
          int a = (int) (pair / n);
          int b = (int) (pair % n);
          if (amount != 0) {
            matches.add(new Match(a, a == b ? OptionalInt.empty() : OptionalInt.of(b), amount));
          }
        });
    return List.copyOf(matches);
  }

  /** Streams a term's parts; a pair may come more than once. */
  public static void visit(Problem problem, Term term, Layout layout, Definition.Matches parts) {
    Optional<Definition> written = problem.definition(term);
    if (written.isPresent()) {
      written.get().forEachMatch(layout, parts);
    } else if (term instanceof Term.Unary unary) {
      for (int f = 0; f < layout.placements().size(); f++) {
        if (unary.cost().concerns(f)) {
          parts.add(f, f, unary.cost().at(f, layout.of(f)));
        }
      }
    } else if (term instanceof Term.Pairwise pairwise) {
      for (Product product : pairwise.products()) {
        Flows flows = product.flows();
        for (int link = 0; link < flows.size(); link++) {
          int a = flows.from(link);
          int b = flows.to(link);
          parts.add(a, b, flows.weight(link) * product.cost().between(layout.of(a), layout.of(b)));
        }
      }
    }
  }
}
