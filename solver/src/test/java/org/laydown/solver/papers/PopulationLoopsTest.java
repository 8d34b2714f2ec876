package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.papers.Transcript.costs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.papers.Transcript.Scored;
import org.laydown.solver.papers.Transcript.Step;

/** Each population algorithm's whole loop, replayed by its paper's steps. */
class PopulationLoopsTest {
  private static final Comparator<Scored> CHEAPEST = Comparator.comparingDouble(Scored::cost);

  /** One blind ant a round gives mmas-ga a random first generation, like that of ga. */
  private static final String BLIND = "ants=1 alpha=0 beta=0 ";

  private static List<PaperAlgorithm> genetic() {
    return List.of(new Ga(), new MmasGa());
  }

  @Test
  void aGenerationIsDrawnFromTheLastByRouletteWheel() {
    double[] costs = {4, 5, 8, 12};
    for (PaperAlgorithm algorithm : genetic()) {
      List<Step> steps =
          Transcript.of(algorithm, Contexts.setup(costs), 3, BLIND + "population=1000 mutation=0")
              .steps();
      for (int g = 1; g <= 3; g++) {
        double[] wheel = LoopChecks.counts(steps.get(g - 1).population(), 4);
        Arrays.setAll(wheel, p -> wheel[p] / costs[p]);
        LoopChecks.assertDrawnBy(steps.get(g).population(), wheel, algorithm.name() + " " + g);
      }
    }
  }

  @Test
  void childrenAreCrossedAtOnePointOrHaveOneFacilityMoved() {
    Problem roomy = LoopChecks.site(4, 200);
    for (PaperAlgorithm algorithm : genetic()) {
      List<Step> crossed =
          Transcript.of(algorithm, roomy, 1, BLIND + "population=30 crossover=1 mutation=0")
              .steps();
      List<Scored> parents = crossed.get(0).population();
      assertThat(crossed.get(1).population())
          .filteredOn(
              child -> nearest(child, parents).distance(child) > 0 && isCrossing(child, parents))
          .hasSizeGreaterThan(15);
      List<Step> mutated =
          Transcript.of(algorithm, roomy, 1, BLIND + "population=30 crossover=0 mutation=1")
              .steps();
      assertThat(mutated.get(1).population())
          .filteredOn(child -> nearest(child, mutated.get(0).population()).distance(child) == 1)
          .hasSizeGreaterThan(24);
    }
  }

  private static boolean isCrossing(Scored child, List<Scored> parents) {
    int[] genes = child.genes();
    return IntStream.range(1, 4)
        .anyMatch(
            cut ->
                parents.stream().anyMatch(p -> Arrays.equals(p.genes(), 0, cut, genes, 0, cut))
                    && parents.stream()
                        .anyMatch(p -> Arrays.equals(p.genes(), cut, 4, genes, cut, 4)));
  }

  private static Scored nearest(Scored child, List<Scored> parents) {
    return Collections.min(parents, Comparator.comparingInt(child::distance));
  }

  /** Equation 1 of Wang et al., with affinity 1 / cost scaled from 0 to 1. */
  private static int mutations(Scored parent, List<Scored> population, double rho) {
    double least = 1 / Collections.max(population, CHEAPEST).cost();
    double most = 1 / Collections.min(population, CHEAPEST).cost();
    double affinity = (1 / parent.cost() - least) / (most - least);
    return (int) Math.max(1, Math.round(parent.genes().length * Math.exp(-rho * affinity)));
  }

  @Test
  void optAiNetClonesMutatesByAffinityKeepsTheFittestAndRefills() {
    List<Step> steps =
        Transcript.of(new OptAiNet(), LoopChecks.site(10, 300), 4, "population=12 clones=3 rho=2")
            .steps();
    for (int g = 1; g <= 4; g++) {
      List<Scored> cells = steps.get(g - 1).population();
      List<Scored> scored = steps.get(g).scored();
      for (int i = 0; i < 12; i++) {
        // A facility that moves onto another's location takes it along, or is moved back.
        assertThat(scored.get(3 * i).distance(cells.get(i)))
            .isCloseTo(mutations(cells.get(i), cells, 2), within(1));
      }
      List<Scored> expected = survivors(cells, scored, 3);
      expected.addAll(scored.subList(36, scored.size()));
      assertThat(costs(steps.get(g).population())).hasSize(12).isEqualTo(costs(expected));
    }
  }

  /** The best of each family, and of those the fittest. */
  private static List<Scored> survivors(List<Scored> cells, List<Scored> scored, int clones) {
    List<Scored> matured = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Scored clone = Collections.min(scored.subList(clones * i, clones * i + clones), CHEAPEST);
      matured.add(Collections.min(List.of(cells.get(i), clone), CHEAPEST));
    }
    matured.sort(CHEAPEST);
    return new ArrayList<>(matured.subList(0, clones));
  }

  @Test
  void loptAiNetAlsoImprovesOneSurvivorAndRemovesTheWorstForGood() {
    Transcript run =
        Transcript.of(
            new LoptAiNet(), LoopChecks.site(12, 12), 3, "population=14 clones=5 pruned=2");
    for (int g = 1; g <= 3; g++) {
      List<Scored> cells = run.steps().get(g - 1).population();
      List<Scored> scored = run.steps().get(g).scored();
      List<Scored> expected = survivors(cells, scored, 5);
      Scored chosen = scored.get(5 * cells.size());
      expected.set(costs(expected).indexOf(chosen.cost()), run.afterOnePass(chosen));
      expected.sort(CHEAPEST);
      expected.subList(3, 5).clear();
      expected.addAll(scored.subList(5 * cells.size() + 1, scored.size()));
      assertThat(costs(run.steps().get(g).population()))
          .hasSize(14 - 2 * g)
          .isEqualTo(costs(expected));
    }
  }

  @Test
  void csaClonesTheBestInvertsThenInterchangesKeepsGainsAndEdits() {
    List<Step> steps =
        Transcript.of(
                new Csa(),
                LoopChecks.site(14, 14),
                4,
                "population=10 selected=4 clones=12 rho=2 editing=0.2")
            .steps();
    for (int g = 1; g <= 4; g++) {
      List<Scored> before = steps.get(g - 1).population().stream().sorted(CHEAPEST).toList();
      List<Scored> after = new ArrayList<>(before);
      Iterator<Scored> scored = steps.get(g).scored().iterator();
      // Costs here are so close that each of the selected has three clones.
      for (int clone = 0; clone < 12; clone++) {
        Scored parent = before.get(clone / 3);
        Scored mutant = scored.next();
        assertThat(reversedLength(parent, mutant))
            .isEqualTo(Math.max(2, mutations(parent, before, 2)));
        if (mutant.cost() >= parent.cost()) {
          mutant = scored.next();
          assertThat(mutant.distance(parent)).isBetween(2, 2 * mutations(parent, before, 2));
        }
        after.set(clone / 3, Collections.min(List.of(after.get(clone / 3), mutant), CHEAPEST));
      }
      assertEdited(after, scored, steps.get(g));
    }
  }

  @Test
  void csaClonesInProportionToAffinity() {
    // With one facility, inversion changes nothing, so each clone first shows its parent.
    Problem steep =
        Contexts.setup(IntStream.range(0, 40).mapToDouble(p -> Math.pow(1.2, p)).toArray());
    List<Step> steps =
        Transcript.of(new Csa(), steep, 1, "population=3 selected=3 clones=300 editing=0").steps();
    List<Scored> parents = steps.get(0).population();
    List<Scored> shown =
        IntStream.range(0, 300).mapToObj(i -> steps.get(1).scored().get(2 * i)).toList();
    double total = parents.stream().mapToDouble(parent -> 1 / parent.cost()).sum();
    for (Scored parent : parents) {
      assertThat(LoopChecks.counts(shown, 40)[parent.genes()[0]])
          .isCloseTo(300 / parent.cost() / total, within(1.0));
    }
  }

  /** The length of the one stretch that was reversed, or 0 if something else happened. */
  private static int reversedLength(Scored parent, Scored mutant) {
    int[] changed =
        IntStream.range(0, parent.genes().length)
            .filter(f -> parent.genes()[f] != mutant.genes()[f])
            .toArray();
    int ends = changed.length == 0 ? 0 : changed[0] + changed[changed.length - 1];
    boolean reversed =
        changed.length > 0
            && Arrays.stream(changed).allMatch(f -> mutant.genes()[f] == parent.genes()[ends - f]);
    return reversed ? changed[changed.length - 1] - changed[0] + 1 : 0;
  }

  /** The worst two of ten have made way for the two newcomers that were scored last. */
  private static void assertEdited(List<Scored> matured, Iterator<Scored> newcomers, Step step) {
    List<Scored> expected = new ArrayList<>(matured.stream().sorted(CHEAPEST).limit(8).toList());
    newcomers.forEachRemaining(expected::add);
    assertThat(costs(step.population())).hasSize(10).isEqualTo(costs(expected));
  }

  @Test
  void acsAdaptsRhoByTheOneFifthRuleAndNByRhoAndUsesBoth() {
    List<Step> steps =
        Transcript.of(new Acs(), LoopChecks.site(12, 400), 120, "population=10 editing=0.2")
            .steps();
    Set<Double> factors = new HashSet<>();
    Set<Integer> parentCounts = new HashSet<>();
    assertThat(steps.get(1).findings()).isEqualTo(Map.of("rho", 1.0, "N", 1.0));
    for (int g = 1; g < 120; g++) {
      List<Scored> before = steps.get(g - 1).population();
      List<Scored> clones = steps.get(g).scored().subList(0, 10);
      double rho = steps.get(g).findings().get("rho");
      if (clones.stream().anyMatch(clone -> nearest(clone, before).distance(clone) > 9)) {
        continue; // Too little is left of the parent to tell which it was.
      }
      List<Scored> after = new ArrayList<>(before);
      Set<Scored> parents = new HashSet<>();
      int successes = 0;
      for (Scored clone : clones) {
        Scored parent = nearest(clone, before);
        int index = before.indexOf(parent);
        assertThat(clone.distance(parent)).isCloseTo(mutations(parent, before, rho), within(2));
        successes += clone.cost() < parent.cost() ? 1 : 0;
        after.set(index, Collections.min(List.of(after.get(index), clone), CHEAPEST));
        parents.add(parent);
      }
      assertEdited(after, steps.get(g).scored().listIterator(10), steps.get(g));
      assertThat((double) parents.size()).isLessThanOrEqualTo(steps.get(g).findings().get("N"));
      parentCounts.add(parents.size());
      double factor = successes > 2 ? 1 / 1.3 : successes < 2 ? 1.3 : 1;
      assertThat(steps.get(g + 1).findings().get("rho"))
          .isCloseTo(Math.min(10, rho * factor), within(1e-9));
      factors.add(factor);
    }
    assertThat(factors).hasSize(3);
    assertThat(parentCounts).hasSizeGreaterThan(3);
  }

  /** How one particle's step differs from what inertia gives, and how far the two bests were. */
  private record Pull(double change, double toOwn, double toSwarm) {}

  /** Follows a swarm along x on a fine grid, where a layout shows its particle's position. */
  private static List<Pull> pulls(double inertia, String parameters) {
    UnaryCost offCentre =
        (f, at) -> Math.hypot(((Footprint) at).x() - 150.3, ((Footprint) at).y() - 150.1);
    Problem field =
        Problem.builder(
                List.of(new Facility("Hut", "", "", new Size(1, 1, false))),
                new Space.Grid(300, 300, 1, null))
            .add(new Term.Unary("Off centre", false, Source.NONE, offCentre))
            .build();
    Transcript run =
        Transcript.of(new Pso(), field, 6, "particles=100 inertia=" + inertia + " " + parameters);
    ToDoubleFunction<Scored> x = layout -> ((Footprint) run.placement(0, layout.genes()[0])).x();
    List<Scored> bests = new ArrayList<>(run.steps().get(0).scored());
    List<Pull> pulls = new ArrayList<>();
    for (int g = 1; g <= 6; g++) {
      for (int i = 0; i < 100; i++) {
        Scored now = run.steps().get(g).scored().get(i);
        double from = x.applyAsDouble(run.steps().get(g - 1).scored().get(i));
        // Near a wall a particle may have bounced.
        if (g > 1 && Math.abs(from - 150) < 70) {
          double speed = from - x.applyAsDouble(run.steps().get(g - 2).scored().get(i));
          pulls.add(
              new Pull(
                  x.applyAsDouble(now) - from - inertia * speed,
                  x.applyAsDouble(bests.get(i)) - from,
                  x.applyAsDouble(Collections.min(bests, CHEAPEST)) - from));
        }
        bests.set(i, Collections.min(List.of(bests.get(i), now), CHEAPEST));
      }
    }
    return pulls;
  }

  @Test
  void aParticleKeepsItsSpeedAndIsPulledTowardsItsOwnBestAndTheSwarms() {
    assertPulled(pulls(0.9, "cognitive=0.5 social=0"), Pull::toOwn);
    assertPulled(pulls(0.5, "cognitive=0 social=0.5"), Pull::toSwarm);
  }

  /** Each change is a random share of half the way to a best, but for the grid's rounding. */
  private static void assertPulled(List<Pull> pulls, ToDoubleFunction<Pull> way) {
    assertThat(pulls)
        .filteredOn(
            pull ->
                Math.abs(pull.change() - way.applyAsDouble(pull) / 4)
                    > Math.abs(way.applyAsDouble(pull)) / 4 + 2.5)
        .hasSizeLessThan(pulls.size() / 50);
    assertThat(
            pulls.stream()
                .filter(pull -> Math.abs(way.applyAsDouble(pull)) > 10)
                .mapToDouble(pull -> pull.change() / way.applyAsDouble(pull))
                .average()
                .orElseThrow())
        .isCloseTo(0.25, within(0.06));
  }

  @Test
  void anAttemptEndsAfterItsGenerationsAndTheNextStartsAfresh() {
    assertThat(Transcript.of(new Ga(), LoopChecks.site(5, 5), 5, "generations=2").steps())
        .extracting(Step::number)
        .containsExactly(0L, 1L, 2L, 0L, 1L, 2L, 0L, 1L);
  }
}
