package org.laydown.dsl.compile.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.LocationSpace;
import org.laydown.dsl.semantics.Context;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.Slack;

/**
 * 1 if a facility's location is too small for it.
 *
 * @param subject the facility
 * @param needs its area
 */
public record AreaFit(int subject, double needs) implements UnaryCost, Limited {
  private static final String NAME = "Area fit";

  /**
   * A constraint for each facility that does not fit everywhere. Each is a term of its own, so that
   * a breach leads to the line of the facility that does not fit.
   */
  public static List<CompiledTerm> of(Context context, Inventory inventory) {
    double smallest = Double.POSITIVE_INFINITY;
    for (Location location : inventory.locations()) {
      Double area = location.area();
      smallest = area == null ? smallest : Math.min(smallest, area);
    }
    List<CompiledTerm> clauses = new ArrayList<>();
    for (int facility = 0; facility < inventory.facilities().size(); facility++) {
      double needs = inventory.areas().getOrDefault(facility, 0.0);
      if (needs > smallest) {
        Source source = context.issues().source(inventory.declaration(facility));
        Term term = new Term.Unary(NAME, true, source, new AreaFit(facility, needs));
        clauses.add(CompiledTerm.of(CompiledTerm.Sort.AREA, term));
      }
    }
    return clauses;
  }

  @Override
  public double at(int facility, Placement placement) {
    Double area = LocationSpace.location(placement).area();
    return facility == subject && area != null && area < needs ? 1 : 0;
  }

  @Override
  public boolean concerns(int facility) {
    return facility == subject;
  }

  @Override
  public Optional<Slack> tightest(Problem problem, Layout layout) {
    Location location = LocationSpace.location(layout.of(subject));
    String name = problem.facilities().get(subject).name();
    return Optional.ofNullable(location.area())
        .map(
            area ->
                new Slack(
                    name + " has", area, "", "at " + location.name(), Slack.Bound.AT_LEAST, needs));
  }
}
