package org.laydown.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.Report;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.explain.Schedule;
import org.laydown.report.explain.TermShare;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.FacilityInPhase;
import org.laydown.report.space.ReportSpace;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;

/** The tables of a report. One that has nothing to say has no rows. */
public final class ReportTables {
  private static final String HALVES = "A pair's cost counts half for each of the two.";
  private static final String LASTING = "Each is its cost for the whole of its phase.";

  /** A facility's share of the cost, over all the phases that it has an index in. */
  private record FacilityCost(String name, List<Integer> indices, double cost) {}

  private final Findings findings;
  private final Breakdown breakdown;
  private final Problem problem;
  private final ReportSpace space;
  private final @Nullable PhaseTables phases;

  public ReportTables(Findings findings) {
    this.findings = findings;
    breakdown = findings.breakdown();
    problem = findings.problem();
    space = ReportSpace.of(problem);
    phases =
        problem.phases().isPresent()
            ? new PhaseTables(Schedule.of(problem, findings.layout()))
            : null;
  }

  /** The further tables of a site that has phases. */
  public Optional<PhaseTables> phases() {
    return Optional.ofNullable(phases);
  }

  /** Where each facility stands, for reading. */
  public ReportTable layout() {
    if (phases != null) {
      return phases.stays();
    }
    ReportTable.Builder<Integer> table =
        ReportTable.of("Layout", facilities())
            .column("Facility", this::name)
            .optional("Label", f -> Cell.of(facility(f).label()));
    space.addColumns(table, findings.layout());
    return table.optional("Moves from", this::movesFrom).build();
  }

  /** All about each facility, for spreadsheets. The columns depend only on the kind of site. */
  public ReportTable layoutData() {
    if (phases != null) {
      return phases.layoutData();
    }
    ReportTable.Builder<Integer> table =
        ReportTable.of("Layout", facilities())
            .column("Facility", this::name)
            .column("Label", f -> Cell.of(facility(f).label()))
            .column("Group", f -> Cell.of(facility(f).group()));
    space.addDataColumns(table, findings.layout());
    return table
        .column("Moves from", this::movesFrom)
        .column("Cost", f -> Cell.of(breakdown.share(f)))
        .build();
  }

  /**
   * Each soft term's cost, beside today's; split by phase if there are at most {@code mostPhases}.
   */
  public ReportTable terms(int mostPhases) {
    ReportTable.Builder<TermShare> table =
        ReportTable.of("Cost by term", breakdown.costs())
            .column("Term", share -> Cell.of(share.term().name()))
            .column("Cost", share -> Cell.of(share.amount()));
    if (phases != null && phases.schedule().periods().size() <= mostPhases) {
      phases.addTermColumns(table);
    }
    Difference change = findings.current().orElse(null);
    if (change != null && !change.moves().isEmpty()) {
      Map<String, Double> before = new HashMap<>();
      for (Difference.Change term : change.terms()) {
        before.put(term.term().name(), term.before());
      }
      ToDoubleFunction<TermShare> today = s -> before.getOrDefault(s.term().name(), s.amount());
      table.column("Current", share -> Cell.of(today.applyAsDouble(share)));
      table.column("Change", s -> signed(Numbers.minus(s.amount(), today.applyAsDouble(s))));
    }
    return table.optional("Line", share -> Cell.of(share.term().source())).build();
  }

  /** The facilities with the largest shares; split by term if there are at most {@code terms}. */
  public ReportTable shares(int limit, int terms) {
    List<FacilityCost> all = new ArrayList<>();
    if (!breakdown.costs().isEmpty()) {
      FacilityInPhase.indicesByName(problem)
          .forEach(
              (name, indices) ->
                  all.add(new FacilityCost(name, indices, breakdown.share(indices))));
      all.sort((a, b) -> Double.compare(b.cost(), a.cost()));
    }
    List<FacilityCost> shown = all.subList(0, Math.min(limit, all.size()));
    ReportTable.Builder<FacilityCost> table =
        ReportTable.of("Cost by facility", shown)
            .column("Facility", f -> Cell.of(f.name()))
            .column("Cost", f -> Cell.of(f.cost()));
    if (breakdown.costs().size() > 1 && breakdown.costs().size() <= terms) {
      for (TermShare share : breakdown.costs()) {
        table.optional(
            share.term().name(),
            f -> share.involves(f.indices()) ? Cell.of(share.share(f.indices())) : Cell.EMPTY);
      }
    }
    return table.build((cut(shown.size(), all.size(), "facilities") + " " + HALVES).strip());
  }

  /** The largest single matches of all soft terms. */
  public ReportTable matches(int limit) {
    List<ExplainedMatch> items = breakdown.largest(limit);
    return ReportTable.of("Largest matches", items)
        .column("Term", item -> Cell.of(item.term().name()))
        .column("Match", item -> Cell.of(item.description()))
        .column("Cost", item -> Cell.of(item.amount()))
        .build(
            (cut(items.size(), breakdown.matchCount(), "matches")
                    + (phases == null ? "" : " " + LASTING))
                .strip());
  }

  /** Every broken constraint, each with at most {@code limit} of its breaches. */
  public ReportTable broken(int limit) {
    return breaches("Broken constraints", breakdown, limit);
  }

  /** At most {@code limit} constraints, each as met or broken and with its margin if it has one. */
  public ReportTable constraints(int limit) {
    return ConstraintTable.of(breakdown, limit);
  }

  /** Each facility's size and corners, in every phase. Only a grid has them. */
  public ReportTable settingOut(int mostCorners) {
    return phases == null
        ? space.settingOut(findings.layout(), mostCorners)
        : phases.settingOut(mostCorners);
  }

  /** Like {@link #broken}, for today's layout if that is another one. */
  public ReportTable brokenToday(int limit) {
    String title = "Broken by the current layout";
    Difference change = findings.current().orElse(null);
    if (change == null || change.before().feasible() || change.moves().isEmpty()) {
      return ReportTable.of(title, List.of()).build();
    }
    return breaches(title, Breakdown.of(problem, problem.current().orElseThrow()), limit);
  }

  /** What is proved not to hold together. */
  public ReportTable conflict() {
    return conflict(
        findings.conflict(), findings.proof().isEmpty() ? "Relax or remove one of them." : "");
  }

  /** Reasons why no layout is feasible. */
  public static ReportTable conflict(List<Report.Reason> reasons, String note) {
    return ReportTable.of("Constraints that cannot all be met", reasons)
        .optional("Line", reason -> Cell.of(reason.source()))
        .column("Reason", reason -> Cell.of(reason.message()))
        .build(note);
  }

  /** The layout's cost at each bound of the uncertain data. */
  public ReportTable estimates() {
    Map<Estimate, Score> scores = findings.estimates();
    return ReportTable.of("Cost on uncertain data", List.copyOf(scores.entrySet()))
        .column("Estimate", bound -> Cell.of(Wording.word(bound.getKey())))
        .column("Cost", bound -> Cell.of(bound.getValue().cost()))
        .optional("Note", bound -> Cell.of(remark(bound.getKey(), bound.getValue())))
        .build();
  }

  /** The other good layouts, each with at most {@code moves} of its moves. */
  public ReportTable alternatives(int moves) {
    List<Findings.Alternative> all = findings.alternatives();
    IntFunction<Difference> change = i -> all.get(i).difference();
    return ReportTable.of("Alternatives", indices(all.size()))
        .column("No.", i -> Cell.of(i + 1))
        .column("Cost", i -> Cell.of(change.apply(i).after().cost()))
        .column("Extra", i -> signed(change.apply(i).extra()))
        .column("What moves", i -> Cell.of(Wording.moves(change.apply(i), moves)))
        .build(fewerAlternatives());
  }

  /** Says so if fewer alternatives were found than asked for; otherwise empty. */
  public String fewerAlternatives() {
    int wanted =
        findings.search().isPresent() ? findings.search().get().settings().alternatives() : 0;
    int found = findings.alternatives().size();
    return found < wanted && breakdown.score().feasible()
        ? "The search found " + found + " of the " + wanted + " alternatives asked for."
        : "";
  }

  private static ReportTable breaches(String title, Breakdown of, int limit) {
    List<ExplainedMatch> items = new ArrayList<>();
    long all = 0;
    for (TermShare share : of.broken()) {
      items.addAll(share.largest(limit));
      all += share.matchCount();
    }
    return ReportTable.of(title, items)
        .optional("Line", item -> Cell.of(item.term().source()))
        .column("Constraint", item -> Cell.of(item.term().name()))
        .column("Broken by", item -> Cell.of(item.description()))
        .column("Amount", item -> Cell.of(item.amount()))
        .build(cut(items.size(), all, "breaches"));
  }

  private String remark(Estimate bound, Score score) {
    String used = problem.estimate().equals(Optional.of(bound)) ? "used in this report" : "";
    return score.feasible() ? used : (used.isEmpty() ? "" : used + "; ") + "breaks a constraint";
  }

  private Cell movesFrom(int f) {
    Placement today = problem.current(f).orElse(null);
    return today == null || today.equals(findings.layout().of(f))
        ? Cell.EMPTY
        : Cell.of(space.name(f, today));
  }

  private Cell name(int f) {
    return Cell.of(facility(f).name());
  }

  private Facility facility(int f) {
    return problem.facilities().get(f);
  }

  private List<Integer> facilities() {
    return indices(problem.facilities().size());
  }

  private static List<Integer> indices(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static Cell signed(double amount) {
    return Cell.of(Numbers.signed(amount), amount);
  }

  private static String cut(int shown, long all, String things) {
    return shown < all ? "The " + shown + " largest of " + all + " " + things + "." : "";
  }
}
