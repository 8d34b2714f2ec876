package org.laydown.report.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.report.content.Findings;
import org.laydown.report.content.NamedLayouts;
import org.laydown.report.content.ReportTables;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Charts;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.Schedule;
import org.laydown.report.explain.ScoreNode;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.report.space.FacilityInPhase;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;

/** A report as one page for a site manager: the answer and the plan first, then the reasons. */
public final class HtmlReport {
  private static final int FACILITIES = 60;
  private static final int TERM_COLUMNS = 8;
  private static final int CONSTRAINTS = 200;
  private static final int MATCHES = 12;
  private static final int BREACHES = 200;
  private static final int MOVES = 20;
  private static final int LAYOUTS_DRAWN = 8;
  private static final int ALTERNATIVES_DRAWN = 3;

  private final Findings findings;
  private final ReportTables tables;
  private final PlanSections plans;
  private final Page page;

  private HtmlReport(Findings findings) {
    this.findings = findings;
    tables = new ReportTables(findings);

    page = new Page(findings.title(), "Site layout · " + PlainText.of(findings.fileName()));
    plans = PlanSections.of(findings, tables, page);
  }

  public static String of(Findings findings) {
    return new HtmlReport(findings).write();
  }

  private String write() {
    boolean feasible = findings.breakdown().score().feasible();
    String badge =
        feasible || findings.status() == Status.INFEASIBLE
            ? Wording.word(findings.status())
            : "broken";
    page.status(badge, feasible, Wording.status(findings));
    page.cards(cards());
    page.section(tables.conflict());
    page.section(tables.broken(BREACHES));
    plans.addLayout();
    FrontHtml.append(findings, page);
    page.section(tables.constraints(CONSTRAINTS));
    page.section(tables.brokenToday(BREACHES));
    costs();
    page.section(tables.estimates());
    page.section(tables.shares(FACILITIES, TERM_COLUMNS));
    page.section(tables.matches(MATCHES));
    namedLayouts();
    alternatives();
    findings.search().ifPresent(this::search);
    return page.finish();
  }

  private List<Page.Card> cards() {
    List<Page.Card> cards = new ArrayList<>();
    Breakdown breakdown = findings.breakdown();
    String estimate =
        findings
            .problem()
            .estimate()
            .map(e -> ", at the " + Wording.word(e) + " estimate")
            .orElse("");
    cards.add(
        new Page.Card(
            "Cost",
            Numbers.text(breakdown.cost()),
            Numbers.count(breakdown.costs().size(), "term", "terms") + estimate));
    Optional<Difference> change = change();
    if (change.isPresent() && breakdown.score().feasible()) {
      Difference it = change.get();
      String share =
          it.fraction().isPresent()
              ? Numbers.percent(it.fraction().getAsDouble()) + " of"
              : "against";
      cards.add(
          new Page.Card(
              it.extra() <= 0 ? "Saving" : "Extra cost",
              Numbers.text(Math.abs(it.extra())),
              share + " today's " + Numbers.text(it.before().cost())));
    }
    findings
        .lowerBound()
        .ifPresent(
            bound ->
                cards.add(
                    new Page.Card("Lower bound", Numbers.text(bound), "no layout costs less")));
    tables.phases().ifPresent(phases -> addMoving(phases.schedule(), cards));
    String where = ReportSpace.of(findings.problem()).summary();
    String moving = change.map(it -> "; " + Wording.movers(it) + " to move").orElse("");
    cards.add(
        new Page.Card(
            "Facilities",
            Integer.toString(FacilityInPhase.indicesByName(findings.problem()).size()),
            where + moving));
    return cards;
  }

  private void addMoving(Schedule schedule, List<Page.Card> cards) {
    String phases = Numbers.count(schedule.periods().size(), "phase", "phases");
    cards.add(
        new Page.Card(
            "Moves",
            Integer.toString(schedule.moveCount()),
            "over " + phases + ", costing " + Numbers.text(schedule.moveCost())));
    findings
        .whatMovingBuys()
        .filter(change -> change.extra() < 0)
        .ifPresent(
            change ->
                cards.add(
                    new Page.Card(
                        "Moving saves",
                        Numbers.text(-change.extra()),
                        "of " + Numbers.text(change.before().cost()) + " with no moves")));
  }

  /** The change from today's layout, if anything moves. */
  private Optional<Difference> change() {
    return findings.current().filter(change -> !change.moves().isEmpty());
  }

  private void costs() {
    List<ScoreNode> terms = plans.scoreTree();
    if (!terms.isEmpty()) {
      page.section("Where the cost comes from", () -> ScoreTreeHtml.append(terms, page.markup()));
    }
    if (change().isPresent() || tables.phases().isPresent()) {
      page.section(tables.terms(TERM_COLUMNS));
    }
  }

  private void namedLayouts() {
    NamedLayouts layouts = new NamedLayouts(findings);
    page.section(layouts.overview(MOVES));
    layouts.all().stream()
        .filter(named -> !named.difference().moves().isEmpty())
        .limit(LAYOUTS_DRAWN)
        .forEach(
            named ->
                plans.addChange(
                    named.layout(), caption("\"" + named.name() + "\"", named.difference())));
    page.section(layouts.byTerm(TERM_COLUMNS));
  }

  private void alternatives() {
    List<Findings.Alternative> all = findings.alternatives();
    page.section(tables.alternatives(MOVES));
    if (all.isEmpty()) {
      page.note(tables.fewerAlternatives());
    }
    for (int i = 0; i < Math.min(ALTERNATIVES_DRAWN, all.size()); i++) {
      plans.addChange(
          all.get(i).layout(), caption("Alternative " + (i + 1), all.get(i).difference()));
    }
  }

  private static String caption(String name, Difference change) {
    return name + " " + change.summary() + Wording.caveat(change) + ".";
  }

  /** Each option is a block of its own, so that a line never breaks at its hyphens. */
  private void command(String line) {
    Markup out = page.markup().open("pre");
    for (String part : line.split("(?<= )(?=--)", -1)) {
      out.element("span", part);
    }
    out.close("pre").line();
  }

  private void search(Result result) {
    Settings settings = result.settings();
    Charts.Curve curve =
        new Charts.Curve(settings.algorithm(), result.convergence(), result.seconds());
    page.section(
        "Convergence",
        () -> page.figure(Charts.convergence(List.of(curve)), Wording.search(result)));
    AlgorithmHtml.append(result, page);
    page.section(
        "To repeat this run",
        () -> {
          command(Wording.command(result, findings.fileName()));
          page.note(
              result.stopReason() == StopReason.ITERATIONS
                  ? "With these settings the search repeats exactly."
                  : "How far a search gets depends on the machine. With --iterations as its only limit, it repeats exactly.");
        });
  }
}
