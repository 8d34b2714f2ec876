package org.laydown.dsl.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.RunningCost;

/** Holds the running totals and the bounds of joint terms to the figures of the text as written. */
final class RunningCheck {
  private static final int MOVES = 25;

  private RunningCheck() {}

  static void run(Problem problem, List<Layout> layouts, Random random) {
    for (Term term : problem.terms()) {
      if (term instanceof Term.Unary unary
          && unary.cost() instanceof IncrementalCost cost
          && !layouts.isEmpty()) {
        Layout before = layouts.get(0);
        Placement[] at = before.placements().toArray(Placement[]::new);
        RunningCost running = cost.running(at);
        running.reset();
        for (int move = 0; move < MOVES; move++) {
          Layout after = layouts.get(random.nextInt(layouts.size()));
          before = move(cost, running, at, before, after, random.nextBoolean());
          bounds(cost, after, random);
        }
      }
    }
  }

  private static Layout move(
      IncrementalCost cost,
      RunningCost running,
      Placement[] at,
      Layout before,
      Layout after,
      boolean keep) {
    int[] movers =
        IntStream.range(0, at.length).filter(f -> !before.of(f).equals(after.of(f))).toArray();
    double[] was = amounts(cost, before);
    double[] is = amounts(cost, after);
    double change = Arrays.stream(is).sum() - Arrays.stream(was).sum();
    double rounding = 1e-14 * (sizes(cost, before) + sizes(cost, after));
    assertThat(running.total()).isCloseTo(Arrays.stream(was).sum(), within(rounding));
    assertThat(Arrays.stream(movers).mapToDouble(running::mostGain).sum() * (1 + 1e-14))
        .isGreaterThanOrEqualTo(-change - rounding);
    Arrays.setAll(at, after::of);
    assertThat(running.change(movers, movers.length)).isCloseTo(change, within(rounding));
    if (keep) {
      running.keep(movers, movers.length);
      return after;
    }
    Arrays.setAll(at, before::of);
    return before;
  }

  private static void bounds(IncrementalCost cost, Layout layout, Random random) {
    double[] amounts = amounts(cost, layout);
    double rounding = 1e-14 * sizes(cost, layout);
    @Nullable Placement[] some = new Placement[amounts.length];
    Arrays.setAll(some, f -> random.nextBoolean() ? layout.of(f) : null);
    for (int f = 0; f < amounts.length; f++) {
      assertThat(cost.least(f, some)).isLessThanOrEqualTo(amounts[f] + rounding);
      assertThat(cost.at(f, layout.of(f))).isLessThanOrEqualTo(amounts[f] + rounding);
    }
  }

  private static double[] amounts(JointCost cost, Layout layout) {
    double[] amounts = new double[layout.placements().size()];
    cost.forEachMatch(layout, (a, b, amount) -> amounts[a] += amount);
    return amounts;
  }

  private static double sizes(JointCost cost, Layout layout) {
    double[] sizes = {0};
    cost.forEachMatch(layout, (a, b, amount) -> sizes[0] += Math.abs(amount));
    return sizes[0];
  }
}
