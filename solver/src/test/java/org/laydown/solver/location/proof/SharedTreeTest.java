package org.laydown.solver.location.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.engine.Outcome;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.fixtures.ProofSites;
import org.laydown.solver.fixtures.ProofSites.Feasible;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.bound.BranchAndBound.Wanted;
import org.laydown.solver.location.tables.Tables;

/** Several threads on one tree. */
class SharedTreeTest {
  private static final Settings EXACT = Settings.DEFAULTS.withAlgorithm("exact");

  /** The tree alone, from a random layout. It notes each bound that it has recorded. */
  private record TreeAlone(SharedTree tree, Queue<Double> bounds) implements Algorithm {
    TreeAlone(int threads, boolean repeatable, long bytes) {
      this(new SharedTree(threads, repeatable, bytes), new ConcurrentLinkedQueue<>());
    }

    @Override
    public String name() {
      return "tree";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public void run(Search search) {
      Worker worker = Worker.of(search);
      Tables tables = ((LocationSearchSpace) worker.searchSpace()).tables();
      TreeSearch own = new TreeSearch(worker, tables, tree, worker.index(), Wanted.CHEAPEST);
      while (own.step(Long.MAX_VALUE)) {
        bounds.add(worker.proof().bound());
      }
      if (own.leave() && worker.best().hard() == 0) {
        Prover.optimal(worker);
      }
    }
  }

  @Test
  void anyNumberOfThreadsInAnyMemoryFindTheOptimumAndNeverABoundAboveIt() {
    for (int seed = 1000; seed < 1150; seed++) {
      Problem problem = ProofSites.any(seed);
      List<Feasible> all = ProofSites.feasible(problem);
      if (all.isEmpty()) {
        continue;
      }
      int threads = 1 + seed % 5 % 3;
      TreeAlone tree = new TreeAlone(threads, seed % 7 < 4, seed % 11 < 5 ? 1500 : 1 << 20);
      Settings settings = Settings.DEFAULTS.withThreads(threads).withIterations(1_000_000);
      Outcome outcome = SiteKind.run(problem, settings).execute(tree, SearchListener.NONE);

      double optimum = all.get(0).cost();
      double slack = 1e-12 * Math.abs(optimum);
      assertThat(outcome.status()).as("seed %s", seed).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.best().score().cost())
          .as("seed %s", seed)
          .isCloseTo(optimum, within(slack));
      assertThat(tree.bounds()).as("seed %s", seed).allMatch(bound -> bound <= optimum + slack);
    }
  }

  @Test
  void aTreeThatIsCutShortRepeatsAndItsBoundHasRisenWithItsLength() {
    Problem problem = RandomSites.plain(2, 11, 12);
    double before = Double.NEGATIVE_INFINITY;
    for (int nodes : new int[] {3, 30, 150}) {
      Settings settings = Settings.DEFAULTS.withThreads(3).withIterations(nodes);
      List<List<Object>> runs = new ArrayList<>();
      double bound = before;
      for (int run = 0; run < 4; run++) {
        Outcome outcome =
            SiteKind.run(problem, settings)
                .execute(new TreeAlone(3, true, 1 << 26), SearchListener.NONE);
        bound = outcome.lowerBound().orElseThrow();
        runs.add(List.of(outcome.best().layout(), bound, outcome.iterations()));
      }
      assertThat(runs).containsOnly(runs.get(0));
      assertThat(bound).isGreaterThan(before);
      before = bound;
    }
    assertThat(before).isLessThan(Solver.solve(problem, EXACT).score().cost());
  }

  @Test
  void aPartThatAThreadHasTakenStillHoldsTheBoundDown() {
    SharedTree tree = new SharedTree(2, false);
    assertThat(tree.take(0)).isNotNull();

    assertThat(tree.take(1)).isNull();
    assertThat(tree.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    tree.handIn(0, List.of());
    assertThat(tree.exhausted()).isTrue();
  }

  /** The whole proof, without the first look that would finish a small site on one thread. */
  private record Together(Queue<Boolean> refuted) implements Algorithm {
    Together() {
      this(new ConcurrentLinkedQueue<>());
    }

    @Override
    public String name() {
      return "together";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public void run(Search search) {
      Worker worker = Worker.of(search);
      new Prover(worker, (LocationSearchSpace) worker.searchSpace(), 0).prove(Long.MAX_VALUE);
      refuted.add(worker.proof().conflict().isPresent());
    }
  }

  /** Each layout of this plot has three images, which are other plans to a planner. */
  @Test
  void threadsRepeatAProofAndListAlternativesAsOneDoes() {
    Random random = new Random(3);
    Matrix flows = Matrix.of(10, 10, (a, b) -> a < b ? random.nextInt(10) : 0);
    Matrix metres =
        Matrix.of(10, 10, (p, q) -> Math.abs(p / 2 - q / 2) + 2 * Math.abs(p % 2 - q % 2));
    Problem problem = RandomSites.empty(10, 10).add(Term.travel("Travel", flows, metres)).build();
    Settings settings = EXACT.withThreads(3).withIterations(Long.MAX_VALUE).withAlternatives(100);

    Result alone = Solver.solve(problem, settings.withThreads(1));
    Outcome first = SiteKind.run(problem, settings).execute(new Together(), SearchListener.NONE);
    Outcome second = SiteKind.run(problem, settings).execute(new Together(), SearchListener.NONE);

    assertThat(first.status()).isEqualTo(Status.OPTIMAL);
    assertThat(first.stopReason()).isEqualTo(StopReason.FINISHED);
    assertThat(first.alternatives())
        .map(other -> other.score().cost())
        .isEqualTo(alone.alternatives().stream().map(other -> other.score().cost()).toList());
    assertThat(second.alternatives())
        .map(Solution::layout)
        .isEqualTo(first.alternatives().stream().map(Solution::layout).toList());
    assertThat(second.iterations()).isEqualTo(first.iterations());
  }

  @Test
  void anIterationLimitThatOneThreadProvesWithinDoesForMany() {
    Problem problem = RandomSites.plain(1, 10, 10);
    Result alone = Solver.solve(problem, EXACT.withThreads(1));

    Result shared = Solver.solve(problem, EXACT.withThreads(4).withIterations(alone.iterations()));

    assertThat(shared.status()).isEqualTo(Status.OPTIMAL);
    assertThat(shared.score().cost()).isEqualTo(alone.score().cost());
  }

  /** No location has more than two neighbours, and each facility of seven needs four. */
  @Test
  void threadsThatExhaustATreeWithoutALayoutHaveProvedTheSiteInfeasible() {
    Matrix linked = Matrix.of(7, 7, (a, b) -> b == (a + 1) % 7 || b == (a + 3) % 7 ? 1 : 0);
    Matrix apart = Matrix.of(7, 7, (p, q) -> Math.abs(p - q) > 1 ? 1 : 0);
    Product product = new Product(Flows.of(linked), new PairCost.Table(apart));
    Term adjoin = new Term.Pairwise("Adjoin", true, Source.NONE, List.of(product), null);
    Problem problem = RandomSites.empty(7, 7).add(adjoin).build();
    // The first thread spends its share on the heuristics.
    Settings settings = EXACT.withThreads(2).withIterations(100);
    Queue<Boolean> proved = new ConcurrentLinkedQueue<>();

    SiteKind.run(problem, settings).execute(new Together(proved), SearchListener.NONE);

    assertThat(proved).containsExactly(true, true);
  }

  @Test
  void aListenerSeesTheBoundRise() {
    List<Double> seen = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void progress(Progress progress) {}

          @Override
          public void lowerBound(double cost) {
            seen.add(cost);
          }

          @Override
          public boolean cancelled() {
            return seen.stream().distinct().count() > 2;
          }
        };
    Result result = Solver.solve(RandomSites.plain(1, 20, 20), EXACT.withThreads(2), listener);

    assertThat(seen).isSorted().allMatch(bound -> bound <= result.lowerBound().orElseThrow());
    assertThat(seen.get(0)).isLessThan(seen.get(seen.size() - 1));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void autoProvesAMiddlingSiteWithSeveralKindsOfCost() {
    Random random = new Random(1);
    int n = 17;
    Problem.Builder site = RandomSites.empty(n, n + 1);
    for (int term = 0; term < 3; term++) {
      Matrix flows = Matrix.of(n, n, (a, b) -> random.nextInt(12) == 0 ? random.nextInt(9) : 0);
      site.add(
          Term.travel(
              "Travel " + term, flows, Matrix.of(n + 1, n + 1, (p, q) -> random.nextInt(20))));
    }
    Matrix setup = Matrix.of(n, n + 1, (f, p) -> random.nextInt(300));
    Problem problem =
        site.add(new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(setup))).build();
    Tables tables = ((LocationSearchSpace) SiteKind.of(problem).searchSpace(1)).tables();

    Result result =
        Solver.solve(problem, Settings.DEFAULTS.withThreads(1).withIterations(5_000_000));

    assertThat(ProofSize.small(tables)).isFalse();
    assertThat(new BranchAndBound(tables, () -> false).rootBound())
        .isLessThan(result.score().cost());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.score().cost()).isEqualTo(Solver.solve(problem, EXACT).score().cost());
  }
}
