package org.laydown.solver.phased.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.PlainScorer;

/**
 * A site with phases in numbers: its phases that have facilities, and the links between them.
 * Facilities are counted as in the whole. All threads share it.
 */
public final class PhasedSite {
  private final List<PhaseSpace> phases;
  private final Transitions transitions;
  private final int[] phaseOf;

  /** The hard total and the cost of the phases that have no facilities. */
  private final double emptyHard;

  private final double emptyCost;

  /**
   * The whole with only some of its terms.
   *
   * @param prepare makes each phase's search space
   */
  public PhasedSite(
      Problem whole, Predicate<Term> kept, Function<PhaseProblem, PhaseSpace> prepare) {
    List<PhaseSpace> prepared = new ArrayList<>();
    phaseOf = new int[whole.facilities().size()];
    double hard = 0;
    double cost = 0;
    for (Phase phase : whole.phases().orElseThrow().all()) {
      PhaseProblem searched = PhaseProblem.of(whole, phase, kept);
      if (phase.problem().facilities().isEmpty()) {
        Score score = PlainScorer.score(searched.problem(), new Layout(List.of()));
        hard += score.hard();
        cost += phase.lasting() * score.cost();
      } else {
        PhaseSpace space = prepare.apply(searched);
        Arrays.fill(phaseOf, space.first, space.first + space.size, prepared.size());
        prepared.add(space);
      }
    }
    emptyHard = hard;
    emptyCost = cost;
    phases = List.copyOf(prepared);
    List<PhasePart.Moves> rules =
        whole.terms().stream()
            .filter(kept)
            .flatMap(term -> PhasePart.of(term).stream())
            .filter(PhasePart.Moves.class::isInstance)
            .map(PhasePart.Moves.class::cast)
            .toList();
    transitions = new Transitions(phases, phaseOf.length, rules);
  }

  private PhasedSite(PhasedSite moving) {
    phases = moving.phases;
    phaseOf = moving.phaseOf;
    emptyHard = moving.emptyHard;
    emptyCost = moving.emptyCost;
    transitions = moving.transitions.still();
  }

  /** The same site if every facility had to stay. */
  public PhasedSite still() {
    return new PhasedSite(this);
  }

  public List<PhaseSpace> phases() {
    return phases;
  }

  public Transitions transitions() {
    return transitions;
  }

  public int facilities() {
    return phaseOf.length;
  }

  public boolean onGrid() {
    return phases.stream().anyMatch(GridPhase.class::isInstance);
  }

  /** The index in {@link #phases} of a facility's phase. */
  public int phaseOf(int facility) {
    return phaseOf[facility];
  }

  private PhaseSpace of(int facility) {
    return phases.get(phaseOf[facility]);
  }

  public BitSet spots(int facility) {
    return of(facility).spots(facility - of(facility).first);
  }

  public boolean fixed(int facility) {
    return of(facility).fixed(facility - of(facility).first);
  }

  public int spot(int facility, int number) {
    return of(facility).spot(facility - of(facility).first, number);
  }

  public int number(int facility, int spot) {
    return of(facility).number(facility - of(facility).first, spot);
  }

  /** The number that lets one facility stand as it does in another phase, where it has this one. */
  public int carried(int from, int number, int to) {
    return number(to, spot(from, number));
  }

  /** The chains that the ties make. */
  public Chains ties() {
    return new Chains(this, transitions::tied);
  }

  /** Chains in which nothing moves unless it has to. */
  public Chains longestChains() {
    return new Chains(this, facility -> true);
  }

  /** The whole's score, given the sums of the phases' hard totals and of their weighted costs. */
  public ScoredLayout scored(int[] at, double hard, double cost) {
    return new ScoredLayout(
        at,
        emptyHard + hard + transitions.total(true, at),
        emptyCost + cost + transitions.total(false, at));
  }

  public double emptyCost() {
    return emptyCost;
  }

  public double emptyHard() {
    return emptyHard;
  }

  /** A price at which a whole unit of hard outweighs any difference in cost that is known. */
  public double strictPenalty() {
    double span =
        phases.stream().mapToDouble(phase -> phase.lasting * phase.span()).sum()
            + transitions.span();
    RandomGenerator random = new SplittableRandom(0);
    int[] at = new int[facilities()];
    Arrays.setAll(at, f -> number(f, Chains.any(spots(f), random)));
    return Math.ceil(span + 4 * Math.abs(transitions.jointValue(0, phases.size(), at, 0)) + 1);
  }
}
