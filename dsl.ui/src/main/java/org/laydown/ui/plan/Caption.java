package org.laydown.ui.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.ui.runs.RunLayout;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.SitePhase;

/**
 * The lines above the plan.
 *
 * @param broken whether the second is about broken constraints
 * @param phase a third, on the phase on show; empty on a site without phases
 * @param brokenPhases the phases in which, or on the way into which, a constraint is broken
 */
record Caption(
    String title, String detail, boolean broken, String phase, Set<Integer> brokenPhases) {
  private static final int MOST_LISTED = 3;

  Caption {
    detail = PlainText.of(detail);
    phase = PlainText.of(phase);
  }

  /** This caption with a warning as its second line. */
  Caption warning(String text) {
    return new Caption(title, text, true, phase, brokenPhases);
  }

  static Caption of(Scene scene, SitePhase shown) {
    Problem problem = scene.problem();
    Layout layout = scene.layout();
    if (layout == null) {
      return new Caption(
          "Preview of " + scene.site().fileName(),
          "Run As > Site Layout finds a layout.",
          false,
          PhaseCaption.line(shown, null),
          Set.of());
    }
    Score score = problem.score(layout);
    String title = scene.name() + ": cost " + Numbers.text(score.cost());
    String detail = "Drag a facility to see what a move would cost.";
    Layout original = scene.original();
    RunLayout source = scene.source();
    if (original != null) {
      Difference change = Difference.between(problem, original, layout);
      title = "What if: " + Numbers.text(score.cost()) + ", which " + change.summary();
      detail =
          "Breaks no constraint. "
              + Wording.moves(PhaseCaption.inRuns(problem, change), MOST_LISTED)
              + ".";
    } else if (source != null) {
      title +=
          source.rank() == 0
              ? ", "
                  + source.run().status()
                  + source.run().boundNote()
                  + PhaseCaption.withoutMoves(source.run())
              : "";
      detail =
          problem
              .current()
              .map(today -> Wording.saving(Difference.between(problem, today, layout)))
              .orElse(detail);
    }
    Caption caption =
        new Caption(
            title, detail, false, PhaseCaption.line(shown, layout), PhaseCaption.broken(score));
    return score.feasible() ? caption : caption.warning(breaches(problem, layout));
  }

  private static String breaches(Problem problem, Layout layout) {
    List<ExplainedMatch> breaches = Breakdown.breaches(problem, layout, MOST_LISTED + 1);
    String listed =
        breaches.stream()
            .limit(MOST_LISTED)
            .map(item -> ExplainedMatch.nameWithLine(item.term()) + ": " + item.description())
            .collect(Collectors.joining("; "));
    return "Breaks " + listed + (breaches.size() > MOST_LISTED ? "; and more." : ".");
  }
}
