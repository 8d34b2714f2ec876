package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Placement;

/** Ant colony optimisation with guided local search, ACO_GLS, of Hani et al. (2007). */
final class AcoGls extends PaperAlgorithm {
  private static final Parameter ANTS = Parameters.ants(20);
  private static final Parameter ALPHA =
      Parameters.share("alpha", "Weight of the pheromone; visibility has the rest", 0.6);
  private static final Parameter PERSISTENCE =
      Parameters.share("lambda", "Share of the pheromone that outlasts an iteration", 0.5);
  private static final Parameter PATIENCE =
      Parameters.count("max_iter", "Iterations without a gain before the trails are wiped", 10);
  private static final Parameter DESCENTS =
      new Parameter("descents", "Descents in each ant's guided local search", 500, 1, 1e6, true);

  AcoGls() {
    super(
        "aco-gls",
        "Ant colony whose ants are improved by guided local search (Hani et al.).",
        ANTS,
        ALPHA,
        PERSISTENCE,
        PATIENCE,
        DESCENTS);
  }

  /** It has no last generation: diversification takes the place of a fresh start. */
  @Override
  void attempt(Lab lab) {
    Trails trails = new Trails(lab, 0);
    GuidedSearch guided = new GuidedSearch(lab, GuidedSearch.lambda(lab, trails));
    Individual best = lab.snapshot();
    int idle = 0;
    while (true) {
      lab.beginIteration();
      boolean diversify = idle == lab.count(PATIENCE);
      List<Individual> ants = new ArrayList<>();
      while (ants.size() < lab.count(ANTS)) {
        if (diversify) {
          lab.newcomer();
        } else {
          lab.takeToday().ifPresentOrElse(lab::evaluate, () -> build(lab, trails));
        }
        ants.add(guided.improve(lab.count(DESCENTS)));
      }
      idle = diversify || Individual.best(ants).beats(best) ? 0 : idle + 1;
      best = best.orBetter(Individual.best(ants));
      trails.evaporate(diversify ? 0 : lab.number(PERSISTENCE));
      if (diversify) {
        trails.mark(best, 1);
      }
      for (Individual ant : ants) {
        trails.mark(ant, Fitness.ratio(best.value(), ant.value()));
      }
    }
  }

  private static void build(Lab lab, Trails trails) {
    int[] order = Chance.shuffled(lab.movable(), lab.random());
    Ant.walk(lab, trails, order, (f, standing) -> attraction(lab, trails, f, standing));
  }

  /** Equations 1, 2 and 5: alpha × pheromone + (1 - alpha) / (1 + cost against those placed). */
  static double[] attraction(Lab lab, Trails trails, int facility, @Nullable Placement[] standing) {
    int[] options = trails.options(facility);
    double[] costs = new double[options.length];
    double floor = 0;
    for (int i = 0; i < options.length; i++) {
      costs[i] =
          lab.costs().added(facility, lab.search().placement(facility, options[i]), standing);
      floor = Math.min(floor, costs[i]);
    }
    double alpha = lab.number(ALPHA);
    double[] attraction = new double[options.length];
    for (int i = 0; i < options.length; i++) {
      attraction[i] = alpha * trails.levels(facility)[i] + (1 - alpha) / (1 + (costs[i] - floor));
    }
    return attraction;
  }
}
