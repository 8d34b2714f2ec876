package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laydown.solver.engine.Heap;

/**
 * Finds cells that stand for "no way", such as 1e15 beside distances in metres. Sums that have held
 * them lose the other cells' digits, so local search works on a copy of the tables in which they
 * are scaled down. They still outweigh any swap of ordinary cells, and keep their proportions.
 */
final class ProhibitiveCells {
  /** They are apart from all smaller amounts by at least 2 to this power. */
  private static final int GAP = 20;

  /** The least difference that they make stays this many times a facility's ordinary range. */
  private static final double MARGIN = 10;

  /** Large cells within this share of each other are taken to be one figure. */
  private static final double SAME_FIGURE = 1e-6;

  private static final double WORTH_SCALING = 1e-2;

  /** A soft table, and the least and the largest size of the flows by which it is multiplied. */
  private record CostTable(double[][] cells, double leastFlow, double mostFlow) {}

  private final Tables tables;
  private final CostTable unary;
  private final Map<QuadraticTerm, CostTable> distances = new HashMap<>();
  private final List<CostTable> all = new ArrayList<>();
  private final double threshold;

  private ProhibitiveCells(Tables tables) {
    this.tables = tables;
    double[][] rows = new double[tables.facilities()][];
    Arrays.setAll(rows, f -> tables.unary(false, f));
    unary = new CostTable(rows, 1, 1);
    all.add(unary);
    for (QuadraticTerm quadratic : tables.quadratics()) {
      if (!quadratic.hard()) {
        CostTable table = withFlows(quadratic);
        distances.put(quadratic, table);
        all.add(table);
      }
    }
    threshold = findThreshold();
  }

  /** Tables with such cells scaled down; the same tables if they have none. */
  static Tables scaledDown(Tables tables) {
    ProhibitiveCells cells = new ProhibitiveCells(tables);
    if (Double.isInfinite(cells.threshold)) {
      return tables;
    }
    double factor = MARGIN * cells.ordinaryRange() / cells.leastDifference();
    return factor > 0 && factor < WORTH_SCALING ? cells.scaled(factor) : tables;
  }

  private static CostTable withFlows(QuadraticTerm quadratic) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int f : quadratic.members()) {
      for (double flow : quadratic.links(f).out()) {
        double size = Math.abs(flow);
        least = size > 0 && size < least ? size : least;
        most = size > most ? size : most;
      }
    }
    return new CostTable(quadratic.table(), least, most);
  }

  /** The least amount above the highest gap in the amounts' sizes; infinite if there is no gap. */
  private double findThreshold() {
    int lowest = Double.MIN_EXPONENT - 1; // That of 0.
    boolean[] seen = new boolean[Double.MAX_EXPONENT + 2 - lowest];
    for (CostTable table : all) {
      for (double[] row : table.cells()) {
        for (double cell : row) {
          seen[Math.getExponent(cell * table.mostFlow()) - lowest] = true;
        }
      }
    }
    int above = -1;
    for (int i = seen.length - 1; i > 0; i--) {
      if (seen[i] && above - i >= GAP) {
        return Math.scalb(1.0, above + lowest);
      }
      above = seen[i] ? i : above;
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean prohibitive(CostTable table, double cell) {
    return Math.abs(cell * table.mostFlow()) >= threshold;
  }

  /** The most by which the ordinary cells let one facility change the cost. */
  private double ordinaryRange() {
    Tables ordinary = scaled(0);
    return IntStream.range(0, tables.facilities())
        .mapToDouble(f -> ordinary.reach(false, f))
        .max()
        .orElse(0);
  }

  /** The least that it costs to take a prohibitive cell, or a larger one in place of another. */
  private double leastDifference() {
    double least = Double.POSITIVE_INFINITY;
    for (CostTable table : all) {
      double[] sizes =
          Arrays.stream(table.cells())
              .flatMapToDouble(Arrays::stream)
              .filter(cell -> prohibitive(table, cell))
              .map(Math::abs)
              .sorted()
              .toArray();
      double below = 0;
      for (double size : sizes) {
        if (size - below > SAME_FIGURE * size) {
          least = Math.min(least, (size - below) * table.leastFlow());
          below = size;
        }
      }
    }
    return least;
  }

  private Tables scaled(double factor) {
    List<QuadraticTerm> quadratics = new ArrayList<>();
    for (QuadraticTerm quadratic : tables.quadratics()) {
      CostTable table = distances.get(quadratic);
      quadratics.add(
          table == null ? quadratic : new QuadraticTerm(quadratic, scaled(table, factor)));
    }
    return new Tables(tables, scaled(unary, factor), quadratics);
  }

  private double[][] scaled(CostTable table, double factor) {
    Heap.require(24.0 * table.cells().length * tables.locations());
    return Arrays.stream(table.cells())
        .map(
            row ->
                Arrays.stream(row)
                    .map(cell -> prohibitive(table, cell) ? cell * factor : cell)
                    .toArray())
        .toArray(double[][]::new);
  }
}
