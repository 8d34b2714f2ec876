package org.laydown.report.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Move;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;

/**
 * What happens between the phase before and this one.
 *
 * @param arrivals by their indices in this phase; in the first phase, every facility
 * @param departures by their indices in the phase before
 */
public record PhaseChanges(
    Phase phase, List<Integer> arrivals, List<Integer> departures, List<Move> moves) {

  /** The changes that open a phase in a layout of the whole. */
  public static PhaseChanges of(Phases phases, Layout whole, Phase phase) {
    List<Integer> arrivals =
        IntStream.range(0, phase.problem().facilities().size())
            .filter(f -> phase.before(f).isEmpty())
            .boxed()
            .toList();
    List<Facility> earlier =
        phase.previous().map(before -> before.problem().facilities()).orElse(List.of());
    List<Integer> departures =
        IntStream.range(0, earlier.size())
            .filter(f -> phase.facility(earlier.get(f).name()).isEmpty())
            .boxed()
            .toList();
    return new PhaseChanges(phase, arrivals, departures, phases.moves(whole, phase));
  }

  /** The name of the place where a facility of this phase stood in the one before. */
  public static String placeBefore(Phase phase, int facility, Layout whole) {
    Phase previous = phase.previous().orElseThrow();
    int before = phase.before(facility).orElseThrow();
    return ReportSpace.of(previous.problem()).name(before, whole.of(previous.inWhole(before)));
  }

  /** The move of a facility of this phase, if it moves. */
  public Optional<Move> move(int facility) {
    return moves.stream().filter(move -> move.facility() == facility).findFirst();
  }

  /** The name of a facility of this phase. */
  public String name(int facility) {
    return phase.problem().facilities().get(facility).name();
  }

  /** The name of one of the departures. */
  public String departed(int facility) {
    return phase.previous().orElseThrow().problem().facilities().get(facility).name();
  }
}
