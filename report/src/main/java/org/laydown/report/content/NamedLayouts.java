package org.laydown.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.TermShare;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Solution;

/** The layouts that a site names, each beside the one that is reported. */
public final class NamedLayouts {
  private static final String TITLE = "Named layouts";

  /** A named layout that places every facility, and the change from the reported one to it. */
  public record Named(String name, Layout layout, Difference difference) {
    public Score score() {
      return difference.after();
    }
  }

  private final Findings findings;
  private final List<Named> complete = new ArrayList<>();
  private final List<String> incomplete = new ArrayList<>();

  public NamedLayouts(Findings findings) {
    this.findings = findings;
    Problem problem = findings.problem();
    Solution reported = new Solution(findings.layout(), findings.breakdown().score());
    for (String name : problem.layoutNames()) {
      Layout layout = problem.layout(name).orElse(null);
      if (layout == null) {
        incomplete.add(name);
      } else {
        Solution named = new Solution(layout, problem.score(layout));
        complete.add(
            new Named(name, layout, Difference.between(problem, reported, problem, named)));
      }
    }
  }

  /** Those that have a cost, in the site's order. */
  public List<Named> all() {
    return complete;
  }

  /** Each one's cost, and at most so many of the moves that lead to it. */
  public ReportTable overview(int moves) {
    Map<String, Named> byName = new HashMap<>();
    complete.forEach(named -> byName.put(named.name, named));
    Function<Function<Named, Cell>, Function<String, Cell>> ifComplete =
        cell -> name -> Optional.ofNullable(byName.get(name)).map(cell).orElse(Cell.EMPTY);
    return ReportTable.of(TITLE, findings.problem().layoutNames())
        .column("Layout", Cell::of)
        .optional("Cost", ifComplete.apply(named -> Cell.of(named.score().cost())))
        .optional(
            "Extra",
            ifComplete.apply(
                named ->
                    Cell.of(Numbers.signed(named.difference.extra()), named.difference.extra())))
        .optional(
            "Note",
            name ->
                incomplete.contains(name)
                    ? Cell.of("leaves out facilities")
                    : ifComplete.apply(NamedLayouts::broken).apply(name))
        .optional(
            "What moves",
            ifComplete.apply(
                named ->
                    Cell.of(
                        named.difference.moves().isEmpty()
                            ? "nothing"
                            : Wording.moves(named.difference, moves))))
        .build();
  }

  private static Cell broken(Named named) {
    long broken =
        named.score().terms().stream()
            .filter(share -> share.term().hard() && share.amount() > 0)
            .count();
    return broken == 0
        ? Cell.EMPTY
        : Cell.of("breaks " + Numbers.count(broken, "constraint", "constraints"));
  }

  /** Each term's cost here and in the first so many. It has no rows if the total says it all. */
  public ReportTable byTerm(int most) {
    List<TermShare> terms = findings.breakdown().costs();
    ReportTable.Builder<TermShare> table =
        ReportTable.of(
                TITLE + " by term",
                complete.isEmpty() || terms.size() < 2 ? List.<TermShare>of() : terms)
            .column("Term", share -> Cell.of(share.term().name()))
            .column("This layout", share -> Cell.of(share.amount()));
    for (Named named : complete.subList(0, Math.min(most, complete.size()))) {
      Map<String, Double> amounts = new HashMap<>();
      named.score().terms().stream()
          .filter(share -> !share.term().hard())
          .forEach(share -> amounts.put(share.term().name(), share.amount()));
      table.column(named.name, share -> Cell.of(amounts.getOrDefault(share.term().name(), 0.0)));
    }
    return table.build(
        complete.size() > most ? "The first " + most + " of " + complete.size() + " layouts." : "");
  }
}
