package org.laydown.solver.kind;

import java.util.random.RandomGenerator;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.phased.model.PhaseSpace;

/** A search of a site with phases, as one phase's {@link Encoding} sees it. It offers nothing. */
record PhaseView(Search whole, PhaseSpace phase) implements Search {
  @Override
  public Problem problem() {
    return phase.searched().problem();
  }

  @Override
  public int placements() {
    return phase.space().placements();
  }

  @Override
  public int[] candidates(int facility) {
    return phase.space().candidates(facility);
  }

  @Override
  public Placement placement(int facility, int number) {
    return phase.space().placement(facility, number);
  }

  @Override
  public double parameter(Parameter parameter) {
    return whole.parameter(parameter);
  }

  @Override
  public RandomGenerator random() {
    return whole.random();
  }

  @Override
  public WorkingLayout newLayout() {
    return phase.space().newLayout(phase.space().start(random(), false), random());
  }

  @Override
  public boolean nextIteration() {
    return whole.nextIteration();
  }

  @Override
  public boolean stopped() {
    return whole.stopped();
  }

  @Override
  public void offer(WorkingLayout layout) {
    throw new UnsupportedOperationException("One phase is no layout of the whole.");
  }
}
