package org.laydown.dsl.compile.joint;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/** Bounds on a bound formula when only some facilities are placed. Any thread may ask. */
final class PartialRanges {
  private record Line(PlacementValue reading, int location, boolean first) {}

  private final List<Location> locations;
  private final Map<Line, Range> lines = new ConcurrentHashMap<>();

  PartialRanges(List<Location> locations) {
    this.locations = locations;
  }

  /**
   * @param at null for the facilities that may stand anywhere
   */
  Range of(Formula formula, @Nullable Placement[] at) {
    return Range.of(formula, placed -> leaf(placed, at[placed.first()], at[placed.second()]));
  }

  private Range leaf(Formula.Placed placed, @Nullable Placement from, @Nullable Placement to) {
    if (from != null && to != null) {
      double value = placed.reading().cost().between(from, to);
      return new Range(value, value);
    }
    Range anywhere = Range.of(placed);
    Placement given = from != null ? from : to;
    return given == null || locations.isEmpty()
        ? anywhere
        : lines.computeIfAbsent(
            new Line(placed.reading(), ((Location) given).index(), from != null),
            line -> range(line, anywhere));
  }

  /** A row or column of a reading. What lies outside its bounds for two facilities cannot occur. */
  private Range range(Line line, Range apart) {
    Location given = locations.get(line.location);
    PairCost cost = line.reading.cost();
    DoubleSummaryStatistics values =
        locations.stream()
            .mapToDouble(
                other -> line.first ? cost.between(given, other) : cost.between(other, given))
            .filter(value -> value >= apart.least() && value <= apart.most())
            .summaryStatistics();
    return values.getCount() == 0 ? apart : new Range(values.getMin(), values.getMax());
  }
}
