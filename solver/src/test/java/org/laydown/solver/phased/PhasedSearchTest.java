package org.laydown.solver.phased;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;
import org.laydown.solver.compare.Contest;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.PhasedSites;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.proof.PhasedProver;
import org.laydown.solver.phased.search.PlanSearch;
import org.laydown.solver.score.PhasePart;

/** Small sites with phases against dynamic programming over all their layouts. */
class PhasedSearchTest {
  private static final int SITES = Integer.getInteger("phased.sites", 40);
  private static final Settings ONE_THREAD = Settings.DEFAULTS.withThreads(1);

  private static PhasedSites onLocations(long seed) {
    return PhasedSites.onLocations(
        seed, 2 + (int) seed % 3, 3 + (int) seed % 2, 4 + (int) seed % 5 / 4);
  }

  private static Offset<Double> roundingOf(double cost) {
    return within(1e-9 * (1 + Math.abs(cost)));
  }

  private static void assertOptimal(Result result, double optimum, long seed) {
    assertThat(result.score().feasible()).as("seed %d", seed).isEqualTo(Double.isFinite(optimum));
    if (Double.isFinite(optimum)) {
      assertThat(result.score().cost()).as("seed %d", seed).isCloseTo(optimum, roundingOf(optimum));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact"})
  void provesTheOptimumOrThatThereIsNone(String algorithm) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (long seed = 1; seed <= SITES; seed++) {
      PhasedSites site = onLocations(seed);
      Result result = Solver.solve(site.problem(), ONE_THREAD.withAlgorithm(algorithm));
      assertOptimal(result, site.optimum(), seed);
      seen.add(result.status());
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void theProverAloneFindsTheOptimumAndItsBoundsHold() {
    for (long seed = 1; seed <= SITES; seed++) {
      PhasedSites site = onLocations(seed);
      PhasedSite prepared = new PhasedSearchSpace(site.problem(), 1).site();
      BestPlan best = new BestPlan();
      Budget budget = new Budget(Long.MAX_VALUE);
      PhasedProver prover = new PhasedProver(prepared, best.within(budget, 0), budget);
      assertThat(prover.search(best::bar)).isTrue();
      double optimum = site.optimum();
      assertThat(best.bar())
          .as("seed %d", seed)
          .isCloseTo(optimum, roundingOf(Double.isFinite(optimum) ? optimum : 0));
      assertThat(Math.max(prover.bound(), PhasedProver.quickBound(prepared)))
          .isLessThanOrEqualTo(optimum + 1e-9 * Math.abs(optimum));
    }
  }

  @Test
  void theSearchAloneFindsTheOptimumOnLocations() {
    for (long seed = 1; seed <= SITES; seed++) {
      PhasedSites site = onLocations(seed);
      double optimum = site.optimum();
      if (Double.isFinite(optimum) && !site.problem().facilities().isEmpty()) {
        BestPlan best = new BestPlan();
        PlanSearch search =
            new PlanSearch(
                new PhasedSearchSpace(site.problem(), 1).site(),
                best.within(new Budget(300_000), 1),
                new SplittableRandom(1));
        while (!search.ended() && best.bar() > optimum + roundingOf(optimum).value) {
          search.round();
        }
        assertThat(best.bar()).as("seed %d", seed).isCloseTo(optimum, roundingOf(optimum));
      }
    }
  }

  @Test
  void findsTheOptimumOnGrids() {
    for (long seed = 1; seed <= SITES / 2; seed++) {
      PhasedSites site = PhasedSites.onGrid(seed, 2 + (int) seed % 2, 3, 3 + (int) seed % 2, 2);
      double optimum = site.optimum();
      Settings settings =
          Double.isFinite(optimum)
              ? ONE_THREAD.withTarget(optimum + roundingOf(optimum).value).withIterations(300_000)
              : ONE_THREAD.withIterations(200);
      assertOptimal(Solver.solve(site.problem(), settings), optimum, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga"})
  void tellsWhatThePlanWouldCostWithoutMoves(String algorithm) {
    int dearer = 0;
    for (long seed = 1; seed <= SITES / 2; seed++) {
      PhasedSites site = onLocations(seed);
      Settings settings = ONE_THREAD.withAlgorithm(algorithm);
      Result result =
          Solver.solve(
              site.problem(), algorithm.equals("auto") ? settings : settings.withIterations(1));
      double still = site.optimumWithoutMoves();
      double found =
          result.withoutMoves().map(plan -> plan.score().cost()).orElse(Double.POSITIVE_INFINITY);
      assertThat(found)
          .as("seed %d", seed)
          .isCloseTo(still, roundingOf(Double.isFinite(still) ? still : 0));
      assertThat(result.withoutMoves()).as("computed once").isSameAs(result.withoutMoves());
      dearer += Double.isFinite(still) && still > site.optimum() ? 1 : 0;
    }
    assertThat(dearer).isPositive();
  }

  @Test
  void aConflictCannotBeMetAndNamesOnePhaseOrWhatJoinsThem() {
    int joined = 0;
    for (long seed = 1; seed <= SITES; seed++) {
      Problem whole =
          Phases.builder()
              .add("Dig", 1, RandomSites.mixed(seed, 3, 3))
              .add("Frame", 2, RandomSites.mixed(-seed, 3, 3))
              .stay("Stay F0", Source.NONE, List.of(0))
              .stay("Stay F1", Source.NONE, List.of(1))
              .build();
      Result result = Solver.solve(whole, ONE_THREAD);
      if (result.status() != Status.INFEASIBLE) {
        continue;
      }
      List<PhasePart> parts =
          result.conflict().stream().map(term -> PhasePart.of(term).get(0)).toList();
      assertThat(parts).isNotEmpty();
      assertThat(plans(whole))
          .as("seed %d", seed)
          .allMatch(plan -> parts.stream().anyMatch(part -> part.amount(plan) > 0));
      if (parts.stream().anyMatch(PhasePart.Moves.class::isInstance)) {
        joined++;
      } else {
        assertThat(parts).extracting(PhasePart::phase).containsOnly(parts.get(0).phase());
      }
    }
    assertThat(joined).isPositive();
  }

  private static List<Layout> plans(Problem whole) {
    Phases phases = whole.phases().orElseThrow();
    List<Layout> plans = new ArrayList<>();
    for (Layout first : Enumeration.layouts(phases.all().get(0).problem())) {
      for (Layout second : Enumeration.layouts(phases.all().get(1).problem())) {
        plans.add(phases.join(List.of(first, second)));
      }
    }
    return plans;
  }

  @Test
  void alternativesAreTheNextCheapestPlans() {
    Phases.Builder builder = Phases.builder();
    for (int t = 0; t < 2; t++) {
      Random random = new Random(t);
      Matrix flows = Matrix.of(3, 3, (a, b) -> random.nextDouble());
      Matrix distances = Matrix.of(4, 4, (a, b) -> random.nextDouble());
      builder.add(
          "P" + t,
          1 + t,
          RandomSites.empty(3, 4).add(Term.travel("Travel", flows, distances)).build());
      builder.onMove("Moving", false, Source.NONE, (f, from, after) -> 0.1);
    }
    Problem whole = builder.build();
    Result result = Solver.solve(whole, ONE_THREAD.withAlternatives(6));
    assertThat(result.alternatives().stream().map(plan -> plan.score().cost()))
        .containsExactlyElementsOf(
            plans(whole).stream()
                .map(plan -> whole.score(plan).cost())
                .sorted()
                .skip(1)
                .limit(6)
                .toList());
  }

  @Test
  void aSeededRunRepeatsOnSeveralThreads() {
    for (Problem whole :
        List.of(
            PhasedSites.onLocations(3, 3, 12, 13).problem(),
            PhasedSites.onGrid(3, 3, 8, 8, 6).problem())) {
      Settings settings = Settings.DEFAULTS.withThreads(2).withIterations(600);
      Result first = Solver.solve(whole, settings);
      Result second = Solver.solve(whole, settings);
      assertThat(second.layout()).isEqualTo(first.layout());
      assertThat(second.iterations()).isEqualTo(first.iterations());
    }
  }

  static List<String> heuristics() {
    return Contest.standardAlgorithms();
  }

  @ParameterizedTest
  @MethodSource("heuristics")
  void everyAlgorithmFindsTheOptimumOfTinySites(String algorithm) {
    for (long seed = 1; seed <= 8; seed++) {
      PhasedSites site =
          seed % 4 == 0
              ? PhasedSites.onGrid(seed, 2, 2, 2, 2)
              : PhasedSites.onLocations(seed, 2, 2, 3);
      double optimum = site.optimum();
      if (Double.isFinite(optimum)) {
        Settings settings =
            ONE_THREAD
                .withAlgorithm(algorithm)
                .withTarget(optimum + roundingOf(optimum).value)
                .withIterations(3000);
        assertOptimal(Solver.solve(site.problem(), settings), optimum, seed);
      }
    }
  }
}
