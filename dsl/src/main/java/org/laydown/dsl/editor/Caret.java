package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.syntax.Characters;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Token;

/**
 * Where a proposal would go.
 *
 * @param replaced the beginning of a word that was typed, or the whole of a text in quotes
 * @param prefix what that says up to the caret, without its quote
 * @param before the text up to the replaced part, scanned
 */
record Caret(Span replaced, String prefix, Scan before) {
  /** The caret at an offset outside tables. Nothing is proposed in a comment. */
  static Optional<Caret> at(Scan whole, int offset) {
    String text = whole.text();
    if (whole.comments().stream().anyMatch(comment -> inComment(text, comment.span(), offset))) {
      return Optional.empty();
    }
    Span replaced = new Span(offset, 0);
    for (Token token : whole.tokens()) {
      if (token.offset() < offset && offset <= token.end() && token.kind() != Token.Kind.TABLE) {
        boolean quoted = token.kind() == Token.Kind.TEXT && token.closed();
        if (token.kind() == Token.Kind.SYMBOL
            ? offset < token.end()
            : quoted && offset == token.end()) {
          return Optional.empty();
        } else if (token.kind() != Token.Kind.SYMBOL) {
          replaced = quoted ? token.span() : Span.between(token.offset(), offset);
        }
      }
    }
    return Optional.of(of(text, replaced, offset));
  }

  static Caret of(String text, Span replaced, int offset) {
    String typed = text.substring(replaced.offset(), offset);
    String prefix =
        !typed.isEmpty() && Characters.isQuote(typed.charAt(0)) ? typed.substring(1) : typed;
    return new Caret(
        replaced, Names.normalize(prefix), Scan.of(text.substring(0, replaced.offset())));
  }

  static boolean inComment(String text, Span comment, int offset) {
    boolean closed =
        text.startsWith("/*", comment.offset()) && text.startsWith("*/", comment.end() - 2);
    return offset > comment.offset() && offset <= comment.end() - (closed ? 1 : 0);
  }

  /** The tokens of the last statement before the caret. */
  List<Token> statement() {
    List<Scan.Extent> all = before.statements();
    return all.isEmpty()
        ? List.of()
        : before.tokens().subList(all.get(all.size() - 1).first(), before.tokens().size());
  }

  /** The value of the token so many before the caret, counted from 1; empty if there is none. */
  String back(int count) {
    int index = before.tokens().size() - count;
    return index < 0 ? "" : before.tokens().get(index).value();
  }

  /** The names in the statement so far that stand in one of these features. */
  List<String> names(EStructuralFeature... places) {
    List<String> names = new ArrayList<>();
    for (int i = before.tokens().size() - statement().size(); i < before.tokens().size(); i++) {
      Choice choice = before.choice(i);
      if (choice != null && choice.isName() && Arrays.stream(places).anyMatch(choice::isIn)) {
        names.add(before.tokens().get(i).value());
      }
    }
    return names;
  }

  /** The blanks before the caret if nothing else is before it on its line, and else nothing. */
  Optional<String> indentation() {
    String text = before.text();
    int start = text.length();
    while (start > 0 && !Characters.isLineBreak(text.charAt(start - 1))) {
      if (!Characters.isBlank(text.charAt(--start))) {
        return Optional.empty();
      }
    }
    return Optional.of(text.substring(start));
  }
}
