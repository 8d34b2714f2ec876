package org.laydown.dsl.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;

/**
 * Sets phased sites against an interpreter that shares no code with the compiler, and their optima
 * against its dynamic programming. {@code -Doracle.sites=4000} makes a long run.
 */
class PhasedOracleTest {
  private static final int SITES = Integer.getInteger("oracle.sites", 120);
  private static final Spot[] NOTHING = new Spot[RandomPhases.FACILITIES];

  private final Map<String, Integer> seen = new TreeMap<>();
  private RandomPhases drawn;
  private List<List<Spot[]>> layouts;
  private Problem whole;

  @Test
  void everyFigureIsThatOfTheTextAsWritten() {
    for (int seed = 0; seed < SITES; seed++) {
      Random random = new Random(seed * 7919L + 1);
      drawn = new RandomPhases(random, seed % 3 == 2);
      layouts = IntStream.range(0, drawn.phases).mapToObj(drawn::layouts).toList();
      try {
        check(Sites.parse(drawn.text(), Path.of("random.site")), random, seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("Seed " + seed + ": " + e.getMessage() + "\n" + drawn.text(), e);
      }
    }
    assertThat(seen.get("optimal")).isGreaterThan(SITES / 3);
    assertThat(seen).containsKeys("infeasible", "cannot-stay");
  }

  private void check(Site site, Random random, int seed) {
    assertThat(site.problem()).as("%s", site.diagnostics()).isPresent();
    whole = site.problem().orElseThrow();
    for (int trial = 0; trial < 20 && layouts.stream().noneMatch(List::isEmpty); trial++) {
      checkScore(layouts.stream().map(some -> some.get(random.nextInt(some.size()))).toList());
    }
    for (Diagnostic proof :
        site.diagnostics().stream().filter(Diagnostic::provesInfeasible).toList()) {
      seen.merge(proof.code(), 1, Integer::sum);
      checkConflict(
          Stream.concat(
              Stream.of(proof.source()), proof.related().stream().map(Diagnostic.Related::source)));
    }
    double optimum = optimum(drawn.lines);
    Settings settings =
        Settings.DEFAULTS
            .withAlgorithm(seed % 2 == 0 && !drawn.grid ? "exact" : "auto")
            .withThreads(1);
    Result result =
        Solver.solve(
            whole,
            settings
                .withIterations(drawn.grid ? 3_000 : 100_000)
                .withTarget(Math.min(optimum, 1e9) - (drawn.grid ? 0 : 1)));
    if (Double.isInfinite(optimum)) {
      assertThat(result.score().feasible()).isFalse();
      seen.merge("infeasible", 1, Integer::sum);
    } else {
      assertThat(result.score().feasible()).isTrue();
      assertThat(result.score().cost()).isCloseTo(optimum, within(1e-9));
      seen.merge("optimal", 1, Integer::sum);
    }
    if (result.status() == Status.INFEASIBLE && !result.conflict().isEmpty()) {
      checkConflict(result.conflict().stream().map(Term::source));
    }
  }

  private double amount(
      List<RandomPhases.Line> lines, boolean hard, int phase, Spot[] before, Spot[] now) {
    double sum = 0;
    for (RandomPhases.Line line : lines) {
      if (line.hard() == hard && line.phases().get(phase)) {
        sum += line.amount().of(phase, before, now) * (line.lasts() ? drawn.lasting[phase] : 1);
      }
    }
    return sum;
  }

  private void checkScore(List<Spot[]> plan) {
    double cost = 0;
    double hard = 0;
    List<Placement> placements = new ArrayList<>();
    for (int phase = 0; phase < drawn.phases; phase++) {
      Spot[] before = phase == 0 ? NOTHING : plan.get(phase - 1);
      cost += amount(drawn.lines, false, phase, before, plan.get(phase));
      hard += amount(drawn.lines, true, phase, before, plan.get(phase));
      Arrays.stream(plan.get(phase))
          .filter(Objects::nonNull)
          .map(this::placement)
          .forEach(placements::add);
    }
    Score score = whole.score(new Layout(placements));
    assertThat(score.cost()).as("cost of %s", placements).isCloseTo(cost, within(1e-9));
    assertThat(score.hard()).as("hard total of %s", placements).isCloseTo(hard, within(1e-9));
  }

  private Placement placement(Spot at) {
    return whole.space() instanceof Space.Locations locations
        ? locations.all().get(at.location())
        : new Footprint(at.x(), at.y(), at.width(), at.height());
  }

  /** The least cost of a feasible plan, or infinity. */
  private double optimum(List<RandomPhases.Line> lines) {
    Map<Spot[], Double> best = Map.of(NOTHING, 0.0);
    for (int phase = 0; phase < drawn.phases; phase++) {
      Map<Spot[], Double> next = new IdentityHashMap<>();
      for (Spot[] now : layouts.get(phase)) {
        for (Map.Entry<Spot[], Double> before : best.entrySet()) {
          if (amount(lines, true, phase, before.getKey(), now) == 0) {
            next.merge(
                now,
                before.getValue() + amount(lines, false, phase, before.getKey(), now),
                Math::min);
          }
        }
      }
      best = next;
    }
    return best.values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** With the cited lines alone, there must still be no feasible plan. */
  private void checkConflict(Stream<Source> cited) {
    int first = drawn.firstLine();
    List<RandomPhases.Line> alone =
        cited
            .filter(source -> source.line() >= first)
            .map(source -> drawn.lines.get(source.line() - first))
            .toList();
    assertThat(optimum(alone))
        .as("the optimum under %s", alone.stream().map(RandomPhases.Line::text).toList())
        .isInfinite();
  }
}
