package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.solver.papers.LoopChecks.assertDrawnBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.papers.Transcript.Scored;
import org.laydown.solver.papers.Transcript.Step;

/**
 * Each ant algorithm's whole loop, against its paper's equations. With one facility and a thousand
 * ants, the share that takes each location shows the trails.
 */
class AntLoopsTest {
  private static final double[] COSTS = {4, 5, 8, 12};
  private static final Problem ONE_FACILITY = Contexts.setup(COSTS);
  private static final Comparator<Scored> CHEAPEST = Comparator.comparingDouble(Scored::cost);

  private static double[] level(double all) {
    return new double[] {all, all, all, all};
  }

  private static double[] attraction(double[] trails, double alpha, double beta) {
    return IntStream.range(0, 4)
        .mapToDouble(p -> Math.pow(trails[p], alpha) * Math.pow(1 / COSTS[p], beta))
        .toArray();
  }

  @Test
  void acoFollowsTheElitistAntSystem() {
    double[] trails = level((1000 + 400) / 4.0 / 0.3);
    // An ant repeats the best with the chance 0.98 if its trail squared is 49 times a rival's.
    double least = trails[0] / 7;
    List<Step> steps =
        Transcript.of(
                new Aco(),
                ONE_FACILITY,
                14,
                "ants=1000 elite=400 alpha=2 beta=0.5 rho=0.3 p_best=0.98")
            .steps();
    assertThat(steps).hasSize(14);
    for (Step step : steps) {
      assertDrawnBy(step.scored(), attraction(trails, 2, 0.5), "generation " + step.number());
      double[] ants = LoopChecks.counts(step.scored(), 4);
      ants[0] += 400;
      Arrays.setAll(trails, p -> Math.max(least, 0.7 * trails[p] + ants[p] / COSTS[p]));
    }
  }

  @Test
  void acoWithoutElitistsStillLearnsFromEveryAnt() {
    double[] trails = level(1000 / 4.0);
    for (Step step :
        Transcript.of(new Aco(), ONE_FACILITY, 4, "ants=1000 elite=0 beta=0 rho=1 p_best=1")
            .steps()) {
      assertDrawnBy(step.scored(), trails, "generation " + step.number());
      double[] ants = LoopChecks.counts(step.scored(), 4);
      Arrays.setAll(trails, p -> ants[p] / COSTS[p]);
    }
  }

  @Test
  void theBusiestFacilityChoosesFirst() {
    Matrix flows = Matrix.of(3, 3, (i, j) -> i == j ? 0 : i + j);
    Matrix distances = Matrix.of(new double[][] {{0, 1, 1}, {1, 0, 99}, {1, 99, 0}});
    Problem star = RandomSites.empty(3, 3).add(Term.travel("Travel", flows, distances)).build();
    for (PaperAlgorithm algorithm : List.of(new Aco(), new Mmas())) {
      assertThat(Transcript.of(algorithm, star, 1, "ants=20 beta=10").steps().get(0).scored())
          .allMatch(ant -> ant.genes()[2] == 0);
    }
  }

  @Test
  void acoLsGivesItsBestAntOnePassOfExchanges() {
    Transcript run = Transcript.of(new AcoLs(), LoopChecks.site(9, 9), 3, "ants=5");
    for (Step step : run.steps()) {
      List<Scored> ants = new ArrayList<>(step.scored().subList(0, 5));
      ants.sort(CHEAPEST);
      ants.set(0, run.afterOnePass(ants.get(0)));
      assertThat(Transcript.costs(step.population())).isEqualTo(Transcript.costs(ants));
    }
  }

  @Test
  void acoLsLaysPheromoneOnTheImprovedLayout() {
    Problem slope = Contexts.setup(IntStream.range(0, 200).mapToDouble(p -> 1000 - p).toArray());
    List<Step> steps = Transcript.of(new AcoLs(), slope, 3, "ants=1 beta=0 rho=1 p_best=1").steps();
    assertThat(steps.stream().map(step -> step.scored().get(0).genes()[0] == 199))
        .containsExactly(false, true, true);
  }

  /** Checks rounds of a thousand ants against equations 1 to 3 of Lam et al. */
  private static void assertMaxMin(List<Scored> ants, int rounds) {
    double most = 1 / ((1 - 0.7) * COSTS[0]);
    double[] trails = level(most);
    for (int round = 0; round < rounds; round++) {
      assertDrawnBy(
          ants.subList(1000 * round, 1000 * round + 1000),
          attraction(trails, 2, 1),
          "round " + round);
      Arrays.setAll(trails, p -> Math.max(most / 3, 0.7 * trails[p] + (p == 0 ? 1 / COSTS[0] : 0)));
    }
  }

  @Test
  void mmasFollowsTheMaxMinAntSystem() {
    List<Step> steps =
        Transcript.of(new Mmas(), ONE_FACILITY, 8, "ants=1000 alpha=2 beta=1 rho=0.7 p_best=0.9")
            .steps();
    assertMaxMin(steps.stream().flatMap(step -> step.scored().stream()).toList(), 8);
  }

  @Test
  void mmasGaStartsFromTheBestAntOfEachRoundOfALearningColony() {
    String parameters = "ants=1000 alpha=2 beta=1 rho=0.7 p_best=0.9 population=5";
    assertMaxMin(
        Transcript.of(new MmasGa(), ONE_FACILITY, 1, parameters).steps().get(0).scored(), 5);
    Step first =
        Transcript.of(new MmasGa(), LoopChecks.site(9, 9), 1, "ants=6 population=4").steps().get(0);
    assertThat(Transcript.costs(first.population()))
        .isEqualTo(
            IntStream.range(0, 4)
                .mapToObj(
                    i -> Collections.min(first.scored().subList(6 * i, 6 * i + 6), CHEAPEST).cost())
                .toList());
  }

  @Test
  void acoPaFollowsItsEquationsWithFreshTrailsAtEachSetting() {
    String sweep = "alpha_min=0.2 alpha_max=0.2 beta_min=3 beta_max=3 rho_min=0.004 rho_max=0.004";
    double[][] settings = {{1, 1, 0.001}, {0.2, 1, 0.001}, {1, 3, 0.001}, {1, 1, 0.004}};
    List<Step> steps =
        Transcript.of(
                new AcoPa(),
                ONE_FACILITY,
                12,
                "ants=1000 generations=3 alpha=1 beta=1 rho=0.001 " + sweep)
            .steps();
    double first = steps.get(0).scored().remove(0).cost();
    for (int s = 0; s < 4; s++) {
      double rho = settings[s][2];
      double[] trails = level(1 / first);
      for (Step step : steps.subList(3 * s, 3 * s + 3)) {
        assertDrawnBy(
            step.scored(),
            attraction(trails, settings[s][0], settings[s][1]),
            "generation " + step.number());
        // Local search takes every ant to the first location.
        Arrays.setAll(trails, p -> (1 - rho) * trails[p] + (p == 0 ? 1000 * rho / COSTS[0] : 0));
      }
    }
  }

  @Test
  void acoPaTakesEveryAntToALocalOptimum() {
    Transcript run = Transcript.of(new AcoPa(), LoopChecks.site(9, 9), 2, "ants=5");
    for (Step step : run.steps()) {
      assertThat(step.population()).hasSize(5).allMatch(ant -> run.afterOnePass(ant).equals(ant));
    }
  }

  @Test
  void acoPaAndAcoGlsPlaceInRandomOrder() {
    double[] firstIsBest = {0, 1e6, 1e6};
    Problem contested = Contexts.setup(firstIsBest, firstIsBest);
    for (PaperAlgorithm algorithm : List.of(new AcoPa(), new AcoGls())) {
      List<Scored> ants =
          Transcript.of(algorithm, contested, 1, "ants=200 descents=1").steps().get(0).scored();
      assertThat(LoopChecks.counts(ants, 3)[0]).isBetween(70.0, 130.0);
    }
  }

  @Test
  void acoPaReportsTheSettingWhoseAntsDidBest() {
    Transcript run =
        Transcript.of(
            new AcoPa(),
            LoopChecks.site(24, 24),
            10,
            "ants=3 generations=1 alpha_step=0.5 beta_step=2.5 rho_step=0.5");
    double[][] sweeps = {{0, 0.5, 1}, {0, 2.5, 5}, {0, 0.5, 1}};
    double[] best = {0.1, 2, 0.1};
    double lowest = Collections.min(run.steps().get(0).population(), CHEAPEST).cost();
    for (int i = 0; i < 9; i++) {
      double reached = Collections.min(run.steps().get(i + 1).population(), CHEAPEST).cost();
      if (reached < lowest) {
        lowest = reached;
        best[i / 3] = sweeps[i / 3][i % 3];
      }
    }
    assertThat(best).isNotEqualTo(new double[] {0.1, 2, 0.1});
    assertThat(run.findings())
        .isEqualTo(Map.of("alpha", best[0], "beta", best[1], "rho", best[2], "settings", 10.0));
  }

  @Test
  void acoGlsFollowsItsEquationsAndDiversifiesWhenItStopsGaining() {
    double alpha = 1e-4;
    // Today's layout is the best, so no iteration gains.
    Problem today =
        RandomSites.empty(1, 4)
            .add(ONE_FACILITY.terms().get(0))
            .current(0, Space.Locations.numbered(4).all().get(0))
            .build();
    List<Step> steps =
        Transcript.of(
                new AcoGls(),
                today,
                6,
                "ants=1000 descents=1 alpha=0.0001 lambda=0.3 q0=0.25 max_iter=3")
            .steps();
    double trail = 0;
    for (Step step : steps) {
      double[] chances = level(1);
      if (step.number() != 4) {
        double marked = trail;
        Arrays.setAll(chances, p -> (p == 0 ? alpha * marked : 0) + (1 - alpha) / (1 + COSTS[p]));
        chances[0] += Arrays.stream(chances).sum() * 0.25 / 0.75;
      }
      assertDrawnBy(step.scored(), chances, "generation " + step.number());
      // Guided search takes every ant to the first location.
      trail = (step.number() == 4 ? 1 : 0.3 * trail) + 1000;
    }
  }

  @Test
  void acoGlsDoesNotDiversifyWhileItGains() {
    // Ants that go by pheromone alone rebuild the one layout that laid it, unless they diversify.
    List<Step> steps =
        Transcript.of(
                new AcoGls(),
                LoopChecks.site(20, 20),
                12,
                "ants=1 alpha=1 lambda=0 descents=12 max_iter=2")
            .steps();
    List<Boolean> expected = new ArrayList<>();
    List<Boolean> diversified = new ArrayList<>();
    double best = steps.get(0).population().get(0).cost();
    int idle = 0;
    for (int g = 1; g < steps.size(); g++) {
      Scored built = steps.get(g).scored().get(0);
      expected.add(idle == 2);
      diversified.add(
          built.distance(steps.get(g - 1).population().get(0)) > 0 && built.cost() != best);
      double reached = steps.get(g).population().get(0).cost();
      idle = idle == 2 || reached < best ? 0 : idle + 1;
      best = Math.min(best, reached);
      if (expected.get(g - 1)) {
        break;
      }
    }
    assertThat(diversified).endsWith(true).isEqualTo(expected);
  }

  @Test
  void acoGlsImprovesEachAntExactlyAsGuidedLocalSearchDoes() {
    Transcript run =
        Transcript.of(new AcoGls(), LoopChecks.site(12, 12), 2, "ants=4 alpha=0 q0=0 descents=25");
    for (Step step : run.steps()) {
      assertThat(Transcript.costs(step.population()))
          .isEqualTo(step.scored().stream().map(ant -> guided(ant.genes(), 25)).toList());
    }
  }

  /** Section 3.2 of Hani et al. in the plainest way, on {@code LoopChecks.site}. */
  private static double guided(int[] start, int descents) {
    int n = start.length;
    Matrix flows = LoopChecks.varied(1, n);
    Matrix distances = LoopChecks.varied(2, n);
    double lambda = sum(n, flows::at) * sum(n, distances::at) / Math.pow(n, 4);
    int[][] penalties = new int[n][n];
    ToDoubleFunction<int[]> cost =
        at -> sum(n, (i, j) -> flows.at(i, j) * distances.at(at[i], at[j]));
    ToDoubleFunction<int[]> augmented =
        at ->
            cost.applyAsDouble(at)
                + lambda * IntStream.range(0, n).map(f -> penalties[f][at[f]]).sum();
    int[] layout = start;
    double best = cost.applyAsDouble(start);
    for (int descent = 0; descent < descents; descent++) {
      for (int[] next = bestNeighbour(layout, augmented);
          next != layout;
          next = bestNeighbour(layout, augmented)) {
        layout = next;
        best = Math.min(best, cost.applyAsDouble(layout));
      }
      int[] at = layout;
      IntToDoubleFunction utility =
          f ->
              IntStream.range(0, n)
                      .mapToDouble(
                          g ->
                              flows.at(f, g) * distances.at(at[f], at[g])
                                  + flows.at(g, f) * distances.at(at[g], at[f]))
                      .sum()
                  / (1 + penalties[f][at[f]]);
      int top =
          IntStream.range(0, n)
              .boxed()
              .max(Comparator.comparingDouble(utility::applyAsDouble))
              .orElseThrow();
      penalties[top][at[top]]++;
    }
    return best;
  }

  private static int[] bestNeighbour(int[] layout, ToDoubleFunction<int[]> value) {
    int[] best = layout;
    double lowest = value.applyAsDouble(layout);
    for (int a = 0; a < layout.length; a++) {
      for (int b = 0; b < a; b++) {
        int[] next = layout.clone();
        next[a] = layout[b];
        next[b] = layout[a];
        if (value.applyAsDouble(next) < lowest) {
          lowest = value.applyAsDouble(next);
          best = next;
        }
      }
    }
    return best;
  }

  private static double sum(int n, ToDoubleBiFunction<Integer, Integer> cell) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        sum += cell.applyAsDouble(i, j);
      }
    }
    return sum;
  }

  /** A transcript's layout is a stand-in, on which no exchange is passed by. */
  @Test
  void screeningExchangesChangesNoMoveOfGuidedSearch() {
    Problem site = LoopChecks.site(25, 28);
    String parameters = "ants=3 descents=150";
    List<Step> plain = Transcript.of(new AcoGls(), site, 3, parameters).steps();
    Settings settings =
        Transcript.settings(parameters).withAlgorithm("aco-gls").withThreads(1).withIterations(3);
    assertThat(Solver.solve(site, settings).generations())
        .extracting(Generation::best)
        .isEqualTo(
            plain.stream()
                .map(step -> Collections.min(step.population(), CHEAPEST).cost())
                .toList());
  }
}
