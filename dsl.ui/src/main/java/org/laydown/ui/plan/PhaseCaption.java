package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.report.explain.Difference;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.score.PhasePart;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.SitePhase;

/** What a caption says of a site's phases. On a site without, that is nothing. */
final class PhaseCaption {
  private PhaseCaption() {}

  /** Such as "Frame: 340 × 20, arrivals 50, moves in 620, moves out 0". */
  static String line(SitePhase shown, @Nullable Layout layout) {
    Phase phase = shown.phase().orElse(null);
    if (phase == null) {
      return "";
    }
    String lasting = Numbers.text(phase.lasting());
    if (layout == null) {
      return phase.name()
          + ", lasting "
          + lasting
          + ", has "
          + Numbers.count(phase.problem().facilities().size(), "facility.", "facilities.");
    }
    Problem whole = shown.whole();
    List<Phase> all = whole.phases().orElseThrow().all();
    StringBuilder line = new StringBuilder(phase.name() + " costs ");
    line.append(Numbers.text(sum(whole, layout, phase, PhasePart.Standing.class)));
    line.append(phase.lasting() == 1 ? "" : " × " + lasting);
    double arrivals = sum(whole, layout, phase, PhasePart.Arrivals.class);
    line.append(arrivals == 0 ? "" : ", arrivals " + Numbers.text(arrivals));
    if (phase.index() > 0) {
      line.append(", moves in ")
          .append(Numbers.text(sum(whole, layout, phase, PhasePart.Moves.class)));
    }
    if (phase.index() + 1 < all.size()) {
      line.append(", moves out ")
          .append(
              Numbers.text(sum(whole, layout, all.get(phase.index() + 1), PhasePart.Moves.class)));
    }
    return line + ".";
  }

  private static double sum(
      Problem whole, Layout layout, Phase phase, Class<? extends PhasePart> kind) {
    return PhasePart.of(whole, phase).stream()
        .filter(part -> kind.isInstance(part) && !part.hard())
        .mapToDouble(part -> part.amount(layout))
        .sum();
  }

  /** What follows a run's cost, such as ". If nothing moved: 1500". */
  static String withoutMoves(Run run) {
    Result result = run.state().map(Run.State::result).orElse(null);
    Phases phases = result == null ? null : result.problem().phases().orElse(null);
    if (result == null || phases == null || !result.score().feasible()) {
      return "";
    }
    if (phases.all().stream().allMatch(phase -> phases.moves(result.layout(), phase).isEmpty())) {
      return ". Nothing moves";
    }
    return result
        .withoutMoves()
        .map(still -> ". If nothing moved: " + Numbers.text(still.score().cost()))
        .orElse(". None found without moves");
  }

  /**
   * A difference in which a facility's same change in successive phases is one, such as "Office
   * (Dig to Frame)".
   */
  static Difference inRuns(Problem whole, Difference change) {
    List<List<Difference.Move>> runs = new ArrayList<>();
    Map<List<Object>, List<Difference.Move>> open = new HashMap<>();
    for (Difference.Move move : change.moves()) {
      int phase = SitePhase.of(whole, move.index()).index();
      List<Difference.Move> run =
          open.remove(List.of(phase - 1, move.name(), move.fromName(), move.toName()));
      if (run == null) {
        run = new ArrayList<>();
        runs.add(run);
      }
      run.add(move);
      open.put(List.of(phase, move.name(), move.fromName(), move.toName()), run);
    }
    return new Difference(
        change.before(),
        change.after(),
        runs.stream().map(PhaseCaption::asOne).toList(),
        change.terms());
  }

  private static Difference.Move asOne(List<Difference.Move> run) {
    Difference.Move first = run.get(0);
    if (run.size() == 1) {
      return first;
    }
    String phases = first.phase() + " to " + run.get(run.size() - 1).phase();
    return new Difference.Move(
        first.index(),
        Facility.named(first.name() + " (" + phases + ")"),
        first.from(),
        first.to(),
        first.fromName(),
        first.toName(),
        first.name(),
        phases);
  }

  /** The indices of the phases that have a part in a score's hard total. */
  static Set<Integer> broken(Score score) {
    return score.terms().stream()
        .filter(share -> share.term().hard() && share.amount() != 0)
        .flatMap(share -> PhasePart.of(share.term()).stream())
        .map(part -> part.phase().index())
        .collect(Collectors.toSet());
  }
}
