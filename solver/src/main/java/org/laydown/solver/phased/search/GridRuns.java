package org.laydown.solver.phased.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.grid.GridSearchSpace;
import org.laydown.solver.grid.GridState;
import org.laydown.solver.phased.model.Chains;
import org.laydown.solver.phased.model.GridPhase;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.SearchControl;
import org.laydown.solver.phased.model.Transitions;

/**
 * Anneals the phases of a grid site, in the three stages of a single one: cooling while facilities
 * may overlap less and less, parting those that still do, and closing the gaps.
 */
final class GridRuns implements RunAnnealer {
  /**
   * Temperatures, in steps: what it costs to move a facility by its side for as long as it stands.
   */
  private static final double HOT = 1.3;

  private static final double COLD = 0.07;
  private static final double CHILL = 0.1;

  /** The ways in count from this heat down. */
  private static final double ACCESS_HEAT = 0.7;

  /** The share of the facilities' area that should overlap when hot, and when cold. */
  private static final double LOOSE = 0.4;

  private static final double SNUG = 0.03;
  private static final double SNUG_WITH_ACCESS = 0.005;
  private static final double STIFFNESS_STEP = 0.05;
  private static final double STIFFNESS_RANGE = 300;
  private static final int LEAST_PARTING = 14;
  private static final int OVERTIME = 3;
  private static final double STIFFENING = 3;
  private static final double BLAME = 0.15;
  private static final int CLOSING_SWEEPS = 8;

  /** Tries for each stretch in which a facility stands still, in one sweep. */
  private static final int TRIES = 8;

  /** Of ten tries, so many move only a part of the stretch, and so many join it to the next. */
  private static final int SPLITS = 2;

  private static final int JOINS = 1;
  private static final int WORK_A_MOVER = 150;
  private static final int PATCH_SWEEPS = 30;
  private static final int PATCHES_A_MIRROR = 10;

  /** A phase is packed for at most this many times the sweeps of an annealing. */
  private static final int PACKING = 2;

  private final PhasedSite site;
  private final Transitions links;
  private final SearchControl control;
  private final RandomGenerator random;
  private final GridState[] states;
  private final int[] at;
  private final RunMove move;
  private final double strict;

  /** The mean and the sum of the phases' steps, each times its lasting. */
  private final double stepOfOne;

  private final double stepOfAll;

  /** For each phase: a first guess at the price of a cell of overlap, and its present price. */
  private final double[] guessed;

  private final double[] stiffness;
  private final double[] learnt;

  /** The facilities that a sweep visits. Others move only as their partners. */
  private final BitSet active = new BitSet();

  private boolean ended;
  private boolean anyFeasible;
  private long work;
  private @Nullable Plan best;

  GridRuns(PhasedSite site, SearchControl control, RandomGenerator random) {
    this.site = site;
    this.control = control;
    this.random = random;
    links = site.transitions();
    int count = site.phases().size();
    states = new GridState[count];
    guessed = new double[count];
    double steps = 0;
    for (int t = 0; t < count; t++) {
      GridSearchSpace space = ((GridPhase) site.phases().get(t)).space();
      states[t] = new GridState(space, random.nextLong());
      steps += site.phases().get(t).lasting * space.step();
    }
    stepOfAll = steps;
    stepOfOne = steps / count;
    for (int t = 0; t < count; t++) {
      double side = ((GridPhase) site.phases().get(t)).space().side();
      guessed[t] = 5 * stepOfOne / (side * side);
    }
    stiffness = guessed.clone();
    learnt = guessed.clone();
    at = new int[site.facilities()];
    move = new RunMove(site, states, at);
    strict = site.strictPenalty();
  }

  @Override
  public boolean ended() {
    return ended;
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public Plan anneal(int[] start, Cooling cooling) {
    active.set(0, at.length);
    load(start);
    double step = cool(cooling, true);
    Plan found = finish(step, cooling);
    return anyFeasible || cooling.heat() < 1 || ended ? found : packed(found, step, cooling);
  }

  /** On a plot too full for parting, packs the phases in which facilities still overlap. */
  private Plan packed(Plan broken, double step, Cooling cooling) {
    load(broken.placements());
    int[] packed = at.clone();
    for (int t = 0; t < states.length; t++) {
      int[] own = states[t].packed(PACKING * cooling.sweeps(), control::nextIteration);
      System.arraycopy(own, 0, packed, site.phases().get(t).first, own.length);
    }
    if (Arrays.equals(packed, at)) {
      return broken;
    }
    load(packed);
    Plan found = finish(step, cooling);
    return found.beats(broken) ? found : broken;
  }

  /** Takes a few neighbours out and puts them back, or melts a few more where they stand. */
  @Override
  public Optional<Plan> patch(Plan parent) {
    if (random.nextInt(PATCHES_A_MIRROR) == 0) {
      return Optional.of(mirrored(parent));
    }
    int centre = random.nextInt(at.length);
    boolean scatter = random.nextInt(5) < 3;
    int size = scatter ? 1 + random.nextInt(3) : 3 + random.nextInt(6);
    int[] start = parent.placements().clone();
    int[] near = nearest(centre, start);
    active.clear();
    for (int i = 0; i < Math.min(size, near.length); i++) {
      activate(near[i], parent.placements());
      if (scatter) {
        scatter(near[i], start, parent.placements());
      }
    }
    load(start);
    Cooling cooling = new Cooling(random.nextDouble(0.2, 0.8), PATCH_SWEEPS, 0, states.length - 1);
    double step = cool(cooling, false);
    for (int i = size; i < Math.min(Math.max(8, 2 * size), near.length); i++) {
      activate(near[i], at);
    }
    return Optional.of(finish(step, cooling));
  }

  /** Annealing cannot carry facilities that must stay to the other side of the plot all at once. */
  private Plan mirrored(Plan parent) {
    load(parent.placements());
    int axes = random.nextInt(3);
    int[] image = at.clone();
    for (int t = 0; t < states.length; t++) {
      int[] own = states[t].mirrored(axes < 2, axes > 0);
      System.arraycopy(own, 0, image, site.phases().get(t).first, own.length);
    }
    load(image);
    Plan found = scored();
    if (found.whole().hard() == 0 || found.whole().cost() >= parent.whole().cost()) {
      return found;
    }
    // A facility that changes its size in place has another corner in the image.
    active.set(0, at.length);
    Cooling none = new Cooling(0, 0, 0, states.length - 1);
    return finish(cool(none, false), none);
  }

  /** The movable facilities of one's phase, the nearest to it first. */
  private int[] nearest(int centre, int[] placements) {
    PhaseSpace phase = site.phases().get(site.phaseOf(centre));
    IntFunction<Footprint> footprint =
        f -> (Footprint) phase.space().placement(f - phase.first, placements[f]);
    return IntStream.range(phase.first, phase.first + phase.size)
        .filter(f -> !site.fixed(f))
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                f -> Measure.EUCLIDEAN.between(footprint.apply(f), footprint.apply(centre))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void activate(int facility, int[] placements) {
    Arrays.stream(stretch(facility, placements)).forEach(active::set);
  }

  /** The same facility in all the phases round this one in which it stands still. */
  private int[] stretch(int facility, int[] placements) {
    int first = facility;
    while (links.standsStill(first, placements)) {
      first = links.previous[first];
    }
    int start = first;
    return IntStream.iterate(
            start,
            f -> f == start || (f >= 0 && links.standsStill(f, placements)),
            f -> links.next[f])
        .toArray();
  }

  /** Throws a facility anywhere, if it finds a spot that is open for as long as it stands still. */
  private void scatter(int facility, int[] into, int[] placements) {
    int spot = Chains.any(site.spots(facility), random);
    int[] stretch = stretch(facility, placements);
    if (Arrays.stream(stretch).allMatch(f -> site.spots(f).get(spot))) {
      Arrays.stream(stretch).forEach(f -> into[f] = site.number(f, spot));
    }
  }

  private Plan finish(double step, Cooling cooling) {
    best = scored();
    part(step * COLD, cooling);
    close(step, cooling);
    Plan found = Objects.requireNonNull(best);
    control.offer(found.whole());
    anyFeasible |= !broken();
    return found;
  }

  private void load(int[] placements) {
    System.arraycopy(placements, 0, at, 0, at.length);
    for (int t = 0; t < states.length; t++) {
      states[t].load(site.phases().get(t).slice(at));
    }
  }

  /** The step of a facility that stands still for as long as they do on average now. */
  private double step() {
    int stretches = 0;
    for (int f = 0; f < at.length; f++) {
      stretches += links.standsStill(f, at) ? 0 : 1;
    }
    return Math.min(stepOfAll, stepOfOne * at.length / stretches);
  }

  /** Returns the step at which it ends. The price of overlap adapts only if all facilities move. */
  private double cool(Cooling cooling, boolean adapting) {
    Arrays.stream(states).forEach(GridState::forgive);
    System.arraycopy(learnt, 0, stiffness, 0, learnt.length);
    double step = step();
    for (int sweep = 0; sweep < cooling.sweeps() && !ended; sweep++) {
      double left = cooling.heat() * (cooling.sweeps() - sweep) / cooling.sweeps();
      elastic(1, left < ACCESS_HEAT);
      step = step();
      sweep(step * Cooling.between(COLD, HOT, left), cooling);
      for (int t = 0; t < states.length && adapting; t++) {
        double snug = states[t].keepsAWayIn() ? SNUG_WITH_ACCESS : SNUG;
        double excess = states[t].crowding() / Cooling.between(snug, LOOSE, left) - 1;
        double next = stiffness[t] * (1 + STIFFNESS_STEP * Math.min(1, excess));
        stiffness[t] = Math.max(guessed[t] / 10, Math.min(guessed[t] * STIFFNESS_RANGE, next));
      }
    }
    if (cooling.heat() == 1) {
      Arrays.setAll(learnt, t -> Math.sqrt(learnt[t] * stiffness[t]));
    }
    return step;
  }

  private void elastic(double factor, boolean withAccess) {
    for (int t = 0; t < states.length; t++) {
      states[t].elastic(factor * stiffness[t] / site.phases().get(t).lasting, withAccess);
    }
  }

  private void part(double temperature, Cooling cooling) {
    int sweeps = Math.max(LEAST_PARTING, cooling.sweeps() / 4);
    for (int sweep = 0; sweep < (broken() ? OVERTIME : 1) * sweeps && !ended; sweep++) {
      double done = Math.min(1, (double) sweep / sweeps);
      elastic(Cooling.between(1, STIFFENING, done), true);
      sweep(temperature * Cooling.between(1, CHILL, done), cooling);
      boolean conflicts = false;
      for (GridState state : states) {
        conflicts |= state.blame(BLAME * (0.25 + done));
      }
      if (!conflicts || broken()) {
        note();
      }
    }
  }

  private void close(double step, Cooling cooling) {
    loadBest();
    for (int left = CLOSING_SWEEPS; left > 0 && broken() && !ended; left--) {
      // Only the facilities in conflict would gain from being shaken hard, and they are few.
      sweep(step * COLD * left, cooling);
      note();
    }
    loadBest();
    for (int sweep = 0; sweep < CLOSING_SWEEPS && !ended; sweep++) {
      double done = (double) sweep / CLOSING_SWEEPS;
      sweep(step * COLD * CHILL * Cooling.between(1, CHILL * CHILL, done), cooling);
      note();
    }
  }

  private void loadBest() {
    load(Objects.requireNonNull(best).placements());
    for (int t = 0; t < states.length; t++) {
      states[t].strict(strict / site.phases().get(t).lasting);
    }
  }

  private boolean broken() {
    return Objects.requireNonNull(best).whole().hard() > 0;
  }

  private void sweep(double temperature, Cooling cooling) {
    ended = ended || !control.nextIteration();
    int start = site.phases().get(cooling.first()).first;
    PhaseSpace end = site.phases().get(cooling.last());
    for (int f = start; f < end.first + end.size && !ended; f++) {
      if (active.get(f)
          && !site.fixed(f)
          && (site.phaseOf(f) == cooling.first()
              || !active.get(Math.max(0, links.previous[f]))
              || !links.standsStill(f, at)
              || site.fixed(links.previous[f]))) {
        for (int tries = 0; tries < TRIES; tries++) {
          attempt(inStretch(f, cooling.last()), temperature * random.nextExponential());
        }
        ended = f % 8 == 0 && control.stopped();
      }
    }
    int phase = random.nextInt(cooling.first(), cooling.last() + 1);
    if (!ended && random.nextInt(4) == 0 && states[phase].drift()) {
      tryMove(phase, 0, states.length - 1, temperature * random.nextExponential());
    }
  }

  /** The same facility in a random phase of the stretch that starts with it. */
  private int inStretch(int facility, int lastPhase) {
    int chosen = facility;
    int count = 1;
    for (int f = links.next[facility];
        f >= 0 && site.phaseOf(f) <= lastPhase && links.standsStill(f, at);
        f = links.next[f]) {
      chosen = !site.fixed(f) && random.nextInt(++count) == 0 ? f : chosen;
    }
    return chosen;
  }

  private void attempt(int facility, double limit) {
    int phase = site.phaseOf(facility);
    int last = states.length - 1;
    GridState state = states[phase];
    int kind = links.isStill() ? random.nextInt(SPLITS, 10) : random.nextInt(10);
    if (kind >= SPLITS && kind < SPLITS + JOINS && join(facility, limit)) {
      return;
    }
    boolean proposed = state.propose(facility - site.phases().get(phase).first);
    if (kind >= SPLITS) {
      state.learn(proposed && tryMove(phase, 0, last, limit));
    } else if (proposed) {
      int side = random.nextInt(3);
      tryMove(phase, side == 0 ? 0 : phase, side == 1 ? last : phase, limit);
    }
  }

  /**
   * Tries the spot where the facility stands before or after this stretch, which saves a move.
   * Whoever is in the way may take its place. False if it has no other spot.
   */
  private boolean join(int facility, double limit) {
    boolean back = random.nextBoolean();
    int other = back ? links.previous[facility] : links.next[facility];
    for (int f = facility; other >= 0 && links.standsStill(back ? f : other, at); ) {
      f = other;
      other = back ? links.previous[f] : links.next[f];
    }
    if (other < 0) {
      return false;
    }
    int phase = site.phaseOf(facility);
    GridPhase own = (GridPhase) site.phases().get(phase);
    GridState state = states[phase];
    int f = facility - own.first;
    int number = own.space().nearest(f, site.carried(other, at[other], facility));
    state.clear();
    if (number != at[facility] && state.add(f, number)) {
      int holder = random.nextBoolean() ? state.inTheWay(f, number) : -1;
      if (holder < 0 || state.add(holder, own.space().nearest(holder, state.cornerOf(f, holder)))) {
        tryMove(phase, 0, states.length - 1, limit);
      }
    }
    return true;
  }

  private boolean tryMove(int phase, int first, int last, double limit) {
    boolean open = move.spread(phase, first, last);
    work += (long) WORK_A_MOVER * move.size();
    return open && move.keepIfBelow(limit, strict);
  }

  private void note() {
    Plan now = scored();
    if (now.beats(Objects.requireNonNull(best))) {
      best = now;
    }
  }

  private Plan scored() {
    double[] hards = new double[states.length];
    double[] costs = new double[states.length];
    for (int t = 0; t < states.length; t++) {
      hards[t] = states[t].hard();
      costs[t] = site.phases().get(t).lasting * states[t].cost();
    }
    return Plan.of(site, at.clone(), hards, costs);
  }
}
