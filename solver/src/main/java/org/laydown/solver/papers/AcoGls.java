package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Placement;
import org.laydown.solver.engine.RandomChoice;

/** Ant colony optimisation with guided local search, ACO_GLS, of Hani et al. (2007). */
final class AcoGls extends PaperAlgorithm {
  private static final Parameter ANTS = Parameters.ants(20);
  private static final Parameter ALPHA =
      Parameters.share("alpha", "Weight of the pheromone; visibility has the rest", 0.6);
  private static final Parameter PERSISTENCE =
      Parameters.share("lambda", "Share of the pheromone that outlasts an iteration", 0.6);
  private static final Parameter PATIENCE =
      Parameters.count("max_iter", "Iterations without a gain before the trails are wiped", 10);
  private static final Parameter DESCENTS =
      new Parameter("descents", "Descents in each ant's guided local search", 150, 1, 1e6, true);

  private static final Parameter GREED =
      Parameters.share("q0", "Chance that an ant takes the likeliest location without a draw", 0.5);

  AcoGls() {
    super(
        "aco-gls",
        "Ant colony whose ants are improved by guided local search (Hani et al.).",
        ANTS,
        ALPHA,
        PERSISTENCE,
        PATIENCE,
        DESCENTS,
        GREED);
  }

  /** It has no last generation: diversification takes the place of a fresh start. */
  @Override
  void attempt(SearchContext context) {
    Trails trails = new Trails(context, 0);
    GuidedSearch guided = new GuidedSearch(context, GuidedSearch.lambda(context, trails));
    Individual best = context.snapshot();
    int idle = 0;
    while (true) {
      context.beginIteration();
      boolean diversify = idle == context.count(PATIENCE);
      List<Individual> ants = new ArrayList<>();
      while (ants.size() < context.count(ANTS)) {
        if (diversify) {
          context.newcomer();
        } else {
          context.takeToday().ifPresentOrElse(context::evaluate, () -> build(context, trails));
        }
        ants.add(guided.improve(context.count(DESCENTS)));
      }
      idle = diversify || Individual.best(ants).beats(best) ? 0 : idle + 1;
      best = best.orBetter(Individual.best(ants));
      update(context, trails, ants, best, diversify);
      context.report(ants);
    }
  }

  /** Equations 3 and 4. To diversify, all trails but the best layout's are wiped first. */
  static void update(
      SearchContext context,
      Trails trails,
      List<Individual> ants,
      Individual best,
      boolean diversify) {
    if (diversify) {
      trails.evaporate(0);
      trails.mark(best, 1);
    } else {
      trails.evaporate(context.number(PERSISTENCE));
    }
    for (Individual ant : ants) {
      trails.mark(ant, Fitness.ratio(best.value(), ant.value()));
    }
  }

  private static void build(SearchContext context, Trails trails) {
    int[] order = RandomChoice.shuffled(context.movable(), context.random());
    Ant.walk(
        context,
        trails,
        order,
        context.number(GREED),
        (f, standing) -> attraction(context, trails, f, standing));
  }

  /** Equations 1, 2 and 5: alpha × pheromone + (1 - alpha) / (1 + cost against those placed). */
  static double[] attraction(
      SearchContext context, Trails trails, int facility, @Nullable Placement[] standing) {
    int[] options = trails.options(facility);
    double[] costs = context.heuristic().added(facility, options, standing);
    double floor = Math.min(0, Arrays.stream(costs).min().orElseThrow());
    double alpha = context.number(ALPHA);
    double[] attraction = new double[options.length];
    for (int i = 0; i < options.length; i++) {
      attraction[i] = alpha * trails.levels(facility)[i] + (1 - alpha) / (1 + (costs[i] - floor));
    }
    return attraction;
  }
}
