package org.laydown.dsl.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;

/**
 * The variables that can stand at the caret. That of an aggregate is declared after its first use.
 */
final class VisibleVariables {
  private VisibleVariables() {}

  /** Those of the rule or definition, and then those of the aggregates around the caret. */
  static List<String> at(EditedText edited, Caret caret) {
    Set<String> names =
        new LinkedHashSet<>(
            caret.names(Literals.RULE_STATEMENT__VARIABLES, Literals.DEFINE_STATEMENT__PARAMETERS));
    int start = caret.statement().get(0).offset();
    List<Token> tokens =
        edited.parsed().scan().tokens().stream()
            .dropWhile(token -> token.offset() < start)
            .toList();

    // The brackets that are open, each by its offset.
    Deque<Integer> open = new ArrayDeque<>();
    Map<Integer, String> loops = new HashMap<>();
    List<Integer> around = null;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (around == null && token.offset() >= caret.replaced().offset()) {
        around = List.copyOf(open);
      }
      if (around != null
          && (open.isEmpty()
              || (token.startsLine() && SiteGrammar.statementKeywords().contains(token.value())))) {
        break;
      }
      if (token.is("(")) {
        open.addLast(token.offset());
      } else if (token.is(")")) {
        open.pollLast();
      } else if (token.is("for")
          && !open.isEmpty()
          && i + 2 < tokens.size()
          && tokens.get(i + 2).is("in")) {
        loops.put(open.getLast(), tokens.get(i + 1).value());
      }
    }
    (around == null ? open : around)
        .stream().filter(loops::containsKey).map(loops::get).forEach(names::add);
    return List.copyOf(names);
  }
}
