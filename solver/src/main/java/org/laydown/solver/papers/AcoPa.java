package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.engine.RandomChoice;

/** Ant colony optimisation with parametric analysis, ACO-PA, of Calis and Yuksel (2015). */
final class AcoPa extends PaperAlgorithm {
  private static final Parameter ANTS = Parameters.ants(10);
  private static final Parameter GENERATIONS =
      new Parameter("generations", "Iterations at each setting", 10, 1, 1e9, true);

  /** A setting is an array of alpha, beta and rho, in this order. */
  private static final List<ParameterRange> AXES =
      List.of(
          ParameterRange.of(Parameters.alpha(0.1), 0, 1, 0.1),
          ParameterRange.of(Parameters.beta(2), 0, 5, 0.5),
          ParameterRange.of(Parameters.evaporation(0.1), 0, 1, 0.1));

  AcoPa() {
    super(
        "aco-pa",
        "Ant colony with 2-opt that sweeps its own alpha, beta and rho (Calis and Yuksel).",
        Stream.concat(
                Stream.of(ANTS, GENERATIONS), AXES.stream().flatMap(ParameterRange::parameters))
            .toArray(Parameter[]::new));
  }

  @Override
  void attempt(SearchContext context) {
    double[] start = AXES.stream().mapToDouble(axis -> context.number(axis.start())).toArray();
    Individual first = firstLayout(context, start[1]);
    analyse(
        context, start, setting -> colonise(context, firstTrails(context, first), setting).value());
  }

  /** Step 5: varies one parameter at a time, and goes on from the best setting so far. */
  static double[] analyse(SearchContext context, double[] start, ToDoubleFunction<double[]> cost) {
    double[] best = start;
    double lowest = cost.applyAsDouble(start);
    for (int axis = 0; axis < AXES.size(); axis++) {
      for (double value : AXES.get(axis).values(context)) {
        double[] setting = best.clone();
        setting[axis] = value;
        double reached = cost.applyAsDouble(setting);
        if (reached < lowest) {
          lowest = reached;
          best = setting;
        }
      }
    }
    return best;
  }

  /** Step 2: built from heuristic information alone, the facility with the least flow first. */
  static Individual firstLayout(SearchContext context, double beta) {
    int[] busiest = context.heuristic().busiestFirst();
    int[] order = new int[busiest.length];
    Arrays.setAll(order, i -> busiest[busiest.length - 1 - i]);
    Colony blind = new Colony(context, new Trails(context, 1), 0, beta);
    blind.sniff();
    return blind.build(order);
  }

  /** Every trail starts at 1 / the first layout's cost. */
  static Trails firstTrails(SearchContext context, Individual first) {
    Trails trails = new Trails(context, 1);
    trails.measureBy(first);
    return trails;
  }

  /** Steps 2 to 4 at one setting. Returns the best layout that they found. */
  static Individual colonise(SearchContext context, Trails trails, double[] setting) {
    Colony colony = new Colony(context, trails, setting[0], setting[1]);
    double rho = setting[2];
    TwoOpt twoOpt = new TwoOpt(context);
    Individual best = new Individual(new int[0], Double.POSITIVE_INFINITY);
    for (int generation = 0; generation < context.count(GENERATIONS); generation++) {
      context.beginIteration();
      colony.sniff();
      List<Individual> ants = new ArrayList<>();
      while (ants.size() < context.count(ANTS)) {
        colony.send(RandomChoice.shuffled(context.movable(), context.random()));
        ants.add(twoOpt.descend());
      }
      trails.evaporate(1 - rho);
      ants.forEach(ant -> trails.deposit(ant, rho));
      best = best.orBetter(Individual.best(ants));
    }
    return best;
  }
}
