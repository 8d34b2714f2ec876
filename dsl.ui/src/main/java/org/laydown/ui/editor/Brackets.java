package org.laydown.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;

/** Matches the bracket beside the caret. Those in comments and quotes do not count. */
final class Brackets implements ICharacterPairMatcher {
  private static final String PAIRS = "()[]{}";

  private final SiteEditor editor;
  private int anchor = LEFT;

  Brackets(SiteEditor editor) {
    this.editor = editor;
  }

  @Override
  public @Nullable IRegion match(IDocument document, int caret) {
    try {
      IRegion before = caret > 0 ? pair(document, caret - 1) : null;
      return before != null || caret >= document.getLength() ? before : pair(document, caret);
    } catch (BadLocationException caretOutside) {
      return null;
    }
  }

  @Override
  public int getAnchor() {
    return anchor;
  }

  @Override
  public void clear() {}

  @Override
  public void dispose() {}

  private @Nullable IRegion pair(IDocument document, int start) throws BadLocationException {
    char own = document.getChar(start);
    int index = PAIRS.indexOf(own);
    if (index < 0 || isInsideToken(start)) {
      return null;
    }
    char partner = PAIRS.charAt(index ^ 1);
    int step = index % 2 == 0 ? 1 : -1;
    String text = document.get();
    int depth = 0;
    for (int i = start; i >= 0 && i < text.length(); i += step) {
      char c = text.charAt(i);
      if ((c == own || c == partner) && !isInsideToken(i)) {
        depth += c == own ? 1 : -1;
        if (depth == 0) {
          anchor = step > 0 ? LEFT : RIGHT;
          return new Region(Math.min(start, i), Math.abs(i - start) + 1);
        }
      }
    }
    return null;
  }

  private boolean isInsideToken(int offset) {
    return editor.live().flatMap(live -> live.highlights().at(offset)).isPresent();
  }
}
