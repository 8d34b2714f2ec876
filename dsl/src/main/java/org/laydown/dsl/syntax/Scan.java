package org.laydown.dsl.syntax;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tokens of a text with their parts in the grammar: all of a parse but the model. */
public final class Scan {
  private final String text;
  private final Lexer lexer;
  private final Recognizer recognizer;

  Scan(String text, boolean forModel) {
    this.text = text;
    lexer = new Lexer(text);
    recognizer = new Recognizer(text, lexer, forModel);
  }

  /** Reads any text, in time linear in its length. */
  public static Scan of(String text) {
    return new Scan(text, false);
  }

  /**
   * The tokens of one statement, by index.
   *
   * @param sound the end of those that go into the model: {@code end} unless it is broken
   * @param end the index after its last token
   */
  public record Extent(int first, int sound, int end) {}

  /** The text that was read. */
  public String text() {
    return text;
  }

  /** All tokens but comments. */
  public List<Token> tokens() {
    return lexer.tokens;
  }

  /** The comments outside tables. */
  public List<Token> comments() {
    return lexer.comments;
  }

  /** How the token with this index was read, or null if it was skipped after an error. */
  public @Nullable Choice choice(int token) {
    return recognizer.choices[token];
  }

  /**
   * The statements, broken ones too. Every token is in one. The head of a block and its closing
   * brace count as statements.
   */
  public List<Extent> statements() {
    return recognizer.statements;
  }

  /** Whether a statement stands in a block, whose head and closing brace do not. */
  public boolean inBlock(Extent statement) {
    return recognizer.blocks.inside.get(statement.first());
  }

  /** The same for the statement that holds an offset. */
  public boolean inBlock(int offset) {
    return statements().stream().anyMatch(one -> inBlock(one) && span(one).touches(offset));
  }

  /** Whether a block is still open where the text ends. */
  public boolean endsInBlock() {
    return recognizer.endsInBlock;
  }

  /** Whether a block that lacks its closing brace ends with this statement. */
  boolean endsUnclosedBlock(Extent statement) {
    return recognizer.blocks.unclosed.get(statement.end());
  }

  /** From the first character of a statement to its last. */
  public Span span(Extent statement) {
    return Span.between(
        tokens().get(statement.first()).offset(), tokens().get(statement.end() - 1).end());
  }

  /** In the order of the text. */
  public List<SyntaxError> errors() {
    return recognizer.errors;
  }

  /** What could go on with the last statement. Nothing, if that has an error before its end. */
  public List<Choice> continuations() {
    return recognizer.continuations;
  }

  /** Whether the last statement could end where the text does. */
  public boolean endsComplete() {
    return recognizer.endsComplete;
  }

  /** The words in the broken statements, or null if those could have declared any name. */
  @Nullable Set<String> unreadNames() {
    return recognizer.anyNameUnread ? null : recognizer.unread;
  }
}
