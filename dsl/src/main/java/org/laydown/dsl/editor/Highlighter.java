package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;

/** Colours tokens by their part in the grammar, and names by what they stand for. */
final class Highlighter {
  private final Scan scan;
  private final @Nullable Symbols symbols;
  private final List<Highlight> highlights = new ArrayList<>();

  /** Without symbols, a name has the colour that its place in the statement tells. */
  Highlighter(Scan scan, @Nullable Symbols symbols) {
    this.scan = scan;
    this.symbols = symbols;
  }

  static Category category(Kind kind) {
    return switch (kind) {
      case FACILITY -> Category.FACILITY;
      case LOCATION, JUNCTION, ZONE -> Category.LOCATION;
      case GROUP, PHASE -> Category.GROUP;
      case MATRIX, SCALE -> Category.MATRIX;
      case FACILITY_ATTRIBUTE, LOCATION_ATTRIBUTE -> Category.ATTRIBUTE;
      case DEFINITION -> Category.FUNCTION;
      case TERM, LAYOUT -> Category.TERM;
      case VARIABLE -> Category.VARIABLE;
    };
  }

  /** The highlights that overlap a part of the text, whole. */
  List<Highlight> between(int from, int to) {
    for (int i = 0; i < scan.tokens().size(); i++) {
      Token token = scan.tokens().get(i);
      if (token.end() <= from || token.offset() >= to || token.kind() == Token.Kind.SYMBOL) {
        continue;
      }
      if (token.kind() == Token.Kind.TABLE) {
        table(TableBlock.of(scan.text(), token), from, to);
      } else {
        add(token.span(), category(i));
      }
    }
    scan.comments().forEach(comment -> add(comment.span(), Category.COMMENT));
    highlights.removeIf(one -> one.offset() + one.length() <= from || one.offset() >= to);
    highlights.sort(Comparator.comparingInt(Highlight::offset));
    return highlights;
  }

  private Category category(int index) {
    Token token = scan.tokens().get(index);
    Choice choice = scan.choice(index);
    if (choice == null) {
      boolean keyword = token.is(token.value()) && SiteGrammar.keywords().contains(token.value());
      return keyword ? Category.KEYWORD : literal(token);
    }
    if (choice.isUnit() || choice.isAt(SiteGrammar.access().getRatingTextRule())) {
      return resolved(token.span(), Category.NUMBER);
    }
    if (choice.isKeyword()) {
      return Category.KEYWORD;
    }
    Category bySyntax = choice.isName() ? name(index, choice) : literal(token);
    return choice.isName() || choice.isAt(SiteGrammar.access().getPrimaryRule())
        ? resolved(token.span(), bySyntax)
        : bySyntax;
  }

  private static Category literal(Token token) {
    return switch (token.kind()) {
      case INTEGER, DECIMAL, DURATION -> Category.NUMBER;
      case TEXT -> Category.TEXT;
      default -> Category.NAME;
    };
  }

  private Category name(int index, Choice choice) {
    if (choice.isIn(Literals.ATTRIBUTE__NAME)
        || choice.isIn(Literals.SETTING__NAME)
        || choice.isIn(Literals.MEMBER_ACCESS__MEMBER)) {
      return Category.ATTRIBUTE;
    } else if (index + 1 < scan.tokens().size()
        && scan.tokens().get(index + 1).is("(")
        && Vocabulary.FUNCTIONS.containsKey(scan.tokens().get(index).value())) {
      return Category.FUNCTION;
    }
    Expected expected = Statements.expected(choice).map(Map.Entry::getValue).orElse(null);
    if (expected == Expected.NEW_PHASE || expected == Expected.PHASES) {
      return category(Kind.PHASE);
    }
    return expected == Expected.NEW_FACILITY
        ? Category.FACILITY
        : expected == Expected.NEW_LOCATION ? Category.LOCATION : Category.NAME;
  }

  private Category resolved(Span span, Category otherwise) {
    return symbols == null
        ? otherwise
        : symbols
            .at(span.offset())
            .filter(found -> found.span().end() >= span.end())
            .map(found -> category(found.symbol().kind()))
            .orElse(otherwise);
  }

  /** A row's numbers are one highlight, which keeps a large table at a few for each line. */
  private void table(TableBlock table, int from, int to) {
    table.comments().forEach(comment -> add(comment, Category.COMMENT));
    for (int line = 0; line < table.lines().size(); line++) {
      TableBlock.Row row = table.lines().get(line);
      if (row.span().end() <= from || row.start(0) >= to) {
        continue;
      }
      int names = line == 0 ? row.size() : 1;
      for (int cell = 0; cell < names; cell++) {
        add(row.span(cell), resolved(row.span(cell), Category.NAME));
      }
      int first = names;
      for (int cell = names; cell < row.size(); cell++) {
        if (cell + 1 == row.size() || hasComment(row.end(cell), row.start(cell + 1))) {
          if (row.start(first) < row.end(cell)) {
            add(Span.between(row.start(first), row.end(cell)), Category.NUMBER);
          }
          first = cell + 1;
        }
      }
    }
  }

  private boolean hasComment(int from, int to) {
    for (int i = from; i < to; i++) {
      if (scan.text().charAt(i) == '/') {
        return true;
      }
    }
    return false;
  }

  private void add(Span span, Category category) {
    highlights.add(new Highlight(span.offset(), span.length(), category));
  }
}
