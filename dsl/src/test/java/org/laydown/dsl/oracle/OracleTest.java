package org.laydown.dsl.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Match;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.score.WhatIf;

/**
 * Sets the product against an interpreter that shares no code with the compiler, on random sites
 * with numbers from 1e-9 to 1e15 and shifted coordinates. {@code -Doracle.sites=20000} makes a long
 * run.
 */
class OracleTest {
  private static final int SITES = Integer.getInteger("oracle.sites", 400);

  /** What the interpreter makes of one layout. */
  private record Verdict(Spot[] layout, boolean faulty, double hard, double cost, double sizes) {}

  private final Map<String, Integer> seen = new TreeMap<>();
  private RandomSite drawn;
  private List<Statement> statements;
  private int firstLine;
  private Problem problem;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyFigureIsThatOfTheTextAsWritten(boolean overMany) {
    for (int seed = 0; seed < SITES; seed++) {
      drawn = new RandomSite(new Random(seed * 7919L + 1), seed % 4 == 3);
      statements = RandomStatements.of(drawn, overMany);
      firstLine = (int) drawn.declarations().lines().count() + 1;
      String text =
          drawn.declarations()
              + String.join("\n", statements.stream().map(Statement::text).toList());
      try {
        check(Sites.parse(text, Path.of("random.site")), seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed + ": " + e.getMessage() + "\n" + text, e);
      }
    }
    assertThat(seen.get("optimal")).isGreaterThan(SITES / 4);
    assertThat(seen.get("infeasible")).isGreaterThan(SITES / 20);
    assertThat(seen.get("refused")).isBetween(SITES / 50, SITES / 2);
  }

  private void check(Site site, int seed) {
    List<Verdict> verdicts = drawn.layouts().stream().map(at -> judge(at, statements)).toList();
    if (site.problem().isEmpty()) {
      assertThat(site.diagnostics()).extracting(Diagnostic::code).contains("rule-fault");
      assertThat(verdicts.isEmpty() || verdicts.stream().anyMatch(Verdict::faulty))
          .as("%s", site.diagnostics())
          .isTrue();
      seen.merge("refused", 1, Integer::sum);
      return;
    }
    problem = site.problem().orElseThrow();
    RunningCheck.run(
        problem, verdicts.stream().map(one -> layout(one.layout)).toList(), drawn.random);
    // An amount past the limit is a fault, and has no figure that the manual promises.
    List<Verdict> scored =
        verdicts.stream().filter(one -> !one.faulty || one.sizes + one.hard < 1e30).toList();
    for (int i = 0; i < scored.size(); i += 1 + scored.size() / 40) {
      checkScore(scored.get(i));
      checkWhatIf(scored.get(i), scored);
    }
    List<Verdict> feasible =
        verdicts.stream()
            .filter(one -> one.hard == 0)
            .sorted(Comparator.comparingDouble(Verdict::cost))
            .toList();
    for (Diagnostic diagnostic : site.diagnostics()) {
      if (diagnostic.provesInfeasible()) {
        List<Source> cited = new ArrayList<>(List.of(diagnostic.source()));
        diagnostic.related().forEach(related -> cited.add(related.source()));
        checkConflict(cited);
      }
    }
    if (feasible.stream().anyMatch(Verdict::faulty)) {
      // A fault passes the checks only where they took the site to be infeasible, which it is not.
      throw new AssertionError("A fault in a feasible layout was not reported.");
    }
    if (!drawn.grid && !feasible.isEmpty()) {
      checkDualAscent(feasible.get(0));
    }
    String algorithm = seed % 5 == 0 ? "ga" : seed % 5 == 1 && !drawn.grid ? "exact" : "auto";
    Settings settings =
        Settings.DEFAULTS.withAlgorithm(algorithm).withThreads(1).withAlternatives(seed % 2);
    checkResult(
        Solver.solve(
            problem,
            settings.withIterations(algorithm.equals("ga") ? 3 : drawn.grid ? 300 : 100_000)),
        feasible);
  }

  /** A run proves such small sites without it. */
  private void checkDualAscent(Verdict best) {
    Tables tables = ((LocationSearchSpace) SiteKind.of(problem).searchSpace(1)).tables();
    double tolerance = 2e-12 * Math.abs(best.cost) + 2e-15 * best.sizes + Double.MIN_NORMAL;
    List<Double> costs = new ArrayList<>();
    new BranchAndBound(tables, () -> false)
        .ascendOn(Integer.MAX_VALUE)
        .search(
            new BranchAndBound.Goal() {
              @Override
              public double bar() {
                return best.cost + (tables.wholeCosts() ? 1 : tolerance);
              }

              @Override
              public boolean found(int[] placements) {
                return costs.add(problem.score(tables.layout(placements)).cost());
              }

              @Override
              public boolean visit(long work) {
                return true;
              }
            });
    assertThat(costs).anyMatch(cost -> cost <= best.cost + tolerance);
  }

  private static Verdict judge(Spot[] layout, List<Statement> statements) {
    BigDecimal hard = BigDecimal.ZERO;
    BigDecimal cost = BigDecimal.ZERO;
    double sizes = 0;
    boolean faulty = false;
    for (Statement statement : statements) {
      for (Statement.Part part : statement.parts(layout)) {
        double amount = part.amount();
        boolean rule = !statement.text().startsWith("minimize");
        faulty |=
            Double.isNaN(amount)
                || (rule && Math.abs(amount) > 1e30)
                || (statement.hard() && amount < 0);
        if (statement.hard() && amount > 0) {
          hard = hard.add(new BigDecimal(amount));
        } else if (!statement.hard() && !Double.isNaN(amount)) {
          cost = cost.add(new BigDecimal(amount));
          sizes += Math.abs(amount);
        }
      }
    }
    return new Verdict(layout, faulty, hard.doubleValue(), cost.doubleValue(), sizes);
  }

  private void checkScore(Verdict truth) {
    Layout layout = layout(truth.layout);
    Score score = problem.score(layout);
    assertThat(score.feasible()).isEqualTo(truth.hard == 0);
    assertThat(score.hard()).isCloseTo(truth.hard, within(1e-15 * truth.hard));
    assertThat(score.cost()).isCloseTo(truth.cost, within(1e-15 * truth.sizes));
    for (Term term : problem.terms()) {
      if (term.source().line() >= firstLine) {
        Statement statement = statements.get(term.source().line() - firstLine);
        List<Statement.Part> parts =
            statement.parts(truth.layout).stream()
                .filter(part -> part.amount() > 0 || (part.amount() < 0 && !statement.hard()))
                .toList();
        List<Match> matches = problem.matches(term, layout);
        assertThat(matches).as(term.name()).hasSameSizeAs(parts);
        for (int i = 0; i < parts.size(); i++) {
          Match match = matches.get(i);
          Statement.Part part = parts.get(i);
          if (!statement.text().contains(": when ")) {
            assertThat(List.of(match.facility(), match.other().orElse(match.facility())))
                .containsExactly(part.facility(), part.other());
          }
          assertThat(match.amount())
              .isCloseTo(part.amount(), within(1e-15 * Math.abs(part.amount())));
        }
      }
    }
  }

  private void checkWhatIf(Verdict before, List<Verdict> all) {
    int facility = drawn.random.nextInt(drawn.facilities);
    Placement to = layout(all.get(drawn.random.nextInt(all.size())).layout).of(facility);
    Layout moved = layout(before.layout).moved(facility, to);
    for (Verdict after : all) {
      if (after.layout[facility].x() == spot(to).x() && layout(after.layout).equals(moved)) {
        WhatIf.Change change = new WhatIf(problem, layout(before.layout)).of(facility, to);
        assertThat(change.cost())
            .isCloseTo(after.cost - before.cost, within(1e-15 * (after.sizes + before.sizes)));
        assertThat(change.hard())
            .isCloseTo(after.hard - before.hard, within(1e-15 * (after.hard + before.hard)));
      }
    }
  }

  private void checkResult(Result result, List<Verdict> feasible) {
    if (feasible.isEmpty()) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      checkConflict(result.conflict().stream().map(Term::source).toList());
      seen.merge("infeasible", 1, Integer::sum);
      return;
    }
    Verdict best = feasible.get(0);
    double tolerance = Math.min(1e-12 * Math.abs(best.cost), 1e-6) + 1e-15 * best.sizes;
    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
    result
        .lowerBound()
        .ifPresent(bound -> assertThat(bound).isLessThanOrEqualTo(best.cost + tolerance));
    if (!drawn.grid && !result.settings().algorithm().equals("ga")) {
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
    if (result.status() == Status.OPTIMAL) {
      assertThat(result.score().cost()).isCloseTo(best.cost, within(tolerance));
      seen.merge("optimal", 1, Integer::sum);
    }
    for (Solution other : result.alternatives()) {
      Verdict truth =
          judge(
              other.layout().placements().stream().map(this::spot).toArray(Spot[]::new),
              statements);
      assertThat(truth.hard).isZero();
      assertThat(other.score().cost())
          .isCloseTo(truth.cost, within(1e-15 * truth.sizes))
          .isGreaterThanOrEqualTo(result.score().cost());
    }
  }

  /** With the cited lines alone, there must still be no feasible layout. */
  private void checkConflict(List<Source> cited) {
    List<Statement> alone =
        cited.stream()
            .filter(source -> source.line() >= firstLine)
            .map(source -> statements.get(source.line() - firstLine))
            .toList();
    assertThat(drawn.layouts().stream().filter(layout -> judge(layout, alone).hard == 0))
        .as("layouts that meet %s", cited)
        .isEmpty();
  }

  private Spot spot(Placement placement) {
    return placement instanceof Footprint at
        ? new Spot(-1, at.x(), at.y(), at.width(), at.height())
        : drawn.spots.get(0).get(((Location) placement).index());
  }

  private Layout layout(Spot[] spots) {
    List<Placement> placements = new ArrayList<>();
    for (Spot at : spots) {
      placements.add(
          problem.space() instanceof Space.Locations locations
              ? locations.all().get(at.location())
              : new Footprint(at.x(), at.y(), at.width(), at.height()));
    }
    return new Layout(placements);
  }
}
