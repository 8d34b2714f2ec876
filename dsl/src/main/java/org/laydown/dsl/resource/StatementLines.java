package org.laydown.dsl.resource;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.ast.Statement;

/**
 * Writes the statements of a file. One that is moved takes along the comments right above it and
 * the rest of its line. One that is removed takes only the rest of its line. All other text between
 * statements stays where it is, broken statements included.
 */
final class StatementLines {
  /**
   * The text around a statement that was read.
   *
   * @param apart what stands before it and does not belong to it
   * @param above the comments right above it, and its indentation
   * @param rest what follows on its line, with the line break
   */
  private record Slot(String apart, String above, String rest) {}

  private final Printer printer;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<EObject, Integer> indices = new HashMap<>();
  private final Set<Integer> present = new HashSet<>();
  private String tail = "";

  /** The first slot whose place in the file has not been passed. */
  private int next;

  /** The slot that was written last, or -2 after anything else. */
  private int last = -1;

  private StatementLines(Printer printer) {
    this.printer = printer;
  }

  static void print(SiteFile file, Printer printer) {
    StatementLines lines = new StatementLines(printer);
    Original original = Original.of(file);
    if (original != null) {
      lines.cut(original);
    }
    lines.write(file.getStatements());
  }

  private void cut(Original original) {
    String text = original.parsed().text();
    Lines lines = original.parsed().lines();
    NavigableMap<Integer, Token> comments = new TreeMap<>();
    original.parsed().scan().comments().forEach(comment -> comments.put(comment.offset(), comment));
    List<Original.Piece> pieces = original.pieces();
    int from = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Span span = pieces.get(i).span();
      int limit = i + 1 < pieces.size() ? pieces.get(i + 1).span().offset() : text.length();
      int above = lineStart(text, lines, span.offset(), from);
      for (Token comment :
          comments.subMap(from, true, span.offset(), false).descendingMap().values()) {
        if (!comment.startsLine()
            || !text.substring(Math.min(comment.end(), above), above).isBlank()
            || lines.line(comment.end()) < lines.line(above) - 1) {
          break;
        }
        above = lineStart(text, lines, comment.offset(), from);
      }
      // The comments that open a file are about the file.
      above = above == 0 ? lineStart(text, lines, span.offset(), from) : above;
      int end = lines.start(lines.line(span.end()) + 1);
      for (Token comment : comments.subMap(span.end(), limit).values()) {
        end = comment.offset() < end ? lines.start(lines.line(comment.end()) + 1) : end;
      }
      end = Math.min(end, limit);
      indices.put(pieces.get(i).child(), i);
      slots.add(
          new Slot(
              text.substring(from, above),
              text.substring(above, span.offset()),
              text.substring(span.end(), end)));
      from = end;
    }
    tail = text.substring(from);
  }

  /** The start of the line, if only blanks stand before an offset there. */
  private static int lineStart(String text, Lines lines, int offset, int earliest) {
    int start = Math.max(earliest, lines.start(lines.line(offset)));
    return text.substring(start, offset).isBlank() ? start : offset;
  }

  private void write(List<Statement> statements) {
    List<Integer> order =
        statements.stream().map(statement -> indices.getOrDefault(statement, -1)).toList();
    present.addAll(order);
    Set<Integer> unmoved = longestRise(order);
    if (slots.isEmpty()) {
      printer.write(tail);
      tail = "";
    }
    for (int i = 0; i < statements.size(); i++) {
      int index = order.get(i);
      if (unmoved.contains(index)) {
        passTo(index + 1);
      } else if (next < slots.size() && (next == 0 || (index < 0 && !present.contains(next)))) {
        passTo(next + 1);
      }
      if (index < 0 || last != index - 1) {
        printer.endLine();
      }
      printer.write(index < 0 ? "" : slots.get(index).above);
      printer.object(statements.get(i), SiteGrammar.access().getStatementRule());
      if (index < 0) {
        printer.endLine();
      } else {
        printer.write(slots.get(index).rest);
      }
      last = index < 0 ? -2 : index;
    }
    passTo(slots.size());
    between(tail, slots.size());
  }

  private void passTo(int slot) {
    for (; next < slot; next++) {
      between(slots.get(next).apart, next);
      if (!present.contains(next) && !slots.get(next).above.isBlank()) {
        between(slots.get(next).above.stripTrailing(), next);
        printer.endLine();
      }
    }
  }

  private void between(String text, int slot) {
    if (!text.isEmpty() && last != slot - 1) {
      printer.endLine();
    }
    printer.write(text);
  }

  /** The most statements that are still in their old order. The others count as moved. */
  private static Set<Integer> longestRise(List<Integer> order) {
    List<Integer> ends = new ArrayList<>();
    Map<Integer, Integer> before = new HashMap<>();
    for (int index : order) {
      if (index >= 0) {
        int length = -Collections.binarySearch(ends, index) - 1;
        before.put(index, length == 0 ? -1 : ends.get(length - 1));
        if (length == ends.size()) {
          ends.add(index);
        } else {
          ends.set(length, index);
        }
      }
    }
    Set<Integer> rise = new HashSet<>();
    for (int at = ends.isEmpty() ? -1 : ends.get(ends.size() - 1);
        at >= 0;
        at = before.getOrDefault(at, -1)) {
      rise.add(at);
    }
    return rise;
  }
}
