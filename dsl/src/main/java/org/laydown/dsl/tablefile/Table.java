package org.laydown.dsl.tablefile;

import java.util.List;
import org.laydown.dsl.text.Cell;

/** A file's values in the site's order. What the file leaves out is empty. */
public final class Table {
  private final Sheet sheet;
  private final Cell[][] cells;

  /** For each cell, the sheet's row times its width plus its column, plus 1; 0 if left out. */
  private final int[][] origins;

  private final int columns;

  Table(Sheet sheet, int rows, int columns) {
    this.sheet = sheet;
    this.columns = columns;
    cells = new Cell[rows][0];
    origins = new int[rows][0];
  }

  /** A {@link Cell.Value} or the empty cell; never an invalid one. */
  public Cell at(int row, int column) {
    return has(row, column) ? cells[row][column] : Cell.EMPTY;
  }

  /** The file and, if it has one for this pair, the cell: {@code hauls.csv, cell C4}. */
  public String place(int row, int column) {
    if (!has(row, column)) {
      return sheet.name();
    }
    int origin = origins[row][column] - 1;
    return sheet.place(origin / sheet.width(), origin % sheet.width());
  }

  /** What was guessed or left out, each with its place. */
  public List<String> warnings() {
    return sheet.warnings();
  }

  boolean has(int row, int column) {
    return origins[row].length > 0 && origins[row][column] > 0;
  }

  void put(int row, int column, Cell cell, int sheetRow, int sheetColumn) {
    if (origins[row].length == 0) {
      cells[row] = new Cell[columns];
      origins[row] = new int[columns];
    }
    cells[row][column] = cell;
    origins[row][column] = sheetRow * sheet.width() + sheetColumn + 1;
  }
}
