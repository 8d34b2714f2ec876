package org.laydown.ui.runs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

/**
 * What the plan and the score show.
 *
 * @param name where the layout comes from, such as "Run 3" or "Current layout"
 * @param layout null for a site that has no complete one
 * @param pick the run that it comes from, if any
 * @param original in a what-if, the layout before anything was moved
 */
public record Scene(
    Input input,
    String name,
    @Nullable Layout layout,
    @Nullable Pick pick,
    @Nullable Layout original) {
  /** A site as it is written, with its {@code current} layout if it has one. */
  static Scene preview(Input input) {
    Layout current = input.problem().current().orElse(null);
    return new Scene(input, current == null ? "Preview" : "Current layout", current, null, null);
  }

  public Problem problem() {
    return input.problem();
  }

  /** Whether facilities have been moved by hand. */
  public boolean whatIf() {
    return original != null;
  }

  /** This scene with facilities moved by hand, or moved back. */
  Scene trying(Layout other) {
    Layout start = original == null ? layout : original;
    return new Scene(input, name, other, pick, other.equals(start) ? null : start);
  }

  /** The report of the search if this is its result, and otherwise of the layout alone. */
  public Optional<Report> report() {
    return Optional.ofNullable(pick)
        .filter(best -> best.rank() == 0 && !whatIf())
        .flatMap(best -> best.run().report())
        .or(
            () ->
                Optional.ofNullable(layout)
                    .map(shown -> Report.of(problem(), shown, input.fileName())));
  }
}
