package org.laydown.bench.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A facility, or a stand-in for an empty location, so that swaps alone keep locations distinct. */
@PlanningEntity
public class PlannedFacility {
  private int facility;
  @PlanningVariable private @Nullable Integer location;

  public PlannedFacility() {}

  PlannedFacility(int facility, Integer location) {
    this.facility = facility;
    this.location = location;
  }

  int facility() {
    return facility;
  }

  int location() {
    return Objects.requireNonNull(location);
  }
}
