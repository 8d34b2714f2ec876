package org.laydown.solver.location.memetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.fixtures.RandomSites;

class LargeSiteTest {
  private static final int N = 300;

  /** A snake through the blocks is optimal, with one step for each link. */
  private static Problem.Builder chain() {
    Matrix chain = Matrix.of(N, N, (a, b) -> b == a + 1 ? 1 : 0);
    return RandomSites.empty(N, N).add(Term.travel("Travel", chain, blocks()));
  }

  private static Matrix blocks() {
    return Matrix.of(N, N, (p, q) -> Math.abs(p % 20 - q % 20) + Math.abs(p / 20 - q / 20));
  }

  /** Too few placements are allowed for the site to be cut into blocks. The snake is among them. */
  private static Problem tightChain() {
    Matrix bans = Matrix.of(N, N, (f, p) -> Math.abs(f / 20 - p / 20) > 2 ? 1 : 0);
    return chain()
        .add(new Term.Unary("Near", true, Source.NONE, new UnaryCost.Table(bans)))
        .build();
  }

  @Test
  void annealingInBlocksComesNearTheSnakeAndMeetsARule() {
    Product ends =
        new Product(
            Flows.builder().add(0, N - 1, 1).build(),
            new PairCost.Below(new PairCost.Table(blocks()), 30));
    Problem problem =
        chain().add(new Term.Pairwise("Ends", true, Source.NONE, List.of(ends), null)).build();
    Score score = repeated(problem, 3, 450).score();
    assertThat(score.hard()).isZero();
    assertThat(score.cost()).isBetween(N - 1.0, 1.6 * N);
  }

  @Test
  void reheatingImprovesOnTheFirstDescent() {
    double descended = repeated(tightChain(), 1, 20).score().cost();
    assertThat(repeated(tightChain(), 2, 1200).score().cost()).isBetween(N - 1.0, 0.85 * descended);
  }

  @Test
  void fewerIterationsThanThreadsEndTheRun() {
    assertThat(repeated(chain().build(), 4, 3).iterations()).isEqualTo(3);
  }

  /** The result of two runs that must agree. */
  private static Result repeated(Problem problem, int threads, int iterations) {
    Settings settings = Settings.DEFAULTS.withThreads(threads).withIterations(iterations);
    Result result = Solver.solve(problem, settings);
    Result again = Solver.solve(problem, settings);
    assertThat(again.layout()).isEqualTo(result.layout());
    assertThat(again.iterations()).isEqualTo(iterations);
    return result;
  }
}
