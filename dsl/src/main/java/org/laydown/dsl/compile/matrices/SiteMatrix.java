package org.laydown.dsl.compile.matrices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.geometry.ScaledMeasure;

/** A matrix of a site: its numbers at each estimate or, on a grid, a measure. */
public final class SiteMatrix {
  private static final double RELATIVE_NOISE = 1e-12;

  private final Symbol symbol;
  private final MatrixShape shape;
  private final List<Matrix> bounds;
  private final @Nullable PairCost measure;
  private final String unit;
  private final Map<List<Object>, PairCost> worse = new HashMap<>();

  /**
   * @param bounds one matrix, or the low, the middle and the high one; none on a grid
   * @param measure how it is measured on the ground, where a plan can follow that
   */
  SiteMatrix(
      Symbol symbol,
      MatrixShape shape,
      List<Matrix> bounds,
      @Nullable PairCost measure,
      String unit) {
    this.symbol = symbol;
    this.shape = shape;
    this.bounds = bounds;
    this.measure = measure;
    this.unit = unit;
  }

  /** What stands for a matrix in a phase that lacks it. */
  static SiteMatrix zeros(Symbol symbol, MatrixShape shape, Symbols symbols) {
    int columns = symbols.count(shape.columns());
    return shape == MatrixShape.DISTANCES && columns == 0
        ? new SiteMatrix(symbol, shape, List.of(), (from, to) -> 0, "")
        : new SiteMatrix(
            symbol,
            shape,
            List.of(Matrix.of(symbols.count(shape.rows()), columns, (row, column) -> 0)),
            null,
            "");
  }

  /** Whether it is measured by walking. */
  public boolean walks() {
    return measure != null
        && !(ScaledMeasure.plain(measure) instanceof Measure)
        && !symbol.absent();
  }

  public Symbol symbol() {
    return symbol;
  }

  /** As messages write it. */
  public String name() {
    return Words.name(symbol.name());
  }

  public MatrixShape shape() {
    return shape;
  }

  public boolean uncertain() {
    return bounds.size() > 1;
  }

  /** The numbers. A grid's distances have none. */
  public Matrix at(Estimate estimate) {
    return bounds.get(uncertain() ? estimate.ordinal() : 0);
  }

  /** A location matrix as the cost between two placements. */
  public PairCost cost(Estimate estimate) {
    return measure == null ? new PairCost.Table(at(estimate)) : measure;
  }

  /** The shorter, or the longer, of a location matrix's two directions. */
  public PairCost worse(Estimate estimate, boolean shorter) {
    return worse.computeIfAbsent(
        List.of(estimate, shorter),
        key -> {
          if (measure != null || asymmetries(1).isEmpty()) {
            return cost(estimate);
          }
          Matrix lengths = at(estimate);
          DoubleBinaryOperator pick = shorter ? Math::min : Math::max;
          return new PairCost.Table(
              Matrix.of(
                  lengths.rows(),
                  lengths.rows(),
                  (p, q) -> pick.applyAsDouble(lengths.at(p, q), lengths.at(q, p))));
        });
  }

  /** Equal for two matrices that are sure to hold the same numbers. */
  public Object identity() {
    return measure == null ? this : measure;
  }

  /** The unit of its numbers, or nothing. */
  public String unit() {
    return unit;
  }

  /** Whether two numbers differ by no more than adding the same roads backwards can explain. */
  static boolean same(double a, double b) {
    return a == b
        || (Math.rint(a) != a && Math.abs(a - b) <= RELATIVE_NOISE * Math.abs(a))
        || (Math.rint(b) != b && Math.abs(a - b) <= RELATIVE_NOISE * Math.abs(b));
  }

  /** A cell, by row and column, and its twin at one estimate. */
  public record Twins(int row, int column, double there, double back) {}

  /** The first few cells above the diagonal that differ from their twins. */
  public List<Twins> asymmetries(int most) {
    List<Twins> found = new ArrayList<>();
    int size = bounds.isEmpty() ? 0 : bounds.get(0).rows();
    List<Matrix> middleFirst =
        uncertain() ? List.of(bounds.get(1), bounds.get(0), bounds.get(2)) : bounds;
    for (int row = 0; row < size && found.size() < most; row++) {
      for (int column = row + 1; column < size && found.size() < most; column++) {
        for (Matrix matrix : middleFirst) {
          double there = matrix.at(row, column);
          double back = matrix.at(column, row);
          if (!same(there, back)) {
            found.add(new Twins(row, column, there, back));
            break;
          }
        }
      }
    }
    return found;
  }
}
