package org.laydown.ui.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.PhasePart;

/**
 * Which phases a move by hand applies to. The phase on show is always one of them.
 *
 * @param other for {@link Kind#UP_TO}, the name of the phase at the run's other end
 */
public record PhaseRun(Kind kind, String other) {
  public static final PhaseRun THIS_PHASE = new PhaseRun(Kind.THIS_PHASE, "");

  /** How the run's ends are found. */
  public enum Kind {
    THIS_PHASE,
    /** From the facility's arrival or last move until it next moves or leaves. */
    WHILE_THERE,
    UP_TO,
    ALL
  }

  /** The indices of a run's first and last phase. */
  public record Ends(int first, int last) {
    public boolean holds(int phase) {
      return first <= phase && phase <= last;
    }
  }

  /** The runs to choose from while a phase is on show. */
  public static List<PhaseRun> choices(SitePhase shown) {
    List<PhaseRun> runs =
        new ArrayList<>(
            List.of(THIS_PHASE, new PhaseRun(Kind.WHILE_THERE, ""), new PhaseRun(Kind.ALL, "")));
    for (SitePhase phase : SitePhase.all(shown.whole())) {
      if (phase.index() != shown.index()) {
        runs.add(new PhaseRun(Kind.UP_TO, phase.name()));
      }
    }
    return runs;
  }

  /** Such as "all phases" or "Dig to Frame". */
  public String label(SitePhase shown) {
    return switch (kind) {
      case THIS_PHASE -> "this phase";
      case WHILE_THERE -> "until it moves";
      case ALL -> "all phases";
      case UP_TO ->
          ends(shown).first() < shown.index()
              ? other + " to " + shown.name()
              : shown.name() + " to " + other;
    };
  }

  /** The phases that it covers whichever facility is moved. */
  public Ends ends(SitePhase shown) {
    List<String> names = SitePhase.all(shown.whole()).stream().map(SitePhase::name).toList();
    if (kind == Kind.ALL) {
      return new Ends(0, names.size() - 1);
    }
    int end = kind == Kind.UP_TO && names.contains(other) ? names.indexOf(other) : shown.index();
    return new Ends(Math.min(shown.index(), end), Math.max(shown.index(), end));
  }

  /** The phases that it covers for a facility of the whole. */
  public Ends ends(Problem whole, Layout layout, int facility) {
    SitePhase shown = SitePhase.of(whole, facility);
    if (kind != Kind.WHILE_THERE || whole.phases().isEmpty()) {
      return ends(shown);
    }
    List<Phase> phases = whole.phases().orElseThrow().all();
    String name = shown.facility(facility).name();
    int first = shown.index();
    while (standsAsBefore(phases.get(first), name, layout)) {
      first--;
    }
    int last = shown.index();
    while (last + 1 < phases.size() && standsAsBefore(phases.get(last + 1), name, layout)) {
      last++;
    }
    return new Ends(first, last);
  }

  private static boolean standsAsBefore(Phase phase, String name, Layout layout) {
    OptionalInt there = phase.facility(name);
    return there.isPresent()
        && phase.before(there.getAsInt()).isPresent()
        && PhasePart.movedFrom(phase, there.getAsInt(), layout) == null;
  }
}
