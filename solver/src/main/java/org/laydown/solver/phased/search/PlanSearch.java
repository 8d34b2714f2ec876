package org.laydown.solver.phased.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.phased.model.Chains;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.SearchControl;
import org.laydown.solver.phased.model.Transitions;

/**
 * A memetic search over plans, in rounds that grow. Each round anneals fresh plans, breeds among
 * them, and then lets them compete with the elite of earlier rounds. Effort is counted in work and
 * never in time, so a seeded run repeats.
 */
public final class PlanSearch {
  private static final int FRESH_EVERY = 6;
  private static final int FIRST_SWEEPS = 12;
  private static final double USUAL_SWEEPS = 500;
  private static final int MOST_OFFSPRING = 8;
  private static final int ELITE = 8;

  /** How long the offspring and the elite are bred, as multiples of the time to anneal them. */
  private static final double OFFSPRING_EFFORT = 1;

  private static final double ELITE_EFFORT = 1.5;

  /** A child is annealed for this share of the sweeps of a fresh plan. */
  private static final double CHILD = 0.4;

  /** The share of the breeding that goes into patches, on sites that have them. */
  private static final double PATCH_SHARE = 0.4;

  private final PhasedSite site;
  private final SearchControl control;
  private final RandomGenerator random;
  private final RunAnnealer annealer;
  private final Chains chains;
  private final PlanPool elite = new PlanPool(ELITE);
  private final Deque<int[]> starts = new ArrayDeque<>();
  private double sweeps = FIRST_SWEEPS;
  private int round;

  public PlanSearch(PhasedSite site, SearchControl control, RandomGenerator random) {
    this.site = site;
    this.control = control;
    this.random = new SplitMix64(random.nextLong());
    annealer = RunAnnealer.of(site, control, this.random);
    chains = site.longestChains();
  }

  /** Whether the run is over. */
  public boolean ended() {
    return annealer.ended();
  }

  /** The work so far, at about a nanosecond a step. */
  public long work() {
    return annealer.work();
  }

  /** Has the next round improve these placements too. */
  public void adopt(int[] placements) {
    starts.add(placements);
  }

  /** The same after each facility has been left at its first spot for as long as that is open. */
  public void adoptWithoutMoves(int[] placements) {
    adopt(chains.place(placements, random));
  }

  public void round() {
    int last = site.phases().size() - 1;
    while (!starts.isEmpty()) {
      int[] start = starts.remove();
      elite.add(annealer.anneal(start, new Cooling(0, (int) (CHILD * sweeps), 0, last)));
      elite.add(
          annealer.anneal(start, new Cooling(random.nextDouble(0.1, 0.5), (int) sweeps, 0, last)));
    }
    long before = work();
    int size = Math.min(MOST_OFFSPRING, 1 + round++);
    PlanPool offspring = new PlanPool((size + 1) / 2);
    int[] anywhere = new int[site.facilities()];
    Arrays.fill(anywhere, -1);
    for (int i = 0; i < size && !ended(); i++) {
      offspring.add(
          annealer.anneal(chains.place(anywhere, random), new Cooling(1, (int) sweeps, 0, last)));
    }
    long effort = work() - before;
    breed(offspring, OFFSPRING_EFFORT * effort);
    offspring.plans().forEach(elite::add);
    breed(elite, ELITE_EFFORT * effort);
    sweeps *= sweeps < USUAL_SWEEPS / 2 ? 2 : sweeps < USUAL_SWEEPS ? 1.25 : 1.05;
  }

  /** One step for another search: a child of two plans that it hands in, or a fresh plan. */
  public int[] refine(int[] start, int[] mate, int length) {
    int last = site.phases().size() - 1;
    sweeps = length;
    if (random.nextInt(FRESH_EVERY) == 0) {
      int[] anywhere = new int[site.facilities()];
      Arrays.fill(anywhere, -1);
      return annealer
          .anneal(chains.place(anywhere, random), new Cooling(1, length, 0, last))
          .placements();
    }
    Cooling none = new Cooling(0, 1, 0, last);
    Plan parent = annealer.anneal(start, none);
    Plan child = child(parent, annealer.anneal(mate, none));
    return child.placements();
  }

  private void breed(PlanPool pool, double effort) {
    long start = work();
    long patching = 0;
    while (!ended() && work() - start < effort) {
      long before = work();
      Plan parent = pool.pick(random);
      Optional<Plan> patched =
          patching < PATCH_SHARE * (before - start) ? annealer.patch(parent) : Optional.empty();
      if (patched.isPresent()) {
        patching += work() - before;
        Plan joined = join(List.of(parent, patched.get()));
        if (joined.beats(parent)) {
          pool.replace(parent, joined);
        }
      } else {
        Plan child = child(parent, pool.plans().get(random.nextInt(pool.plans().size())));
        pool.add(child);
        Plan joined = join(List.of(parent, child));
        if (joined.beats(parent) && joined.beats(child)) {
          pool.add(joined);
        }
      }
    }
    if (!ended()) {
      pool.add(join(pool.plans()));
    }
  }

  private Plan join(List<Plan> plans) {
    Plan joined = Joining.best(site, plans);
    control.offer(joined.whole());
    return joined;
  }

  /**
   * Takes a run of phases from the mate, stops the moves in it, or melts it; or only warms the
   * whole plan. Then anneals it.
   */
  private Plan child(Plan parent, Plan mate) {
    int phases = site.phases().size();
    int one = random.nextInt(phases);
    int other = random.nextInt(phases);
    int first = random.nextBoolean() ? 0 : Math.min(one, other);
    int last = first > 0 && random.nextBoolean() ? phases - 1 : Math.max(one, other);
    int[] start = parent.placements().clone();
    int length = Math.max(1, (int) (CHILD * sweeps));
    double heat = random.nextDouble(0.2, 0.6);
    int kind = random.nextInt(10);
    if (kind == 0) {
      for (int t = first; t <= last; t++) {
        Joining.take(site, mate, t, start);
      }
    } else if (kind == 1) {
      hold(start, first, last, random.nextBoolean());
    } else if (kind < 6) {
      start =
          annealer
              .anneal(start, new Cooling(random.nextDouble(0.6, 1), length, first, last))
              .placements();
    } else {
      heat += 0.15;
    }
    return annealer.anneal(start, new Cooling(heat, length, 0, phases - 1));
  }

  /** Lets the facilities stand through some phases as they do just before them, or just after. */
  private void hold(int[] at, int first, int last, boolean fromBefore) {
    Transitions links = site.transitions();
    int start = site.phases().get(first).first;
    int end = site.phases().get(last).first + site.phases().get(last).size;
    for (int i = 0; i < end - start; i++) {
      int f = fromBefore ? start + i : end - 1 - i;
      int other = fromBefore ? links.previous[f] : links.next[f];
      if (other >= 0 && site.spots(f).get(site.spot(other, at[other]))) {
        at[f] = site.carried(other, at[other], f);
      }
    }
  }
}
