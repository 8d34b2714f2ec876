package org.laydown.dsl.compile.formulas;

import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/** A number read off one or two placements, with its bounds. Equal only to itself. */
public final class PlacementValue {
  private final PairCost cost;
  private final Range apart;
  private final Range alone;

  /**
   * @param apart the bounds for the placements of two facilities
   * @param alone the bounds when both placements are one facility's
   */
  public PlacementValue(PairCost cost, Range apart, Range alone) {
    this.cost = cost;
    this.apart = apart;
    this.alone = alone;
  }

  /** A reading that is only evaluated, so that its bounds do not matter. */
  public static PlacementValue unbounded(PairCost cost) {
    Range any = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
    return new PlacementValue(cost, any, any);
  }

  /** A reading of one placement. */
  public static PlacementValue of(ToDoubleFunction<Placement> value, Range range) {
    return new PlacementValue((at, same) -> value.applyAsDouble(at), range, range);
  }

  /** A (location, location) matrix. Two facilities can be at its diagonal where they may share. */
  public static PlacementValue of(Matrix matrix, IntPredicate shared) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    Range diagonal = Range.EMPTY;
    for (int from = 0; from < matrix.rows(); from++) {
      diagonal = diagonal.including(matrix.at(from, from));
      for (int to = 0; to < matrix.columns(); to++) {
        if (from != to || shared.test(from)) {
          least = Math.min(least, matrix.at(from, to));
          most = Math.max(most, matrix.at(from, to));
        }
      }
    }
    return new PlacementValue(new PairCost.Table(matrix), new Range(least, most), diagonal);
  }

  /** This reading of two placements as a reading of one, with the first or the second given. */
  public PlacementValue pinned(Placement given, boolean first) {
    return of(at -> first ? cost.between(given, at) : cost.between(at, given), widest());
  }

  /** The bounds for any two placements, also one that a facility has left and another has taken. */
  Range widest() {
    return new Range(Math.min(apart.least(), alone.least()), Math.max(apart.most(), alone.most()));
  }

  public PairCost cost() {
    return cost;
  }

  Range range(boolean oneFacility) {
    return oneFacility ? alone : apart;
  }
}
