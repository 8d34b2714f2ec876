package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.report.explain.Difference;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.ui.runs.Input;
import org.laydown.ui.runs.Pick;

/**
 * The difference that a selection of layouts asks for.
 *
 * @param arrows the layout that the plan shows moves from, if it should and can
 */
record Contrast(String from, Pick to, Difference difference, Optional<Layout> arrows) {
  /**
   * Two layouts give the change from the earlier to the later, an alternative that from its run's
   * best, and a run that from its site's current layout.
   */
  static Optional<Contrast> of(List<Pick> selection) {
    List<Pick> picks =
        selection.stream()
            .filter(pick -> pick.solution().isPresent())
            .sorted(
                Comparator.comparingInt((Pick pick) -> pick.run().number())
                    .thenComparingInt(Pick::rank))
            .toList();
    if (picks.size() == 2) {
      return Optional.of(between(picks.get(0), picks.get(1)));
    } else if (picks.size() != 1) {
      return Optional.empty();
    }
    Pick only = picks.get(0);
    if (only.rank() > 0) {
      return Optional.of(between(new Pick(only.run(), 0), only));
    }
    Problem problem = input(only).problem();
    return problem
        .current()
        .filter(today -> !only.run().running())
        .map(today -> Difference.between(problem, today, only.solution().orElseThrow().layout()))
        .map(change -> new Contrast("the current layout", only, change, Optional.empty()));
  }

  private static Contrast between(Pick from, Pick to) {
    Solution after = to.solution().orElseThrow();
    Difference change =
        Difference.between(
            input(from).problem(), from.solution().orElseThrow(), input(to).problem(), after);
    List<Placement> before = new ArrayList<>(after.layout().placements());
    change.moves().forEach(move -> before.set(move.index(), move.from()));
    boolean drawable = input(from).sharesPlacements(input(to));
    return new Contrast(
        from.name(), to, change, drawable ? Optional.of(new Layout(before)) : Optional.empty());
  }

  private static Input input(Pick pick) {
    return pick.run().state().orElseThrow().input();
  }

  /** Such as "Run 2 costs 300 (2.4%) less than Run 1." */
  String sentence() {
    String than = difference.extra() == 0 ? " as " : " than ";
    return to.name() + " " + difference.summary() + than + from + ".";
  }
}
