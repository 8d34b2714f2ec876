package org.laydown.dsl.editor.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.laydown.dsl.editor.Highlight;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.Lines;

/** Highlights as semantic tokens, in the standard types that every colour theme knows. */
final class Colours {
  private static final List<String> TYPES =
      Arrays.stream(Category.values()).map(Colours::type).distinct().toList();

  private Colours() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  private static String type(Category category) {
    return switch (category) {
      case KEYWORD, CONSTRAINT, TEMPLATE -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case TEXT, TERM -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case NAME -> SemanticTokenTypes.Variable;
      case FACILITY -> SemanticTokenTypes.Class;
      case LOCATION -> SemanticTokenTypes.EnumMember;
      case GROUP -> SemanticTokenTypes.Namespace;
      case MATRIX, FUNCTION -> SemanticTokenTypes.Function;
      case ATTRIBUTE -> SemanticTokenTypes.Property;
      case VARIABLE -> SemanticTokenTypes.Parameter;
    };
  }

  /** Five numbers a token, each placed relative to the last. None may span lines. */
  static SemanticTokens of(OpenText text) {
    Lines lines = text.lines();
    List<Integer> data = new ArrayList<>();
    int lastLine = 1;
    int lastStart = 0;
    for (Highlight highlight : text.document().highlights()) {
      int end = highlight.offset() + highlight.length();
      for (int line = lines.line(highlight.offset()); lines.start(line) < end; line++) {
        int start = Math.max(highlight.offset(), lines.start(line));
        int length = Math.min(end, lines.end(line)) - start;
        if (length > 0) {
          int column = start - (line == lastLine ? lastStart : lines.start(line));
          data.addAll(
              List.of(
                  line - lastLine, column, length, TYPES.indexOf(type(highlight.category())), 0));
          lastLine = line;
          lastStart = start;
        }
      }
    }
    return new SemanticTokens(data);
  }
}
