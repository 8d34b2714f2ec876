package org.laydown.solver.grid;

/**
 * Cools while facilities may overlap and fall short of their links. The price of that, the
 * stiffness, adapts so that the area in conflict shrinks with the heat.
 */
final class ElasticCooling implements Schedule {
  /** Temperatures, in {@link CostScales#step steps}. */
  private static final double HOT = 0.7;

  static final double COLD = 0.06;

  /**
   * The ways in count from this heat down. They are dear to check, and do not shape hot layouts.
   */
  private static final double ACCESS_HEAT = 0.7;

  /** The share of the facilities' area that should overlap when hot, and when cold. */
  private static final double LOOSE = 0.4;

  private static final double SNUG = 0.03;

  /** With ways in to keep there is less room to part facilities, so they must overlap less. */
  private static final double SNUG_WITH_ACCESS = 0.005;

  /** On a full plot it is at most this share of the cells that are spare. */
  private static final double SNUG_OF_SPARE = 0.25;

  /** That share follows this power of the heat. */
  private static final double TIGHTENING = 0.8;

  /** The stiffness changes by at most this share for a sweep, at once, and this factor in all. */
  private static final double STIFFNESS_STEP = 0.05;

  private static final double LONGEST_STEP = 0.5;
  private static final double STIFFNESS_RANGE = 300;

  private final Penalties penalties;
  private final Metropolis metropolis;
  private final double snug;

  /** A first guess at the stiffness, and where cooling has tended to end. */
  private final double guessed;

  private double learnt;
  private double stiffness;
  private double step;
  private int[] active = {};

  /** The sum of the crowding over what it should be, and of how many sweeps. */
  private double crowding;

  private int samples;

  ElasticCooling(GridModel model, CostScales scales, Penalties penalties, Metropolis metropolis) {
    this.penalties = penalties;
    this.metropolis = metropolis;
    guessed = 5 * scales.step / (scales.side * scales.side);
    learnt = guessed;
    double room = Math.max(SNUG_WITH_ACCESS, Math.min(SNUG, SNUG_OF_SPARE * (1 - model.fill())));
    snug = model.joint.stream().anyMatch(JointPlan::keepsAWayIn) ? SNUG_WITH_ACCESS : room;
  }

  /** Gets ready to cool some facilities, with temperatures that are measured in a step. */
  void begin(int[] facilities, double unit) {
    active = facilities;
    step = unit;
    stiffness = learnt;
    penalties.forgive();
    metropolis.activate(facilities);
  }

  @Override
  public double sweep(double heat) {
    penalties.elastic(stiffness, heat < ACCESS_HEAT);
    metropolis.sweep(MoveMenu.COOLING, step * Schedule.between(COLD, HOT, heat));
    crowding +=
        penalties.crowding(active)
            / Schedule.between(snug, LOOSE, StrictMath.pow(heat, TIGHTENING));
    samples++;
    return 1;
  }

  @Override
  public void adapt(int sweeps) {
    double excess = samples == 0 ? 0 : Math.min(1, crowding / samples - 1);
    stiffness *= 1 + Math.min(LONGEST_STEP, STIFFNESS_STEP * sweeps) * excess;
    stiffness = Math.max(guessed / 10, Math.min(guessed * STIFFNESS_RANGE, stiffness));
    crowding = 0;
    samples = 0;
  }

  double stiffness() {
    return stiffness;
  }

  /** Has later coolings begin nearer to the stiffness at which this one ended. */
  void learn() {
    learnt = Math.sqrt(learnt * stiffness);
  }
}
