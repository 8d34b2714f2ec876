package org.laydown.ui.editor;

import java.util.List;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.laydown.dsl.editor.edits.Replacement;

/** Makes a list of replacements in an editor. */
final class Rewrite {
  /** Each edit repaints. More than this, as from aligning a large table, are made as one. */
  private static final int MOST_SINGLE = 100;

  private Rewrite() {}

  static void apply(SiteEditor editor, ISourceViewer viewer, String text, List<Replacement> edits) {
    if (edits.size() <= MOST_SINGLE) {
      MultiTextEdit all = new MultiTextEdit();
      edits.forEach(
          edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
      editor.apply(all);
      return;
    }
    int start = edits.get(0).offset();
    int end = start;
    int caret = viewer.getSelectedRange().x;
    int growthBeforeCaret = 0;
    StringBuilder joined = new StringBuilder();
    for (Replacement edit : edits) {
      joined.append(text, end, edit.offset()).append(edit.text());
      end = edit.offset() + edit.length();
      if (end <= caret) {
        growthBeforeCaret += edit.text().length() - edit.length();
      }
    }
    int top = viewer.getTopIndex();
    editor.apply(new ReplaceEdit(start, end - start, joined.toString()));
    viewer.setSelectedRange(
        Math.min(caret + growthBeforeCaret, viewer.getDocument().getLength()), 0);
    viewer.setTopIndex(top);
  }
}
