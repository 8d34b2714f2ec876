package org.laydown.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.PhasedWhatIf;
import org.laydown.solver.score.WhatIf;
import org.laydown.ui.runs.PhaseRun;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.SitePhase;

/**
 * A facility that is about to be moved by hand, in a run of phases if its site has any.
 *
 * @param facility its index in the whole, in the phase on show
 */
record Mover(Problem whole, Layout start, int facility, PhaseRun.Ends run) {
  /**
   * How the score would change.
   *
   * @param moving the part of the cost that comes from the rules on moves and arrivals
   */
  record Price(double hard, double cost, double moving) {}

  /** A facility of the model's scene, if that has a layout and the facility can be moved. */
  static Optional<Mover> of(int facility, PhaseRun run) {
    Scene scene = PlanModel.SHARED.scene().orElse(null);
    Layout layout = scene == null ? null : scene.layout();
    if (scene == null || layout == null) {
      return Optional.empty();
    }
    SitePhase phase = SitePhase.of(scene.problem(), facility);
    return phase.space().movable(phase.own(facility))
        ? Optional.of(
            new Mover(
                scene.problem(), layout, facility, run.ends(scene.problem(), layout, facility)))
        : Optional.empty();
  }

  /** The facility that is selected, if it is the only one and can be moved. */
  static Optional<Mover> selected(PhaseRun run) {
    Set<Integer> selection = PlanModel.SHARED.selection();
    return selection.size() == 1 ? of(selection.iterator().next(), run) : Optional.empty();
  }

  /** The same, for the run of phases that the user has chosen. */
  static Optional<Mover> selected() {
    return selected(PlanModel.SHARED.phaseRun());
  }

  /** Every selected facility that can be moved. */
  static List<Mover> allSelected() {
    return PlanModel.SHARED.selection().stream()
        .sorted()
        .flatMap(facility -> of(facility, PlanModel.SHARED.phaseRun()).stream())
        .toList();
  }

  SitePhase phase() {
    return SitePhase.of(whole, facility);
  }

  /** Where it stands before the move. */
  Placement at() {
    return start.of(facility);
  }

  /** A placement turned on its side, if the facility may be and that makes a difference. */
  Optional<Placement> rotated(Placement placement) {
    return phase().space().rotated(phase().facility(facility), placement);
  }

  /** The whole layout with the facility put there. */
  Layout to(Placement spot) {
    return whole
        .phases()
        .map(phases -> phases.moved(start, facility, spot, run.first(), run.last()))
        .orElseGet(() -> whole.moved(start, facility, spot));
  }

  /** The price of each spot. Preparing it may take long. */
  Function<Placement, Price> prices() {
    if (whole.phases().isEmpty()) {
      WhatIf whatIf = new WhatIf(whole, start);
      return spot -> {
        WhatIf.Change change = whatIf.of(facility, spot);
        return new Price(change.hard(), change.cost(), 0);
      };
    }
    PhasedWhatIf whatIf = new PhasedWhatIf(whole, start);
    return spot -> {
      PhasedWhatIf.Change change = whatIf.of(facility, spot, run.first(), run.last());
      return new Price(change.hard(), change.cost(), change.moving());
    };
  }
}
