package org.laydown.dsl.editor.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;
import org.laydown.solver.text.DisplayWidth;

/**
 * Formats a site by changing only white space. Each statement begins a line and its further lines
 * are indented; the writer's own line breaks stay, with one empty line at most. The statements of a
 * block are indented. Tables are aligned, and so are the comments at the ends of neighbouring
 * lines.
 */
public final class Formatter {
  private static final String INDENT = "  ";
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);
  private static final int BEFORE_COMMENT = 2;

  /** Code that is wider does not push its neighbours' comments out. */
  private static final int WIDEST_ALIGNED = 72;

  private final Scan scan;
  private final String text;
  private final Lines lines;
  private final List<Piece> pieces = new ArrayList<>();
  private int comment;

  /** A token or comment, and the white space that goes before it. */
  private static final class Piece {
    final Token token;
    final String written;
    String gap;
    boolean startsLine;

    Piece(Token token, String written) {
      this.token = token;
      this.written = written;
      gap = "";
    }
  }

  private Formatter(Scan scan) {
    this.scan = scan;
    text = scan.text();
    lines = new Lines(text);
  }

  /** The formatted text. Absent if it has syntax errors. */
  public static Optional<String> format(String text) {
    return edits(text).map(edits -> apply(text, edits));
  }

  /** The changes that format a text, in its order. Absent if it has syntax errors. */
  public static Optional<List<Replacement>> edits(String text) {
    Scan scan = Scan.of(text);
    if (!scan.errors().isEmpty()) {
      return Optional.empty();
    }
    List<Replacement> edits = new Formatter(scan).edits();
    // Closing a gap can join odd neighbours, such as "1 . 5". Such a text is left as it is.
    boolean same = edits.isEmpty() || content(scan).equals(content(Scan.of(apply(text, edits))));
    return Optional.of(same ? edits : List.of());
  }

  /** A text after changes that are in its order. */
  public static String apply(String text, List<Replacement> edits) {
    StringBuilder changed = new StringBuilder(text.length());
    int copied = 0;
    for (Replacement edit : edits) {
      changed.append(text, copied, edit.offset()).append(edit.text());
      copied = edit.offset() + edit.length();
    }
    return changed.append(text, copied, text.length()).toString();
  }

  /** The tokens and table cells, one a line. */
  private static String content(Scan scan) {
    StringBuilder content = new StringBuilder();
    for (Token token : scan.tokens()) {
      content.append(token.kind()).append(token.value()).append('\n');
      if (token.kind() == Token.Kind.TABLE) {
        for (TableBlock.Row row : TableBlock.of(scan.text(), token).lines()) {
          for (int i = 0; i < row.size(); i++) {
            content.append(row.written(i)).append('\n');
          }
          content.append('\n');
        }
      }
    }
    return content.toString();
  }

  private List<Replacement> edits() {
    List<Scan.Extent> statements = scan.statements();
    for (int i = 0; i < statements.size(); i++) {
      addStatement(statements.get(i), isShortBlock(i - 1) || isShortBlock(i - 2));
    }
    addComments(text.length(), "");
    alignComments();
    List<Replacement> edits = new ArrayList<>();
    int end = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    for (Piece piece : pieces) {
      change(edits, end, piece.token.offset(), piece.gap);
      end = piece.token.end();
      change(edits, piece.token.offset(), end, piece.written);
    }
    change(edits, end, text.length(), pieces.isEmpty() ? "" : lines.lineBreak());
    return edits;
  }

  private void change(List<Replacement> edits, int from, int to, String wanted) {
    if (to - from != wanted.length() || !text.startsWith(wanted, from)) {
      edits.add(new Replacement(from, to - from, wanted));
    }
  }

  /** Whether a block begins here that is written on one line, and has one statement at most. */
  private boolean isShortBlock(int head) {
    List<Scan.Extent> all = scan.statements();
    if (head < 0 || !choice(all.get(head).end() - 1).opensBlock()) {
      return false;
    }
    Scan.Extent last = all.get(scan.inBlock(all.get(head + 1)) ? head + 2 : head + 1);
    int start = scan.span(all.get(head)).offset();
    return !scan.inBlock(last)
        && lines.line(start) == lines.line(scan.span(last).end())
        && scan.tokens().subList(all.get(head).first(), last.end()).stream()
            .noneMatch(token -> token.kind() == Token.Kind.TABLE);
  }

  /**
   * @param inShortBlock whether such a block began just before, so that its rest stays on that line
   */
  private void addStatement(Scan.Extent statement, boolean inShortBlock) {
    boolean nested = scan.inBlock(statement);
    boolean closes = scan.tokens().get(statement.first()).is("}");
    boolean joined = inShortBlock && (nested || closes);
    String margin = nested ? INDENT : "";
    for (int i = statement.first(); i < statement.end(); i++) {
      Token token = scan.tokens().get(i);
      boolean first = i == statement.first();
      boolean afterComment =
          addComments(token.offset(), first && !closes ? margin : margin + INDENT);
      boolean table = token.kind() == Token.Kind.TABLE;
      Piece piece =
          new Piece(
              token,
              table
                  ? new TableText(text, lines, TableBlock.of(text, token)).inBlock(nested).write()
                  : token.span().of(text));
      int breaks = breaksBefore(token);
      if (first && joined) {
        piece.gap = closes && !afterComment && choice(i - 1).opensBlock() ? "" : " ";
      } else if (first && afterComment && breaks == 0 && startsItsLine(pieces.size() - 1)) {
        piece.gap = " ";
      } else if (first || (breaks > 0 && (afterComment || !table))) {
        breakLine(piece, Math.max(1, breaks), first || token.is("}") ? margin : margin + INDENT);
      } else {
        piece.gap = afterComment || Spacing.between(choice(i - 1), choice(i)) ? " " : "";
      }
      pieces.add(piece);
    }
  }

  /** Whether only comments stand before this one on its line. */
  private boolean startsItsLine(int piece) {
    int at = piece;
    while (pieces.get(at).token.kind() == Token.Kind.COMMENT && !pieces.get(at).startsLine) {
      at--;
    }
    return pieces.get(at).token.kind() == Token.Kind.COMMENT;
  }

  /** Adds the comments up to an offset, and says whether there were any. */
  private boolean addComments(int offset, String indent) {
    int before = comment;
    for (; comment < scan.comments().size(); comment++) {
      Token token = scan.comments().get(comment);
      if (token.offset() >= offset) {
        break;
      }
      Piece piece = new Piece(token, token.span().of(text).stripTrailing());
      int breaks = breaksBefore(token);
      if (breaks > 0 || pieces.isEmpty()) {
        breakLine(piece, breaks, indent);
      } else {
        piece.gap = " ";
      }
      pieces.add(piece);
    }
    return comment > before;
  }

  private int breaksBefore(Token token) {
    return pieces.isEmpty()
        ? 0
        : lines.line(token.offset()) - lines.line(pieces.get(pieces.size() - 1).token.end());
  }

  private void breakLine(Piece piece, int breaks, String indent) {
    piece.startsLine = true;
    piece.gap = pieces.isEmpty() ? "" : lines.lineBreak().repeat(Math.min(2, breaks)) + indent;
  }

  /** A comment at the end of a line of code, and how wide that code is. */
  private record Trailing(Piece piece, int line, int column) {}

  private void alignComments() {
    List<Trailing> run = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (Piece piece : pieces) {
      if (!piece.startsLine && piece.written.startsWith("//")) {
        if (!run.isEmpty() && run.get(run.size() - 1).line != line - 1) {
          align(run);
        }
        run.add(new Trailing(piece, line, column));
      }
      String added = piece.gap + piece.written;
      int lastBreak = Math.max(added.lastIndexOf('\n'), added.lastIndexOf('\r'));
      line += lastBreak < 0 ? 0 : new Lines(added).count() - 1;
      column = (lastBreak < 0 ? column : 0) + DisplayWidth.of(added.substring(lastBreak + 1));
    }
    align(run);
  }

  private static void align(List<Trailing> run) {
    int widest =
        run.stream().mapToInt(Trailing::column).filter(c -> c <= WIDEST_ALIGNED).max().orElse(0);
    for (Trailing trailing : run) {
      trailing.piece.gap = " ".repeat(BEFORE_COMMENT + Math.max(0, widest - trailing.column));
    }
    run.clear();
  }

  private Choice choice(int token) {
    return Objects.requireNonNull(scan.choice(token));
  }
}
