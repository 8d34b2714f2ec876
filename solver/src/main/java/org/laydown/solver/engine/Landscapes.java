package org.laydown.solver.engine;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Space;
import org.laydown.solver.grid.GridSearchSpace;
import org.laydown.solver.location.LocationSearchSpace;

/** Prepares a problem for search. */
public final class Landscapes {
  private Landscapes() {}

  public static SearchSpace of(Problem problem, Settings settings) {
    if (problem.space() instanceof Space.Locations locations) {
      return new LocationSearchSpace(problem, locations.all(), settings.threads());
    }
    return new GridSearchSpace(problem, (Space.Grid) problem.space(), settings.threads());
  }
}
