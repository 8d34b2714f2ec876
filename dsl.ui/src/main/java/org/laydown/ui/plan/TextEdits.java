package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.laydown.dsl.editor.edits.LayoutEdits;
import org.laydown.dsl.editor.edits.NamedLayoutEdits;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.solver.api.Layout;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.SavedLayouts;
import org.laydown.ui.runs.Scene;

/** Writes the scene's layout into its site's editor, as one step that Undo takes back. */
final class TextEdits {
  private TextEdits() {}

  /** Whether the scene has a layout, and a file in the site language. */
  static boolean possible() {
    return PlanModel.SHARED
        .scene()
        .filter(scene -> scene.layout() != null && scene.site().writable())
        .isPresent();
  }

  /**
   * Fixes facilities where they are shown, each for its run of phases. The layout stays on show,
   * for fixing the next.
   */
  static void fix(IWorkbenchPage page, List<Mover> movers, Runnable afterwards) {
    Layout fixed = movers.get(0).start();
    for (Mover mover : movers) {
      fixed = new Mover(mover.whole(), fixed, mover.facility(), mover.run()).to(mover.at());
    }
    if (!fixed.equals(movers.get(0).start())) {
      PlanModel.SHARED.move(fixed);
    }
    Scene scene = PlanModel.SHARED.scene().orElseThrow();
    edit(
        page,
        scene,
        text -> fixes(text, movers),
        () -> PlanModel.SHARED.hold(scene, "Edited layout"),
        afterwards);
  }

  /**
   * Each fix is worked out on the text that the one before leaves, and all make one replacement.
   */
  private static List<Replacement> fixes(String text, List<Mover> movers) {
    StringBuilder next = new StringBuilder(text);
    for (Mover mover : movers) {
      List<Replacement> own =
          mover.whole().phases().isEmpty()
              ? LayoutEdits.fix(next.toString(), mover.whole(), mover.facility(), mover.at())
              : LayoutEdits.fix(
                  next.toString(),
                  mover.whole(),
                  mover.facility(),
                  mover.at(),
                  mover.run().first(),
                  mover.run().last());
      if (movers.size() == 1) {
        return own;
      }
      List<Replacement> backwards = new ArrayList<>(own);
      backwards.sort(Comparator.comparingInt(Replacement::offset));
      Collections.reverse(backwards);
      backwards.forEach(
          part -> next.replace(part.offset(), part.offset() + part.length(), part.text()));
    }
    int shorter = Math.min(text.length(), next.length());
    int head = 0;
    while (head < shorter && text.charAt(head) == next.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && text.charAt(text.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
      tail++;
    }
    return List.of(
        new Replacement(
            head, text.length() - head - tail, next.substring(head, next.length() - tail)));
  }

  static void useAsCurrent(IWorkbenchPage page) {
    Scene scene = PlanModel.SHARED.scene().orElseThrow();
    Layout layout = Objects.requireNonNull(scene.layout());
    edit(
        page,
        scene,
        text -> LayoutEdits.current(text, scene.problem(), layout),
        () -> PlanModel.SHARED.movesWritten(scene.site().file()),
        () -> {});
  }

  /** Asks for a name, and writes the layout under it. */
  static void saveAs(IWorkbenchPage page) {
    Scene scene = PlanModel.SHARED.scene().orElseThrow();
    Layout layout = Objects.requireNonNull(scene.layout());
    LayoutNameDialog.ask(
            page.getWorkbenchWindow().getShell(),
            SavedLayouts.all().stream()
                .filter(named -> named.file().equals(scene.site().file()))
                .map(Run::name)
                .toList())
        .ifPresent(
            name ->
                edit(
                    page,
                    scene,
                    text -> NamedLayoutEdits.write(text, scene.problem(), name, layout),
                    () -> PlanModel.SHARED.hold(scene, "Saved as " + name),
                    () -> ResultViews.reveal(ResultViews.RUNS)));
  }

  /** Works out the changes off the UI thread and makes them, or says why it cannot. */
  private static void edit(
      IWorkbenchPage page,
      Scene scene,
      Function<String, List<Replacement>> changes,
      Runnable ifChanged,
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
            ifChanged.run();
          }
          afterwards.run();
        });
  }
}
