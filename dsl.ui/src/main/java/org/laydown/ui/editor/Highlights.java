package org.laydown.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.Highlight;
import org.laydown.dsl.editor.SiteDocument;

/**
 * A document's highlights. Between two analyses they move with the text, and what is typed gets the
 * colours that the syntax alone gives it.
 */
final class Highlights {
  /** A longer text is not scanned on each key. What is typed there waits for the analysis. */
  private static final int LONGEST_SCANNED = 100_000;

  private final IDocument document;
  private List<Highlight> all = List.of();
  private boolean edited = true;

  Highlights(IDocument document) {
    this.document = document;
  }

  /** The highlights that overlap a stretch of the text. */
  List<Highlight> between(int from, int to) {
    if (edited && document.getLength() <= LONGEST_SCANNED) {
      rescan();
    }
    edited = false;
    int first = firstEndingAfter(from);
    int last = first;
    while (last < all.size() && all.get(last).offset() < to) {
      last++;
    }
    return all.subList(first, last);
  }

  Optional<Highlight> at(int offset) {
    return between(offset, offset + 1).stream().findFirst();
  }

  /** Follows an edit that is about to be made. */
  void shift(int offset, int removed, @Nullable String inserted) {
    int growth = (inserted == null ? 0 : inserted.length()) - removed;
    int first = firstEndingAfter(offset);
    List<Highlight> moved = new ArrayList<>(all.subList(0, first));
    for (Highlight old : all.subList(first, all.size())) {
      if (old.offset() >= offset + removed) {
        moved.add(new Highlight(old.offset() + growth, old.length(), old.category()));
      } else if (old.offset() < offset && end(old) >= offset + removed) {
        moved.add(new Highlight(old.offset(), old.length() + growth, old.category()));
      }
    }
    all = moved;
    edited = true;
  }

  /** Takes the highlights of an analysis of the present text. */
  void replace(List<Highlight> next) {
    all = next;
    edited = false;
  }

  private void rescan() {
    String text = document.get();
    List<Highlight> scanned = new ArrayList<>();
    for (Highlight plain : SiteDocument.syntaxHighlights(text, 0, text.length())) {
      int index = firstEndingAfter(plain.offset());
      Highlight known = index < all.size() ? all.get(index) : plain;
      boolean samePlace = known.offset() == plain.offset() && known.length() == plain.length();
      scanned.add(samePlace ? known : plain);
    }
    all = scanned;
  }

  private int firstEndingAfter(int offset) {
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(all.get(middle)) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  static int end(Highlight highlight) {
    return highlight.offset() + highlight.length();
  }
}
