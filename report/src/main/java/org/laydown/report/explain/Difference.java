package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.FacilityInPhase;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Term;

/**
 * What changes from one layout to another.
 *
 * @param terms the soft terms whose amounts differ
 */
public record Difference(Score before, Score after, List<Move> moves, List<Change> terms) {
  /**
   * A facility that stands elsewhere.
   *
   * @param index its index in the second layout's problem
   * @param facility as that problem has it; on a phased site its name includes the phase
   * @param fromName the first placement as reports name it
   * @param toName the second placement as reports name it
   * @param name the facility's name as written
   * @param phase the phase in which it stands elsewhere, or empty on a site without phases
   */
  public record Move(
      int index,
      Facility facility,
      Placement from,
      Placement to,
      String fromName,
      String toName,
      String name,
      String phase) {
    /** Such as "Fuel from 4 to 7", or "Fuel (Dig) from 4 to 7". */
    public String sentence() {
      return facility.name() + " from " + fromName + " to " + toName;
    }
  }

  /** A soft term's two amounts. */
  public record Change(Term term, double before, double after) {
    /** How much more it costs afterwards. */
    public double extra() {
      return Numbers.minus(after, before);
    }
  }

  /** Compares two layouts of one problem. */
  public static Difference between(Problem problem, Layout from, Layout to) {
    return between(
        problem,
        new Solution(from, problem.score(from)),
        problem,
        new Solution(to, problem.score(to)));
  }

  /**
   * Compares solutions of two versions of a site. Facilities, locations and terms are matched by
   * name. A facility that only one version has does not move; a term that one lacks costs 0 there.
   */
  public static Difference between(Problem earlier, Solution from, Problem later, Solution to) {

    Map<String, Integer> old = new HashMap<>();
    for (int f = 0; f < earlier.facilities().size(); f++) {
      old.put(earlier.facilities().get(f).name(), f);
    }
    List<Move> moves = new ArrayList<>();
    for (int f = 0; f < later.facilities().size(); f++) {
      Facility facility = later.facilities().get(f);
      Integer oldIndex = old.get(facility.name());
      if (oldIndex == null) {
        continue;
      }
      Placement was = from.layout().of(oldIndex);
      Placement now = to.layout().of(f);
      FacilityInPhase before = FacilityInPhase.of(earlier, oldIndex);
      FacilityInPhase after = FacilityInPhase.of(later, f);
      if (!before.identity(was).equals(after.identity(now))) {
        moves.add(
            new Move(
                f,
                facility,
                was,
                now,
                before.place(was),
                after.place(now),
                after.name(),
                after.phase()));
      }
    }
    return new Difference(
        from.score(), to.score(), List.copyOf(moves), changes(from.score(), to.score()));
  }

  /** How much more the second layout costs; negative if it saves. */
  public double extra() {
    return Numbers.minus(after.cost(), before.cost());
  }

  /** The size of {@link #extra} as a fraction of the first cost, where that means something. */
  public OptionalDouble fraction() {
    return before.cost() > 0 && after.cost() >= 0
        ? OptionalDouble.of(Math.abs(extra()) / before.cost())
        : OptionalDouble.empty();
  }

  /** The size of the change, such as "300 (2.4%)". */
  public String amount() {
    String percent =
        fraction().isPresent() ? " (" + Numbers.percent(fraction().getAsDouble()) + ")" : "";
    return Numbers.text(Math.abs(extra())) + percent;
  }

  /** Such as "costs 300 (2.4%) less" or "costs the same". */
  public String summary() {
    return extra() == 0
        ? "costs the same"
        : "costs " + amount() + (extra() < 0 ? " less" : " more");
  }

  private static List<Change> changes(Score before, Score after) {
    Map<String, Change> byName = new LinkedHashMap<>();
    for (Score.Share share : before.terms()) {
      if (!share.term().hard()) {
        byName.put(share.term().name(), new Change(share.term(), share.amount(), 0));
      }
    }
    for (Score.Share share : after.terms()) {
      if (!share.term().hard()) {
        Change old = byName.get(share.term().name());
        double was = old == null ? 0 : old.before();
        byName.put(share.term().name(), new Change(share.term(), was, share.amount()));
      }
    }
    List<Change> changes = new ArrayList<>(byName.values());
    changes.removeIf(change -> change.extra() == 0);
    return List.copyOf(changes);
  }
}
