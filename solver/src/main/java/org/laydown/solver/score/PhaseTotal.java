package org.laydown.solver.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Term;

/** One term of a phased site as a whole: the sum of its parts, each times its factor. */
public record PhaseTotal(List<PhasePart> parts) implements JointCost {
  /** The whole's terms: one for all soft parts of a name, and one for each hard part. */
  public static List<Term> terms(List<PhasePart> parts) {
    List<List<PhasePart>> groups = new ArrayList<>();
    Map<String, List<PhasePart>> soft = new HashMap<>();
    for (PhasePart part : parts) {
      List<PhasePart> group =
          part.hard()
              ? new ArrayList<>()
              : soft.computeIfAbsent(part.name(), name -> new ArrayList<>());
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(part);
    }
    return groups.stream().map(PhaseTotal::term).toList();
  }

  private static Term term(List<PhasePart> group) {
    PhasePart first = group.get(0);
    String name = first.hard() ? first.name() + " (" + when(first) + ")" : first.name();
    return new Term.Unary(name, first.hard(), first.source(), new PhaseTotal(List.copyOf(group)));
  }

  private static String when(PhasePart part) {
    Phase phase = part.phase();
    return part instanceof PhasePart.Moves
        ? phase.previous().map(before -> before.name() + " to ").orElse("") + phase.name()
        : phase.name();
  }

  @Override
  public void forEachMatch(Layout whole, Matches matches) {
    for (PhasePart part : parts) {
      Phase phase = part.phase();
      double factor = part.factor();
      part.forEachMatch(
          whole,
          (a, b, amount) -> matches.add(phase.inWhole(a), phase.inWhole(b), factor * amount));
    }
  }

  @Override
  public String detail(Layout whole, int facility) {
    for (PhasePart part : parts) {
      int own = facility - part.phase().inWhole(0);
      if (part instanceof PhasePart.OfTerm written && covers(part.phase(), facility)) {
        return written.definition().map(d -> d.detail(part.phase().layout(whole), own)).orElse("");
      }
    }
    return "";
  }

  @Override
  public Set<Integer> reads() {
    Set<Integer> reads = new TreeSet<>();
    for (PhasePart part : parts) {
      addFacilities(part.phase(), reads);
      if (part instanceof PhasePart.Moves) {
        part.phase().previous().ifPresent(before -> addFacilities(before, reads));
      }
    }
    return reads;
  }

  private static void addFacilities(Phase phase, Set<Integer> to) {
    for (int f = 0; f < phase.problem().facilities().size(); f++) {
      to.add(phase.inWhole(f));
    }
  }

  @Override
  public boolean concerns(int facility) {
    return parts.stream().anyMatch(part -> covers(part.phase(), facility));
  }

  private static boolean covers(Phase phase, int facility) {
    return facility >= phase.inWhole(0)
        && facility < phase.inWhole(phase.problem().facilities().size());
  }

  /** The search bounds each phase by its own terms, so this need only be true. */
  @Override
  public double at(int facility, Placement placement) {
    return parts.get(0).hard() ? 0 : -Double.MAX_VALUE;
  }
}
