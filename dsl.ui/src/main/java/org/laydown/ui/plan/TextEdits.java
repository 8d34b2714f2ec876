package org.laydown.ui.plan;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.laydown.dsl.editor.edits.LayoutEdits;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.solver.api.Layout;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Scene;

/** Writes the scene's layout into its site's editor, as one step that Undo takes back. */
final class TextEdits {
  private TextEdits() {}

  /** Whether the scene has a layout, and a file in the site language. */
  static boolean possible() {
    return PlanModel.SHARED
        .scene()
        .filter(scene -> scene.layout() != null)
        .filter(scene -> !scene.site().fileName().toLowerCase(Locale.ROOT).endsWith(".dat"))
        .isPresent();
  }

  /**
   * Fixes a facility where it is shown, for its run of phases. The layout stays on show, for fixing
   * the next.
   */
  static void fix(IWorkbenchPage page, Mover mover) {
    Layout fixed = mover.to(mover.at());
    if (!fixed.equals(mover.start())) {
      PlanModel.SHARED.move(fixed);
    }
    Scene scene = PlanModel.SHARED.scene().orElseThrow();
    edit(
        page,
        scene,
        text ->
            scene.problem().phases().isEmpty()
                ? LayoutEdits.fix(text, scene.problem(), mover.facility(), mover.at())
                : LayoutEdits.fix(
                    text,
                    scene.problem(),
                    mover.facility(),
                    mover.at(),
                    mover.run().first(),
                    mover.run().last()),
        () -> PlanModel.SHARED.hold(scene));
  }

  static void useAsCurrent(IWorkbenchPage page) {
    Scene scene = PlanModel.SHARED.scene().orElseThrow();
    Layout layout = Objects.requireNonNull(scene.layout());
    edit(
        page,
        scene,
        text -> LayoutEdits.current(text, scene.problem(), layout),
        () -> PlanModel.SHARED.movesWritten(scene.site().file()));
  }

  /** Works out the changes off the UI thread and makes them, or says why it cannot. */
  private static void edit(
      IWorkbenchPage page,
      Scene scene,
      Function<String, List<Replacement>> changes,
      Runnable afterwards) {
    SiteEditor editor = OpenSites.open(page, scene.site().file()).orElse(null);
    if (editor == null) {
      return;
    }
    editor.analyse(
        text -> text.site().problem().map(problem -> changes.apply(text.text())),
        (text, replacements) -> {
          if (replacements.isEmpty()) {
            PlanModel.SHARED.announce(
                Notice.error(
                    "Mend the errors in "
                        + scene.site().fileName()
                        + " first. Nothing was changed.",
                    editor.file()));
            return;
          }
          MultiTextEdit edit = new MultiTextEdit();
          replacements
              .get()
              .forEach(
                  part ->
                      edit.addChild(new ReplaceEdit(part.offset(), part.length(), part.text())));
          editor.apply(edit);
          if (!editor.document().get().equals(text.text())) {
            editor.selectAndReveal(edit.getExclusiveEnd(), 0);
            afterwards.run();
          }
        });
  }
}
