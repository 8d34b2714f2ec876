package org.laydown.report.estimates;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.report.content.Wording;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.report.space.FacilityInPhase;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.EstimateComparison;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;

/** The sentences and tables of a comparison of estimates. */
public final class EstimateTables {
  private final EstimateComparison comparison;
  private final List<Estimate> solved;
  private final Problem problem;

  public EstimateTables(EstimateComparison comparison) {
    this.comparison = comparison;
    solved = comparison.solved();
    problem = comparison.result(solved.get(0)).problem();
  }

  /** The site's title, or else its file's name. */
  public String title(String fileName) {
    return PlainText.of(problem.title().isEmpty() ? fileName : problem.title());
  }

  /** Whether each search found a layout that is feasible at its own estimate. */
  public boolean feasible() {
    return solved.stream().allMatch(estimate -> comparison.result(estimate).score().feasible());
  }

  /** Whether the layout depends on the estimate, and if so which one is safest. */
  public String conclusion() {
    if (solved.size() < Estimate.values().length) {
      List<Estimate> missing =
          Stream.of(Estimate.values()).filter(e -> !solved.contains(e)).toList();
      return "It was stopped early, before the " + names(missing, "estimate", "estimates") + ".";
    }
    List<Estimate> safe = solved.stream().filter(e -> comparison.regret(e).isPresent()).toList();
    if (safe.isEmpty()) {
      return "None of these layouts meets every constraint at all three estimates.";
    }
    if (facilities().stream().noneMatch(this::differs)) {
      return "All three estimates give the same layout.";
    }
    double least = safe.stream().mapToDouble(this::regret).min().orElseThrow();
    List<Estimate> safest = safe.stream().filter(e -> regret(e) == least).toList();
    if (least == 0 && safest.equals(solved)) {
      return "The three layouts differ, but cost the same at every estimate.";
    }
    String which = "The " + names(safest, "estimate's layout is", "estimates' layouts are");
    if (safe.size() == 1) {
      return which + " the only one that meets every constraint at all three estimates.";
    }
    return least == 0
        ? which + " as cheap as any feasible one here, whichever estimate comes true."
        : which
            + " the safest: at most "
            + Numbers.text(least)
            + " dearer than the best here, whichever estimate comes true.";
  }

  /** A row for each layout, with its cost at each estimate. */
  public ReportTable costs() {
    ReportTable.Builder<Estimate> table =
        ReportTable.of("Cost of each layout at each estimate", solved)
            .column("Solved at", estimate -> Cell.of(Wording.word(estimate)));
    for (Estimate truth : Estimate.values()) {
      table.column(
          "Cost at " + Wording.word(truth), e -> Cell.of(comparison.score(e, truth).cost()));
    }
    return table
        .column("Regret", e -> comparison.regret(e).isPresent() ? Cell.of(regret(e)) : Cell.EMPTY)
        .column("Status", e -> Cell.of(status(comparison.result(e))))
        .optional("Breaks a constraint at", e -> Cell.of(brokenAt(e)))
        .build("Regret is the most that a layout costs above the best feasible one in any column.");
  }

  /** A row for each facility, with its place in each layout. */
  public ReportTable layouts() {
    ReportTable.Builder<Integer> table =
        ReportTable.of("Layouts", facilities())
            .optional("Phase", f -> Cell.of(FacilityInPhase.of(problem, f).phase()))
            .column("Facility", f -> Cell.of(FacilityInPhase.of(problem, f).name()));
    for (Estimate estimate : solved) {
      table.column(heading(estimate), f -> Cell.of(place(estimate, f)));
    }
    return table.optional("Note", f -> Cell.of(differs(f) ? "differs" : "")).build();
  }

  /** Such as "Low: cost 568.5". */
  public String caption(Estimate estimate) {
    Score score = comparison.result(estimate).score();
    return heading(estimate)
        + ": cost "
        + Numbers.text(score.cost())
        + (problem.phases().isPresent() ? " in all" : "")
        + (score.feasible() ? "" : ", breaks a constraint");
  }

  /** How the searches went. */
  public String conditions() {
    Settings settings = comparison.result(solved.get(0)).settings();
    double seconds = solved.stream().mapToDouble(e -> comparison.result(e).seconds()).sum();
    return ("Searched with " + PlainText.of(settings.algorithm()) + " (seed " + settings.seed())
        + (", " + Numbers.count(settings.threads(), "thread", "threads") + ")")
        + (" for " + Numbers.seconds(seconds) + " in all.");
  }

  /** Without the rounding noise that a difference of two costs has. */
  double regret(Estimate estimate) {
    double scale =
        Stream.of(Estimate.values())
            .mapToDouble(truth -> Math.abs(comparison.score(estimate, truth).cost()))
            .max()
            .orElseThrow();
    return Numbers.clean(comparison.regret(estimate).orElse(Double.NaN), scale);
  }

  private static String status(Result result) {
    String status =
        result.status() == Status.UNKNOWN ? "none feasible found" : Wording.word(result.status());
    if (result.stopReason() == StopReason.TARGET) {
      return status + ", stopped at the target";
    }
    return result.stopReason() == StopReason.CANCELLED ? status + ", stopped" : status;
  }

  private String brokenAt(Estimate estimate) {
    return Stream.of(Estimate.values())
        .filter(truth -> !comparison.score(estimate, truth).feasible())
        .map(Wording::word)
        .collect(Collectors.joining(", "));
  }

  private String place(Estimate estimate, int facility) {
    Result result = comparison.result(estimate);
    return FacilityInPhase.of(result.problem(), facility).place(result.layout().of(facility));
  }

  private boolean differs(int facility) {
    return solved.stream().map(e -> comparison.result(e).layout().of(facility)).distinct().count()
        > 1;
  }

  private List<Integer> facilities() {
    return IntStream.range(0, problem.facilities().size()).boxed().toList();
  }

  private static String heading(Estimate estimate) {
    String word = Wording.word(estimate);
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  /** Such as "low and mid estimates". */
  private static String names(List<Estimate> estimates, String one, String many) {
    List<String> words = estimates.stream().map(Wording::word).toList();
    int last = words.size() - 1;
    return last == 0
        ? words.get(0) + " " + one
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last) + " " + many;
  }
}
