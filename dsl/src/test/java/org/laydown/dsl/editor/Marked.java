package org.laydown.dsl.editor;

import java.nio.file.Path;
import java.util.List;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.solver.api.Source;

/** A text in which | marks the caret. */
record Marked(SiteDocument document, int caret) {
  static Marked of(String marked) {
    return of(marked, Path.of("nowhere", "test.site"));
  }

  static Marked of(String marked, Path file) {
    return new Marked(SiteDocument.of(marked.replace("|", ""), file), marked.indexOf('|'));
  }

  String text(Source source) {
    return document.text().substring(source.offset(), source.offset() + source.length());
  }

  String after(List<Replacement> edits) {
    return Formatter.apply(document.text(), edits);
  }

  String after(Proposal proposal) {
    return after(List.of(new Replacement(proposal.offset(), proposal.length(), proposal.text())));
  }

  List<String> labels() {
    return document.proposals(caret).stream().map(Proposal::label).toList();
  }

  Proposal proposal(String label) {
    return document.proposals(caret).stream()
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow();
  }
}
