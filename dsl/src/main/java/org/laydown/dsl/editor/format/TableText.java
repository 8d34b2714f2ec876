package org.laydown.dsl.editor.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.solver.text.DisplayWidth;

/** A table's cells and comments as they are written, to be changed and written back in columns. */
public final class TableText {
  private static final String GAP = "  ";

  /** A cell past this width, likely a slip, does not widen its whole column. */
  private static final int WIDEST_COLUMN = 60;

  /** The line of the opening bracket comes first, and has no cells. */
  private final List<Line> lines = new ArrayList<>();

  private final List<Line> rows = new ArrayList<>();
  private final String lineBreak;
  private final boolean corner;
  private String indent = "";

  private record Line(boolean afterEmptyLine, List<String> cells, List<String> comments) {
    Line(boolean afterEmptyLine) {
      this(afterEmptyLine, new ArrayList<>(), new ArrayList<>());
    }
  }

  /** Takes a table from its text. */
  public TableText(String text, Lines index, TableBlock table) {
    lineBreak = index.lineBreak();
    corner = table.hasCorner();
    lines.add(new Line(false));
    int lastLine = index.line(table.span().offset());
    int row = 0;
    int comment = 0;
    while (row < table.lines().size() || comment < table.comments().size()) {
      boolean isRow =
          comment == table.comments().size()
              || (row < table.lines().size()
                  && table.lines().get(row).start(0) < table.comments().get(comment).offset());
      Span span = isRow ? table.lines().get(row).span() : table.comments().get(comment++);
      int line = index.line(span.offset());
      if (isRow || line > lastLine) {
        lines.add(new Line(line > lastLine + 1 && lines.size() > 1));
      }
      Line last = lines.get(lines.size() - 1);
      if (isRow) {
        TableBlock.Row cells = table.lines().get(row++);
        for (int i = 0; i < cells.size(); i++) {
          last.cells.add(cells.written(i));
        }
        if (row > 1) {
          last.cells.addAll(1, Collections.nCopies(table.skipped(cells), ""));
        }
        rows.add(last);
      } else {
        last.comments.add(span.of(text).stripTrailing());
      }
      lastLine = index.line(span.end());
    }
  }

  /** Has the table written for a statement in a block. */
  public TableText inBlock(boolean nested) {
    indent = nested ? GAP : "";
    return this;
  }

  /** The number of lines with cells, the header included. */
  public int size() {
    return rows.size();
  }

  /** The cells of a line, to read or change. Line 0 is the header. */
  public List<String> cells(int line) {
    return rows.get(line).cells;
  }

  /** Writes a dash in each cell that a triangle leaves out. */
  public void fill(int width) {
    for (int line = 1; line < size(); line++) {
      List<String> cells = cells(line);
      cells.replaceAll(cell -> cell.isEmpty() ? "-" : cell);
      cells.addAll(Collections.nCopies(width + 1 - cells.size(), "-"));
    }
  }

  /** Adds a line after the last that has cells. */
  public void add(List<String> cells) {
    Line line = new Line(false, new ArrayList<>(cells), List.of());
    int last = lines.size() - 1;
    while (!rows.isEmpty() && lines.get(last).cells.isEmpty()) {
      last--;
    }
    lines.add(last + 1, line);
    rows.add(line);
  }

  /** From bracket to bracket: names at the left, and all else against its column's right edge. */
  public String write() {
    if (lines.size() == 1 && lines.get(0).comments.isEmpty()) {
      return "[]";
    }
    List<List<String>> aligned = new ArrayList<>();
    rows.forEach(row -> aligned.add(row.cells));
    if (!rows.isEmpty() && !corner) {
      aligned.set(0, new ArrayList<>(cells(0)));
      aligned.get(0).add(0, "");
    }
    int[] widths = widths(aligned);
    StringBuilder out = new StringBuilder("[");
    int row = 0;
    for (Line line : lines) {
      if (line.afterEmptyLine) {
        out.append(lineBreak);
      }
      out.append(out.length() == 1 ? "" : indent);
      if (!line.cells.isEmpty()) {
        append(out, aligned.get(row++), widths);
      }
      line.comments.forEach(comment -> out.append(GAP).append(comment));
      out.append(lineBreak);
    }
    return out.append(indent).append(']').toString();
  }

  private static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int width = DisplayWidth.of(row.get(i));
        widths[i] = Math.max(widths[i], width > WIDEST_COLUMN ? 0 : width);
      }
    }
    return widths;
  }

  private static void append(StringBuilder out, List<String> cells, int[] widths) {
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(Math.max(0, widths[i] - DisplayWidth.of(cells.get(i))));
      out.append(GAP);
      if (i > 0) {
        out.append(padding).append(cells.get(i));
      } else {
        out.append(cells.get(i)).append(cells.size() > 1 ? padding : "");
      }
    }
  }
}
