package org.laydown.solver.location.memetic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Term;
import org.laydown.solver.fixtures.RandomSites;

class LargeSiteTest {
  @Test
  void reheatingImprovesOnTheFirstDescent() {
    int n = 400;
    Matrix chain = Matrix.of(n, n, (a, b) -> b == a + 1 ? 1 : 0);
    Matrix blocks =
        Matrix.of(n, n, (p, q) -> Math.abs(p % 20 - q % 20) + Math.abs(p / 20 - q / 20));
    Problem problem = RandomSites.empty(n, n).add(Term.travel("Travel", chain, blocks)).build();
    Settings alone = Settings.DEFAULTS.withThreads(1);
    double descended = Solver.solve(problem, alone.withIterations(20)).score().cost();
    double reheated = Solver.solve(problem, alone.withIterations(1500)).score().cost();
    // A snake through the blocks is optimal, with one step for each link.
    assertThat(reheated).isBetween(n - 1.0, 0.8 * descended);
  }
}
