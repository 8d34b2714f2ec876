package org.laydown.solver.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Status;
import org.laydown.solver.fixtures.RandomSites;

class ComparisonTest {
  private static final Problem SITE = RandomSites.plain(1, 10, 10);
  private static final Settings BRIEF =
      Settings.DEFAULTS.withIterations(2).withThreads(1).withSeed(5);
  private static final List<String> TWO = List.of("ga", "aco");

  private static Trial trial(double hard, double cost, double secondsToBest) {
    Status status = hard == 0 ? Status.FEASIBLE : Status.UNKNOWN;
    return new Trial(
        1,
        status,
        hard,
        cost,
        9,
        1,
        List.of(new Improvement(secondsToBest, hard, cost)),
        List.of());
  }

  @Test
  void figuresCountOnlyFeasibleRunsAndHitsCountAll() {
    Comparison comparison =
        Comparison.of(
            SITE,
            Contest.of(BRIEF, TWO, Map.of(), 4),
            List.of(
                List.of(trial(0, -2, 1), trial(0, 1, 2), trial(0, 4, 6), trial(1, -50, 8)),
                List.of(trial(2, 0, 1))));
    Standing first = comparison.standings().get(0);
    assertThat(comparison.goal()).hasValue(-2);
    assertThat(comparison.goalIsOptimal()).isFalse();
    assertThat(first.feasibleRuns()).isEqualTo(3);
    assertThat(first.best()).hasValue(-2);
    assertThat(first.worst()).hasValue(4);
    assertThat(first.mean()).hasValue(1);
    assertThat(first.spread()).hasValue(3);
    assertThat(first.hitRate()).isEqualTo(0.25);
    assertThat(first.secondsToBest()).hasValue(3);
    Standing second = comparison.standings().get(1);
    assertThat(List.of(second.best(), second.mean(), second.spread()))
        .allMatch(OptionalDouble::isEmpty);
  }

  @Test
  void aTargetIsWhatCountsAsAHit() {
    Contest contest = Contest.of(BRIEF.withTarget(3), List.of("ga"), Map.of(), 3);
    List<Trial> trials = List.of(trial(0, 1, 1), trial(0, 3, 1), trial(0, 4, 1));
    assertThat(Comparison.of(SITE, contest, List.of(trials)).standings().get(0).hits())
        .isEqualTo(2);
  }

  @Test
  void allWarmUpAndThenTakeTurnsOnTheSameSeeds() {
    List<String> steps = new ArrayList<>();
    Comparison comparison =
        Comparison.run(
            SITE,
            Contest.of(BRIEF, TWO, Map.of(), 2),
            step ->
                steps.add(step.entrant().label() + " " + (step.warmUp() ? "warm" : step.seed())));
    assertThat(steps).containsExactly("ga warm", "aco warm", "ga 5", "aco 5", "ga 6", "aco 6");
    assertThat(comparison.cancelled()).isFalse();
    assertThat(comparison.standings().get(1).trials().get(1).cost())
        .isEqualTo(Solver.solve(SITE, BRIEF.withAlgorithm("aco").withSeed(6)).score().cost());
  }

  @Test
  void cancellingKeepsTheSeedsThatAllHaveFinished() {
    ContestListener afterThree =
        new ContestListener() {
          private int finished;

          @Override
          public void starting(Step step) {}

          @Override
          public void finished(Comparison soFar) {
            finished++;
          }

          @Override
          public boolean cancelled() {
            return finished == 3;
          }
        };
    Comparison comparison = Comparison.run(SITE, Contest.of(BRIEF, TWO, Map.of(), 9), afterThree);
    assertThat(comparison.cancelled()).isTrue();
    assertThat(comparison.standings()).extracting(s -> s.trials().size()).containsExactly(1, 1);
  }

  @Test
  void parametersGoWhereTheyBelongAndAllGetALimit() {
    Settings ofFile = Settings.DEFAULTS.withAlgorithm("aco").withParameter("alpha", 2);
    Contest contest = Contest.of(ofFile, List.of("ga", "aco", "mmas"), Map.of("ants", 3.0), 1);
    assertThat(contest.entrants())
        .extracting(entrant -> entrant.settings().parameters())
        .containsExactly(Map.of(), Map.of("alpha", 2.0, "ants", 3.0), Map.of("ants", 3.0));
    assertThat(contest.settings().time()).contains(Contest.STANDARD_TIME);
  }

  @Test
  void aSweepHasACellForEachPairOfValues() {
    List<Sweep> sweeps = List.of(Sweep.parse("alpha=0,1"), Sweep.parse("rho=0.1..0.3:0.1"));
    Contest contest = Contest.sweep(BRIEF.withAlgorithm("aco"), sweeps, 1);
    Entrant cell = Comparison.run(SITE, contest, ContestListener.NONE).cell(1, 1).entrant();
    assertThat(cell.label()).isEqualTo("alpha=1, rho=0.2");
    assertThat(cell.settings().parameters()).isEqualTo(Map.of("alpha", 1.0, "rho", 0.2));
  }

  @Test
  void faultsAreRefusedBeforeAnythingRuns() {
    Settings aco = BRIEF.withAlgorithm("aco");
    Sweep alpha = Sweep.parse("alpha=1,2");
    assertThatThrownBy(() -> Contest.of(BRIEF, List.of("ga", "bees"), Map.of(), 1))
        .hasMessageContaining("no algorithm \"bees\"");
    assertThatThrownBy(() -> Contest.of(BRIEF, TWO, Map.of("bees", 1.0), 1))
        .hasMessageContaining("Choose one of: population");
    assertThatThrownBy(() -> Contest.of(BRIEF, TWO, Map.of(), 0))
        .hasMessageContaining("Runs cannot be 0");
    assertThatThrownBy(() -> Contest.sweep(aco, List.of(alpha, alpha), 1))
        .hasMessageContaining("two different ones");
    assertThatThrownBy(() -> Contest.sweep(aco, List.of(Sweep.parse("rho=1,2")), 1))
        .hasMessageContaining("rho cannot be 2");
  }
}
