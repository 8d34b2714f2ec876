package org.laydown.solver.phased;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.ConflictSearch;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.phased.model.Chains;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.score.PlainScorer;

/** A site with phases prepared for search. Each facility has the placement numbers of its phase. */
public final class PhasedSearchSpace implements SearchSpace {
  /** The operations that joining the phases' sums adds to their rounding. */
  private static final int OPERATIONS = 64;

  private final Problem whole;
  private final PhasedSite site;
  private final int placements;
  private final Chains ties;
  private final double penalty;
  private final WithoutMoves withoutMoves;

  public PhasedSearchSpace(Problem whole, int threads) {
    this.whole = whole;
    site = new PhasedSite(whole, term -> true, searched -> PhaseSpace.of(searched, threads));
    placements =
        site.phases().stream().mapToInt(phase -> phase.space().placements()).max().orElse(0);
    ties = site.ties();
    penalty = site.strictPenalty();
    withoutMoves = new WithoutMoves(site);
  }

  public PhasedSite site() {
    return site;
  }

  WithoutMoves withoutMoves() {
    return withoutMoves;
  }

  @Override
  public Supplier<Optional<Solution>> withoutMoves(
      Solution best, Status status, StopReason reason) {
    Phases phases = whole.phases().orElseThrow();
    boolean unmoved =
        best.score().feasible()
            && phases.all().stream()
                .allMatch(phase -> phases.moves(best.layout(), phase).isEmpty());
    Optional<Solution> own = unmoved ? Optional.of(best) : Optional.empty();
    if (status == Status.INFEASIBLE || (unmoved && status == Status.OPTIMAL)) {
      return () -> own;
    }
    boolean endedEarly = reason == StopReason.FINISHED || reason == StopReason.TARGET;
    Supplier<Optional<Solution>> plan =
        () ->
            withoutMoves
                .placements(endedEarly)
                .map(this::layout)
                .map(layout -> new Solution(layout, PlainScorer.score(whole, layout)))
                .filter(
                    found ->
                        found.score().feasible()
                            && (!unmoved || found.score().betterThan(best.score())))
                .or(() -> own);
    if (withoutMoves.needsSearch(endedEarly)) {
      return plan;
    }
    // Known now, so that the result does not hold on to this search space.
    Optional<Solution> known = plan.get();
    return () -> known;
  }

  private PhaseSpace of(int facility) {
    return site.phases().get(site.phaseOf(facility));
  }

  @Override
  public int placements() {
    return placements;
  }

  @Override
  public int[] candidates(int facility) {
    return of(facility).space().candidates(facility - of(facility).first);
  }

  @Override
  public Placement placement(int facility, int number) {
    return of(facility).space().placement(facility - of(facility).first, number);
  }

  @Override
  public int[] start(RandomGenerator random, boolean keepCurrent) {
    int[] wishes = new int[site.facilities()];
    Arrays.fill(wishes, -1);
    for (PhaseSpace phase : site.phases()) {
      int[] own = phase.space().start(random, keepCurrent);
      for (int f = 0; f < phase.size; f++) {
        boolean today = keepCurrent && whole.start(phase.first + f).isPresent();
        wishes[phase.first + f] = today ? own[f] : -1;
      }
    }
    return newLayout(ties.place(wishes, random), random).placements();
  }

  @Override
  public WorkingLayout newLayout(int[] placements, RandomGenerator random) {
    return new PhasedLayout(site, penalty, placements, random);
  }

  @Override
  public Optional<List<Term>> conflict() {
    boolean seen =
        site.emptyHard() > 0
            || ties.blocked().isPresent()
            || site.phases().stream().anyMatch(phase -> phase.space().conflict().isPresent());
    return seen
        ? Optional.of(whole.terms().stream().filter(Term::hard).toList())
        : Optional.empty();
  }

  @Override
  public ConflictSearch conflictSearch(Problem problem) {
    return new PhasedConflicts(whole, site);
  }

  @Override
  public double rounding(double cost, boolean running) {
    double error = OPERATIONS * Tolerance.UNIT_ROUNDOFF * Math.abs(cost);
    for (PhaseSpace phase : site.phases()) {
      error +=
          phase.lasting
              * phase.space().rounding(cost / phase.lasting / site.phases().size(), running);
    }
    return error;
  }

  /** Two plans are one if each phase is the same plan in both. */
  @Override
  public boolean samePlan(int[] one, int[] other) {
    for (PhaseSpace phase : site.phases()) {
      if (!phase.space().samePlan(phase.slice(one), phase.slice(other))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double patience() {
    return site.phases().stream().mapToDouble(phase -> phase.space().patience()).max().orElse(0)
        * Math.sqrt(site.phases().size());
  }
}
