package org.laydown.solver.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Match;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.JointSites;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.memetic.Portfolio;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.location.moves.MetropolisSearch;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.score.WhatIf;

/** Terms over many facilities on location sites, against enumeration and the plain scorer. */
class JointCostTest {
  private static final Settings ONE_THREAD = Settings.DEFAULTS.withThreads(1);

  /** Locations in a row, 1 apart. */
  private static final PairCost ROW =
      (a, b) -> Math.abs(((Location) a).index() - ((Location) b).index());

  @Test
  void anyCountsEachFacilityThatNoOtherSuits() {
    Term term =
        hard("Near", JointCost.any(List.of(0, 1, 2), List.of(2, 3), new PairCost.Above(ROW, 1)));
    Problem problem = RandomSites.empty(4, 9).add(term).build();
    assertThat(problem.matches(term, layout(problem, 0, 7, 1, 4)))
        .extracting(Match::facility)
        .containsExactly(1, 2);
    assertThat(problem.score(layout(problem, 0, 3, 1, 2)).feasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "auto"})
  void proofsAgreeWithEnumeration(String algorithm) {
    Set<Status> seen = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = JointSites.mixed(seed, 5, 5 + seed % 2);
      Score best = Enumeration.best(problem);
      Result result = Solver.solve(problem, ONE_THREAD.withAlgorithm(algorithm));
      seen.add(result.status());
      if (best.feasible()) {
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        assertSame(seed, result.score().cost(), best.cost());
      } else {
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
        Problem.Builder conflict = RandomSites.empty(5, 5 + seed % 2);
        result.conflict().forEach(conflict::add);
        assertThat(Enumeration.best(conflict.build()).feasible()).as("seed %d", seed).isFalse();
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void theTreeAloneFindsTheOptimumAboveItsRootBound() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = JointSites.mixed(seed, 5, 6);
      Score best = Enumeration.best(problem);
      Tables tables = searchSpace(problem).tables();
      if (!tables.candidates().hallSet().isEmpty()) {
        continue;
      }
      double[] least = {Double.POSITIVE_INFINITY};
      BranchAndBound tree = new BranchAndBound(tables, () -> false);
      double bound = tree.rootBound();
      tree.search(
          new BranchAndBound.Goal() {
            @Override
            public double bar() {
              return least[0];
            }

            @Override
            public boolean found(int[] placements) {
              Score score = problem.score(tables.layout(placements));
              assertThat(score.feasible()).isTrue();
              least[0] = Math.min(least[0], score.cost());
              return true;
            }

            @Override
            public boolean visit(long work) {
              return true;
            }
          });
      if (best.feasible()) {
        assertSame(seed, least[0], best.cost());
        assertThat(bound).isLessThanOrEqualTo(best.cost() + slack(best.cost()));
      }
    }
  }

  @Test
  void theHeuristicAloneFindsTheOptimum() {
    Algorithm unaided =
        new Algorithm() {
          @Override
          public String name() {
            return "unaided";
          }

          @Override
          public String description() {
            return "The search of auto without its proofs.";
          }

          @Override
          public void run(Search search) {
            Worker worker = Worker.of(search);
            Portfolio.alone(worker, (LocationSearchSpace) worker.searchSpace())
                .advance(Long.MAX_VALUE);
          }
        };
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = JointSites.mixed(seed, 6, 6);
      Score best = Enumeration.best(problem);
      Score found =
          SiteKind.run(problem, ONE_THREAD.withIterations(1000))
              .execute(unaided, SearchListener.NONE)
              .best()
              .score();
      assertThat(found.feasible()).as("seed %d", seed).isEqualTo(best.feasible());
      if (best.feasible()) {
        assertSame(seed, found.cost(), best.cost());
      }
    }
  }

  @Test
  void aWorkingLayoutAndAWhatIfFollowThePlainScorer() {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = JointSites.mixed(seed, 7, 9);
      LocationSearchSpace space = searchSpace(problem);
      Random random = new Random(seed);
      Assignment layout = space.newLayout(space.start(random, false), random);
      for (int step = 0; step < 100; step++) {
        int facility = random.nextInt(7);
        int to = random.nextInt(9);
        double price = layout.price(facility, to);
        if (Double.isFinite(price)) {
          Layout old = space.layout(layout.placements());
          Score before = problem.score(old);
          double costChange = layout.costChange(facility, layout.holder(to));
          double hardChange = layout.hardChange(facility, layout.holder(to));
          layout.move(facility, to);
          Score after = problem.score(space.layout(layout.placements()));
          double soft = after.cost() - before.cost();
          double hard = after.hard() - before.hard();
          double slack = 1e-9 * (space.strictPenalty() + Math.abs(after.cost()) + Math.abs(soft));
          assertThat(layout.cost()).isCloseTo(after.cost(), within(slack));
          assertThat(layout.hard()).isCloseTo(after.hard(), within(1e-9));
          assertThat(price).isCloseTo(soft + space.strictPenalty() * hard, within(slack));
          assertThat(costChange).isCloseTo(soft, within(slack));
          assertThat(hardChange).isCloseTo(hard, within(1e-9));
          WhatIf.Change change =
              new WhatIf(problem, old).of(facility, space.placement(facility, to));
          assertThat(change.cost()).isCloseTo(soft, within(slack));
          assertThat(change.hard()).isCloseTo(hard, within(1e-9));
        }
      }
    }
  }

  @Test
  void screeningPassesNoSwapThatIsBelowTheLimit() {
    for (int seed = 0; seed < 100; seed++) {
      LocationSearchSpace space = searchSpace(JointSites.mixed(seed, 7, 9));
      Random random = new Random(seed);
      Assignment layout = new Assignment(space.objective(64), space.start(random, false), random);
      layout.cache(() -> false);
      for (int a = 0; a < 7; a++) {
        int mover = a;
        int first =
            IntStream.range(a + 1, 9)
                .filter(b -> layout.allowed(mover, b) && layout.swapPrice(mover, b) < -0.001)
                .findFirst()
                .orElse(-1);
        assertThat(layout.firstBelow(a, a + 1, -0.001, 0)).as("seed %d", seed).isEqualTo(first);
      }
    }
  }

  @Test
  void aRuleThatIsMetIsNotAskedAboutSwapsThatTheTablesRuleOut() {
    AtomicInteger asked = new AtomicInteger();
    PairCost never = (a, b) -> asked.incrementAndGet() < 0 ? 1 : 0;
    Problem.Builder site =
        RandomSites.empty(20, 20).add(hard("Met", JointCost.any(all(20), all(20), never)));
    RandomSites.plain(1, 20, 20).terms().forEach(site::add);
    LocationSearchSpace space = searchSpace(site.build());
    Random random = new Random(1);
    MetropolisSearch search =
        new MetropolisSearch(space.objective(64), space.start(random, false), random, () -> false);
    do {
      asked.set(0);
    } while (search.sweep(0) > 0);
    assertThat(asked).hasValue(0);
  }

  @Test
  void everyAlgorithmRespectsAHardRuleThatTheCostsPullAgainst() {
    Problem.Builder site = RandomSites.empty(5, 7);
    site.add(
        new Term.Unary(
            "Rent", false, Source.NONE, (f, at) -> (f < 2 ? 10 : -10) * ((Location) at).index()));
    site.add(
        new Term.Unary(
            "Walk",
            false,
            Source.NONE,
            new JointSites.Nearest(List.of(2), List.of(0, 1), ROW, 3, 0)));
    Score free = Enumeration.best(site.build());
    Problem problem =
        site.add(
                hard(
                    "Near",
                    JointCost.any(List.of(0, 1), List.of(3, 4), new PairCost.Above(ROW, 1))))
            .build();
    double optimum = Enumeration.best(problem).cost();
    assertThat(optimum).isGreaterThan(free.cost());
    for (Algorithm algorithm : Solver.algorithms()) {
      Result result =
          Solver.solve(problem, ONE_THREAD.withAlgorithm(algorithm.name()).withIterations(40));
      assertThat(result.score().feasible()).as(algorithm.name()).isTrue();
      assertThat(result.score().cost()).as(algorithm.name()).isBetween(optimum, optimum + 20);
    }
  }

  @Test
  void alternativesAreTheNextBestPlansAndNoExchangeOfEqualSources() {
    Random random = new Random(3);
    PairCost metres = new PairCost.Table(Matrix.of(6, 6, (p, q) -> 100 * random.nextDouble()));
    Matrix rents = Matrix.of(5, 6, (f, p) -> f < 3 ? 50 * random.nextDouble() : 0.01 * p * p);
    Problem problem =
        RandomSites.empty(5, 6)
            .add(new Term.Unary("Rent", false, Source.NONE, new UnaryCost.Table(rents)))
            .add(
                new Term.Unary(
                    "Walk",
                    false,
                    Source.NONE,
                    new JointSites.Nearest(all(3), List.of(3, 4), metres, 1, 0)))
            .build();
    List<Score> ranked = Enumeration.ranked(problem);
    Result result = Solver.solve(problem, ONE_THREAD.withAlgorithm("exact").withAlternatives(4));
    assertThat(result.alternatives()).hasSize(4);
    for (int i = 0; i < 4; i++) {
      // Each plan is enumerated twice, with the two sources either way round.
      assertSame(i, result.alternatives().get(i).score().cost(), ranked.get(2 * i + 2).cost());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga"})
  void aConflictOnALargeSiteNamesOnlyTheRulesThatItNeeds(String algorithm) {
    Problem.Builder site = RandomSites.empty(30, 30);
    RandomSites.plain(1, 30, 30).terms().forEach(site::add);
    site.add(hard("Harmless", JointCost.any(all(30), all(30), new PairCost.Above(ROW, 5))));
    site.add(hard("Near", JointCost.any(all(12), List.of(20, 21), new PairCost.Above(ROW, 8))));
    Flows apart = Flows.builder().add(7, 20, 1).add(7, 21, 1).build();
    site.add(
        new Term.Pairwise(
            "Far",
            true,
            Source.NONE,
            List.of(new Product(apart, new PairCost.Below(ROW, 9))),
            null));
    Result result =
        Solver.solve(site.build(), ONE_THREAD.withAlgorithm(algorithm).withIterations(20));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.conflict()).extracting(Term::name).containsExactly("Near", "Far");
  }

  @Test
  void aRunRepeatsOnTwoThreads() {
    Problem problem = JointSites.mixed(4, 25, 28);
    Settings settings = Settings.DEFAULTS.withThreads(2).withIterations(200);
    assertThat(Solver.solve(problem, settings).layout())
        .isEqualTo(Solver.solve(problem, settings).layout());
  }

  @Test
  void aFacilityThatDoesNotExistIsRefused() {
    Problem.Builder site =
        RandomSites.empty(3, 3).add(hard("Near", JointCost.any(List.of(0), List.of(3), ROW)));
    assertThatIllegalArgumentException()
        .isThrownBy(site::build)
        .withMessageContaining("no facility 3");
  }

  @Test
  void aBoundThatIsTooHighIsRefused() {
    PairCost negative = (a, b) -> -5;
    JointCost cost = new JointSites.Nearest(List.of(0), List.of(1), negative, 1, 0);
    Problem problem =
        RandomSites.empty(3, 3).add(new Term.Unary("Walk", false, Source.NONE, cost)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.solve(problem, ONE_THREAD))
        .withMessageContainingAll("\"Walk\" comes to -5.0", "lower bound");
  }

  private static Term hard(String name, JointCost cost) {
    return new Term.Unary(name, true, Source.NONE, cost);
  }

  private static List<Integer> all(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static LocationSearchSpace searchSpace(Problem problem) {
    return (LocationSearchSpace) SiteKind.of(problem).searchSpace(1);
  }

  private static Layout layout(Problem problem, int... locations) {
    return searchSpace(problem).layout(locations);
  }

  private static void assertSame(int seed, double actual, double expected) {
    assertThat(actual).as("seed %d", seed).isCloseTo(expected, within(slack(expected)));
  }

  private static double slack(double cost) {
    return 1e-9 * (1 + Math.abs(cost));
  }
}
