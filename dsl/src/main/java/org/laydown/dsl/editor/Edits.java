package org.laydown.dsl.editor;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.editor.format.TableText;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;

/** Changes to a text. A table that has a cell changed is written anew, so that it stays aligned. */
final class Edits {
  private Edits() {}

  /** Writes the same text in each of these places. */
  static List<Replacement> write(ParsedSite parsed, List<Span> spans, String text) {
    TreeMap<Integer, Replacement> edits = new TreeMap<>();
    spans.forEach(span -> edits.put(span.offset(), replace(span, text)));
    for (Token token : parsed.scan().tokens()) {
      if (token.kind() == Token.Kind.TABLE && token.closed()) {
        Map<Integer, Replacement> inside = edits.subMap(token.offset() + 1, token.end());
        if (!inside.isEmpty()) {
          Replacement table = inTable(parsed, TableBlock.of(parsed.text(), token), inside);
          inside.clear();
          edits.put(token.offset(), table);
        }
      }
    }
    return List.copyOf(edits.values());
  }

  private static Replacement inTable(
      ParsedSite parsed, TableBlock table, Map<Integer, Replacement> edits) {
    TableText changed =
        new TableText(parsed.text(), parsed.lines(), table)
            .inBlock(parsed.scan().inBlock(table.span().offset()));
    for (int line = 0; line < table.lines().size(); line++) {
      TableBlock.Row row = table.lines().get(line);
      for (int cell = 0; cell < row.size(); cell++) {
        Replacement edit = edits.get(row.start(cell));
        if (edit != null) {
          changed.cells(line).set(cell, edit.text());
        }
      }
    }
    return replace(table.span(), changed.write());
  }

  static Replacement replace(Span span, String text) {
    return new Replacement(span.offset(), span.length(), text);
  }
}
