package org.laydown.dsl.terms;

import java.util.Optional;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/**
 * 1 for each facility whose location is too small.
 *
 * @param needs each facility's area, or 0
 * @param smallest the least area that a location has
 */
record AreaFit(double[] needs, double smallest) implements UnaryCost {
  private static final String NAME = "Area fit";

  /** The constraint, unless every facility fits everywhere. */
  static Optional<Clause> of(Context context, Things things) {
    double[] needs = new double[things.facilities().size()];
    things.areas().forEach((facility, area) -> needs[facility] = area);
    double smallest = Double.POSITIVE_INFINITY;
    for (Location location : things.locations()) {
      Double area = location.area();
      smallest = area == null ? smallest : Math.min(smallest, area);
    }
    AreaFit fit = new AreaFit(needs, smallest);
    for (int facility = 0; facility < needs.length; facility++) {
      if (fit.concerns(facility)) {
        Source source = context.issues().source(things.declaration(facility));
        return Optional.of(Clause.of(Clause.Sort.AREA, new Term.Unary(NAME, true, source, fit)));
      }
    }
    return Optional.empty();
  }

  @Override
  public double at(int facility, Placement placement) {
    Double area = ((Location) placement).area();
    return area != null && area < needs[facility] ? 1 : 0;
  }

  @Override
  public boolean concerns(int facility) {
    return needs[facility] > smallest;
  }
}
