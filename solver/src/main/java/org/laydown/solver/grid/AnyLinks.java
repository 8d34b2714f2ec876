package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.AnyOf;

/**
 * An {@code any} whose others can move. A facility falls short by as much as its best link does.
 */
final class AnyLinks implements JointTerm {
  /** One facility and its links, of which it needs one. */
  record Choice(int facility, List<PairLink> links) {}

  private final List<Choice> choices;
  private final boolean[] reads;
  private final GridModel model;
  private final Positions at;

  AnyLinks(List<Choice> choices, GridModel model, Positions at) {
    this.choices = choices;
    this.model = model;
    this.at = at;
    reads = new boolean[model.facilities];
    for (Choice choice : choices) {
      reads[choice.facility()] = true;
      choice.links().forEach(link -> reads[link.other()] = true);
    }
  }

  /** The choices of the facilities that have a movable one among their others. */
  static List<Choice> choices(Term term, AnyOf any, Set<Integer> fixed) {
    List<Choice> choices = new ArrayList<>();
    for (int f : new TreeSet<>(any.reads())) {
      if (any.concerns(f) && !FacilityTerms.amongFixed(any, f, fixed)) {
        choices.add(
            new Choice(
                f,
                any.othersOf(f).stream()
                    .map(g -> PairLink.of(term, f, g, true, 1, any.offence()))
                    .toList()));
      }
    }
    return choices;
  }

  @Override
  public double total(boolean strict) {
    double sum = 0;
    for (Choice choice : choices) {
      int f = choice.facility();
      double width = model.rectangles[f].side();
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < choice.links().size() && least > 0; i++) {
        PairLink link = choice.links().get(i);
        least = Math.min(least, Math.abs(link.shortfall(at, f, width, model.lattice.cell)));
      }
      sum += strict ? Math.signum(least) : least;
    }
    return sum;
  }

  @Override
  public double mostGain(Movers movers, double total) {
    return movers.anyOf(reads) ? total : 0;
  }

  @Override
  public double change(Movers movers, double total, boolean strict, double limit) {
    return movers.anyOf(reads) ? total(strict) - total : 0;
  }
}
