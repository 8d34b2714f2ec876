package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.grid.SmallGrids;

class AntsTest {
  private static final double[][] FLOWS = {{0, 1, 2}, {1, 0, 6}, {2, 6, 0}};
  private static final double[][] DISTANCES = {{0, 1, 3}, {1, 0, 2}, {3, 2, 0}};

  private static Problem three() {
    return RandomSites.empty(3, 3)
        .add(Term.travel("Travel", Matrix.of(FLOWS), Matrix.of(DISTANCES)))
        .build();
  }

  @Test
  void fitnessIsOneOverCostAndStaysFiniteAtZeroAndBelow() {
    assertThat(Fitness.ratio(50, 200)).isEqualTo(0.25);
    assertThat(Fitness.ratio(0, 0)).isEqualTo(1);
    assertThat(Fitness.ratio(0, 3)).isEqualTo(0.25);
    assertThat(Fitness.ratio(-10, 0)).isEqualTo(0.5);
    assertThat(Fitness.ratio(-10, 20)).isEqualTo(0.25);
  }

  @Test
  void theHeuristicIsFlowPotentialTimesDistancePotential() {
    HeuristicInformation costs = Contexts.of(three()).heuristic();
    assertThat(costs.busiestFirst()).containsExactly(2, 1, 0);
    assertThat(costs.expected(2, new int[] {0, 1, 2}))
        .containsExactly(new double[] {8 * 4 / 3.0, 8 * 3 / 3.0, 8 * 5 / 3.0}, within(1e-12));
  }

  @Test
  void anAntChoosesByPheromoneToTheAlphaTimesVisibilityToTheBeta() {
    SearchContext context = Contexts.of(Contexts.setup(new double[] {1, 2}));
    Trails trails = new Trails(context, 1);
    trails.mark(new Individual(new int[] {1}, 2, true), 1);
    // 1³ × (1/1)¹ against 2³ × (1/2)¹
    List<Individual> ants = new Colony(context, trails, 3, 1).sendAll(5000, new int[] {0});
    assertThat(ants.stream().filter(ant -> ant.genes()[0] == 1).count() / 5000.0)
        .isCloseTo(0.8, within(0.02));
  }

  @Test
  void depositsStayInProportionToOneOverCostAsTheBestImproves() {
    Trails trails = new Trails(Contexts.of(three()), 0);
    trails.deposit(new Individual(new int[] {0, 1, 2}, 40, true), 1);
    trails.deposit(new Individual(new int[] {1, 0, 2}, 10, true), 1);
    trails.deposit(new Individual(new int[] {2, 1, 0}, 20, true), 1);
    assertThat(trails.levels(0)).containsExactly(10 / 40.0, 10 / 10.0, 10 / 20.0);
  }

  @Test
  void maxMinTrailsStartAtTheUpperLimitAndReachButNeverPassEither() {
    MaxMinColony colony = new MaxMinColony(Contexts.of(RandomSites.plain(1, 8, 8)));
    double most = 1 / (1 - 0.5);
    // At each of 8 choices an ant has 3 rivals on average, and sees each level cubed.
    double eachChoice = Math.pow(0.3, 1 / 8.0);
    double least = most * Math.pow((1 - eachChoice) / (3 * eachChoice), 1 / 3.0);
    assertThat(colony.trails().levels(3)).containsOnly(most);
    double[] levels = {};
    for (int i = 0; i < 60; i++) {
      colony.iterate();
      levels =
          IntStream.range(0, 8)
              .boxed()
              .flatMapToDouble(f -> Arrays.stream(colony.trails().levels(f)))
              .sorted()
              .toArray();
      assertThat(levels[0]).isGreaterThanOrEqualTo(least);
      assertThat(levels[63]).isLessThanOrEqualTo(most);
    }
    assertThat(levels[0]).isEqualTo(least);
    assertThat(levels[63]).isCloseTo(most, within(0.1));
  }

  @Test
  void onlyTheBestMaxMinAntLaysPheromone() {
    MaxMinColony colony = new MaxMinColony(Contexts.of(RandomSites.plain(1, 8, 8)));
    int[] best = Individual.best(colony.iterate()).genes();
    for (int f = 0; f < 8; f++) {
      for (int p = 0; p < 8; p++) {
        assertThat(colony.trails().level(f, p)).isCloseTo(best[f] == p ? 2 : 1, within(1e-9));
      }
    }
  }

  @Test
  void onALargeGridTrailsKeepMarkedPlacementsAndRedrawOthers() {
    SearchContext context = Contexts.of(SmallGrids.random(1, 4, 100));
    Trails trails = new Trails(context, 1);
    Individual ant = context.newcomer();
    trails.mark(ant, 7);
    int[] before = trails.options(2).clone();
    trails.evaporate(0.5);
    assertThat(trails.options(2)).hasSize(256).contains(ant.genes()[2]).isNotEqualTo(before);
    assertThat(trails.level(2, ant.genes()[2])).isEqualTo(4);
    assertThat(trails.levels(2)).containsOnly(0.5, 4);
  }

  @Test
  void anAntAvoidsBreakingAHardPair() {
    Matrix near = Matrix.of(8, 8, (p, q) -> Math.abs(p - q) < 4 ? 1 : 0);
    Product apart = new Product(Flows.builder().add(0, 1, 1).build(), new PairCost.Table(near));
    SearchContext context =
        Contexts.of(
            RandomSites.empty(2, 8)
                .add(new Term.Pairwise("Apart", true, Source.NONE, List.of(apart), null))
                .build());
    assertThat(new Colony(context, new Trails(context, 1), 1, 1).sendAll(100, new int[] {0, 1}))
        .allMatch(ant -> Math.abs(ant.genes()[0] - ant.genes()[1]) >= 4);
  }

  @Test
  void acoPaStartsItsTrailsFromALayoutBuiltByTheHeuristicAlone() {
    SearchContext context = Contexts.of(three());
    Individual first = AcoPa.firstLayout(context, 200);
    // The facility with the least flow chooses first, and takes the most central location.
    assertThat(first.genes()).containsExactly(1, 0, 2);
    Trails trails = AcoPa.firstTrails(context, first);
    trails.deposit(new Individual(new int[] {0, 1, 2}, 2 * first.value(), true), 1);
    assertThat(trails.levels(0)).containsExactly(1.5, 1, 1);
  }

  @Test
  void acoPaLaysAsMuchAsEvaporates() {
    Settings once =
        Settings.DEFAULTS
            .withParameter("ants", 1)
            .withParameter("generations", 1)
            .withParameter("rho", 0.25);
    SearchContext context = Contexts.of(Contexts.setup(new double[] {1, 2}), once);
    Trails trails = AcoPa.firstTrails(context, context.evaluate(new int[] {0}));
    AcoPa.colonise(context, trails, new ParametricAnalysis(context));
    assertThat(trails.levels(0)).containsExactly(1, 0.75);
  }

  @Test
  void acoPaSweepsOneParameterAtATimeAndKeepsTheBestValue() {
    Settings ranges =
        Settings.DEFAULTS
            .withParameter("alpha_step", 0.5)
            .withParameter("beta_min", 3)
            .withParameter("beta_max", 4)
            .withParameter("beta_step", 1)
            .withParameter("rho_step", 0);
    List<String> tried = new ArrayList<>();
    ParametricAnalysis analysis = new ParametricAnalysis(Contexts.of(three(), ranges));
    do {
      tried.add(List.of(analysis.alpha(), analysis.beta(), analysis.rho()).toString());
      analysis.observe(Math.abs(analysis.alpha() - 0.5) + Math.abs(analysis.beta() - 3));
    } while (analysis.nextSetting());
    assertThat(tried)
        .containsExactly(
            "[0.1, 2.0, 0.1]",
            "[0.0, 2.0, 0.1]",
            "[0.5, 2.0, 0.1]",
            "[1.0, 2.0, 0.1]",
            "[0.5, 3.0, 0.1]",
            "[0.5, 4.0, 0.1]");
  }

  @Test
  void acoPaSettlesATieByTheMeanOfTheAnts() {
    ParametricAnalysis analysis = new ParametricAnalysis(Contexts.of(three()));
    while (analysis.beta() == 2) {
      analysis.observe(analysis.alpha() > 0.95 ? 101 : 100);
      analysis.observe(analysis.alpha() > 0.95 ? 101 : 110 + Math.abs(analysis.alpha() - 0.5));
      analysis.nextSetting();
    }
    assertThat(analysis.alpha()).isEqualTo(0.5);
  }

  @Test
  void acoGlsLaysTheBestCostOverEachAntsAndWipesAllButTheBestToDiversify() {
    SearchContext context = Contexts.of(three(), Settings.DEFAULTS.withParameter("lambda", 0.5));
    Trails trails = new Trails(context, 8);
    Individual best = new Individual(new int[] {2, 1, 0}, 10, true);
    List<Individual> ants = List.of(new Individual(new int[] {0, 1, 2}, 40, true));
    AcoGls.update(context, trails, ants, best, false);
    assertThat(trails.levels(0)).containsExactly(4.25, 4, 4);
    AcoGls.update(context, trails, ants, best, true);
    assertThat(trails.levels(0)).containsExactly(0.25, 0, 1);
  }

  @Test
  void acoGlsAddsPheromoneToTheVisibilityAgainstThoseAlreadyPlaced() {
    SearchContext context = Contexts.of(three());
    Trails trails = new Trails(context, 0);
    trails.mark(new Individual(new int[] {0, 1, 2}, 1, true), 0.5);
    Placement[] standing = {null, context.search().placement(1, 0), null};
    assertThat(AcoGls.attraction(context, trails, 2, standing))
        .containsExactly(
            new double[] {0.4, 0.4 / (1 + 12), 0.6 * 0.5 + 0.4 / (1 + 36)}, within(1e-12));
  }

  @Test
  void guidedSearchTakesLambdaFromTheSumsOfBothMatrices() {
    SearchContext context = Contexts.of(three());
    assertThat(GuidedSearch.lambda(context, new Trails(context, 0)))
        .isCloseTo(18 * 12 / 81.0, within(1e-12));
  }

  @Test
  void guidedSearchPenalisesTheAssignmentOfHighestUtility() {
    SearchContext context = Contexts.of(three());
    GuidedSearch guided = new GuidedSearch(context, 1);
    context.evaluate(new int[] {0, 1, 2});
    assertThat(guided.utilities()).containsExactly(7, 13, 18);
    guided.penalise();
    assertThat(guided.utilities()).containsExactly(7, 13, 9);
    guided.penalise();
    assertThat(guided.utilities()).containsExactly(7, 6.5, 9);
    assertThat(guided.penalty(2, 2)).isEqualTo(1);
    assertThat(guided.penalty(2, 1)).isZero();
  }

  @Test
  void penaltiesDriveTheSearchOutOfALocalOptimum() {
    SearchContext context = Contexts.of(Contexts.setup(new double[] {10, 15}));
    GuidedSearch guided = new GuidedSearch(context, 2);
    context.evaluate(new int[] {0});
    guided.penalise();
    guided.penalise();
    assertThat(guided.step(GuidedSearch.ANY)).as("10 + 2 × 2 is below 15").isFalse();
    guided.penalise();
    assertThat(guided.step(GuidedSearch.ANY)).isTrue();
    assertThat(context.layout().placement(0)).isEqualTo(1);
  }
}
