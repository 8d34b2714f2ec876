package org.laydown.dsl.compile.proofs.grid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.proofs.Clique;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/**
 * Finds more facilities to be kept apart than a grid can hold. With a margin of half the distance
 * round each, they do not overlap, and they lie within their room and the same margin round that.
 */
final class GridPacking {
  /** More than the amount by which a distance may miss its limit. */
  private static final double SLACK = 1e-6;

  private GridPacking() {}

  static void check(
      Context context,
      Inventory inventory,
      Space.Grid grid,
      List<CompiledTerm> hard,
      GridDomains domains) {
    for (Clique clique : Clique.in(hard, facility -> !domains.fixes().containsKey(facility))) {
      if (!(clique.cost() instanceof PairCost.Below below)
          || !(below.measure() instanceof Measure measure)
          || below.limit() <= SLACK) {
        continue;
      }
      List<Integer> facilities = clique.facilities();
      double distance = below.limit() - SLACK;
      double needed =
          facilities.stream()
              .mapToDouble(f -> withMargin(inventory.size(f), measure, distance))
              .sum();
      if (needed <= room(facilities, domains::footprints, grid.cell(), distance)) {
        continue;
      }
      Set<CompiledTerm> cause = Blame.none();
      cause.add(clique.clause());
      double room = room(facilities, domains::anywhere, grid.cell(), distance);
      if (needed <= room) {
        room = room(facilities, domains::footprints, grid.cell(), distance);
        facilities.forEach(facility -> cause.addAll(domains.allowClauses(facility)));
      }
      Blame blame = new Blame(context, inventory, cause, hard);
      blame.report(
          Code.TOO_LITTLE_AREA,
          facilities,
          (blame.names(facilities) + " cannot all be " + Words.number(below.limit()) + " apart: ")
              + ("with half of that round each, they need an area of " + Words.rounded(needed))
              + (", but have at most " + Words.rounded(room) + ". ")
              + blame.advice("Make their room larger"));
      return;
    }
  }

  /** The area that one facility has to itself; 0 for a measure that gives none. */
  private static double withMargin(Size size, Measure measure, double distance) {
    double disc = Math.PI * distance * distance / 4;
    return switch (measure) {
      case GAP -> size.width() * size.height() + distance * (size.width() + size.height()) + disc;
      case EUCLIDEAN -> disc;
      case MANHATTAN -> distance * distance / 2;
      case REACH, OVERLAP -> 0;
    };
  }

  /** The area of the box round all their footprints, with the margin. */
  private static double room(
      List<Integer> facilities, IntFunction<Footprints> footprints, double cell, double distance) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (int facility : facilities) {
      for (Footprints.Block block : footprints.apply(facility).blocks()) {
        xs.accept(block.column() * cell);
        xs.accept((block.column() + block.columns() - 1) * cell + block.width());
        ys.accept(block.row() * cell);
        ys.accept((block.row() + block.rows() - 1) * cell + block.height());
      }
    }
    return (xs.getMax() - xs.getMin() + distance) * (ys.getMax() - ys.getMin() + distance);
  }
}
