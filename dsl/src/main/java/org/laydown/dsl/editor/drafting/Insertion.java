package org.laydown.dsl.editor.drafting;

import java.util.List;
import org.laydown.dsl.editor.edits.LayoutEdits;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.Statement;

/** Finds where a new statement goes: after the last of its kind, or else at the end. */
final class Insertion {
  private Insertion() {}

  /**
   * Adds a statement outside all blocks.
   *
   * @param after the kinds of statement to put it after, the most fitting first
   */
  static Replacement of(ParsedSite site, String statement, List<Class<? extends Statement>> after) {
    String lineBreak = site.lines().lineBreak();
    for (Class<? extends Statement> kind : after) {
      List<Statement> alike =
          site.model().getStatements().stream().filter(kind::isInstance).toList();
      if (!alike.isEmpty()) {
        int end = site.span(alike.get(alike.size() - 1)).end();
        return new Replacement(LayoutEdits.lineEnd(site, end), 0, lineBreak + statement);
      }
    }
    String text = site.text();
    return new Replacement(
        text.length(),
        0,
        (text.isEmpty() || text.endsWith(lineBreak) ? "" : lineBreak) + statement + lineBreak);
  }
}
