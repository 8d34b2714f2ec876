package org.laydown.solver.engine;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Space;
import org.laydown.solver.grid.GridLandscape;
import org.laydown.solver.location.LocationLandscape;

/** Prepares a problem for search. */
public final class Landscapes {
  private Landscapes() {}

  public static Landscape of(Problem problem, Settings settings) {
    if (problem.space() instanceof Space.Locations locations) {
      return new LocationLandscape(problem, locations.all(), settings.threads());
    }
    return new GridLandscape(problem, (Space.Grid) problem.space(), settings.threads());
  }
}
