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
 * @param source the run that it comes from, if any
 * @param original in a what-if, the layout before anything was moved
 * @param held whether it stays on show through edits, as after Fix Here
 */
public record Scene(
    SiteVersion site,
    String name,
    @Nullable Layout layout,
    @Nullable RunLayout source,
    @Nullable Layout original,
    boolean held) {
  /** The name of the layout in the site's {@code current} block. */
  static final String CURRENT = "Current layout";

  /** A site as it is written, with its {@code current} layout if it has one. */
  static Scene preview(SiteVersion site) {
    Layout current = site.problem().current().orElse(null);
    return new Scene(site, current == null ? "Preview" : CURRENT, current, null, null, false);
  }

  public Problem problem() {
    return site.problem();
  }

  /** What to call it at the start of a sentence. */
  public String subject() {
    if (whatIf()) {
      return "This what-if";
    }
    return source != null ? name : layout != null ? "This layout" : "This preview";
  }

  /** Whether facilities have been moved by hand. */
  public boolean whatIf() {
    return original != null;
  }

  /** This scene with facilities moved by hand, or moved back. */
  Scene trying(Layout other) {
    Layout start = original == null ? layout : original;
    return new Scene(site, name, other, source, other.equals(start) ? null : start, held);
  }

  /** The report of the search if this is its result, and otherwise of the layout alone. */
  public Optional<Report> report() {
    return Optional.ofNullable(source)
        .filter(best -> best.rank() == 0 && !whatIf())
        .flatMap(best -> best.run().report())
        .or(
            () ->
                Optional.ofNullable(layout)
                    .map(shown -> Report.of(problem(), shown, site.fileName())));
  }
}
