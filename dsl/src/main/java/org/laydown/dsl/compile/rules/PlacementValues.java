package org.laydown.dsl.compile.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.semantics.inventory.Inventory;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.geometry.Polygons;

/** What rules can read off placements. Each reading is made once, so that rules share tables. */
final class PlacementValues {
  private final Inventory inventory;
  private final Map<Integer, Placement> current;
  private final Map<List<Object>, PlacementValue> made = new HashMap<>();

  PlacementValues(Inventory inventory, Map<Integer, Placement> current) {
    this.inventory = inventory;
    this.current = current;
  }

  /** A number for each location. The key says which. */
  PlacementValue byLocation(IntToDoubleFunction value, Object... key) {
    return once(() -> PlacementValue.byLocation(inventory.locations().size(), value), key);
  }

  /** A location matrix between two facilities. */
  PlacementValue distance(SiteMatrix matrix, Estimate estimate) {
    if (!(inventory.space() instanceof Space.Grid grid)) {
      return once(() -> PlacementValue.of(matrix.at(estimate)), matrix, bound(matrix, estimate));
    }
    return once(
        () -> {
          // Two that do not overlap have their centres at least the shortest side apart.
          double nearest =
              IntStream.range(0, inventory.facilities().size())
                  .mapToDouble(f -> Math.min(inventory.size(f).width(), inventory.size(f).height()))
                  .min()
                  .orElse(0);
          Range apart = new Range(nearest, grid.width() + grid.height());
          return new PlacementValue(matrix.cost(estimate), apart, new Range(0, 0));
        },
        matrix.cost(estimate));
  }

  /** One row of a matrix whose columns are locations. */
  PlacementValue row(SiteMatrix matrix, Estimate estimate, int row) {
    Matrix cells = matrix.at(estimate);
    return byLocation(at -> cells.at(row, at), "row", matrix, bound(matrix, estimate), row);
  }

  /** One column of a location matrix. */
  PlacementValue column(SiteMatrix matrix, Estimate estimate, int column) {
    Matrix cells = matrix.at(estimate);
    return byLocation(
        at -> cells.at(at, column), "column", matrix, bound(matrix, estimate), column);
  }

  private static Estimate bound(SiteMatrix matrix, Estimate estimate) {
    return matrix.uncertain() ? estimate : Estimate.MID;
  }

  /** The x or y of a footprint's centre. */
  PlacementValue centre(Space.Grid grid, boolean x) {
    return once(
        () ->
            PlacementValue.of(
                at -> x ? ((Footprint) at).centreX() : ((Footprint) at).centreY(),
                new Range(0, x ? grid.width() : grid.height())),
        "centre",
        x);
  }

  /** Whether a footprint is wholly inside a zone, or a group of them. */
  PlacementValue inside(List<Symbol> zones, Region region) {
    return once(
        () -> PlacementValue.of(at -> region.covers((Footprint) at) ? 1 : 0, Range.TRUTH), zones);
  }

  /** Whether a facility stands elsewhere than today. One without a place today has not moved. */
  PlacementValue moved(int facility) {
    Placement today = current.get(facility);
    return once(
        () ->
            today == null
                ? PlacementValue.of(at -> 0, new Range(0, 0))
                : PlacementValue.of(at -> same(at, today) ? 0 : 1, Range.TRUTH),
        "moved",
        facility);
  }

  private static boolean same(Placement one, Placement other) {
    if (one instanceof Footprint a && other instanceof Footprint b) {
      return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) + Math.abs(a.width() - b.width())
          <= Polygons.TOLERANCE;
    }
    return ((Location) one).index() == ((Location) other).index();
  }

  /** A reading of two facilities, one of which is fixed, as a reading of the other. */
  PlacementValue pinned(PlacementValue reading, Placement fixed, boolean first) {
    return once(() -> reading.pinned(fixed, first), reading, fixed, first);
  }

  /** The readings of each facility, looked up once. Any thread that scores a layout may ask. */
  IntFunction<PlacementValue> perFacility(IntFunction<PlacementValue> reading) {
    Map<Integer, PlacementValue> known = new ConcurrentHashMap<>();
    return facility -> known.computeIfAbsent(facility, reading::apply);
  }

  private synchronized PlacementValue once(Supplier<PlacementValue> make, Object... key) {
    return made.computeIfAbsent(List.of(key), absent -> make.get());
  }
}
