package org.laydown.solver.grid;

import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;

/**
 * What a search does where facilities can hardly be parted once they overlap: it packs them, and
 * anneals the packing rigidly. Whichever of the two kinds of annealing does better gets most of the
 * work.
 */
final class CrowdedPlot {
  /** A plot counts as crowded from this fill, or once so long an annealing has left overlaps. */
  private static final double CROWDED = 0.8;

  private static final int SWEEPS_TO_PART = 100;

  /** The two kinds share the work evenly until each has had so many sweeps in one round. */
  private static final int TRIAL_SWEEPS = 150;

  private static final double LOSERS_SHARE = 0.12;

  /** While a full plot has no layout, packing gets this many times the sweeps of a round. */
  private static final int URGENT_PACKING = 4;

  private final Worker worker;

  private final Annealer annealer;
  private final SkylinePacker packer;
  private final Positions at;
  private final double fill;
  private final boolean packable;
  private boolean crowded;
  private boolean tried;

  private @Nullable ScoredLayout bestElastic;
  private @Nullable ScoredLayout bestRigid;

  CrowdedPlot(Worker worker, GridModel model, Annealer annealer, SplitMix64 random) {
    this.worker = worker;
    this.annealer = annealer;
    packer = new SkylinePacker(model, random);
    at = new Positions(model);
    packable = model.conflict.isEmpty();
    fill = model.fill();
    crowded = fill >= CROWDED;
  }

  /** The share of the work that rigid annealing should get. */
  double rigidShare() {
    if (bestRigid == null || bestElastic == null) {
      return 0;
    }
    // Where facilities block each other, rigid annealing leads only until the other kind gets
    // going.
    if (!annealer.rigidlyMobile()) {
      return LOSERS_SHARE;
    }
    return !tried ? 0.5 : bestRigid.beats(bestElastic) ? 1 - LOSERS_SHARE : LOSERS_SHARE;
  }

  /** Sets a rigid annealing against an elastic one if the plot is crowded, and gives the better. */
  ScoredLayout compete(ScoredLayout elastic, long elasticSweeps, long rigidSweeps) {
    bestElastic = better(elastic, bestElastic);
    crowded = crowded || (elasticSweeps >= SWEEPS_TO_PART && !apart(elastic.placements()));
    if (!crowded || !packable || annealer.ended()) {
      return elastic;
    }
    long sweeps = rigidSweeps > 0 ? rigidSweeps : elasticSweeps / 2;
    int[] packed = pack(sweeps, elasticSweeps + rigidSweeps);
    if (!apart(packed)) {
      return better(annealer.anneal(() -> packed, 0, sweeps / 4), elastic);
    }
    ScoredLayout rigid = annealer.annealRigidly(() -> packed, 1, sweeps);
    tried = tried || (rigidSweeps >= TRIAL_SWEEPS);
    bestRigid = better(rigid, bestRigid);
    return better(rigid, elastic);
  }

  /**
   * A new packing if one is soon found, else the best layout if it will do, else a packing with
   * faults.
   */
  private int[] pack(long sweeps, long round) {
    int[] known = worker.best().placements();
    boolean urgent = !apart(known) && fill >= CROWDED && fill <= 1;
    if (packer.complete()) {
      packer.restart();
    }
    int[] packed = packer.search(urgent ? URGENT_PACKING * round : sweeps, worker::nextIteration);
    return apart(packed) || !apart(known) ? packed : known;
  }

  /** Whether no facilities overlap, and no hard link between two is broken. */
  private boolean apart(int[] placements) {
    at.load(placements);
    return at.hard() == 0;
  }

  private static ScoredLayout better(ScoredLayout one, @Nullable ScoredLayout other) {
    return other == null || one.beats(other) ? one : other;
  }
}
