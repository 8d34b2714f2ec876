package org.laydown.ui.runs;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.editor.SiteEditors;

/**
 * Keeps the selection in a site's editor, which its outline follows, in step with that of the Plan
 * and the Score. It never opens an editor or takes the focus. For the UI thread only.
 */
public final class LinkedSelection {
  /** The one link of the workbench. */
  public static final LinkedSelection SHARED = new LinkedSelection();

  /** Raised when the user has put the caret on something other than a facility. */
  public final Signal caretMoved = new Signal();

  /** The selected facilities as the text last saw them. Only a change of these moves the caret. */
  private Set<String> known = Set.of();

  /** What was last selected in the text from here, and so is not the user's doing. */
  private @Nullable Region placed;

  private int caret;
  private boolean started;

  private LinkedSelection() {}

  /** Doing so twice changes nothing. */
  public void start() {
    if (!started) {
      started = true;
      SiteEditors.onCaret(this::followCaret);
      PlanModel.SHARED.selected.listen(this::followPlan);
    }
  }

  /** Whether the caret that {@link #caretMoved} told of lies in this part of the scene's text. */
  public boolean isAt(Source source) {
    return source.known() && source.offset() <= caret && caret <= source.offset() + source.length();
  }

  /** Leaves the caret where it is, although the selected facilities have just changed. */
  public void keepCaret() {
    known = selectedNames();
  }

  /** Selects a rule of the scene in its editor, in place of the facilities that it is about. */
  public void showRule(Source source) {
    keepCaret();
    PlanModel.SHARED
        .scene()
        .ifPresent(
            scene ->
                OpenSites.editor(scene.site().file())
                    .ifPresent(
                        editor -> place(editor, OpenSites.moved(scene.site(), source, editor))));
  }

  private static Set<String> selectedNames() {
    return PlanModel.SHARED.scene().stream()
        .flatMap(
            scene ->
                PlanModel.SHARED.selection().stream()
                    .map(f -> SitePhase.of(scene.problem(), f).facility(f).name()))
        .collect(Collectors.toSet());
  }

  private void followPlan() {
    Set<String> names = selectedNames();
    boolean another = names.size() == 1 && !names.equals(known);
    known = names;
    SiteEditor editor =
        PlanModel.SHARED
            .scene()
            .flatMap(scene -> OpenSites.editor(scene.site().file()))
            .orElse(null);
    if (another && editor != null) {
      int phase = PlanModel.SHARED.phase().orElseThrow().index();
      editor
          .checked()
          .flatMap(text -> text.facility(names.iterator().next(), phase))
          .ifPresent(name -> place(editor, name));
    }
  }

  private void place(SiteEditor editor, Source source) {
    if (source.offset() + source.length() <= editor.document().getLength()) {
      placed = new Region(source.offset(), source.length());
      editor.selectAndReveal(source.offset(), source.length());
    }
  }

  private void followCaret(SiteEditor editor) {
    Scene scene =
        PlanModel.SHARED
            .scene()
            .filter(shown -> shown.site().file().equals(editor.file()))
            .orElse(null);
    SiteDocument text = editor.checked().orElse(null);
    ITextSelection at = editor.selection();
    if (scene == null
        || text == null
        || new Region(at.getOffset(), at.getLength()).equals(placed)) {
      return;
    }
    placed = null;
    caret = at.getOffset();
    Optional<String> name = text.facilityAt(caret);
    if (name.isPresent()) {
      Stream.concat(PlanModel.SHARED.phase().stream(), SitePhase.all(scene.problem()).stream())
          .flatMapToInt(phase -> phase.find(name.get()).stream())
          .findFirst()
          .ifPresent(facility -> PlanModel.SHARED.select(Set.of(facility)));
      keepCaret();
    } else if (scene.site().text().equals(text.text())) {
      caretMoved.raise();
    }
  }
}
