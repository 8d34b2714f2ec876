package org.laydown.solver.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.tables.Tables;

class ExactTest {
  private static final Settings EXACT = Settings.DEFAULTS.withAlgorithm("exact");

  private static Problem site(int seed) {
    int n = 1 + seed % 6;
    return RandomSites.mixed(seed, n, Math.min(7, n + seed % 3));
  }

  @Test
  void noBoundExceedsTheOptimumAndTheTreeAloneFindsIt() {
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = site(seed);
      Score truth = Enumeration.best(problem);
      Tables tables =
          new Tables(
              problem.terms(),
              problem.facilities().size(),
              ((Space.Locations) problem.space()).all(),
              1);
      if (!tables.candidates().hallSet().isEmpty()) {
        assertThat(truth.feasible()).as("seed %s", seed).isFalse();
        continue;
      }
      BranchAndBound tree = new BranchAndBound(tables, () -> false);
      double bound = tree.rootBound();
      Cheapest goal = new Cheapest(tables);
      assertThat(tree.search(goal)).isTrue();
      if (truth.feasible()) {
        double slack = 1e-11 * (1 + Math.abs(truth.cost()));
        assertThat(bound).as("seed %s", seed).isLessThanOrEqualTo(truth.cost() + slack);
        assertThat(goal.cost).as("seed %s", seed).isCloseTo(truth.cost(), within(slack));
      } else {
        assertThat(goal.cost).as("seed %s", seed).isInfinite();
      }
    }
  }

  @Test
  void anInfeasibleSiteNamesTermsThatConflictAndNoOthers() {
    int infeasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = site(seed);
      if (Enumeration.best(problem).feasible()) {
        continue;
      }
      infeasible++;
      Result result = Solver.solve(problem, EXACT);
      assertThat(result.status()).as("seed %s", seed).isEqualTo(Status.INFEASIBLE);
      assertThat(feasible(problem, result.conflict())).as("seed %s", seed).isFalse();
      for (Term term : result.conflict()) {
        List<Term> others = new ArrayList<>(result.conflict());
        others.remove(term);
        assertThat(feasible(problem, others)).as("seed %s", seed).isTrue();
      }
    }
    assertThat(infeasible).isGreaterThan(5);
  }

  private static boolean feasible(Problem problem, List<Term> terms) {
    Problem.Builder site = Problem.builder(problem.facilities(), problem.space());
    terms.forEach(site::add);
    return Enumeration.best(site.build()).feasible();
  }

  @Test
  void cutShortItGivesALayoutAndABoundButNoProof() {
    Result result = Solver.solve(RandomSites.plain(1, 20, 20), EXACT.withIterations(500));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stopReason()).isEqualTo(StopReason.ITERATIONS);
    assertThat(result.lowerBound().orElseThrow()).isBetween(1.0, result.score().cost());
  }

  private static final class Cheapest implements BranchAndBound.Goal {
    private final Tables tables;
    private double cost = Double.POSITIVE_INFINITY;

    Cheapest(Tables tables) {
      this.tables = tables;
    }

    @Override
    public double bar() {
      return cost;
    }

    @Override
    public boolean found(int[] placements) {
      assertThat(tables.hard(placements)).isZero();
      cost = tables.total(false, placements);
      return true;
    }

    @Override
    public boolean visit(long work) {
      return true;
    }
  }
}
