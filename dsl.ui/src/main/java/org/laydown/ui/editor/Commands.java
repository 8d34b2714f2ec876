package org.laydown.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.search.ui.NewSearchUI;
import org.laydown.dsl.editor.Rename;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.references.ReferenceSearch;

/** What the editor's keys and menu items do. */
final class Commands {
  private final SiteEditor editor;

  Commands(SiteEditor editor) {
    this.editor = editor;
  }

  /** One action for each command in plugin.xml, in the order of the context menu. */
  List<IAction> actions() {
    return List.of(
        action("openDeclaration", "&Open Declaration", this::openDeclaration),
        action("findReferences", "Find R&eferences", this::findReferences),
        action("matchingBracket", "Go to Matching &Bracket", this::goToMatchingBracket),
        action("rename", "Re&name...", this::rename),
        action("toggleComment", "To&ggle Comment", this::toggleComment),
        action("format", "&Format", this::format));
  }

  private IAction action(String name, String label, Runnable work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            if (editor.loaded()) {
              work.run();
            }
          }
        };
    action.setId(Laydown.ID + "." + name);
    action.setActionDefinitionId(action.getId());
    return action;
  }

  private void openDeclaration() {
    withNameAtCaret((text, name) -> editor.openDeclaration(text, name.offset()));
  }

  private void findReferences() {
    withNameAtCaret(
        (text, name) ->
            NewSearchUI.runQueryInBackground(
                new ReferenceSearch(editor.getEditorInput(), SiteEditor.ID, text, name)));
  }

  private void rename() {
    withNameAtCaret(
        (text, name) -> {
          if (editor.validateEditorInputState()) {
            RenameDialog.ask(editor.getSite().getShell(), text, name)
                .ifPresent(done -> rename(text, done));
          }
        });
  }

  private void rename(SiteDocument text, Rename.Done done) {
    editor.apply(text.text(), done.edits());
    if (!done.warnings().isEmpty()) {
      MessageDialog.openWarning(
          editor.getSite().getShell(), "Rename", String.join("\n\n", done.warnings()));
    }
  }

  private void format() {
    editor.analyse(
        SiteDocument::format,
        (text, edits) ->
            edits.ifPresentOrElse(
                all -> editor.apply(text.text(), all),
                () -> editor.refuse("Mend the syntax errors before formatting.")));
  }

  private void toggleComment() {
    ITextSelection selection = editor.selection();
    int first = selection.getStartLine();
    int last = selection.getEndLine();
    IDocument document = editor.document();
    try {
      editor.apply(document.get(), LineComments.toggle(document, first, last));
      if (selection.getLength() > 0) {
        IRegion lastLine = document.getLineInformation(last);
        int start = document.getLineOffset(first);
        editor.selectAndReveal(start, lastLine.getOffset() + lastLine.getLength() - start);
      }
    } catch (BadLocationException e) {
      Laydown.log("Cannot toggle the comment", e);
    }
  }

  private void goToMatchingBracket() {
    Brackets brackets = new Brackets(editor);
    IRegion pair = brackets.match(editor.document(), editor.selection().getOffset());
    if (pair == null) {
      editor.refuse("There is no bracket with a partner beside the caret.");
    } else {
      boolean forward = brackets.getAnchor() == ICharacterPairMatcher.LEFT;
      editor.selectAndReveal(pair.getOffset() + (forward ? pair.getLength() : 1), 0);
    }
  }

  /** The work gets a text that has been checked, so that looking up a name in it is quick. */
  private void withNameAtCaret(BiConsumer<SiteDocument, Source> work) {
    int caret = editor.selection().getOffset();
    BiConsumer<SiteDocument, Optional<Source>> use =
        (text, name) -> {
          if (name.isEmpty()) {
            editor.refuse("Put the caret on the name of something that the site declares.");
          } else if (editor.selection().getOffset() == caret) {
            work.accept(text, name.get());
          }
        };
    editor
        .live()
        .flatMap(LiveSite::fresh)
        .map(Analysis::text)
        .ifPresentOrElse(
            text -> use.accept(text, text.nameAt(caret)),
            () -> editor.analyse(text -> text.nameAt(caret), use));
  }
}
