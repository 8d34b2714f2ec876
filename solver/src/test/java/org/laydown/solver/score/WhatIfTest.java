package org.laydown.solver.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.grid.SmallGrids;

class WhatIfTest {
  @Test
  void aChangeIsTheDifferenceOfPlainScores() {
    for (int seed = 0; seed < 20; seed++) {
      for (Problem problem :
          List.of(RandomSites.mixed(seed, 5, 7), SmallGrids.random(seed, 4, 6))) {
        Layout layout = Solver.solve(problem, Settings.DEFAULTS.withIterations(1)).layout();
        Score before = problem.score(layout);
        WhatIf whatIf = new WhatIf(problem, layout);
        int facility = seed % 4;
        List<Placement> spots = spots(problem, layout, facility);
        assertThat(spots).hasSizeGreaterThan(1);
        for (Placement spot : spots) {
          Score after = problem.score(layout.moved(facility, spot));
          WhatIf.Change change = whatIf.of(facility, spot);
          double slack = 1e-11 * (1 + Math.abs(before.cost()) + Math.abs(after.cost()));
          assertThat(change.cost()).isCloseTo(after.cost() - before.cost(), within(slack));
          assertThat(change.hard()).isCloseTo(after.hard() - before.hard(), within(1e-9));
        }
      }
    }
  }

  private static List<Placement> spots(Problem problem, Layout layout, int facility) {
    if (problem.space() instanceof Space.Locations locations) {
      return List.copyOf(locations.all());
    }
    Footprint own = (Footprint) layout.of(facility);
    List<Placement> spots = new ArrayList<>(layout.placements());
    for (int cell = 0; cell < 36; cell++) {
      spots.add(new Footprint(cell % 6, Math.floorDiv(cell, 6), own.width(), own.height()));
    }
    return spots;
  }
}
