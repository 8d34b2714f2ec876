package org.laydown.solver.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.solver.fixtures.RandomSites;

class SolverTest {
  private static final Problem LARGE = RandomSites.plain(1, 60, 60);
  private static final Settings ENDLESS = Settings.DEFAULTS.withTime(Duration.ofHours(1));

  private static Term fix(int facility, int location) {
    Location at = Location.named(location, Integer.toString(location + 1));
    return new Term.Unary("fix " + facility, true, Source.NONE, new UnaryCost.Fixed(facility, at));
  }

  @Test
  void oneFacilityOnOneLocationIsOptimalWithoutASearch() {
    Term loop =
        Term.travel("Loop", Matrix.of(new double[][] {{3}}), Matrix.of(new double[][] {{7}}));
    Result result = Solver.solve(RandomSites.empty(1, 1).add(loop).build(), ENDLESS);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.score().cost()).isEqualTo(21);
    assertThat(result.iterations()).isZero();
  }

  @Test
  void withEverythingFixedThereIsNoSearch() {
    Problem fixed = RandomSites.empty(3, 5).add(fix(2, 0)).add(fix(0, 4)).add(fix(1, 2)).build();
    Result result = Solver.solve(fixed, ENDLESS);
    assertThat(result.layout().placements())
        .map(at -> ((Location) at).name())
        .containsExactly("5", "3", "1");
    assertThat(result.stopReason()).isEqualTo(StopReason.FINISHED);
    assertThat(result.iterations()).isZero();
  }

  @Test
  void twoFixedOnOneLocationGiveTheLeastBrokenLayout() {
    Problem clash = RandomSites.empty(3, 4).add(fix(0, 1)).add(fix(1, 1)).add(fix(2, 3)).build();
    Result result = Solver.solve(clash, ENDLESS);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.score().hard()).isEqualTo(1);
    assertThat(result.conflict()).map(Term::name).containsExactly("fix 0", "fix 1");
  }

  @Test
  void eachLimitIsReportedAsTheReason() {
    Result timed = Solver.solve(LARGE, Settings.DEFAULTS.withTime(Duration.ofMillis(30)));
    assertThat(timed.stopReason()).isEqualTo(StopReason.TIME);

    Result counted = Solver.solve(LARGE, ENDLESS.withThreads(3).withIterations(100));
    assertThat(counted.stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(counted.iterations()).isEqualTo(100);

    double target = counted.score().cost();
    Result aimed = Solver.solve(LARGE, ENDLESS.withTarget(target));
    assertThat(aimed.stopReason()).isEqualTo(StopReason.TARGET);
    assertThat(aimed.score().cost()).isLessThanOrEqualTo(target);
  }

  @Test
  void withoutLimitsItSettles() {
    Result result = Solver.solve(RandomSites.plain(1, 18, 18), Settings.DEFAULTS);
    assertThat(result.stopReason()).isEqualTo(StopReason.SETTLED);
  }

  @Test
  void cancellingKeepsTheBestSoFarAndLeavesNothingRunning() {
    List<Progress> seen = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void progress(Progress progress) {
            seen.add(progress);
          }

          @Override
          public boolean cancelled() {
            return seen.size() >= 2;
          }
        };
    Result result = Solver.solve(LARGE, ENDLESS, listener);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.score().cost()).isLessThanOrEqualTo(seen.get(1).best().score().cost());
    assertThat(result.convergence()).map(point -> -point.cost()).isSorted();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(t -> t.getName().startsWith("laydown-search"));
  }

  @Test
  void anInterruptCancelsAndIsKept() {
    Result result = Solver.solve(LARGE, ENDLESS, progress -> Thread.currentThread().interrupt());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void aListenerThatThrowsEndsTheSearch() {
    SearchListener failing =
        progress -> {
          throw new IllegalStateException("closed");
        };
    assertThatIllegalStateException().isThrownBy(() -> Solver.solve(LARGE, ENDLESS, failing));
  }

  @Test
  void theSearchIsNeverWorseThanToday() {
    Layout good = Solver.solve(LARGE, ENDLESS.withIterations(5000)).layout();
    Problem.Builder today =
        Problem.builder(LARGE.facilities(), LARGE.space()).add(LARGE.terms().get(0));
    for (int f = 0; f < good.placements().size(); f++) {
      today.current(f, good.of(f));
    }
    Result result = Solver.solve(today.build(), ENDLESS.withSeed(9).withIterations(1));
    assertThat(result.score().cost()).isLessThanOrEqualTo(LARGE.score(good).cost());
  }

  @Test
  void wrongSettingsListTheValidChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.check(Settings.DEFAULTS.withAlgorithm("best")))
        .withMessageStartingWith("There is no algorithm \"best\". Choose one of: auto, exact");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.check(Settings.DEFAULTS.withParameter("ants", 3)))
        .withMessage("auto has no parameter \"ants\". It takes none.");
  }

  @Test
  void overridingTheAlgorithmDropsItsParameters() {
    Settings file = Settings.DEFAULTS.withAlgorithm("aco").withParameter("ants", 5).withSeed(4);
    assertThat(file.overriddenBy(Settings.DEFAULTS.withSeed(2)).parameters()).containsKey("ants");
    Settings other = file.overriddenBy(Settings.DEFAULTS.withAlgorithm("auto"));
    assertThat(other.parameters()).isEmpty();
    assertThat(other.seed()).isEqualTo(4);
  }
}
