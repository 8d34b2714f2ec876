package org.laydown.dsl.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the {@code during} blocks while a text is cut into statements. A block's head,
 * each statement in it and its closing brace are cut apart, so that a slip in one leaves the others
 * whole.
 */
final class Blocks {
  /**
   * A block that has not been closed yet.
   *
   * @param head the index of its first token
   * @param brace how its opening brace was read; null if its head is broken
   * @param content how many statements came before those in it
   * @param errors how many errors came before those in it
   */
  private record Open(int head, @Nullable Choice brace, int content, int errors) {}

  /** The first tokens of the statements that stand in a block. */
  final BitSet inside = new BitSet();

  /** The indexes after the tokens that a missing closing brace should follow. */
  final BitSet unclosed = new BitSet();

  private final List<Token> tokens;
  private final List<Scan.Extent> statements;
  private final IntUnaryOperator indent;
  private final Deque<Open> open = new ArrayDeque<>();

  /** How many blocks were ended without their brace, which may still come. */
  private int owed;

  Blocks(List<Token> tokens, List<Scan.Extent> statements, IntUnaryOperator indent) {
    this.tokens = tokens;
    this.statements = statements;
    this.indent = indent;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** Whether the statements here stay out of the model, because their block's head is broken. */
  boolean isBroken() {
    return isOpen() && open.element().brace == null;
  }

  /** Whether the token, where a statement could begin, ends a block. */
  boolean closesAt(int at) {
    return tokens.get(at).is("}") && (isOpen() || owed > 0);
  }

  /** The same for a token within a broken statement, whose own braces may be open. */
  boolean closesAt(int at, int first) {
    if (!closesAt(at)) {
      return false;
    }
    if (isOpen() && isAtMargin(at) && !isAtMargin(first) && tokens.get(first).startsLine()) {
      return true;
    }
    for (int before = at - 1; before >= first && !tokens.get(before).is("}"); before--) {
      if (tokens.get(before).is("{")) {
        return false;
      }
    }
    return true;
  }

  /** Whether a token begins a line, no further right than the head of the open block. */
  boolean isAtMargin(int at) {
    return tokens.get(at).startsLine()
        && indent.applyAsInt(at) <= indent.applyAsInt(open.element().head);
  }

  /** Begins a block after the head that was added last. */
  void open(int head, @Nullable Choice brace, int errors) {
    open.push(new Open(head, brace, statements.size(), errors));
  }

  /** Ends a block at its brace. Null if the block is not in the model. */
  @Nullable Choice close() {
    if (!isOpen()) {
      owed--;
      return null;
    }
    Choice brace = open.pop().brace;
    return brace == null ? null : brace.closingBrace();
  }

  /**
   * Ends the open block without a brace, where its indentation ends.
   *
   * @return the error, unless another within the block may explain it
   */
  Optional<SyntaxError> abandon(int errors) {
    int first = open.element().content;
    int end = first;
    boolean indented = first < statements.size() && !isAtMargin(statements.get(first).first());
    while (end < statements.size() && !(indented && isAtMargin(statements.get(end).first()))) {
      end++;
    }
    Open block = open.pop();
    owed++;
    if (block.brace == null) {
      return Optional.empty();
    }
    unclosed.set(statements.get(end - 1).end());
    return errors > block.errors
        ? Optional.empty()
        : Optional.of(
            SyntaxError.of(
                "This block is never closed. Add \"}\" after its last statement.",
                tokens.get(statements.get(first - 1).end() - 1).span()));
  }
}
