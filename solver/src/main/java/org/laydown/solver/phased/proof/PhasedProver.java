package org.laydown.solver.phased.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.Heap;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Tolerance;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.proof.ProofSize;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.phased.model.LocationPhase;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.SearchControl;

/**
 * Rosenblatt's method. Branch and bound finds each phase's own optimum. A layout that is dearer
 * than that by more than a plan has to spare cannot be in a better plan, so only the others are
 * listed, and dynamic programming finds the cheapest ways through them.
 */
public final class PhasedProver {
  /** More layouts than these are not kept for one phase. */
  private static final int MOST_STATES = 400_000;

  private static final int BYTES_A_STATE = 200;

  /**
   * Bars for one phase are raised by this share of the plan's, so that rounding loses no layout.
   */
  private static final double SLACK = 1e-10;

  private final PhasedSite site;
  private final SearchControl control;
  private final Budget budget;
  private final List<LocationPhase> phases;

  /** The least that each phase can cost, times its lasting, as far as that is known. */
  private final double[] optima;

  private boolean optimaKnown;

  public PhasedProver(PhasedSite site, SearchControl control, Budget budget) {
    this.site = site;
    this.control = control;
    this.budget = budget;
    phases = site.phases().stream().map(LocationPhase.class::cast).toList();
    optima = new double[phases.size()];
  }

  /** Whether this prover can work on a site at all. */
  public static boolean suits(PhasedSite site) {
    return site.phases().stream()
        .allMatch(phase -> phase instanceof LocationPhase own && own.space().tables().tabulated());
  }

  /** Whether every phase has at most so many layouts. */
  public static boolean within(PhasedSite site, double layouts) {
    return suits(site)
        && site.phases().stream()
            .allMatch(
                phase -> ProofSize.layouts(((LocationPhase) phase).space().tables()) <= layouts);
  }

  /** The sum of the phases' Gilmore-Lawler bounds and of the cheapest moves, if that is cheap. */
  public static double quickBound(PhasedSite site) {
    double bound = site.emptyCost();
    for (int t = 0; t < site.phases().size(); t++) {
      if (!(site.phases().get(t) instanceof LocationPhase phase)
          || !ProofSize.cheap(phase.space().tables())) {
        return Double.NEGATIVE_INFINITY;
      }
      bound +=
          phase.lasting * new BranchAndBound(phase.space().tables(), () -> false).rootBound()
              + site.transitions().least(t);
    }
    return bound;
  }

  /** What no plan is below, once {@link #search} has found each phase's optimum. */
  public double bound() {
    return optimaKnown ? site.emptyCost() + rest(0) : Double.NEGATIVE_INFINITY;
  }

  /** The least cost of the phases from this one on, and of the moves into them. */
  private double rest(int first) {
    double rest = 0;
    for (int t = first; t < optima.length; t++) {
      rest += optima[t] + site.transitions().least(t);
    }
    return rest;
  }

  /**
   * Offers feasible plans that cost less than the bar, which may fall meanwhile.
   *
   * @return whether it has seen all of them
   */
  public boolean search(DoubleSupplier bar) {
    if (site.emptyHard() > 0) {
      return true;
    }
    for (int t = 0; t < optima.length && !optimaKnown; t++) {
      if (!findOptimum(t)) {
        return false;
      }
      if (optima[t] == Double.POSITIVE_INFINITY) {
        return true;
      }
    }
    optimaKnown = true;
    List<Layer> layers = new ArrayList<>();
    for (int t = 0; t < optima.length; t++) {
      List<Layer.State> states = new ArrayList<>();
      if (!list(t, t == 0 ? null : layers.get(t - 1), below(bar), states)) {
        return false;
      }
      if (states.isEmpty()) {
        return true;
      }
      layers.add(new Layer(site, t, states));
    }
    return traceBack(layers, layers.size() - 1, 0, new int[site.facilities()], bar);
  }

  /** What the phases with facilities must cost less than, to beat the bar by more than rounding. */
  private double below(DoubleSupplier bar) {
    double cost = bar.getAsDouble();
    return Double.isInfinite(cost) ? cost : cost - Tolerance.proof(cost) - site.emptyCost();
  }

  private boolean findOptimum(int t) {
    Tables tables = phases.get(t).space().tables();
    double[] best = {Double.POSITIVE_INFINITY};
    boolean complete =
        !tables.candidates().hallSet().isEmpty()
            || new BranchAndBound(tables, control::stopped)
                .search(
                    new Goal(
                        () -> best[0],
                        false,
                        placements -> {
                          ScoredLayout found = tables.score(placements);
                          best[0] = found.hard() > 0 ? best[0] : Math.min(best[0], found.cost());
                          return true;
                        }));
    optima[t] = phases.get(t).lasting * best[0];
    return complete;
  }

  /** Lists the layouts of a phase through which a plan can stay below a limit. */
  private boolean list(int t, @Nullable Layer before, double limit, List<Layer.State> states) {
    LocationPhase phase = phases.get(t);
    Tables tables = phase.space().tables();
    double room = limit - rest(t + 1);
    double entry =
        before == null ? 0 : before.states().get(0).reached() + site.transitions().least(t);
    double own = (room - entry + SLACK * Math.abs(limit)) / phase.lasting;
    double bar = tables.wholeCosts() ? Math.floor(own) + 1 : own;
    int most =
        (int)
            Math.min(MOST_STATES, Heap.free() / optima.length / (BYTES_A_STATE + 8.0 * phase.size));
    int[] at = new int[site.facilities()];
    Predicate<int[]> keep =
        placements -> {
          ScoredLayout found = tables.score(placements);
          double cost = phase.lasting * found.cost();
          System.arraycopy(placements, 0, at, phase.first, phase.size);
          double reaching = before == null ? 0 : before.cheapestInto(at, room - cost);
          if (found.hard() == 0 && reaching < room - cost) {
            states.add(new Layer.State(placements, cost, reaching + cost));
          }
          return budget.spend(before == null ? 0 : before.takeWork()) && states.size() <= most;
        };
    return new BranchAndBound(tables, control::stopped).search(new Goal(() -> bar, true, keep));
  }

  /** Offers the plans below the bar that end as {@code at} does after phase t, at this cost. */
  private boolean traceBack(List<Layer> layers, int t, double later, int[] at, DoubleSupplier bar) {
    if (t < 0) {
      control.offer(new ScoredLayout(at.clone(), 0, site.emptyCost() + later));
      return true;
    }
    record Way(Layer.State state, double moves) {}
    Layer layer = layers.get(t);
    List<Way> ways = new ArrayList<>();
    for (Layer.State state : layer.states()) {
      double moves = layer.movesFrom(state, at);
      if (state.reached() + moves + later < below(bar)) {
        ways.add(new Way(state, moves));
      }
    }
    ways.sort(Comparator.comparingDouble(way -> way.state().reached() + way.moves()));
    if (!budget.spend(layer.takeWork()) || !control.nextIteration()) {
      return false;
    }
    for (Way way : ways) {
      if (way.state().reached() + way.moves() + later >= below(bar)) {
        break;
      }
      System.arraycopy(way.state().placements(), 0, at, phases.get(t).first, phases.get(t).size);
      if (!traceBack(layers, t - 1, later + way.moves() + way.state().own(), at, bar)) {
        return false;
      }
    }
    return true;
  }

  private final class Goal implements BranchAndBound.Goal {
    private final DoubleSupplier bar;
    private final boolean all;
    private final Predicate<int[]> found;

    Goal(DoubleSupplier bar, boolean all, Predicate<int[]> found) {
      this.bar = bar;
      this.all = all;
      this.found = found;
    }

    @Override
    public double bar() {
      return bar.getAsDouble();
    }

    @Override
    public boolean found(int[] placements) {
      return found.test(placements);
    }

    @Override
    public boolean visit(long work) {
      return budget.spend(work + 200) && control.nextIteration();
    }

    @Override
    public BranchAndBound.Wanted wanted() {
      return all ? BranchAndBound.Wanted.EVERY_LAYOUT : BranchAndBound.Wanted.CHEAPEST;
    }
  }
}
