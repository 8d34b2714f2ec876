package org.laydown.solver.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.laydown.solver.geometry.Resizing;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.PhaseTotal;

/**
 * The phases of a site that changes over time. Each is an ordinary {@link Problem}, and a facility
 * is the same in all those where it has the same name.
 *
 * <p>Together they make one problem, the whole, which is solved and scored like any other. The
 * whole has a facility for each facility in each phase, so its layout is the phases' layouts one
 * after the other. Its soft terms are the totals by name, and each of its hard terms belongs to one
 * phase. The cost is each phase's cost times its lasting, plus the rules on moves and arrivals.
 */
public final class Phases {
  private final List<Phase> all;
  private final List<PhasePart> parts;

  private Phases(List<Phase> all, List<PhasePart> parts) {
    this.all = List.copyOf(all);
    this.parts = List.copyOf(parts);
  }

  /** Starts without phases. */
  public static Builder builder() {
    return new Builder();
  }

  /** The phases in order; never empty. */
  public List<Phase> all() {
    return all;
  }

  /** The phase that a facility of the whole belongs to. */
  public Phase of(int facility) {
    for (Phase phase : all) {
      if (facility < phase.inWhole(phase.problem().facilities().size())) {
        return phase;
      }
    }
    throw new IllegalArgumentException("The phases have no facility " + facility + ".");
  }

  /** A layout of the whole as one layout for each phase. */
  public List<Layout> split(Layout whole) {
    return all.stream().map(phase -> phase.layout(whole)).toList();
  }

  /**
   * One layout for each phase as a layout of the whole.
   *
   * @throws IllegalArgumentException if they are not layouts of these phases
   */
  public Layout join(List<Layout> layouts) {
    if (layouts.size() != all.size()) {
      throw new IllegalArgumentException(
          "There are "
              + layouts.size()
              + " layouts for "
              + all.size()
              + " phases. Give one for each.");
    }
    List<Placement> placements = new ArrayList<>();
    for (Phase phase : all) {
      ProblemChecks.layout(phase.problem(), layouts.get(phase.index()));
      placements.addAll(layouts.get(phase.index()).placements());
    }
    return new Layout(placements);
  }

  /** The moves into a phase, in the order of its facilities. */
  public List<Move> moves(Layout whole, Phase into) {
    int count = into.problem().facilities().size();
    double[] cost = new double[count];
    double[] hard = new double[count];
    for (PhasePart part : parts) {
      if (part instanceof PhasePart.Moves && part.phase().index() == into.index()) {
        double[] sums = part.hard() ? hard : cost;
        part.forEachMatch(whole, (facility, same, amount) -> sums[facility] += amount);
      }
    }
    List<Move> moves = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      Placement from = PhasePart.movedFrom(into, f, whole);
      if (from != null) {
        moves.add(new Move(f, from, whole.of(into.inWhole(f)), cost[f], hard[f]));
      }
    }
    return List.copyOf(moves);
  }

  /**
   * A layout of the whole with one facility put somewhere in the phases {@code first} to {@code
   * last}, as {@link Problem#moved} does in one. Phases that lack the facility stay as they are. On
   * a grid, it takes that corner and that way round at the size that it has in each phase.
   *
   * @param facility its index in the whole, in the phase that {@code to} is meant for
   */
  public Layout moved(Layout whole, int facility, Placement to, int first, int last) {
    Phase own = of(facility);
    Facility mover = own.problem().facilities().get(facility - own.inWhole(0));
    List<Placement> placements = new ArrayList<>();
    for (Phase phase : all) {
      Layout layout = phase.layout(whole);
      OptionalInt there = phase.facility(mover.name());
      if (phase.index() >= first && phase.index() <= last && there.isPresent()) {
        Facility then = phase.problem().facilities().get(there.getAsInt());
        layout =
            phase.problem().moved(layout, there.getAsInt(), Resizing.sameSpot(to, mover, then));
      }
      placements.addAll(layout.placements());
    }
    return new Layout(placements);
  }

  /** Collects phases in order. Rules on moves and arrivals belong to the phase added last. */
  public static final class Builder {
    private final List<Phase> all = new ArrayList<>();
    private final List<PhasePart> parts = new ArrayList<>();

    private Builder() {}

    /**
     * Adds the next phase.
     *
     * @throws IllegalArgumentException if it does not last, repeats a name, or has other locations
     *     or another grid than the first
     */
    public Builder add(String name, double lasting, Problem problem) {
      ProblemChecks.phase(all, name, lasting, problem);
      Phase phase = new Phase(name, lasting, problem, all.isEmpty() ? null : last());
      all.add(phase);
      problem.terms().forEach(term -> parts.add(new PhasePart.Standing(phase, term)));
      return this;
    }

    /**
     * Adds a term that counts once, however long the phase lasts, such as the cost of setting up.
     */
    public Builder onArrival(Term term) {
      ProblemChecks.term(last().problem(), term);
      parts.add(new PhasePart.Arrivals(last(), term, null));
      return this;
    }

    /** Adds a term that counts once, and whose reported figures come from a definition. */
    public Builder onArrival(Term term, Definition definition) {
      ProblemChecks.term(last().problem(), term);
      parts.add(new PhasePart.Arrivals(last(), term, definition));
      return this;
    }

    /** Adds a cost or a constraint on each move into the phase. Nothing moves into the first. */
    public Builder onMove(String name, boolean hard, Source source, MoveCost cost) {
      parts.add(new PhasePart.Moves(last(), name, hard, source, cost));
      return this;
    }

    /** Forbids these facilities to move into the phase. Each move adds 1 to the hard total. */
    public Builder stay(String name, Source source, Collection<Integer> facilities) {
      return onMove(name, true, source, new PhasePart.Stay(Set.copyOf(facilities)));
    }

    /** The whole problem. */
    public Problem build() {
      return whole().build();
    }

    /**
     * The whole problem's builder, for saying what holds for the site as a whole, such as its
     * estimates. It takes no further terms.
     */
    public Problem.Builder whole() {
      last();
      Problem first = all.get(0).problem();
      List<Facility> facilities = new ArrayList<>();
      for (Phase phase : all) {
        for (Facility f : phase.problem().facilities()) {
          facilities.add(
              new Facility(f.name() + " (" + phase.name() + ")", f.label(), f.group(), f.size()));
        }
      }
      Problem.Builder whole =
          Problem.builder(facilities, first.space())
              .title(first.title())
              .frame(first.frame())
              .unit(first.unit());
      PhaseTotal.terms(parts).forEach(whole::add);
      for (Phase phase : all) {
        for (int f = 0; f < phase.problem().facilities().size(); f++) {
          int index = phase.inWhole(f);
          phase.problem().current(f).ifPresent(today -> whole.current(index, today));
        }
      }
      addLayouts(whole);
      return whole.phases(new Phases(all, parts));
    }

    /** The layouts of one name in the phases are together one of the whole. */
    private void addLayouts(Problem.Builder whole) {
      Map<String, Map<Integer, Placement>> layouts = new LinkedHashMap<>();
      for (Phase phase : all) {
        for (String name : phase.problem().layoutNames()) {
          Map<Integer, Placement> joined = layouts.computeIfAbsent(name, absent -> new HashMap<>());
          phase.problem().placements(name).forEach((f, at) -> joined.put(phase.inWhole(f), at));
        }
      }
      layouts.forEach(whole::layout);
    }

    private Phase last() {
      if (all.isEmpty()) {
        throw new IllegalArgumentException("There is no phase yet. Add one first.");
      }
      return all.get(all.size() - 1);
    }
  }
}
