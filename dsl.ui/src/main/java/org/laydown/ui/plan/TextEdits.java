package org.laydown.ui.plan;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.laydown.dsl.edits.LayoutEdits;
import org.laydown.dsl.edits.Replacement;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.Stage;

/** Writes the scene's layout into its site's editor, as one step that Undo takes back. */
final class TextEdits {
  private TextEdits() {}

  /** Whether the scene has a layout, and a file in the site language. */
  static boolean possible() {
    return Stage.SHARED
        .scene()
        .filter(scene -> scene.layout() != null)
        .filter(scene -> !scene.input().fileName().toLowerCase(Locale.ROOT).endsWith(".dat"))
        .isPresent();
  }

  /** Fixes a facility where it is shown. The layout stays on show, for fixing the next. */
  static void fix(IWorkbenchPage page, int facility) {
    Scene scene = Stage.SHARED.scene().orElseThrow();
    Placement at = Objects.requireNonNull(scene.layout()).of(facility);
    edit(page, scene, text -> LayoutEdits.fix(text, scene.problem().facilities().get(facility), at))
        .ifPresent(text -> Stage.SHARED.carry(scene, text));
  }

  static void useAsCurrent(IWorkbenchPage page) {
    Scene scene = Stage.SHARED.scene().orElseThrow();
    Layout layout = Objects.requireNonNull(scene.layout());
    edit(page, scene, text -> LayoutEdits.current(text, scene.problem().facilities(), layout));
  }

  /** Returns the new text, or says why there is none. */
  private static Optional<String> edit(
      IWorkbenchPage page, Scene scene, Function<String, List<Replacement>> changes) {
    Optional<SiteEditor> opened = OpenSites.open(page, scene.input().file());
    if (opened.isEmpty()) {
      return Optional.empty();
    }
    SiteEditor editor = opened.get();
    if (editor.site().filter(site -> site.problem().isEmpty()).isPresent()) {
      Stage.SHARED.announce(
          Notice.error(
              "Mend the errors in " + scene.input().fileName() + " first. Nothing was changed.",
              editor.file()));
      return Optional.empty();
    }
    List<Replacement> replacements = changes.apply(editor.document().get());
    MultiTextEdit edit = new MultiTextEdit();
    replacements.forEach(
        part -> edit.addChild(new ReplaceEdit(part.offset(), part.length(), part.text())));
    editor.apply(edit);
    editor.selectAndReveal(edit.getExclusiveEnd(), 0);
    return Optional.of(editor.document().get());
  }
}
