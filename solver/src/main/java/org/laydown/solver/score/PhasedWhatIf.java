package org.laydown.solver.score;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;

/** What putting one facility somewhere, in one phase or a run of them, would do to the score. */
public final class PhasedWhatIf {
  /**
   * How the score would change.
   *
   * @param standing the change in the phases' own costs, each times its lasting
   * @param moving the change in the rules on moves and arrivals
   */
  public record Change(double hard, double standing, double moving) {
    public double cost() {
      return standing + moving;
    }
  }

  private final Phases phases;
  private final Layout layout;
  private final List<WhatIf> within = new ArrayList<>();
  private final List<PhasePart> between = new ArrayList<>();
  private final double[] amounts;

  public PhasedWhatIf(Problem whole, Layout layout) {
    this.layout = layout;
    phases = whole.phases().orElseThrow();
    for (Phase phase : phases.all()) {
      within.add(new WhatIf(phase.problem(), phase.layout(layout)));
    }
    for (Term term : whole.terms()) {
      PhasePart.of(term).stream()
          .filter(part -> !(part instanceof PhasePart.Standing))
          .forEach(between::add);
    }
    amounts = between.stream().mapToDouble(part -> part.amount(layout)).toArray();
  }

  /** The difference that {@link Phases#moved} would make. */
  public Change of(int facility, Placement to, int first, int last) {
    Layout after = phases.moved(layout, facility, to, first, last);
    Phase own = phases.of(facility);
    String name = own.problem().facilities().get(facility - own.inWhole(0)).name();
    Sum hard = new Sum();
    Sum standing = new Sum();
    Sum moving = new Sum();
    for (Phase phase : phases.all().subList(first, last + 1)) {
      OptionalInt there = phase.facility(name);
      if (there.isPresent()) {
        int f = there.getAsInt();
        WhatIf.Change change = within.get(phase.index()).of(f, after.of(phase.inWhole(f)));
        hard.add(change.hard());
        standing.add(phase.lasting() * change.cost());
      }
    }
    for (int i = 0; i < amounts.length; i++) {
      PhasePart part = between.get(i);
      if (part.phase().index() >= first && part.phase().index() <= last + 1) {
        (part.hard() ? hard : moving).add(part.amount(after) - amounts[i]);
      }
    }
    return new Change(hard.value(), standing.value(), moving.value());
  }
}
