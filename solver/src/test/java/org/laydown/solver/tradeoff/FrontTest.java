package org.laydown.solver.tradeoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.fixtures.RandomSites;

class FrontTest {
  private static final Settings BRIEF = Settings.DEFAULTS.withThreads(1).withIterations(2000);
  private static final int MORE = Integer.getInteger("front.rounds", 1);

  /** Each front must be the enumerated one, and the sites must put that to the test. */
  private static void givesWholeFronts(int sites, LongFunction<Problem> site) {
    int dented = 0;
    for (long seed = 1; seed <= (long) MORE * sites; seed++) {
      Problem problem = site.apply(seed);
      List<Fronts.Pair> truth = Fronts.enumerated(problem);
      Result result = Solver.solve(problem, BRIEF.withSeed(seed));
      assertThat(Fronts.pairs(result.front())).as("site %d", seed).isEqualTo(truth);
      agrees(result);
      dented += Fronts.dented(truth) ? 1 : 0;
    }
    assertThat(dented).isGreaterThanOrEqualTo(sites / 3);
  }

  private static void agrees(Result result) {
    assertThat(result.front().isEmpty()).isEqualTo(!result.score().feasible());
    for (Solution point : result.front()) {
      assertThat(point.score()).isEqualTo(result.problem().score(point.layout()));
      assertThat(point.score().feasible()).isTrue();
      assertThat(point.score().cost()).isGreaterThanOrEqualTo(result.score().cost() - 1e-6);
    }
    if (result.score().feasible()) {
      assertThat(result.front()).extracting(Solution::layout).contains(result.layout());
    }
    List<Improvement> curve = result.convergence();
    assertThat(curve.get(curve.size() - 1).cost()).isEqualTo(result.score().cost());
    assertThat(curve).isSortedAccordingTo(Comparator.comparingDouble(Improvement::seconds));
  }

  @Test
  void onLocations() {
    givesWholeFronts(15, seed -> TradedSites.onLocations(seed, 5, 5 + (int) seed % 3));
  }

  @Test
  void withTermsOverMany() {
    givesWholeFronts(8, seed -> TradedSites.withJointTerms(seed, 4, 6));
  }

  @Test
  void onGrids() {
    givesWholeFronts(8, seed -> TradedSites.onGrid(seed, 3, 5, 4));
  }

  @Test
  void withPhasesOnLocations() {
    givesWholeFronts(6, TradedSites::phasedOnLocations);
  }

  @Test
  void withPhasesOnGrids() {
    givesWholeFronts(4, TradedSites::phasedOnGrid);
  }

  @Test
  void whicheverAlgorithmIsSelected() {
    Problem problem = TradedSites.onLocations(4, 5, 7);
    List<Fronts.Pair> truth = Fronts.enumerated(problem);
    assertThat(truth).hasSizeGreaterThan(3);
    for (Algorithm algorithm : Solver.algorithms()) {
      Result result =
          Solver.solve(
              problem, BRIEF.withAlgorithm(algorithm.name()).withIterations(1).withAlternatives(2));
      assertThat(Fronts.pairs(result.front())).as(algorithm.name()).isEqualTo(truth);
      assertThat(result.alternatives())
          .extracting(Solution::layout)
          .doesNotContain(result.layout());
      agrees(result);
    }
  }

  @Test
  void theCheapestIsNoWorseThanWithoutATradeoffAndKeepsItsProof() {
    Problem large = Fronts.trading(large());
    Result plain = Solver.solve(large().build(), BRIEF);
    Result traded = Solver.solve(large, BRIEF);
    assertThat(traded.score().cost()).isLessThanOrEqualTo(plain.score().cost());
    assertThat(traded.iterations()).isEqualTo(plain.iterations());
    assertThat(plain.front()).isEmpty();
    assertThat(Solver.solve(TradedSites.onLocations(4, 5, 7), BRIEF).status())
        .isEqualTo(Status.OPTIMAL);
  }

  private static Problem.Builder large() {
    Term other = RandomSites.plain(8, 24, 26).terms().get(0);
    Term.Pairwise travel = (Term.Pairwise) other;
    return Fronts.copy(RandomSites.plain(7, 24, 26))
        .add(new Term.Pairwise(Fronts.TRADED, false, Source.NONE, travel.products(), null));
  }

  @Test
  void repeatsForASeedAThreadCountAndAnIterationLimit() {
    Settings settings = BRIEF.withThreads(2).withSeed(5);
    for (Problem problem : List.of(Fronts.trading(large()), TradedSites.onGrid(1, 9, 20, 16))) {
      List<Solution> front = Solver.solve(problem, settings).front();
      assertThat(Solver.solve(problem, settings).front()).isEqualTo(front);
      assertThat(Solver.solve(problem, settings.withSeed(6)).front()).isNotEqualTo(front);
    }
  }

  @Test
  void aLargeFrontIsThinnedToFiftyEvenlyWithBothEnds() {
    // One facility, and a hundred locations that each trade one unit for one.
    Matrix rising = Matrix.of(1, 100, (f, at) -> at);
    Matrix falling = Matrix.of(1, 100, (f, at) -> 99 - at);
    Problem.Builder line =
        RandomSites.empty(1, 100)
            .add(new Term.Unary("Rent", false, Source.NONE, new UnaryCost.Table(rising)))
            .add(new Term.Unary(Fronts.TRADED, false, Source.NONE, new UnaryCost.Table(falling)));
    Result result = Solver.solve(Fronts.trading(line), BRIEF);
    List<Fronts.Pair> front = Fronts.pairs(result.front());
    assertThat(front).hasSize(50);
    assertThat(front).startsWith(new Fronts.Pair(0, 99)).endsWith(new Fronts.Pair(99, 0));
    for (int i = 1; i < front.size(); i++) {
      assertThat(front.get(i).rest() - front.get(i - 1).rest()).isBetween(1.0, 3.0);
    }
    agrees(result);
  }

  @Test
  void theListenerSeesTheFrontFillAndCanStopIt() {
    List<List<Solution>> fronts = new ArrayList<>();
    List<Progress> steps = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void progress(Progress progress) {
            steps.add(progress);
          }

          @Override
          public void front(List<Solution> front) {
            fronts.add(front);
          }

          @Override
          public boolean cancelled() {
            return fronts.size() >= 3;
          }
        };
    Settings settings = Settings.DEFAULTS.withThreads(2).withTime(Duration.ofSeconds(40));
    Result result = Solver.solve(Fronts.trading(large()), settings, listener);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(fronts).hasSize(3).doesNotHaveDuplicates();
    assertThat(steps).isSortedAccordingTo(Comparator.comparingDouble(Progress::seconds));
    assertThat(steps)
        .isSortedAccordingTo(Comparator.comparingDouble(step -> -step.best().score().cost()));
    agrees(result);
  }

  @Test
  void saysWhyItStopped() {
    Problem problem = TradedSites.onLocations(4, 5, 7);
    Settings one = Settings.DEFAULTS.withThreads(1);
    assertThat(Solver.solve(problem, one).stopReason()).isEqualTo(StopReason.SETTLED);
    assertThat(Solver.solve(problem, BRIEF).stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(Solver.solve(problem, BRIEF.withTarget(1e15)).stopReason())
        .isEqualTo(StopReason.TARGET);
    assertThat(Solver.solve(problem, one.withTime(Duration.ofMillis(100))).stopReason())
        .isEqualTo(StopReason.TIME);
  }

  @Test
  void refusesATermThatIsNotThere() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> large().tradeoff(Tradeoff.of("Safety", List.of("Noise"))).build())
        .withMessage(
            "\"Safety\" trades \"Noise\", which is no soft term. Choose among [Travel, Hazard].");
  }
}
