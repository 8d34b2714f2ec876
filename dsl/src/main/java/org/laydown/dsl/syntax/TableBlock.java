package org.laydown.dsl.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The rows and cells of a table in square brackets, as offsets into the text. It may be ragged.
 *
 * @param span with both brackets
 * @param lines each line that has a cell, the header first
 * @param comments those inside the brackets
 * @param triangle where the cells of each row belong, if the rows make a triangle
 */
public record TableBlock(
    Span span, List<Row> lines, List<Span> comments, Optional<TableTriangle> triangle) {
  /** Reads the table that a token holds. */
  public static TableBlock of(String text, Token token) {
    return TableReader.read(text, token.span());
  }

  /** The first line, which names the columns. It has no cells if the table is empty. */
  public Row header() {
    return lines.isEmpty() ? new Row("", new int[0]) : lines.get(0);
  }

  /** The lines after the header. Cell 0 of each is its name. */
  public List<Row> rows() {
    return lines.isEmpty() ? lines : lines.subList(1, lines.size());
  }

  /** Whether the header has a caption above the rows' names, as a spreadsheet's may. */
  public boolean hasCorner() {
    return triangle
        .map(TableTriangle::corner)
        .orElseGet(
            () ->
                lines.size() > 1
                    && lines.stream().allMatch(line -> line.size() == header().size()));
  }

  /** Whether its rows hold only the cells above the diagonal, or only those below. */
  public boolean isTriangle() {
    return triangle.isPresent();
  }

  /** How many columns lie before a row's first value. Only an upper triangle has any. */
  public int skipped(Row row) {
    return triangle.filter(TableTriangle::upper).isPresent()
        ? header().size() - (hasCorner() ? 1 : 0) - (row.size() - 1)
        : 0;
  }

  /** The cells of one line. */
  public static final class Row {
    private final String text;
    private final int[] bounds;

    /** The names of several words that only tabs hold together. */
    private final BitSet phrases;

    Row(String text, int[] bounds) {
      this(text, bounds, new BitSet(0));
    }

    Row(String text, int[] bounds, BitSet phrases) {
      this.phrases = phrases;
      this.text = text;
      this.bounds = bounds;
    }

    /** The number of cells. */
    public int size() {
      return bounds.length / 2;
    }

    /** The offset of a cell. */
    public int start(int cell) {
      return bounds[2 * cell];
    }

    /** The offset after a cell. */
    public int end(int cell) {
      return bounds[2 * cell + 1];
    }

    /** Where a cell is. */
    public Span span(int cell) {
      return Span.between(start(cell), end(cell));
    }

    /** From the first cell to the last. */
    public Span span() {
      return Span.between(start(0), end(size() - 1));
    }

    /** A cell as it is written, with the dash or the quotes that it would need between blanks. */
    public String written(int cell) {
      String written = text.substring(start(cell), end(cell));
      return written.isEmpty() ? "-" : phrases.get(cell) ? Names.quote(written) : written;
    }

    /** A cell as a name. */
    public String name(int cell) {
      return Names.read(written(cell));
    }
  }
}
