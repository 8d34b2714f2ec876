package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PhasePart;

/** Puts a term's matches into words. */
@FunctionalInterface
interface MatchWording {

  /**
   * Explains the match of two facilities, or of one if they are the same.
   *
   * @param bothWays whether the amount has a part for each direction
   */
  ExplainedMatch explain(int a, int b, boolean bothWays, double amount);

  /** For a term of any problem. On the whole of a phased site, a cost's match names its phase. */
  static MatchWording of(Problem problem, Layout layout, Term term) {
    if (problem.phases().isEmpty()) {
      return new Ordinary(problem, layout, term, problem.definition(term));
    }
    return (a, b, bothWays, amount) -> {
      Phase phase = problem.phases().get().of(a);
      PhasePart part =
          PhasePart.of(term).stream()
              .filter(each -> each.phase().index() == phase.index())
              .findFirst()
              .orElseThrow();
      int first = phase.inWhole(0);
      ExplainedMatch own = of(part, layout, term).explain(a - first, b - first, bothWays, amount);
      return new ExplainedMatch(
          term,
          own.facilities().stream().map(phase::inWhole).toList(),
          own.description() + (term.hard() ? "" : " (" + phase.name() + ")"),
          own.distance(),
          amount,
          own.decidedBy().stream().map(phase::inWhole).toList());
    };
  }

  /** For one phase's part of a term, with the facilities counted as in that phase. */
  static MatchWording of(PhasePart part, Layout whole, Term term) {
    Phase phase = part.phase();
    if (part instanceof PhasePart.OfTerm written) {
      return new Ordinary(
          phase.problem(), phase.layout(whole), written.term(), written.definition());
    }
    return (f, same, bothWays, amount) -> {
      String move =
          phase.problem().facilities().get(f).name()
              + " from "
              + PhaseChanges.placeBefore(phase, f, whole)
              + " to "
              + ReportSpace.of(phase.problem()).name(f, whole.of(phase.inWhole(f)));
      return new ExplainedMatch(term, List.of(f), move, OptionalDouble.empty(), amount);
    };
  }

  /** For a term on one layout. */
  record Ordinary(Problem problem, Layout layout, Term term, Optional<Definition> definition)
      implements MatchWording {
    private static final int MOST_NAMED = 5;

    @Override
    public ExplainedMatch explain(int a, int b, boolean bothWays, double amount) {
      Optional<Definition.Reason> reason = definition.flatMap(rule -> rule.reason(layout, a, b));
      if (reason.isPresent()) {
        return definition.orElseThrow().wholeSite()
            ? ofSite(reason.get(), a, amount)
            : reasoned(reason.get(), a, b, bothWays, amount);
      }
      Facility first = problem.facilities().get(a);
      if (a == b) {
        String detail = definition.map(rule -> rule.detail(layout, a)).orElse("");
        String description =
            first.name()
                + " at "
                + ReportSpace.of(problem).name(a, layout.of(a))
                + (detail.isEmpty() ? "" : ", " + detail);
        return new ExplainedMatch(term, List.of(a), description, OptionalDouble.empty(), amount);
      }
      String pair = first.name() + " and " + problem.facilities().get(b).name();
      Term.Distance distance = term instanceof Term.Pairwise pairwise ? pairwise.distance() : null;
      if (distance == null) {
        return new ExplainedMatch(term, List.of(a, b), pair, OptionalDouble.empty(), amount);
      }
      double there = distance.measure().between(layout.of(a), layout.of(b));
      double back = bothWays ? distance.measure().between(layout.of(b), layout.of(a)) : there;
      String unit = distance.unit().isEmpty() ? "" : " " + distance.unit();
      String way = there == back ? " apart" : " there and " + Numbers.text(back) + unit + " back";
      String description = pair + ", " + Numbers.text(there) + unit + way;
      return new ExplainedMatch(term, List.of(a, b), description, OptionalDouble.of(there), amount);
    }

    private ExplainedMatch ofSite(Definition.Reason reason, int anchor, double amount) {
      List<Integer> deciding = reason.facilities();
      String description =
          !reason.text().isEmpty()
              ? reason.text()
              : deciding.isEmpty() ? "the whole site" : standing(deciding);
      return new ExplainedMatch(
          term,
          deciding.isEmpty() ? List.of(anchor) : deciding,
          description,
          OptionalDouble.empty(),
          amount);
    }

    private ExplainedMatch reasoned(
        Definition.Reason reason, int a, int b, boolean bothWays, double amount) {
      Definition.Reason back =
          bothWays ? definition.orElseThrow().reason(layout, b, a).orElse(reason) : reason;
      List<Integer> own = a == b ? List.of(a) : List.of(a, b);
      List<Integer> others =
          Stream.concat(reason.facilities().stream(), back.facilities().stream())
              .distinct()
              .toList();
      String description =
          reason.text().isEmpty()
              ? standing(own) + (others.isEmpty() ? "" : ", with " + standing(others))
              : own.stream().map(this::name).collect(Collectors.joining(" and "))
                  + ", "
                  + reason.text()
                  + (back.text().isEmpty() || back.text().equals(reason.text())
                      ? ""
                      : "; the other way, " + back.text());
      return new ExplainedMatch(term, own, description, OptionalDouble.empty(), amount, others);
    }

    /** Such as "Office at 3 and Crane at 5". */
    private String standing(List<Integer> facilities) {
      ReportSpace space = ReportSpace.of(problem);
      List<String> items = new ArrayList<>();
      facilities.stream()
          .limit(MOST_NAMED)
          .forEach(f -> items.add(name(f) + " at " + space.name(f, layout.of(f))));
      if (facilities.size() > MOST_NAMED) {
        items.add((facilities.size() - MOST_NAMED) + " more");
      }
      String last = items.remove(items.size() - 1);
      return items.isEmpty() ? last : String.join(", ", items) + " and " + last;
    }

    private String name(int facility) {
      return problem.facilities().get(facility).name();
    }
  }
}
