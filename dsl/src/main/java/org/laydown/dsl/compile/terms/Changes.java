package org.laydown.dsl.compile.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.MoveCost;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;

/**
 * What a phase has beyond an ordinary site: how long it lasts, and what governs the way into it.
 */
public final class Changes {
  /**
   * A rule on moves.
   *
   * @param costs one or, if it uses uncertain data, one for each estimate
   */
  public record OnMove(String name, boolean hard, Source source, List<MoveCost> costs) {}

  /** A {@code stay}, by the indexes of its facilities in this phase. */
  public record Stay(String name, Source source, List<Integer> facilities) {}

  private final List<CompiledTerm> arrivals = new ArrayList<>();
  private final List<OnMove> moves = new ArrayList<>();
  private final List<Stay> stays = new ArrayList<>();
  private double lasting = 1;

  public double lasting() {
    return lasting;
  }

  public void setLasting(double time) {
    lasting = time;
  }

  /** The rules on arrivals. Each matches only the facilities that arrive. */
  public List<CompiledTerm> arrivals() {
    return arrivals;
  }

  public List<OnMove> moves() {
    return moves;
  }

  public List<Stay> stays() {
    return stays;
  }

  /** The first {@code stay} that holds a facility. */
  public Optional<Stay> holding(int facility) {
    return stays.stream().filter(stay -> stay.facilities.contains(facility)).findFirst();
  }

  public boolean uncertain() {
    return arrivals.stream().anyMatch(CompiledTerm::uncertain)
        || moves.stream().anyMatch(rule -> rule.costs.size() > 1);
  }

  /** Adds it all to the phase that was added last. */
  public void addTo(Phases.Builder phases, Estimate estimate) {
    for (CompiledTerm rule : arrivals) {
      Term term = rule.at(estimate);
      rule.definition(estimate)
          .ifPresentOrElse(
              written -> phases.onArrival(term, written), () -> phases.onArrival(term));
    }
    for (OnMove rule : moves) {
      phases.onMove(
          rule.name,
          rule.hard,
          rule.source,
          rule.costs.get(rule.costs.size() > 1 ? estimate.ordinal() : 0));
    }
    stays.forEach(stay -> phases.stay(stay.name, stay.source, stay.facilities));
  }
}
