package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the tables on a sheet from its empty rows and columns, without knowing any names. */
final class SheetTables {
  /** How often a block is cut within another. Real sheets need three or four. */
  private static final int DEEPEST = 12;

  /** How many blocks back the table that a block goes on with may be. */
  private static final int NEARBY = 20;

  /**
   * One table, with its header and without its title.
   *
   * @param title the text above it, or else its first cell; may be empty
   */
  record Found(CellRange range, String title) {}

  /** Rows and columns of the sheet, with both ends. */
  private record Block(int top, int left, int bottom, int right) {
    Block with(Block other) {
      return new Block(
          Math.min(top, other.top),
          Math.min(left, other.left),
          Math.max(bottom, other.bottom),
          Math.max(right, other.right));
    }

    boolean sharesColumns(Block other) {
      return left <= other.right && other.left <= right;
    }
  }

  private final Sheet sheet;
  private final List<Block> blocks = new ArrayList<>();

  private SheetTables(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The tables, from the top down and then from the left. Lone titles and notes are none. */
  static List<Found> find(Sheet sheet) {
    if (sheet.height() == 0) {
      return List.of();
    }
    SheetTables finder = new SheetTables(sheet);
    finder.cut(new Block(0, 0, sheet.height() - 1, sheet.width() - 1), 0);
    finder.blocks.sort(Comparator.comparingInt(Block::top).thenComparingInt(Block::left));
    List<Found> found = new ArrayList<>();
    for (Block block : finder.joined()) {
      finder.stacked(block).forEach(one -> finder.describe(one).ifPresent(found::add));
    }
    return found;
  }

  /** Cuts a block at its empty columns, or else at its empty rows, until it has neither. */
  private void cut(Block block, int depth) {
    BitSet used = new BitSet();
    List<Block> bands = new ArrayList<>();
    int last = -1;
    for (int row = block.top; row <= block.bottom; row++) {
      boolean filled = false;
      for (int column = block.left; column <= block.right && column < sheet.length(row); column++) {
        if (!sheet.at(row, column).blank()) {
          used.set(column);
          filled = true;
        }
      }
      if (filled) {
        int top =
            last >= 0 && sheet.number(row) == sheet.number(last) + 1
                ? bands.remove(bands.size() - 1).top
                : row;
        bands.add(new Block(top, block.left, row, block.right));
        last = row;
      }
    }
    if (bands.isEmpty()) {
      return;
    }
    Block tight = new Block(bands.get(0).top, used.nextSetBit(0), last, used.length() - 1);
    List<Block> strips = new ArrayList<>();
    for (int left = tight.left; left >= 0; left = used.nextSetBit(used.nextClearBit(left))) {
      strips.add(new Block(tight.top, left, tight.bottom, used.nextClearBit(left) - 1));
    }
    List<Block> parts = strips.size() > 1 ? strips : bands;
    if (parts.size() == 1 || depth == DEEPEST) {
      blocks.add(tight);
    } else {
      parts.forEach(part -> cut(part, depth + 1));
    }
  }

  /** Puts together again the tables that have empty rows or columns within them. */
  private List<Block> joined() {
    List<Block> tables = new ArrayList<>();
    for (Block block : blocks) {
      int owner = -1;
      for (int i = tables.size() - 1; i >= Math.max(0, tables.size() - NEARBY) && owner < 0; i--) {
        Block other = tables.get(i);
        if (block.top <= other.bottom
            ? block.sharesColumns(other) || standsBeside(other, block)
            : block.sharesColumns(other) && !isNote(other)) {
          owner = i;
        }
      }
      if (owner >= 0
          && (block.top <= tables.get(owner).bottom || goesOn(tables.get(owner), block))) {
        tables.set(owner, tables.get(owner).with(block));
      } else {
        tables.add(block);
      }
    }
    return tables;
  }

  private static boolean isNote(Block block) {
    return block.left == block.right;
  }

  /**
   * A single column, or columns of nothing but values, cannot be a table without their neighbour.
   */
  private boolean standsBeside(Block one, Block other) {
    Block left = one.left < other.left ? one : other;
    Block right = one.left < other.left ? other : one;
    boolean level =
        Math.abs(one.top - other.top) <= 1
            && Math.abs(one.bottom - other.bottom) <= 1
            && other.top < other.bottom;
    return level
        && right.left - left.right == 2
        && (isNote(left) || isNote(right) || onlyValues(right));
  }

  private boolean onlyValues(Block block) {
    return IntStream.rangeClosed(block.top + 1, Math.min(block.bottom, block.top + Sheet.HEAD))
            .allMatch(row -> filled(block, row).stream().allMatch(SheetTables::isValue))
        && filled(block, block.top).stream().noneMatch(SheetTables::isValue);
  }

  /** Whether a block below a table begins with more of its rows, and not with a header. */
  private boolean goesOn(Block table, Block block) {
    int first = block.top;
    while (first < block.bottom && filled(block, first).size() < 2) {
      first++;
    }
    Block both = table.with(block);
    List<SheetCell> cells = filled(both, first);
    List<SheetCell> rest = cells.subList(Math.min(1, cells.size()), cells.size());
    boolean numbering =
        rest.size() > 1 && SheetCell.countUp(rest) && sheet.at(first, both.left).blank();
    boolean values =
        rest.stream().anyMatch(SheetCell::numeric)
            || (!rest.isEmpty() && rest.stream().allMatch(SheetTables::isValue));
    return values
        && !numbering
        && !repeatsHeader(both, header(table), first)
        && block.left >= table.left - 1
        && block.right <= table.right + 1;
  }

  private static boolean isValue(SheetCell cell) {
    return cell.numeric() || cell.dash() || cell.looksRated();
  }

  /** Tables with the same headings may follow each other without an empty row. */
  private List<Block> stacked(Block block) {
    List<Block> tables = new ArrayList<>();
    int header = header(block);
    int top = block.top;
    for (int row = header + 2; row < block.bottom; row++) {
      // Where the first cell is the same too, it is the header of another page of one table.
      if (repeatsHeader(block, header, row)
          && (!sheet.at(row, block.left).equals(sheet.at(header, block.left))
              || sheet.at(row, block.left).blank()
              || filled(block, row - 1).size() < 2)) {
        int start = filled(block, row - 1).size() < 2 ? row - 1 : row;
        tables.add(new Block(top, block.left, start - 1, block.right));
        top = start;
      }
    }
    tables.add(new Block(top, block.left, block.bottom, block.right));
    return tables;
  }

  private boolean repeatsHeader(Block block, int header, int row) {
    for (int column = block.left + 1; column <= block.right; column++) {
      if (!sheet.at(row, column).equals(sheet.at(header, column))) {
        return false;
      }
    }
    List<SheetCell> headings = filled(block, header);
    return block.right - block.left > 1
        && (headings.stream().noneMatch(SheetCell::numeric)
            || SheetCell.countUp(headings.stream().filter(SheetCell::numeric).toList()));
  }

  /** The first row with more than one cell. */
  private int header(Block block) {
    int row = block.top;
    while (row < block.bottom && filled(block, row).size() < 2) {
      row++;
    }
    return row;
  }

  private Optional<Found> describe(Block block) {
    int header = header(block);
    if (isNote(block) || header == block.bottom) {
      return Optional.empty();
    }
    // A banner that says "From" or "To" belongs to its chart.
    int top = header;
    while (top > block.top
        && filled(block, top - 1).stream().anyMatch(SheetTables::tellsDirection)) {
      top--;
    }
    List<SheetCell> above =
        header == 0 || sheet.number(header) - sheet.number(header - 1) > 2
            ? List.of()
            : filled(block, header - 1);
    SheetCell title =
        above.size() == 1 && top == header ? above.get(0) : sheet.at(header, block.left);
    return Optional.of(
        new Found(sheet.cells(top, block.left, block.bottom, block.right), title.text()));
  }

  private static boolean tellsDirection(SheetCell cell) {
    return Headings.words(cell).stream()
        .anyMatch(word -> Headings.meansFrom(word) || Headings.meansTo(word));
  }

  private List<SheetCell> filled(Block block, int row) {
    return IntStream.rangeClosed(block.left, block.right)
        .mapToObj(column -> sheet.at(row, column))
        .filter(cell -> !cell.blank())
        .toList();
  }
}
