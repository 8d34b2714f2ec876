package org.laydown.ui.runs;

import java.util.List;
import org.laydown.solver.api.Problem;

/**
 * The phase of a site that the plan shows, and the run of phases that a move by hand applies to.
 */
record PhaseFocus(String name, int index, PhaseRun run) {
  static final PhaseFocus FIRST = new PhaseFocus("", 0, PhaseRun.THIS_PHASE);

  /** The phase in any version of the site: that of its name, or else the one in its place. */
  SitePhase in(Problem whole) {
    List<SitePhase> phases = SitePhase.all(whole);
    return phases.stream()
        .filter(phase -> phase.name().equals(name))
        .findFirst()
        .orElse(phases.get(Math.min(index, phases.size() - 1)));
  }

  /** This focus under the name and the index that its phase has in another version of the site. */
  PhaseFocus following(Problem whole) {
    SitePhase now = in(whole);
    return new PhaseFocus(now.name(), now.index(), run);
  }

  /** The run, unless its other end is gone or is now the phase on show. */
  PhaseRun runIn(Problem whole) {
    return PhaseRun.choices(in(whole)).contains(run) ? run : PhaseRun.THIS_PHASE;
  }
}
