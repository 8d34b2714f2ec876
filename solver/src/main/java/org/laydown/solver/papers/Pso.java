package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.kind.Encoding;

/** Particle swarm optimisation, a rival in Vu et al., with the customary constants. */
final class Pso extends PaperAlgorithm {
  /** No key changes by more than this in one step. */
  private static final double TOP_SPEED = 0.25;

  private static final Parameter PARTICLES = Parameters.count("particles", "Size of the swarm", 40);
  private static final Parameter INERTIA =
      Parameters.share("inertia", "Share of its speed that a particle keeps", 0.729);
  private static final Parameter COGNITIVE =
      new Parameter("cognitive", "Pull towards a particle's own best", 1.494, 0, 4, false);
  private static final Parameter SOCIAL =
      new Parameter("social", "Pull towards the swarm's best", 1.494, 0, 4, false);
  private static final Parameter GENERATIONS = Parameters.generations(200);

  private record Visit(double[] position, double value) {}

  Pso() {
    super(
        "pso",
        "Particle swarm on priorities that decode to a layout (a rival in Vu et al.).",
        PARTICLES,
        INERTIA,
        COGNITIVE,
        SOCIAL,
        GENERATIONS);
  }

  @Override
  void attempt(SearchContext context) {
    Encoding encoding = context.encoding();
    int particles = context.count(PARTICLES);
    double[][] positions = new double[particles][];
    double[][] velocities = new double[particles][];
    Visit[] bests = new Visit[particles];
    List<Individual> swarm = new ArrayList<>();
    int leader = 0;
    for (int i = 0; i < particles; i++) {
      Individual start = context.newcomer();
      swarm.add(start);
      positions[i] = encoding.toKeys(start.genes());
      velocities[i] =
          context.random().doubles(encoding.dimensions(), -TOP_SPEED, TOP_SPEED).toArray();
      bests[i] = new Visit(positions[i].clone(), start.value());
      leader = start.value() < bests[leader].value() ? i : leader;
    }
    context.report(swarm);
    for (int generation = 0; generation < context.count(GENERATIONS); generation++) {
      context.beginIteration();
      for (int i = 0; i < particles; i++) {
        fly(context, positions[i], velocities[i], bests[i].position(), bests[leader].position());
        swarm.set(i, context.evaluate(encoding.fromKeys(positions[i])));
        double value = swarm.get(i).value();
        if (value < bests[i].value()) {
          bests[i] = new Visit(positions[i].clone(), value);
          leader = value < bests[leader].value() ? i : leader;
        }
      }
      context.report(swarm);
    }
  }

  /** One step of a particle. It bounces off the cube's walls. */
  static void fly(
      SearchContext context, double[] position, double[] velocity, double[] own, double[] swarm) {
    double inertia = context.number(INERTIA);
    double cognitive = context.number(COGNITIVE);
    double social = context.number(SOCIAL);
    for (int d = 0; d < position.length; d++) {
      double speed =
          inertia * velocity[d]
              + cognitive * context.random().nextDouble() * (own[d] - position[d])
              + social * context.random().nextDouble() * (swarm[d] - position[d]);
      velocity[d] = Math.max(-TOP_SPEED, Math.min(TOP_SPEED, speed));
      position[d] += velocity[d];
      if (position[d] < 0 || position[d] > 1) {
        position[d] = position[d] < 0 ? -position[d] : 2 - position[d];
        velocity[d] = -velocity[d];
      }
    }
  }
}
