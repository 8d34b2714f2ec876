package org.laydown.solver.kind;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.geometry.Polygons;

/**
 * On a grid, placements are numbered row by row, and then once more for turned facilities. A
 * facility has three random keys: its column, its row, and whether it is turned.
 */
final class GridEncoding implements Encoding {
  private static final int WIDEST_CHOICE = 256;

  /** How many cells away a close placement may be. */
  private static final int CLOSE = 4;

  private final Search search;
  private final int facilities;
  private final int columns;
  private final int rows;

  GridEncoding(Search search, Space.Grid grid) {
    this.search = search;
    facilities = search.problem().facilities().size();
    columns = cells(grid.width(), grid);
    rows = cells(grid.height(), grid);
  }

  private static int cells(double length, Space.Grid grid) {
    return (int) Math.max(1, Math.ceil((length - Polygons.TOLERANCE) / grid.cell()));
  }

  @Override
  public int widestChoice() {
    return WIDEST_CHOICE;
  }

  @Override
  public Optional<List<Placement>> commonPlacements() {
    return Optional.empty();
  }

  @Override
  public boolean hasVacancies() {
    return true;
  }

  @Override
  public int[] nearby(int placement) {
    int side = 2 * CLOSE + 1;
    int[] numbers = new int[side * side];
    Arrays.setAll(numbers, i -> placement + (i / side - CLOSE) * columns + i % side - CLOSE);
    return numbers;
  }

  @Override
  public int[] randomGenes() {
    int[] genes = new int[facilities];
    Arrays.fill(genes, ANYWHERE);
    return genes;
  }

  @Override
  public int[] replaced(int[] parent, int[] movable, int count) {
    int[] genes = parent.clone();
    int[] chosen = RandomChoice.shuffled(movable, search.random());
    for (int i = 0; i < count; i++) {
      genes[chosen[i]] = ANYWHERE;
    }
    return genes;
  }

  @Override
  public int[] interchanged(int[] parent, int[] movable, int count) {
    int[] genes = parent.clone();
    for (int i = 0; i < count && movable.length > 1; i++) {
      int first = search.random().nextInt(movable.length);
      int second = (first + 1 + search.random().nextInt(movable.length - 1)) % movable.length;
      Encoding.exchange(genes, movable[first], movable[second]);
    }
    return genes;
  }

  @Override
  public int dimensions() {
    return 3 * facilities;
  }

  @Override
  public double[] toKeys(int[] genes) {
    double[] keys = new double[dimensions()];
    for (int f = 0; f < genes.length; f++) {
      keys[3 * f] = key(genes[f] % columns, columns);
      keys[3 * f + 1] = key(genes[f] / columns % rows, rows);
      keys[3 * f + 2] = key(genes[f] < columns * rows ? 0 : 1, 2);
    }
    return keys;
  }

  @Override
  public int[] fromKeys(double[] keys) {
    int[] genes = new int[facilities];
    for (int f = 0; f < genes.length; f++) {
      Size size = Objects.requireNonNull(search.problem().facilities().get(f).size());
      int turn = size.rotatable() ? index(keys[3 * f + 2], 2) : 0;
      int row = turn * rows + index(keys[3 * f + 1], rows);
      genes[f] = row * columns + index(keys[3 * f], columns);
    }
    return genes;
  }

  private static double key(int index, int count) {
    return (index + 0.5) / count;
  }

  private static int index(double key, int count) {
    return Math.min(count - 1, (int) (key * count));
  }
}
