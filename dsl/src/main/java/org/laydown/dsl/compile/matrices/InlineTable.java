package org.laydown.dsl.compile.matrices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.input.tables.Direction;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.wording.Words;

/** A table in square brackets, matched to the site by the names of its rows and columns. */
final class InlineTable implements GivenCells {
  private static final int MOST_BAD_CELLS = 20;

  private final MatrixDeclaration frame;
  private final Issues issues;
  private final TableBlock table;
  private final MatrixCells cells;
  private final Map<Integer, TableBlock.Row> lineOfRow = new HashMap<>();
  private final Map<Integer, Integer> cellOfColumn = new HashMap<>();
  private boolean sound = true;
  private int badCells;

  private InlineTable(MatrixDeclaration frame, TableSource source) {
    this.frame = frame;
    issues = frame.context().issues();
    table = frame.context().parsed().table(source);
    cells = frame.cells();
  }

  /** Reads the table; empty if it is at fault. */
  static Optional<GivenCells> read(MatrixDeclaration frame, TableSource source) {
    InlineTable reader = new InlineTable(frame, source);
    reader.read();
    return reader.sound ? Optional.of(reader) : Optional.empty();
  }

  private void read() {
    TableBlock.Row header = table.header();
    List<TableBlock.Row> rows = table.rows();
    int corner = hasCorner() || (table.isTriangle() && table.hasCorner()) ? 1 : 0;
    int width = header.size() - corner;
    if (width > 1 && lacksHeader()) {
      refuse(
          Code.RAGGED_TABLE,
          header.span(),
          "The table has no header. Begin it with a line that names the columns, and begin each"
              + " row with its name.");
      return;
    }
    if (corner == 1
        && frame.shape() != MatrixShape.SETUP
        && !frame.statement().isSymmetric()
        && Direction.suggestsFromAcross(header.name(0))) {
      issues.add(
          Code.TABLE_DIRECTION,
          header.span(0),
          "This corner may mean that \"from\" runs across the top, but rows are read as \"from\"."
              + " Turn the table, or remove the corner.");
    }
    int[] columns = new int[width + 1];
    for (int cell = 1; cell <= width; cell++) {
      int at = cell - 1 + corner;
      columns[cell] = index(frame.shape().columns(), header, at);
      Integer earlier = columns[cell] < 0 ? null : cellOfColumn.putIfAbsent(columns[cell], cell);
      if (earlier != null) {
        twice("column", header, at).related(header.span(earlier - 1 + corner), "The first one");
      }
    }
    boolean headerAtFault = checkHeaderWidth(width);
    boolean triangle =
        table.isTriangle()
            && frame.shape() != MatrixShape.SETUP
            && (frame.statement().isSymmetric() || frame.scale().isPresent());
    for (TableBlock.Row line : rows) {
      if (line.size() == width && !triangle && !headerAtFault && lacksName(line)) {
        refuse(Code.RAGGED_TABLE, line.span(), "This row has no name. Begin it with one.");
        continue;
      }
      int row = index(frame.shape().rows(), line, 0);
      TableBlock.Row earlier = row < 0 ? null : lineOfRow.putIfAbsent(row, line);
      if (earlier != null) {
        twice("row", line, 0).related(earlier.span(0), "The first one");
      } else if (line.size() == width + 1 || triangle) {
        readCells(line, row, columns);
      } else if (!headerAtFault && row >= 0) {
        ragged(line, width);
      }
    }
  }

  /** A block from a spreadsheet may have a caption above the rows' names. */
  private boolean hasCorner() {
    TableBlock.Row header = table.header();
    return header.size() > 1
        && !table.rows().isEmpty()
        && !knows(frame.shape().columns(), header, 0)
        && knows(frame.shape().columns(), header, 1)
        && table.rows().stream().allMatch(line -> line.size() == header.size());
  }

  private boolean lacksHeader() {
    TableBlock.Row header = table.header();
    int values = 0;
    for (int cell = 0; cell < header.size(); cell++) {
      if (!knows(frame.shape().columns(), header, cell) && isValue(header, cell)) {
        values++;
      }
    }
    return 2 * values >= header.size()
        && table.rows().stream().allMatch(line -> line.size() == header.size());
  }

  private boolean lacksName(TableBlock.Row line) {
    return !knows(frame.shape().rows(), line, 0) && isValue(line, 0);
  }

  private static boolean isValue(TableBlock.Row line, int cell) {
    return !(Cell.parse(line.written(cell)) instanceof Cell.Invalid);
  }

  private boolean knows(Kind kind, TableBlock.Row line, int cell) {
    return frame.context().symbols().find(kind, line.name(cell)).isPresent();
  }

  /** Where all rows agree on a width, it is the header that is wrong. */
  private boolean checkHeaderWidth(int width) {
    List<TableBlock.Row> rows = table.rows();
    if (rows.size() < 2 || rows.stream().anyMatch(line -> line.size() != rows.get(0).size())) {
      return false;
    }
    int values = rows.get(0).size() - 1;
    if (values != width && sound) {
      refuse(
          Code.RAGGED_TABLE,
          table.header().span(),
          ("The header of " + frame.name() + " names " + Words.count(width, "column", "columns"))
              + (", but each row has " + Words.count(values, "cell", "cells"))
              + " after its name. Give each column one name.");
    }
    return values != width;
  }

  private void ragged(TableBlock.Row line, int width) {
    sound = false;
    if (line.size() <= width && isTriangle()) {
      refuse(
          Code.RAGGED_TABLE,
          table.header().span(),
          ("The rows of " + frame.name() + " differ in length. Write - for each empty cell,")
              + (" so that every row has " + width)
              + (table.isTriangle() && frame.shape() != MatrixShape.SETUP
                  ? ", or \"symmetric\" before \"matrix\"."
                  : "."));
      return;
    }
    refuse(
        Code.RAGGED_TABLE,
        line.span(),
        ("The row " + Words.name(line.name(0)) + " has ")
            + (Words.count(line.size() - 1, "cell", "cells") + ", but the header names ")
            + Words.count(width, "column", "columns")
            + (line.size() <= width
                ? ". Write - for an empty cell."
                : ". Remove a cell, or name its column."));
  }

  private boolean isTriangle() {
    List<TableBlock.Row> rows = table.rows();
    return rows.size() > 2
        && IntStream.range(1, rows.size())
            .allMatch(i -> rows.get(i).size() - rows.get(i - 1).size() == step(rows));
  }

  private static int step(List<TableBlock.Row> rows) {
    return rows.get(1).size() > rows.get(0).size() ? 1 : -1;
  }

  private void readCells(TableBlock.Row line, int row, int[] columns) {
    String text = frame.context().parsed().text();
    int skipped = table.skipped(line);
    for (int at = 1; at < line.size(); at++) {
      int column = columns[at + skipped];
      Cell cell = Cell.parse(text, line.start(at), line.end(at));
      if (cell instanceof Cell.Invalid
          || (cell instanceof Cell.Value && frame.scale().isPresent())) {
        cell = marksDiagonal(line, at, row, column) ? Cell.EMPTY : frame.cell(line.name(at));
      }
      if (cell instanceof Cell.Value value && frame.held() && row >= 0 && column >= 0) {
        cells.put(row, column, value);
      } else if (cell instanceof Cell.Invalid invalid && badCells++ < MOST_BAD_CELLS) {
        refuse(Code.BAD_NUMBER, line.span(at), invalid.message());
      }
    }
  }

  /** Between a thing and itself, any mark without digits stands for no value. */
  private boolean marksDiagonal(TableBlock.Row line, int at, int row, int column) {
    return frame.shape() != MatrixShape.SETUP
        && row == column
        && line.written(at).chars().noneMatch(Character::isDigit);
  }

  /** The index of what a cell names, or -1. */
  private int index(Kind kind, TableBlock.Row line, int cell) {
    Optional<Symbol> symbol =
        frame.context().resolver().one(List.of(kind), line.name(cell), line.span(cell));
    sound &= symbol.isPresent() || frame.context().symbols().absent(kind, line.name(cell));
    return symbol.map(Symbol::index).orElse(-1);
  }

  private Issues.Draft twice(String what, TableBlock.Row line, int cell) {
    return refuse(
        Code.DUPLICATE,
        line.span(cell),
        (frame.name() + " has the " + what + " " + Words.name(line.name(cell)) + " twice.")
            + " Rename or remove one.");
  }

  private Issues.Draft refuse(Code code, Span where, String message) {
    sound = false;
    return issues.add(code, where, message);
  }

  @Override
  public MatrixCells cells() {
    return cells;
  }

  private Optional<Span> cell(int row, int column) {
    TableBlock.Row line = lineOfRow.get(row);
    Integer cell = cellOfColumn.get(column);
    int at = line == null || cell == null ? 0 : cell - table.skipped(line);
    return line == null || at < 1 || at >= line.size()
        ? Optional.empty()
        : Optional.of(line.span(at));
  }

  @Override
  public boolean rated(int row, int column) {
    String text = frame.context().parsed().text();
    return cell(row, column)
        .flatMap(span -> frame.scale().flatMap(scale -> scale.letter(Names.read(span.of(text)))))
        .isPresent();
  }

  @Override
  public Span span(int row, int column) {
    return cell(row, column)
        .orElseGet(() -> frame.context().parsed().span(frame.statement().getName()));
  }

  @Override
  public Optional<Fix> mirror(int from, int to) {
    String text = frame.context().parsed().text();
    String row = frame.rows().get(from).name();
    String column = frame.columns().get(to).name();
    return cell(from, to)
        .flatMap(
            span ->
                cell(to, from).map(twin -> new Fix.MirrorCell(span, row, column, twin.of(text))));
  }

  @Override
  public void reportMissing(int row, int column, int count) {
    List<String> rows = absent(frame.rows(), lineOfRow.keySet());
    List<String> columns = absent(frame.columns(), cellOfColumn.keySet());
    if (cell(row, column).isPresent()
        || (frame.shape() == MatrixShape.DISTANCES
            && !frame.statement().isSymmetric()
            && cells.twinsFillGaps())) {
      Issues.Draft draft =
          issues.add(Code.MISSING_CELL, span(row, column), missing(frame, row, column, count));
      mirrorIfTwinned(draft, row, column);
      return;
    }
    String lacking =
        rows.equals(columns)
            ? "row and column for " + listed(rows)
            : (rows.isEmpty() ? "" : "row for " + listed(rows))
                + (rows.isEmpty() || columns.isEmpty() ? "" : " and no ")
                + (columns.isEmpty() ? "" : "column for " + listed(columns));
    issues
        .add(
            Code.MISSING_CELL,
            frame.statement().getName(),
            (frame.name() + " has no " + lacking + ". Complete the table, or end the matrix in")
                + " \"default 0\" or another number.")
        .fix(
            new Fix.AddToTable(frame.statement().getName().getText(), table.span(), rows, columns));
  }

  private void mirrorIfTwinned(Issues.Draft draft, int from, int to) {
    if (frame.shape() == MatrixShape.DISTANCES && cells.has(to, from)) {
      mirror(from, to).ifPresent(draft::fix);
    }
  }

  private static List<String> absent(List<Symbol> all, Set<Integer> present) {
    return all.stream().filter(one -> !present.contains(one.index())).map(Symbol::name).toList();
  }

  private static String listed(List<String> names) {
    return Words.and(names.stream().map(Words::name).toList());
  }
}
