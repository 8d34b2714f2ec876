package org.laydown.ui.drafting;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.laydown.dsl.editor.drafting.Draft;
import org.laydown.dsl.editor.drafting.Drafting;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.SitePhase;

/** The text of the site on show, as the tools read and change it. For the UI thread. */
final class DraftedText {
  private final IWorkbenchPage page;
  private final Consumer<String> say;

  /** The texts that the drafts have left, the latest first. */
  private final Deque<String> written = new ArrayDeque<>();

  DraftedText(IWorkbenchPage page, Consumer<String> say) {
    this.page = page;
    this.say = say;
  }

  private static Optional<Path> file() {
    return PlanModel.SHARED.scene().map(scene -> scene.site().file());
  }

  private static Optional<SiteEditor> editor() {
    return file().flatMap(OpenSites::editor);
  }

  /** Whether the site on show is in the site language. */
  static boolean writable() {
    return PlanModel.SHARED.scene().filter(scene -> scene.site().writable()).isPresent();
  }

  /** Whether the editor still has the text that was read. */
  static boolean current(Drafting text) {
    return editor().filter(editor -> editor.document().get().equals(text.text())).isPresent();
  }

  /** Opens the editor if need be, asks something of its text off the UI thread, and uses that. */
  <T> void ask(Function<Drafting, T> question, BiConsumer<Drafting, T> use) {
    int phase = PlanModel.SHARED.phase().map(SitePhase::index).orElse(0);
    editor()
        .or(() -> file().flatMap(file -> OpenSites.open(page, file)))
        .ifPresent(
            editor ->
                editor.analyse(
                    document -> {
                      Drafting text = document.drafting(phase);
                      return Map.entry(text, question.apply(text));
                    },
                    (document, answer) -> {
                      if (answer.getKey().possible()) {
                        use.accept(answer.getKey(), answer.getValue());
                      } else {
                        say.accept("Mend the errors in the text first. Nothing was changed.");
                      }
                    }));
  }

  void read(Consumer<Drafting> use) {
    ask(Function.identity(), (text, same) -> use.accept(text));
  }

  /** Makes a draft's change as one step of Undo, and says what became of it. */
  void write(Drafting text, Draft draft) {
    SiteEditor editor = editor().orElse(null);
    if (editor == null || !current(text)) {
      say.accept("The text has changed meanwhile. Nothing was written; try again.");
      return;
    }
    Replacement change = draft.change().orElse(null);
    if (change != null) {
      editor.apply(new ReplaceEdit(change.offset(), change.length(), change.text()));
      if (current(text)) {
        return;
      }
      written.push(editor.document().get());
      String added = change.text().strip();
      editor.selectAndReveal(change.offset() + change.text().indexOf(added), added.length());
    }
    say.accept(draft.message());
  }

  /** Whether the last change of the text was a draft. */
  boolean canUndo() {
    return editor().filter(editor -> editor.document().get().equals(written.peek())).isPresent();
  }

  void undo() {
    written.pop();
    editor()
        .orElseThrow()
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ITextOperationTarget.UNDO);
    say.accept("Taken back.");
  }
}
