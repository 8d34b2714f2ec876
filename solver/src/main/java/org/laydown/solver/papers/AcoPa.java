package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laydown.solver.api.Parameter;

/** Ant colony optimisation with parametric analysis, ACO-PA, of Calis and Yuksel (2015). */
final class AcoPa extends PaperAlgorithm {
  private static final Parameter ANTS = Parameters.ants(10);
  private static final Parameter GENERATIONS =
      new Parameter("generations", "Iterations at each setting", 10, 1, 1e9, true);

  /** A setting is an array of alpha, beta and rho, in this order. */
  private static final List<Axis> AXES =
      List.of(
          Axis.of(Parameters.alpha(0.1), 0, 1, 0.1),
          Axis.of(Parameters.beta(2), 0, 5, 0.5),
          Axis.of(Parameters.evaporation(0.1), 0, 1, 0.1));

  AcoPa() {
    super(
        "aco-pa",
        "Ant colony with 2-opt that sweeps its own alpha, beta and rho (Calis and Yuksel).",
        Stream.concat(Stream.of(ANTS, GENERATIONS), AXES.stream().flatMap(Axis::parameters))
            .toArray(Parameter[]::new));
  }

  @Override
  void attempt(Lab lab) {
    double[] start = AXES.stream().mapToDouble(axis -> lab.number(axis.start())).toArray();
    Individual first = firstLayout(lab, start[1]);
    analyse(lab, start, setting -> colonise(lab, firstTrails(lab, first), setting).value());
  }

  /** Step 5: varies one parameter at a time, and goes on from the best setting so far. */
  static double[] analyse(Lab lab, double[] start, ToDoubleFunction<double[]> cost) {
    double[] best = start;
    double lowest = cost.applyAsDouble(start);
    for (int axis = 0; axis < AXES.size(); axis++) {
      for (double value : AXES.get(axis).values(lab)) {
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
  static Individual firstLayout(Lab lab, double beta) {
    int[] busiest = lab.costs().busiestFirst();
    int[] order = new int[busiest.length];
    Arrays.setAll(order, i -> busiest[busiest.length - 1 - i]);
    Colony blind = new Colony(lab, new Trails(lab, 1), 0, beta);
    blind.sniff();
    return blind.build(order);
  }

  /** Every trail starts at 1 / the first layout's cost. */
  static Trails firstTrails(Lab lab, Individual first) {
    Trails trails = new Trails(lab, 1);
    trails.measureBy(first);
    return trails;
  }

  /** Steps 2 to 4 at one setting. Returns the best layout that they found. */
  static Individual colonise(Lab lab, Trails trails, double[] setting) {
    Colony colony = new Colony(lab, trails, setting[0], setting[1]);
    double rho = setting[2];
    TwoOpt twoOpt = new TwoOpt(lab);
    Individual best = new Individual(new int[0], Double.POSITIVE_INFINITY);
    for (int generation = 0; generation < lab.count(GENERATIONS); generation++) {
      lab.beginIteration();
      colony.sniff();
      List<Individual> ants = new ArrayList<>();
      while (ants.size() < lab.count(ANTS)) {
        colony.send(Chance.shuffled(lab.movable(), lab.random()));
        ants.add(twoOpt.descend());
      }
      trails.evaporate(1 - rho);
      ants.forEach(ant -> trails.deposit(ant, rho));
      best = best.orBetter(Individual.best(ants));
    }
    return best;
  }
}
