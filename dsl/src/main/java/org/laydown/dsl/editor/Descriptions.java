package org.laydown.dsl.editor;

import java.util.List;
import java.util.stream.Stream;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;

/** Declarations in a few words, for proposals, hovers and the outline. */
final class Descriptions {
  private static final int LONGEST = 200;

  private Descriptions() {}

  /** A piece of a site without its comments and line breaks, cut short if it is long. */
  static String oneLine(String written, int longest) {
    StringBuilder line = new StringBuilder();
    String start = written.substring(0, Math.min(written.length(), 20 * longest));
    int end = 0;
    for (Token token : Scan.of(start).tokens()) {
      line.append(token.offset() > end && !line.isEmpty() ? " " : "");
      line.append(token.kind() == Token.Kind.TABLE ? "[...]" : token.span().of(start));
      end = token.end();
    }
    return line.codePointCount(0, line.length()) <= longest
        ? line.toString()
        : line.substring(0, line.offsetByCodePoints(0, longest)) + "...";
  }

  /** What a symbol's declaration says of it after its name. Empty if that is nothing. */
  static String facts(ParsedSite parsed, Symbol symbol) {
    Statement statement = symbol.statement();
    if (symbol.origin().isPresent()) {
      return symbol.origin().get().facts();
    }
    // What follows the names of "facilities" holds for each of them.
    boolean shared = symbol.listed() && symbol.kind() == Kind.FACILITY;
    if ((symbol.listed() && !shared)
        || Highlighter.category(symbol.kind()) == Category.ATTRIBUTE
        || symbol.kind() == Kind.VARIABLE) {
      return "";
    }
    int from =
        shared
            ? statement.eContents().stream()
                .filter(NameRange.class::isInstance)
                .mapToInt(names -> parsed.span(names).end())
                .max()
                .orElseThrow()
            : symbol.declaration().end();
    int to = Math.min(parsed.span(statement).end(), from + 20 * LONGEST);
    return oneLine(parsed.text().substring(from, to), LONGEST).replaceFirst("^[:=] ?", "");
  }

  /** The values that an attribute is given, each once and as written. */
  static List<String> values(EditedText edited, Kind kind, String attribute) {
    Stream<String> written =
        edited.declarations().attributes(kind).stream()
            .filter(one -> one.getName().getText().equals(attribute))
            .map(one -> edited.parsed().span(one.getValue()).of(edited.text()));
    return Stream.concat(written, edited.declarations().inventoryFiles().values(kind, attribute))
        .distinct()
        .toList();
  }
}
