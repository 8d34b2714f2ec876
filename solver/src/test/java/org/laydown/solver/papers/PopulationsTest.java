package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.grid.SmallGrids;
import org.laydown.solver.kind.Encoding;

class PopulationsTest {
  private static List<Individual> worth(double... values) {
    return new ArrayList<>(
        Arrays.stream(values).mapToObj(v -> new Individual(new int[0], v, true)).toList());
  }

  private static long differences(int[] one, int[] other) {
    return IntStream.range(0, one.length).filter(f -> one[f] != other[f]).count();
  }

  @Test
  void theFirstNewcomerIsTodaysLayout() {
    Problem.Builder site = RandomSites.empty(9, 9);
    List<Location> locations = Space.Locations.numbered(9).all();
    IntStream.range(0, 9).forEach(f -> site.current(f, locations.get(8 - f)));
    SearchContext context = Contexts.of(site.build());
    assertThat(context.newcomer().genes()).containsExactly(8, 7, 6, 5, 4, 3, 2, 1, 0);
    assertThat(context.newcomer().genes()).isNotEqualTo(new int[] {8, 7, 6, 5, 4, 3, 2, 1, 0});
  }

  @Test
  void childrenAreOnePointCrossingsOfTheirParents() {
    SearchContext context =
        Contexts.of(
            RandomSites.empty(4, 8).build(), Settings.DEFAULTS.withParameter("mutation", 0));
    List<Individual> parents =
        List.of(context.evaluate(new int[] {0, 1, 2, 3}), context.evaluate(new int[] {4, 5, 6, 7}));
    Set<String> children = new HashSet<>();
    for (int i = 0; i < 200; i++) {
      for (Individual child : GaOperators.nextGeneration(context, parents)) {
        children.add(Arrays.toString(child.genes()).replaceAll("\\D", ""));
      }
    }
    assertThat(children)
        .containsExactlyInAnyOrder("0123", "4567", "0567", "0167", "0127", "4123", "4523", "4563");
  }

  @Test
  void mmasSeedsTheGaWithABetterFirstGenerationThanChance() {
    Problem site = RandomSites.plain(4, 15, 15);
    Settings copyOnly =
        Settings.DEFAULTS
            .withParameter("generations", 1)
            .withParameter("crossover", 0)
            .withParameter("mutation", 0);
    List<Double> seeded = Contexts.offers(new MmasGa(), site, copyOnly);
    List<Double> random = Contexts.offers(new Ga(), site, copyOnly);
    assertThat(seeded).hasSize(20 * 20 + 20);
    List<Double> bestAnts =
        IntStream.range(0, 20)
            .mapToObj(i -> Collections.min(seeded.subList(20 * i, 20 * i + 20)))
            .toList();
    assertThat(bestAnts).containsAll(seeded.subList(400, 420));
    assertThat(Contexts.mean(bestAnts)).isLessThan(Collections.min(random));
  }

  @Test
  void hypermutationIsWeakerTheHigherTheAffinity() {
    Mutation mutation = Contexts.of(RandomSites.plain(1, 40, 40)).mutation();
    assertThat(mutation.strength(5, 0)).isEqualTo(40);
    assertThat(mutation.strength(1, 1)).isEqualTo(15);
    assertThat(mutation.strength(20, 1)).isEqualTo(1);
    assertThat(Fitness.normalised(worth(10, 20, 40))).containsExactly(1, 1 / 3.0, 0);
  }

  @Test
  void mutationsChangeWhatTheySay() {
    Mutation mutation = Contexts.of(RandomSites.plain(1, 5, 5)).mutation();
    int[] parent = {0, 1, 2, 3, 4};
    assertThat(mutation.inverted(parent, 5)).containsExactly(4, 3, 2, 1, 0);
    for (int i = 0; i < 50; i++) {
      int[] mutant = mutation.interchanged(parent, 1);
      assertThat(mutant).containsExactlyInAnyOrder(parent);
      assertThat(differences(mutant, parent)).isEqualTo(2);
    }
  }

  @Test
  void twoOptEndsWhereNoExchangeOrMoveGains() {
    SearchContext context = Contexts.of(RandomSites.plain(3, 7, 10));
    context.newcomer();
    Individual end = new TwoOpt(context).descend();
    for (int i = 0; i < 1000; i++) {
      assertThat(Contexts.cost(context, context.mutation().replaced(end.genes(), 1)))
          .isGreaterThanOrEqualTo(end.value());
    }
  }

  @Test
  void withPhasesEachFacilityIsShownEveryMoveWithinItsOwnPhaseOnce() {
    Problem.Builder two = RandomSites.empty(2, 3);
    SearchContext context =
        Contexts.of(
            Phases.builder().add("Dig", 1, two.build()).add("Frame", 1, two.build()).build());
    context.evaluate(new int[] {0, 1, 1, 2});
    List<String> moves = new ArrayList<>();
    new Neighbourhood(context)
        .scan(
            new Neighbourhood.Visitor() {
              @Override
              public double limit(int facility, int placement, int partner) {
                return Double.POSITIVE_INFINITY;
              }

              @Override
              public void see(int facility, int placement, int partner, double price) {
                moves.add(facility + " to " + placement + " with " + partner);
              }
            });
    assertThat(moves)
        .containsExactly(
            "0 to 1 with 1",
            "0 to 2 with -1",
            "1 to 2 with -1",
            "2 to 2 with 3",
            "2 to 0 with -1",
            "3 to 0 with -1");
  }

  @Test
  void twoOptSlidesToTheBestOfTensOfThousandsOfPlacements() {
    UnaryCost offTarget =
        (f, at) -> Math.abs(((Footprint) at).x() - 123) + Math.abs(((Footprint) at).y() - 45);
    SearchContext context =
        Contexts.of(
            Problem.builder(
                    List.of(new Facility("Hut", "", "", new Size(2, 3, false))),
                    new Space.Grid(250.5, 200, 1, null))
                .add(new Term.Unary("Off target", false, Source.NONE, offTarget))
                .build());
    context.newcomer();
    assertThat(new TwoOpt(context).descend().value()).isZero();
  }

  @Test
  void loptAiNetImprovesExactlyOneSurvivorByLocalSearch() {
    SearchContext context = Contexts.of(RandomSites.plain(1, 15, 15));
    List<Individual> before = context.fill(new ArrayList<>(), 10);
    List<Individual> after = new ArrayList<>(before);
    LoptAiNet.polishOne(context, new TwoOpt(context), after);
    assertThat(IntStream.range(0, 10).filter(i -> after.get(i).beats(before.get(i)))).hasSize(1);
    assertThat(after).allMatch(cell -> cell.value() == Contexts.cost(context, cell.genes()));
  }

  @Test
  void pruningRemovesTheWorstAndSparesTheBest() {
    List<Individual> cells = worth(3, 9, 1, 7);
    LoptAiNet.prune(cells, 2);
    assertThat(cells).extracting(Individual::value).containsExactly(1.0, 3.0);
    LoptAiNet.prune(cells, 5);
    assertThat(cells).extracting(Individual::value).containsExactly(1.0);
  }

  @Test
  void pruningShrinksTheNetworkWhileOptAiNetKeepsItsSize() {
    Problem site = RandomSites.plain(1, 6, 6);
    Settings small =
        Settings.DEFAULTS
            .withParameter("population", 20)
            .withParameter("clones", 4)
            .withParameter("generations", 3);
    int clones = 4 * (20 + 20 + 20);
    assertThat(Contexts.offers(new OptAiNet(), site, small)).hasSize(20 + clones + 3 * 16);
    int shrinkingClones = 4 * (20 + 18 + 16);
    int newcomers = 16 + 14 + 12;
    int beforeAndAfterLocalSearch = 3 * 2;
    assertThat(Contexts.offers(new LoptAiNet(), site, small.withParameter("pruned", 2)))
        .hasSize(20 + shrinkingClones + newcomers + beforeAndAfterLocalSearch);
  }

  @Test
  void theOneFifthRuleStrengthensMutationWhileItSucceeds() {
    Acs.Strategy strategy = new Acs.Strategy(2.6, 10);
    assertThat(strategy.adapted(31, 150, 0).rho()).isCloseTo(2, within(1e-12));
    assertThat(strategy.adapted(30, 150, 0).rho()).isEqualTo(2.6);
    assertThat(strategy.adapted(29, 150, 0).rho()).isCloseTo(3.38, within(1e-12));
  }

  @Test
  void theSelectionSizeStartsAtOneAndWalksByRhoWithinThePopulation() {
    assertThat(Acs.Strategy.FIRST).isEqualTo(new Acs.Strategy(1, 1));
    Acs.Strategy strategy = new Acs.Strategy(4, 10);
    assertThat(strategy.adapted(0, 150, 1.5).selected()).isEqualTo(16);
    assertThat(strategy.adapted(0, 150, -3).selected()).isEqualTo(1);
    assertThat(strategy.adapted(0, 12, 3).selected()).isEqualTo(12);
  }

  @Test
  void acsClonesOnlyTheSelectedAndKeepsOnlyGains() {
    SearchContext context = Contexts.of(RandomSites.plain(1, 12, 12));
    List<Individual> before = context.fill(new ArrayList<>(), 150);
    List<Individual> after = new ArrayList<>(before);
    assertThat(Acs.proliferate(context, after, new Acs.Strategy(5, 3))).isBetween(3, 149);
    assertThat(IntStream.range(0, 150).filter(i -> after.get(i).beats(before.get(i)))).hasSize(3);
    assertThat(IntStream.range(0, 150)).noneMatch(i -> before.get(i).beats(after.get(i)));
  }

  @Test
  void acsSelectsByRouletteWheel() {
    SearchContext context = Contexts.of(RandomSites.plain(1, 6, 6));
    int[] genes = context.newcomer().genes();
    for (int fit = 0; fit < 10; fit++) {
      // Any mutant beats these, so the one that is replaced is the one that was selected.
      List<Individual> antibodies =
          new ArrayList<>(Collections.nCopies(10, new Individual(genes, 1e15, true)));
      antibodies.set(fit, new Individual(genes, 1e9, true));
      Acs.proliferate(context, antibodies, Acs.Strategy.FIRST);
      assertThat(antibodies.get(fit).value()).isLessThan(1e9);
    }
  }

  @Test
  void acsClonesInProportionToAffinity() {
    SearchContext context = Contexts.of(RandomSites.plain(1, 6, 6));
    int[] genes = context.newcomer().genes();
    // No mutant beats the first half, and any beats the second, which is a third as fit.
    List<Individual> antibodies =
        new ArrayList<>(Collections.nCopies(500, new Individual(genes, -1e9, true)));
    antibodies.addAll(Collections.nCopies(500, new Individual(genes, 1e9, true)));
    // A quarter of the selected are of the second half, and each has a third of the clones.
    assertThat(Acs.proliferate(context, antibodies, new Acs.Strategy(1, 500))).isBetween(70, 130);
  }

  @Test
  void clonesGoByAffinityAndAddUp() {
    assertThat(Repertoire.clones(worth(10, 20, 20), 100)).containsExactly(50, 25, 25);
    assertThat(Arrays.stream(Repertoire.clones(worth(-3, 0, 7, 7, 9, 11, 13), 150)).sum())
        .isEqualTo(150);
  }

  @Test
  void keysDecodeToTheLayoutThatTheyEncode() {
    for (Problem site : List.of(RandomSites.plain(1, 6, 9), SmallGrids.random(1, 6, 30))) {
      SearchContext context = Contexts.of(site);
      Encoding encoding = context.encoding();
      for (int i = 0; i < 20; i++) {
        int[] genes = context.newcomer().genes();
        assertThat(context.evaluate(encoding.fromKeys(encoding.toKeys(genes))).genes())
            .isEqualTo(genes);
      }
    }
  }

  @Test
  void aParticleKeepsSomeSpeedAndIsPulledToTheBests() {
    SearchContext context = Contexts.of(RandomSites.plain(1, 3, 3));
    double[] position = {0.5, 0.5, 0.5};
    Pso.fly(
        context,
        position,
        new double[] {0.1, 0, 0},
        new double[] {0.5, 0.9, 0.5},
        new double[] {0.5, 0.5, 0.1});
    assertThat(position[0]).isCloseTo(0.5729, within(1e-12));
    assertThat(position[1]).isGreaterThan(0.5);
    assertThat(position[2]).isLessThan(0.5);
  }
}
