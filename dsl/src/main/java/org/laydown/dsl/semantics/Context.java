package org.laydown.dsl.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Resolver;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Point;

/** One text, or one phase of it, being compiled: its model, its names, and where findings go. */
public record Context(
    ParsedSite parsed, Issues issues, Resolver resolver, Drawings drawings, SitePhase phase) {
  public Symbols symbols() {
    return resolver.symbols();
  }

  /** The statements of one type, in the order of the text. */
  public <T extends Statement> List<T> statements(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Statement statement : phase.statements()) {
      if (type.isInstance(statement)) {
        found.add(type.cast(statement));
      }
    }
    return found;
  }

  /** A number. One that is at fault is reported, and 1 stands in for it. */
  public double number(Numeral numeral) {
    return number(numeral.getText(), numeral);
  }

  /** The same for a number's text. */
  public double number(String text, EObject where) {
    Cell cell = Cell.parse(text);
    if (cell instanceof Cell.Invalid invalid) {
      issues.add(Code.BAD_NUMBER, where, invalid.message());
    }
    return cell instanceof Cell.Value value ? value.mid() + 0.0 : 1;
  }

  /** A length or an area, which may be 0. */
  public double notNegative(Numeral numeral, String what) {
    double value = number(numeral);
    return value >= 0 ? value : refuse(numeral, what, "0 or more");
  }

  /** A length that must be more than 0. */
  public double positive(Numeral numeral, String what) {
    double value = number(numeral);
    return value > 0 ? value : refuse(numeral, what, "more than 0");
  }

  private double refuse(Numeral numeral, String what, String wanted) {
    issues.add(
        Code.BAD_NUMBER,
        numeral,
        what + " cannot be " + Words.shortened(numeral.getText()) + ". Give " + wanted + ".");
    return 1;
  }

  /** A side of something on a grid. */
  public double side(Numeral numeral, String what) {
    double length = positive(numeral, what);
    if (length >= Limits.SHORTEST && length <= Limits.LONGEST) {
      return length;
    }
    issues.add(
        Code.BAD_NUMBER,
        numeral,
        (what + " is past the limits of a length on a grid, " + Words.number(Limits.SHORTEST))
            + (" to " + Words.grouped(Limits.LONGEST) + ". Use another unit."));
    return 1;
  }

  /** Refuses an expression that is past the limit of nesting. */
  public void tooDeep(Expression expression) {
    issues.add(
        Code.LIMIT,
        expression,
        ("This expression is past the limit of " + Limits.DEPTH + " operators in a row or within")
            + " each other. Use a group or a matrix, or split it.");
  }

  public Point point(Coordinates coordinates) {
    return new Point(number(coordinates.getX()), number(coordinates.getY()));
  }

  public int line(EObject part) {
    return parsed.source(part).line();
  }

  /** The first word of a statement: what to mark where all of it would be too much. */
  public Span head(Statement statement) {
    return parsed.head(statement);
  }

  /** A part of the text on one line, without its comments, and cut if it is long. */
  public String written(EObject part) {
    Span span = parsed.span(part);
    List<Token> tokens = parsed.scan().tokens();
    Token probe = new Token(Token.Kind.WORD, span.offset(), span.offset(), "", false, true);
    int found = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::offset));
    StringBuilder text = new StringBuilder();
    int end = span.offset();
    for (Token token : tokens.subList(found < 0 ? -found - 1 : found, tokens.size())) {
      if (token.end() > span.end()) {
        break;
      }
      text.append(token.offset() > end ? " " : "");
      text.append(parsed.text(), token.offset(), token.end());
      end = token.end();
    }
    return Words.shortened(text.toString());
  }
}
