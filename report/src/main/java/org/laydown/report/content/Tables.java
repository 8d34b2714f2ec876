package org.laydown.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.laydown.report.api.Report;
import org.laydown.report.content.Table.Cell;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.Item;
import org.laydown.report.explain.Names;
import org.laydown.report.explain.Numbers;
import org.laydown.report.explain.TermShare;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Space;

/** The tables of a report. One that has nothing to say has no rows. */
public final class Tables {
  private static final String HALVES = "A pair's cost counts half for each of the two.";

  private final Findings findings;
  private final Breakdown breakdown;
  private final Problem problem;

  public Tables(Findings findings) {
    this.findings = findings;
    breakdown = findings.breakdown();
    problem = findings.problem();
  }

  /** Where each facility stands, for reading. */
  public Table layout() {
    Table.Builder<Integer> table =
        Table.of("Layout", facilities())
            .column("Facility", this::name)
            .optional("Label", f -> Cell.of(facility(f).label()));
    if (problem.space() instanceof Space.Grid) {
      footprints(table);
    } else {
      table.column("Location", f -> Cell.of(location(f).name()));
      table.optional("Place", f -> Cell.of(location(f).label()));
    }
    return table.optional("Moves from", this::movesFrom).build();
  }

  /** All about each facility, for spreadsheets. The columns depend only on the kind of site. */
  public Table layoutData() {
    Table.Builder<Integer> table =
        Table.of("Layout", facilities())
            .column("Facility", this::name)
            .column("Label", f -> Cell.of(facility(f).label()))
            .column("Group", f -> Cell.of(facility(f).group()));
    if (problem.space() instanceof Space.Grid) {
      footprints(table);
    } else {
      table.column("Location", f -> Cell.of(location(f).name()));
      table.column("x", f -> coordinate(f, Point::x)).column("y", f -> coordinate(f, Point::y));
    }
    return table
        .column("Moves from", this::movesFrom)
        .column("Cost", f -> Cell.of(breakdown.share(f)))
        .build();
  }

  /** Each soft term's cost, beside today's. */
  public Table terms() {
    Table.Builder<TermShare> table =
        Table.of("Cost by term", breakdown.costs())
            .column("Term", share -> Cell.of(share.term().name()))
            .column("Cost", share -> Cell.of(share.amount()));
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
  public Table shares(int limit, int terms) {
    List<Integer> all = breakdown.costs().isEmpty() ? List.of() : breakdown.facilitiesByShare();
    List<Integer> shown = all.subList(0, Math.min(limit, all.size()));
    Table.Builder<Integer> table =
        Table.of("Cost by facility", shown)
            .column("Facility", this::name)
            .column("Cost", f -> Cell.of(breakdown.share(f)));
    if (breakdown.costs().size() > 1 && breakdown.costs().size() <= terms) {
      for (TermShare share : breakdown.costs()) {
        table.optional(
            share.term().name(),
            f -> share.matchCount(f) == 0 ? Cell.EMPTY : Cell.of(share.share(f)));
      }
    }
    return table.build((cut(shown.size(), all.size(), "facilities") + " " + HALVES).strip());
  }

  /** The largest single matches of all soft terms. */
  public Table matches(int limit) {
    List<Item> items = breakdown.largest(limit);
    return Table.of("Largest matches", items)
        .column("Term", item -> Cell.of(item.term().name()))
        .column("Match", item -> Cell.of(item.description()))
        .column("Cost", item -> Cell.of(item.amount()))
        .build(cut(items.size(), breakdown.matchCount(), "matches"));
  }

  /** Every broken constraint, each with at most {@code limit} of its breaches. */
  public Table broken(int limit) {
    return breaches("Broken constraints", breakdown, limit);
  }

  /** Like {@link #broken}, for today's layout if that is another one. */
  public Table brokenToday(int limit) {
    String title = "Broken by the current layout";
    Difference change = findings.current().orElse(null);
    if (change == null || change.before().feasible() || change.moves().isEmpty()) {
      return Table.of(title, List.of()).build();
    }
    return breaches(title, Breakdown.of(problem, problem.current().orElseThrow()), limit);
  }

  /** What is proved not to hold together. */
  public Table conflict() {
    return conflict(
        findings.conflict(), findings.proof().isEmpty() ? "Relax or remove one of them." : "");
  }

  /** Reasons why no layout is feasible. */
  public static Table conflict(List<Report.Reason> reasons, String note) {
    return Table.of("Constraints that cannot all be met", reasons)
        .optional("Line", reason -> Cell.of(reason.source()))
        .column("Reason", reason -> Cell.of(reason.message()))
        .build(note);
  }

  /** The layout's cost at each bound of the uncertain data. */
  public Table estimates() {
    Map<Estimate, Score> scores = findings.estimates();
    return Table.of("Cost on uncertain data", List.copyOf(scores.entrySet()))
        .column("Estimate", bound -> Cell.of(Wording.word(bound.getKey())))
        .column("Cost", bound -> Cell.of(bound.getValue().cost()))
        .optional("Note", bound -> Cell.of(remark(bound.getKey(), bound.getValue())))
        .build();
  }

  /** The other good layouts, each with at most {@code moves} of its moves. */
  public Table alternatives(int moves) {
    List<Findings.Alternative> all = findings.alternatives();
    IntFunction<Difference> change = i -> all.get(i).difference();
    return Table.of("Alternatives", indices(all.size()))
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

  private static Table breaches(String title, Breakdown of, int limit) {
    List<Item> items = new ArrayList<>();
    long all = 0;
    for (TermShare share : of.broken()) {
      items.addAll(share.largest(limit));
      all += share.matchCount();
    }
    return Table.of(title, items)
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

  private void footprints(Table.Builder<Integer> table) {
    IntFunction<Footprint> at = f -> (Footprint) findings.layout().of(f);
    table.column("x", f -> Cell.of(at.apply(f).x())).column("y", f -> Cell.of(at.apply(f).y()));
    table.column("Width", f -> Cell.of(at.apply(f).width()));
    table.column("Height", f -> Cell.of(at.apply(f).height()));
  }

  private Cell coordinate(int f, ToDoubleFunction<Point> axis) {
    Point position = location(f).position();
    return position == null ? Cell.EMPTY : Cell.of(axis.applyAsDouble(position));
  }

  private Cell movesFrom(int f) {
    Placement today = problem.current(f).orElse(null);
    return today == null || today.equals(findings.layout().of(f))
        ? Cell.EMPTY
        : Cell.of(Names.of(facility(f), today));
  }

  private Cell name(int f) {
    return Cell.of(facility(f).name());
  }

  private Facility facility(int f) {
    return problem.facilities().get(f);
  }

  private Location location(int f) {
    return (Location) findings.layout().of(f);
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
