package org.laydown.ui.plan;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.laydown.report.notation.PlainText;
import org.laydown.ui.runs.PhaseRun;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.SitePhase;

/**
 * A submenu that gives the selected facility its place in the phase on show for a run of phases
 * too.
 */
final class ApplyToPhases extends MenuManager {
  ApplyToPhases() {
    super("Apply Place To");
    setRemoveAllWhenShown(true);
    addMenuListener(shown -> fill());
  }

  @Override
  public boolean isVisible() {
    return Mover.selected().filter(mover -> mover.whole().phases().isPresent()).isPresent();
  }

  private void fill() {
    Mover.selected()
        .map(Mover::phase)
        .ifPresent(
            shown ->
                PhaseRun.choices(shown).stream()
                    .filter(
                        run -> run.kind() == PhaseRun.Kind.ALL || run.kind() == PhaseRun.Kind.UP_TO)
                    .forEach(run -> add(item(run, shown))));
  }

  private static Action item(PhaseRun run, SitePhase shown) {
    String label = run.kind() == PhaseRun.Kind.ALL ? "All Phases" : PlainText.of(run.label(shown));
    return new Action(LegacyActionTools.escapeMnemonics(label)) {
      @Override
      public void run() {
        Mover.selected(run).ifPresent(mover -> PlanModel.SHARED.move(mover.to(mover.at())));
      }
    };
  }
}
