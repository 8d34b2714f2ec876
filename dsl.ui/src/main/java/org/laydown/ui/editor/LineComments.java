package org.laydown.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.laydown.dsl.editor.edits.Replacement;

/** Turns lines into comments, or back if all of them are. Blank lines stay as they are. */
final class LineComments {
  private LineComments() {}

  static List<Replacement> toggle(IDocument document, int firstLine, int lastLine)
      throws BadLocationException {
    List<Replacement> adding = new ArrayList<>();
    List<Replacement> removing = new ArrayList<>();
    for (int number = firstLine; number <= lastLine; number++) {
      IRegion line = document.getLineInformation(number);
      String text = document.get(line.getOffset(), line.getLength());
      if (!text.isBlank()) {
        adding.add(new Replacement(line.getOffset(), 0, "// "));
      }
      if (text.stripLeading().startsWith("//")) {
        int start = text.indexOf("//");
        int length = text.startsWith("// ", start) ? 3 : 2;
        removing.add(new Replacement(line.getOffset() + start, length, ""));
      }
    }
    return removing.size() == adding.size() ? removing : adding;
  }
}
