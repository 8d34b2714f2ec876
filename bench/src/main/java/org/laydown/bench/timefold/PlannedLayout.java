package org.laydown.bench.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.bench.instances.Instance;

/** The planning solution: one seat on each location. */
@PlanningSolution
public class PlannedLayout {
  private @Nullable Instance instance;
  @ValueRangeProvider @ProblemFactCollectionProperty private List<Integer> locations = List.of();
  @PlanningEntityCollectionProperty private List<PlannedFacility> seats = List.of();
  @PlanningScore private @Nullable HardSoftLongScore score;

  public PlannedLayout() {}

  /** A random layout. */
  PlannedLayout(Instance instance, Random random) {
    this.instance = instance;
    locations = new ArrayList<>(IntStream.range(0, instance.locations()).boxed().toList());
    Collections.shuffle(locations, random);
    seats =
        IntStream.range(0, locations.size())
            .mapToObj(f -> new PlannedFacility(f, locations.get(f)))
            .toList();
  }

  Instance instance() {
    return Objects.requireNonNull(instance);
  }

  int[] placements() {
    return seats.stream()
        .limit(instance().facilities())
        .mapToInt(PlannedFacility::location)
        .toArray();
  }

  HardSoftLongScore score() {
    return Objects.requireNonNull(score);
  }
}
