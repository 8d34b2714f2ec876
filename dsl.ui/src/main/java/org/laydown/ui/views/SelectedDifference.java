package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Difference;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.ui.runs.RunLayout;
import org.laydown.ui.runs.SitePhase;
import org.laydown.ui.runs.SiteVersion;

/**
 * The difference that a selection of layouts asks for.
 *
 * @param arrows the layout that the plan shows moves from, if it should and can
 */
record SelectedDifference(
    String from, RunLayout to, Difference difference, Optional<Layout> arrows) {
  /**
   * Two layouts give the change from the earlier to the later, an alternative that from its run's
   * best, and a run that from its site's current layout.
   */
  static Optional<SelectedDifference> of(List<RunLayout> selection) {
    List<RunLayout> rows =
        selection.stream()
            .filter(row -> row.solution().isPresent())
            .sorted(
                Comparator.comparingInt((RunLayout row) -> row.run().number())
                    .thenComparingInt(RunLayout::rank))
            .toList();
    if (rows.size() == 2) {
      return unrelated(rows).isPresent()
          ? Optional.empty()
          : Optional.of(between(rows.get(0), rows.get(1)));
    } else if (rows.size() != 1) {
      return Optional.empty();
    }
    RunLayout only = rows.get(0);
    if (only.rank() > 0) {
      return Optional.of(between(new RunLayout(only.run(), 0), only));
    }
    Problem problem = site(only).problem();
    return problem
        .current()
        .filter(today -> !only.run().running())
        .map(today -> Difference.between(problem, today, only.solution().orElseThrow().layout()))
        .map(
            change -> new SelectedDifference("the current layout", only, change, Optional.empty()));
  }

  /** Why two selected layouts have no difference to show, if they are not of one site. */
  static Optional<String> unrelated(List<RunLayout> selection) {
    List<RunLayout> rows =
        selection.stream()
            .filter(row -> row.solution().isPresent())
            .sorted(Comparator.comparingInt(row -> row.run().number()))
            .toList();
    if (rows.size() != 2) {
      return Optional.empty();
    }
    SiteVersion one = site(rows.get(0));
    SiteVersion other = site(rows.get(1));
    String both =
        rows.get(0).run().name() + " and " + rows.get(1).run().name() + " are of different sites";
    if (!one.file().equals(other.file())) {
      boolean sameName = one.fileName().equals(other.fileName());
      return Optional.of(
          both
              + ", "
              + (sameName
                  ? one.file() + " and " + other.file()
                  : one.fileName() + " and " + other.fileName())
              + ".");
    }
    // A file can be overwritten with another site.
    Set<String> names = Set.copyOf(SitePhase.facilityNames(one.problem()));
    List<String> others = SitePhase.facilityNames(other.problem());
    long shared = others.stream().filter(names::contains).count();
    return 2 * shared >= Math.min(names.size(), others.size())
        ? Optional.empty()
        : Optional.of(both + ": most of their facilities differ.");
  }

  private static SelectedDifference between(RunLayout from, RunLayout to) {
    Solution after = to.solution().orElseThrow();
    Difference change =
        Difference.between(
            site(from).problem(), from.solution().orElseThrow(), site(to).problem(), after);
    List<Placement> before = new ArrayList<>(after.layout().placements());
    change.moves().forEach(move -> before.set(move.index(), move.from()));
    boolean drawable = site(from).space().sharesPlacements(site(to).space());
    return new SelectedDifference(
        from.name(), to, change, drawable ? Optional.of(new Layout(before)) : Optional.empty());
  }

  private static SiteVersion site(RunLayout row) {
    return row.run().state().orElseThrow().site();
  }

  /** Such as "Run 2 costs 300 (2.4%) less than Run 1." */
  String sentence() {
    String than = difference.extra() == 0 ? " as " : " than ";
    return to.name() + " " + difference.summary() + than + from + Wording.caveat(difference) + ".";
  }
}
