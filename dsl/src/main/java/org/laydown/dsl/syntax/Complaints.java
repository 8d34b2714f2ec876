package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Automaton.State;
import org.laydown.dsl.syntax.Token.Kind;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/** Words each syntax error: what was expected, what was found, and what to try. */
final class Complaints {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();
  private static final int LONGEST_EXCERPT = 30;

  private final String text;
  private final List<Token> tokens;
  private final @Nullable Choice[] choices;

  Complaints(String text, List<Token> tokens, @Nullable Choice[] choices) {
    this.text = text;
    this.tokens = tokens;
    this.choices = choices;
  }

  /** The error of the statement from {@code first} to {@code end} that reads up to {@code stop}. */
  SyntaxError about(int first, int stop, int end, State previous, State state) {
    if (stop < end && !tokens.get(stop).closed()) {
      return unclosed(tokens.get(stop));
    }
    Slip slip = new Slip(text, tokens, choices, first, stop, end, state);
    SyntaxError known = known(slip);
    if (known != null) {
      return known;
    }
    if (stop == first) {
      return noStatement(tokens.get(first));
    }
    if (first > 0
        && slip.has(first, "during")
        && !tokens.get(first).startsLine()
        && !slip.has(end - 1, "{")) {
      return SyntaxError.of(
          "A statement does not end in its phases. Put it in a block, as in: during Dig { block 4 }.",
          tokens.get(first).span());
    }
    Token last = tokens.get(stop - 1);
    if (stop < end && isKeywordOutOfPlace(stop - 1, previous, tokens.get(stop))) {
      return keywordOutOfPlace(last, tokens.get(stop - 2), previous);
    }
    String expected = "Expected " + expected(state) + " after " + shown(last);
    if (stop == end) {
      return SyntaxError.of(expected + "." + Hints.unfinished(slip), last.span());
    }
    Token found = tokens.get(stop);
    if (found.startsLine()
        && found.isName()
        && state.choices.stream().anyMatch(c -> c.isAt(RULES.getSignedRule()))
        && state.choices.stream()
            .allMatch(
                c ->
                    c.isAt(RULES.getSignedRule())
                        || c.isAt(RULES.getRatingTextRule())
                        || c.isAt(RULES.getLegRule()))) {
      return SyntaxError.of("Expected a number after " + shown(last) + ".", last.span());
    }
    Hints.Hint hint = Hints.of(slip);
    String message = expected + ", but found " + shown(found) + "." + hint.advice();
    return new SyntaxError(SyntaxError.SYNTAX, message, marked(found), hint.replacement());
  }

  /** Whether the cause of a stop is known, so that no misspelt keyword is to be suspected. */
  boolean knowsCause(int first, int stop, State state) {
    return known(new Slip(text, tokens, choices, first, stop, tokens.size(), state)) != null;
  }

  /** The error for a number in a foreign form, or for what the language cannot say. */
  private @Nullable SyntaxError known(Slip slip) {
    SyntaxError number = NumberSlips.about(slip);
    String unsupported = number == null ? Unsupported.message(slip) : null;
    return unsupported == null
        ? number
        : SyntaxError.of(unsupported.replace("%s", shown(slip.found())), marked(slip.found()));
  }

  private static Span marked(Token token) {
    return token.kind() == Kind.TABLE ? new Span(token.offset(), 1) : token.span();
  }

  /** Whether a keyword was taken for a name, as in {@code fix at 3}, and an operand follows. */
  private boolean isKeywordOutOfPlace(int at, State previous, Token found) {
    Token word = tokens.get(at);
    Choice choice = choices[at];
    if (choice == null || choice.isKeyword() || word.kind() != Kind.WORD) {
      return false;
    }
    boolean operand = found.isName() || found.kind() == Kind.DECIMAL || found.is("(");
    return operand
        && (previous.move(RULES.getIDRule()).target().keywords().contains(word.value())
            || (choice.isIn(RULES.getPrimaryRule()) && Names.AMBIGUOUS.contains(word.value())));
  }

  private SyntaxError keywordOutOfPlace(Token keyword, Token before, State state) {
    String advice =
        keyword.is("if") || keyword.is("not")
            ? " Put it in brackets with what belongs to it."
            : " Add what is missing before it.";
    return SyntaxError.of(
        String.format(
            Locale.ROOT,
            "Expected %s after %s, but found the keyword %s.%s",
            expected(state),
            shown(before),
            shown(keyword),
            advice),
        keyword.span());
  }

  private SyntaxError noStatement(Token found) {
    String advice = Hints.statement(found);
    if (advice.isEmpty()) {
      advice = " Begin with " + Spelling.oneOf(List.copyOf(SiteGrammar.statementKeywords())) + ".";
    }
    return SyntaxError.of("No statement begins with " + shown(found) + "." + advice, found.span());
  }

  SyntaxError unclosed(Token token) {
    return switch (token.kind()) {
      case TABLE ->
          SyntaxError.of(
              "This table is never closed. Add \"]\" after its last row.",
              new Span(token.offset(), 1));
      case COMMENT ->
          SyntaxError.of(
              "This comment is never closed. Add \"*/\" where it ends.",
              new Span(token.offset(), 2));
      default ->
          SyntaxError.of("This text has no closing quote. Add one on the same line.", token.span());
    };
  }

  static SyntaxError misspelt(Token word, String keyword) {
    String message =
        Names.quote(word.value()) + " is not a keyword here." + Spelling.didYouMean(keyword);
    return new SyntaxError(SyntaxError.MISSPELT_KEYWORD, message, word.span(), keyword);
  }

  static SyntaxError nestedBlock(Token head) {
    return SyntaxError.of(
        "A block cannot stand in another. Close the first with \"}\", and name all the phases that this one is for.",
        head.span());
  }

  static SyntaxError tooComplex(Token at, boolean operators) {
    return operators
        ? limit(
            "This statement has more operators than the limit of %,d. Split it, or use a group.",
            Recognizer.MOST_OPERATORS, at.span())
        : limit(
            "This expression is nested deeper than the limit of %,d levels. Split it into rules.",
            Recognizer.DEEPEST, at.span());
  }

  static SyntaxError tooManyTokens(List<Token> tokens) {
    return limit(
        "This file has more words, numbers and symbols than the limit of %,d. Write large matrices"
            + " as tables, which count as one, or read them from files.",
        Lexer.MOST_TOKENS, tokens.get(tokens.size() - 1).span());
  }

  static SyntaxError tooManyErrors(int most, Span at) {
    return limit("Only the first %,d syntax errors are shown. Is this a .site file?", most, at);
  }

  private static SyntaxError limit(String format, int limit, Span at) {
    return new SyntaxError(SyntaxError.LIMIT, String.format(Locale.ROOT, format, limit), at, null);
  }

  private static String expected(State state) {
    Set<String> things = new LinkedHashSet<>();
    for (Choice choice : state.choices) {
      things.add(described(choice, state.keywords().contains(".")));
    }
    things.remove("");
    if (things.isEmpty() && !state.complete) {
      state.keywords().forEach(keyword -> things.add(Names.quote(keyword)));
    }
    List<String> all = new ArrayList<>(things);
    if (state.complete) {
      all.add("the end of the statement");
    }
    return Spelling.oneOf(all);
  }

  private static String described(Choice choice, boolean afterOperand) {
    String spelling = choice.spelling();
    if (choice.isAt(RULES.getRatingTextRule()) && choice.is(RULES.getINTRule())) {
      return "a reason code";
    } else if (choice.isUnit() || choice.isAt(RULES.getRatingTextRule())) {
      return "";
    } else if (choice.isInfix()) {
      return "an operator";
    } else if (choice.isAt(RULES.getPrimaryRule()) && spelling.equals("(") && afterOperand) {
      return ""; // the name before it could be that of a matrix
    } else if (choice.isAt(RULES.getCellTextRule()) && !choice.is(RULES.getINTRule())) {
      return "";
    } else if (choice.isAt(RULES.getSignedRule()) || choice.isAt(RULES.getCellTextRule())) {
      return "a number";
    } else if (choice.isAt(RULES.getCoordinatesRule()) && spelling.equals("(")) {
      return "a point such as (0, 15)";
    } else if (startsOperand(choice)) {
      return "a value";
    } else if (choice.isName()) {
      return describedName(choice);
    } else if (choice.is(RULES.getSTRINGRule())) {
      return describedText(choice);
    } else if (choice.is(RULES.getTABLERule())) {
      return "a table in [ ]";
    } else if (choice.is(RULES.getDURATIONRule())) {
      return "a time such as 10s";
    }
    return choice.is(RULES.getIDRule()) ? "" : Names.quote(spelling);
  }

  private static boolean startsOperand(Choice choice) {
    if (!choice.isKeyword()) {
      return choice.isAt(RULES.getPrimaryRule())
          || choice.caller().rule().equals(RULES.getPrimaryRule());
    }
    return switch (choice.spelling()) {
      case "if", "not", "true", "false", "-" -> choice.isIn(RULES.getExpressionRule());
      case "(" -> choice.isAt(RULES.getPrimaryRule());
      default -> false;
    };
  }

  private static String describedName(Choice choice) {
    if (choice.isIn(Literals.PLACING__FACILITY)
        || choice.isIn(Literals.FORBID_STATEMENT__FACILITIES)
        || choice.isIn(Literals.ALLOW_STATEMENT__FACILITIES)
        || choice.isIn(Literals.KEEP_STATEMENT__FACILITIES)
        || choice.isIn(Literals.STAY_STATEMENT__FACILITIES)
        || choice.isIn(Literals.KEEP_STATEMENT__OTHERS)) {
      return "the name of a facility";
    } else if (choice.isIn(Literals.DURING_STATEMENT__PHASES)
        || choice.isIn(Literals.PHASE_RUN__NAMES)) {
      return "the name of a phase";
    } else if (choice.isIn(Literals.PLACING__LOCATION)) {
      return "the name of a location";
    } else if (choice.isIn(Literals.ATTRIBUTE__NAME)
        || Literals.MEMBER_ACCESS__MEMBER.equals(choice.caller().feature())) {
      return "the name of an attribute";
    } else if (choice.isIn(Literals.RULE_STATEMENT__VARIABLES)
        || choice.isIn(Literals.LOOP__VARIABLE)
        || choice.isIn(Literals.DEFINE_STATEMENT__PARAMETERS)) {
      return "a variable such as f";
    } else if (choice.isIn(Literals.LOOP__GROUP)) {
      return "the name of a group";
    }
    return choice.isIn(Literals.KEEP_STATEMENT__MATRIX) ? "the name of a matrix" : "a name";
  }

  private static String describedText(Choice choice) {
    if (choice.isIn(Literals.FILE_REFERENCE__PATH)) {
      return "a file name in quotes";
    }
    return choice.isIn(Literals.FACILITY_STATEMENT__LABEL)
            || choice.isIn(Literals.LOCATION_STATEMENT__LABEL)
        ? "a label in quotes"
        : "text in quotes";
  }

  private String shown(Token token) {
    if (token.kind() == Kind.TABLE) {
      return "a table";
    }
    int first = text.codePointAt(token.offset());
    if (Character.isISOControl(first) || Character.getType(first) == Character.SURROGATE) {
      return String.format(Locale.ROOT, "the character U+%04X", first);
    }
    String written = token.kind() == Kind.TEXT ? token.value() : token.span().of(text);
    if (written.codePointCount(0, written.length()) > LONGEST_EXCERPT) {
      written = written.substring(0, written.offsetByCodePoints(0, LONGEST_EXCERPT)) + "...";
    }
    return Names.quote(written);
  }
}
