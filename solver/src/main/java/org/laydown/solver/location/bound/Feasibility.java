package org.laydown.solver.location.bound;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.location.tables.Tables;

/** Decides by branch and bound whether any layout meets some constraints. */
public final class Feasibility {
  private Feasibility() {}

  /** Whether no layout meets these constraints, if that can be shown within a budget. */
  public static boolean unsatisfiable(Tables constraints, Budget budget) {
    return unsatisfiable(constraints, () -> false, budget::spend, layout -> {});
  }

  /** The same, while {@code goOn} grants each step of work. It hands over a layout that does. */
  public static boolean unsatisfiable(
      Tables constraints, BooleanSupplier stopped, LongPredicate goOn, Consumer<int[]> feasible) {
    if (!constraints.candidates().hallSet().isEmpty()) {
      return true;
    }
    return constraints.tabulated()
        && new BranchAndBound(constraints, stopped)
            .search(
                new BranchAndBound.Goal() {
                  @Override
                  public double bar() {
                    return Double.POSITIVE_INFINITY;
                  }

                  @Override
                  public boolean found(int[] placements) {
                    feasible.accept(placements);
                    return false;
                  }

                  @Override
                  public boolean visit(long step) {
                    return goOn.test(step);
                  }
                });
  }
}
