package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Move;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.Sum;

/**
 * A layout of a phased site: what each phase costs, what changes, and who stands where and when.
 */
public final class Schedule {

  /**
   * One phase of the schedule.
   *
   * @param own the phase as an ordinary site: before its lasting, and without arrivals and moves
   * @param inTotal all that it adds to the total
   * @param arrivalCosts what the rules on arrivals charge each facility, by index
   */
  public record Period(
      PhaseChanges changes, Breakdown own, Breakdown inTotal, List<Double> arrivalCosts) {
    public Phase phase() {
      return changes.phase();
    }

    public double arrivalCost() {
      return sum(arrivalCosts);
    }

    public double moveCost() {
      return sum(changes.moves().stream().map(Move::cost).toList());
    }
  }

  /**
   * A run of phases in which a facility stands unchanged.
   *
   * @param facility its index in the first of them
   * @param move the move that starts the run, if one does
   */
  public record Stay(String name, Phase first, Phase last, int facility, Optional<Move> move) {
    /** Such as "Dig" or "Frame to Finish". */
    public String when() {
      return first.index() == last.index() ? first.name() : first.name() + " to " + last.name();
    }
  }

  private final Layout layout;
  private final List<Period> periods = new ArrayList<>();
  private final Map<String, List<Stay>> stays = new LinkedHashMap<>();

  private Schedule(Problem whole, Layout layout) {
    this.layout = layout;
    Phases phases = whole.phases().orElseThrow();
    for (Phase phase : phases.all()) {
      PhaseChanges changes = PhaseChanges.of(phases, layout, phase);
      periods.add(
          new Period(
              changes,
              Breakdown.of(phase.problem(), phase.layout(layout)),
              Breakdown.inTotal(whole, layout, phase),
              arrivalCosts(whole, phase)));
      for (int f = 0; f < phase.problem().facilities().size(); f++) {
        addStay(changes, f);
      }
    }
  }

  /** The schedule of a layout of a problem that has phases. */
  public static Schedule of(Problem whole, Layout layout) {
    return new Schedule(whole, layout);
  }

  /** The layout of the whole. */
  public Layout layout() {
    return layout;
  }

  public List<Period> periods() {
    return Collections.unmodifiableList(periods);
  }

  /** Each facility's stays by its name, in the order of arrival. */
  public Map<String, List<Stay>> stays() {
    return Collections.unmodifiableMap(stays);
  }

  public int moveCount() {
    return periods.stream().mapToInt(period -> period.changes().moves().size()).sum();
  }

  /** What the rules charge for all moves. */
  public double moveCost() {
    return sum(periods.stream().map(Period::moveCost).toList());
  }

  /** The name of the place of a stay. */
  public String place(Stay stay) {
    return ReportSpace.of(stay.first().problem())
        .name(stay.facility(), at(stay.first(), stay.facility()));
  }

  private void addStay(PhaseChanges changes, int f) {
    Phase phase = changes.phase();
    List<Stay> own = stays.computeIfAbsent(changes.name(f), name -> new ArrayList<>());
    Optional<Move> move = changes.move(f);
    if (phase.before(f).isPresent() && move.isEmpty()) {
      Stay last = own.get(own.size() - 1);
      if (shape(last.first(), last.facility()).equals(shape(phase, f))) {
        own.set(
            own.size() - 1,
            new Stay(last.name(), last.first(), phase, last.facility(), last.move()));
        return;
      }
    }
    own.add(new Stay(changes.name(f), phase, phase, f, move));
  }

  private Object shape(Phase phase, int f) {
    return ReportSpace.of(phase.problem()).identity(f, at(phase, f));
  }

  private Placement at(Phase phase, int f) {
    return layout.of(phase.inWhole(f));
  }

  private List<Double> arrivalCosts(Problem whole, Phase phase) {
    List<Sum> costs = Stream.generate(Sum::new).limit(phase.problem().facilities().size()).toList();
    for (PhasePart part : PhasePart.of(whole, phase)) {
      if (part instanceof PhasePart.Arrivals && !part.hard()) {
        part.forEachMatch(
            layout,
            (a, b, amount) -> {
              costs.get(a).addHalf(amount);
              costs.get(b).addHalf(amount);
            });
      }
    }
    return costs.stream().map(Numbers::clean).toList();
  }

  private static double sum(List<Double> amounts) {
    Sum sum = new Sum();
    amounts.forEach(sum::add);
    return Numbers.clean(sum);
  }
}
