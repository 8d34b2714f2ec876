package org.laydown.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.window.Window;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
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
        action("matchingBracket", "Go to Matching &Bracket", text -> goToMatchingBracket()),
        action("rename", "Re&name...", this::rename),
        action("toggleComment", "To&ggle Comment", text -> toggleComment()),
        action("format", "&Format", this::format));
  }

  private IAction action(String name, String label, Consumer<SiteDocument> work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            editor.live().ifPresent(live -> work.accept(live.current()));
          }
        };
    action.setId(Laydown.ID + "." + name);
    action.setActionDefinitionId(action.getId());
    return action;
  }

  private void openDeclaration(SiteDocument text) {
    nameAtCaret(text).flatMap(name -> text.definition(name.offset())).ifPresent(editor::reveal);
  }

  private void findReferences(SiteDocument text) {
    nameAtCaret(text)
        .ifPresent(
            name ->
                NewSearchUI.runQueryInBackground(
                    new ReferenceSearch(editor.getEditorInput(), SiteEditor.ID, text, name)));
  }

  private void rename(SiteDocument text) {
    Optional<Source> found = nameAtCaret(text);
    if (found.isEmpty() || !editor.validateEditorInputState()) {
      return;
    }
    int offset = found.get().offset();
    String old = text.text().substring(offset, offset + found.get().length());
    Shell shell = editor.getSite().getShell();
    InputDialog dialog =
        new InputDialog(
            shell,
            "Rename",
            "New name for " + old.replace("&", "&&") + ":",
            old,
            name ->
                !name.equals(old) && text.rename(offset, name) instanceof Rename.Refused refused
                    ? refused.message()
                    : null);
    if (dialog.open() != Window.OK
        || !(text.rename(offset, dialog.getValue()) instanceof Rename.Done done)) {
      return;
    }
    editor.apply(text.text(), done.edits());
    if (!done.warnings().isEmpty()) {
      MessageDialog.openWarning(shell, "Rename", String.join("\n\n", done.warnings()));
    }
  }

  private void format(SiteDocument text) {
    BusyIndicator.showWhile(
        null,
        () ->
            text.format()
                .ifPresentOrElse(
                    edits -> editor.apply(text.text(), edits),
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

  private Optional<Source> nameAtCaret(SiteDocument text) {
    Optional<Source> name = text.nameAt(editor.selection().getOffset());
    if (name.isEmpty()) {
      editor.refuse("Put the caret on the name of something that the site declares.");
    }
    return name;
  }
}
