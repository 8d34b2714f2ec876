package org.laydown.dsl.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.Quantity;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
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
import org.laydown.dsl.syntax.ast.Size;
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

  /** A number without a unit. One that is at fault is reported, and 1 stands in for it. */
  public double number(Numeral numeral) {
    return plain(quantity(numeral), numeral);
  }

  /** The same for a number as it is written anywhere. */
  public double plain(Quantity quantity, EObject where) {
    if (quantity.unit().isPresent()) {
      issues.add(
          Code.WRONG_UNIT,
          where,
          written(where) + " has a unit, but a plain number belongs here. Leave the unit out.");
      return 1;
    }
    return number(quantity.number(), where);
  }

  public static Quantity quantity(Numeral numeral) {
    return Quantity.of(numeral.getText(), numeral.getUnit());
  }

  /** A number in the unit that is wanted. One that has no unit is taken to be in it. */
  public double measure(Quantity quantity, MeasureUnit wanted, EObject where) {
    double value = number(quantity.number(), where);
    MeasureUnit given = quantity.unit().orElse(wanted);
    return suits(given, wanted, where) ? given.convert(value, wanted) : 1;
  }

  /** Whether one unit can be converted to another. If not, that is reported. */
  public boolean suits(MeasureUnit given, MeasureUnit wanted, EObject where) {
    if (given.dimension() == wanted.dimension()) {
      return true;
    }
    String start =
        written(where)
            + " is "
            + given.dimension().words()
            + ", but "
            + wanted.dimension().words()
            + " belongs here. ";
    if (wanted.dimension() == MeasureUnit.Dimension.TIME) {
      issues.add(
          Code.WRONG_UNIT,
          where,
          start
              + "Write a plain number, which is then in "
              + wanted.symbol()
              + ", or measure by a matrix of lengths.");
      return false;
    }
    String meant =
        written(where).replaceFirst("(?<=\\d) ?\\p{L}+[2²]?$", "")
            + " "
            + (wanted.dimension() == MeasureUnit.Dimension.AREA
                ? given.squared().symbol()
                : given.symbol().replace("²", ""));
    issues
        .add(Code.WRONG_UNIT, where, start + "Did you mean " + meant + "?")
        .fix(new Fix.Replace(List.of(parsed.span(where)), meant));
    return false;
  }

  /** A plain number as it is, and a length or an area in the site's unit. */
  public double inSiteUnit(Numeral numeral) {
    Quantity quantity = quantity(numeral);
    return quantity
        .unit()
        .map(unit -> measure(quantity, drawings.unit().of(unit.dimension()), numeral))
        .orElseGet(() -> number(numeral));
  }

  /** A length in the site's unit, which may be 0. */
  public double length(Numeral numeral, String what) {
    return notNegative(numeral, what, drawings.unit().length());
  }

  /** An area in the site's unit, which may be 0. */
  public double area(Numeral numeral, String what) {
    return notNegative(numeral, what, drawings.unit().area());
  }

  /** A number in this unit, which may be 0. */
  public double notNegative(Numeral numeral, String what, MeasureUnit unit) {
    double value = measure(quantity(numeral), unit, numeral);
    return value >= 0 ? value : refuse(numeral, what, "0 or more");
  }

  /** A length in the site's unit that must be more than 0. */
  public double positiveLength(Numeral numeral, String what) {
    return positiveLength(quantity(numeral), numeral, what);
  }

  private double positiveLength(Quantity quantity, Numeral numeral, String what) {
    double value = measure(quantity, drawings.unit().length(), numeral);
    return value > 0 ? value : refuse(numeral, what, "more than 0");
  }

  /** The same for a number's text. */
  public double number(String text, EObject where) {
    Cell cell = Cell.parse(text);
    if (cell instanceof Cell.Invalid invalid) {
      issues.add(Code.BAD_NUMBER, where, invalid.message());
    }
    return cell instanceof Cell.Value value ? value.mid() + 0.0 : 1;
  }

  /** A plain number, which may be 0. */
  public double notNegative(Numeral numeral, String what) {
    double value = number(numeral);
    return value >= 0 ? value : refuse(numeral, what, "0 or more");
  }

  /** A plain number that must be more than 0. */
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
    return side(quantity(numeral), numeral, what);
  }

  /** The first side of a size. In {@code 20 x 8 ft}, it has the unit of the second. */
  public double width(Size size, String what) {
    Quantity width = quantity(size.getWidth());
    Optional<MeasureUnit> shared =
        quantity(size.getHeight())
            .unit()
            .filter(unit -> unit.dimension() == MeasureUnit.Dimension.LENGTH);
    return side(new Quantity(width.number(), width.unit().or(() -> shared)), size.getWidth(), what);
  }

  private double side(Quantity quantity, Numeral numeral, String what) {
    double length = positiveLength(quantity, numeral, what);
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
    MeasureUnit unit = drawings.unit().length();
    Quantity x = quantity(coordinates.getX());
    Quantity y = quantity(coordinates.getY());
    // As in a size, a unit at the end is for both.
    Optional<MeasureUnit> shared = y.unit().filter(given -> given.dimension() == unit.dimension());
    return new Point(
        measure(new Quantity(x.number(), x.unit().or(() -> shared)), unit, coordinates.getX()),
        measure(y, unit, coordinates.getY()));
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
