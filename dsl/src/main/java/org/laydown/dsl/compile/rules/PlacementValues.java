package org.laydown.dsl.compile.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.space.LocationSpace;
import org.laydown.dsl.compile.space.Places;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Placement;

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
    return once(() -> LocationSpace.value(inventory.locations().size(), value), key);
  }

  /** A location matrix between two facilities. */
  PlacementValue distance(SiteMatrix matrix, Estimate estimate) {
    return once(
        () -> inventory.space().distance(matrix.cost(estimate), inventory.facilities()),
        matrix.identity(),
        bound(matrix, estimate));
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

  /** Whether two facilities stand at one location. */
  PlacementValue together() {
    return once(
        () ->
            new PlacementValue(
                (a, b) -> inventory.space().same(a, b) ? 1 : 0, Range.TRUTH, new Range(1, 1)),
        "together");
  }

  /** The x or y of a footprint's centre. */
  PlacementValue centre(GridSpace grid, boolean x) {
    return once(() -> grid.centre(x), "centre", x);
  }

  /** Whether a footprint is wholly inside a zone, or a group of them. */
  PlacementValue inside(List<Symbol> zones, Places places) {
    return once(() -> PlacementValue.of(at -> places.holds().test(at) ? 1 : 0, Range.TRUTH), zones);
  }

  /** Whether a facility stands elsewhere than today. One without a place today has not moved. */
  PlacementValue moved(int facility) {
    Placement today = current.get(facility);
    return once(
        () ->
            today == null
                ? PlacementValue.of(at -> 0, new Range(0, 0))
                : PlacementValue.of(at -> inventory.space().same(at, today) ? 0 : 1, Range.TRUTH),
        "moved",
        facility);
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
