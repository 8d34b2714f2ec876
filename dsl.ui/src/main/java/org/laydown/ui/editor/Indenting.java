package org.laydown.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.laydown.ui.plugin.Laydown;

/** A new line keeps the indent, and takes one step more after a bracket or a rule's colon. */
final class Indenting extends DefaultIndentLineAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean newLine = command.text != null && command.text.matches("\r\n|\r|\n");
    super.customizeDocumentCommand(document, command);
    try {
      if (newLine
          && command.offset > 0
          && "[{:".indexOf(document.getChar(command.offset - 1)) >= 0) {
        command.text += "  ";
      }
    } catch (BadLocationException e) {
      Laydown.log("Cannot indent", e);
    }
  }
}
