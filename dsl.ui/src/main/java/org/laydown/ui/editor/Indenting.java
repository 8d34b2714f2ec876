package org.laydown.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.laydown.ui.plugin.Laydown;

/**
 * A new line keeps the indent, and takes one step more after a bracket or a rule's colon. A closing
 * bracket that starts a line takes that step back.
 */
final class Indenting extends DefaultIndentLineAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean newLine = command.text != null && command.text.matches("\r\n|\r|\n");
    super.customizeDocumentCommand(document, command);
    try {
      if (newLine
          && command.offset > 0
          && "[{:".indexOf(document.getChar(command.offset - 1)) >= 0) {
        command.text += STEP;
      } else if ("}".equals(command.text) || "]".equals(command.text)) {
        int start = document.getLineInformationOfOffset(command.offset).getOffset();
        String before = document.get(start, command.offset - start);
        if (before.isBlank() && before.endsWith(STEP)) {
          command.offset -= STEP.length();
          command.length += STEP.length();
        }
      }
    } catch (BadLocationException e) {
      Laydown.log("Cannot indent", e);
    }
  }
}
