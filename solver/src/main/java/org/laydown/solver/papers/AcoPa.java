package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.engine.RandomChoice;

/** Ant colony optimisation with parametric analysis, ACO-PA, of Calis and Yuksel (2015). */
final class AcoPa extends PaperAlgorithm {
  private static final Parameter ANTS = Parameters.ants(10);
  private static final Parameter GENERATIONS =
      new Parameter("generations", "Iterations at each setting", 30, 1, 1e9, true);

  AcoPa() {
    super(
        "aco-pa",
        "Ant colony with 2-opt that sweeps its own alpha, beta and rho (Calis and Yuksel).",
        Stream.concat(Stream.of(ANTS, GENERATIONS), ParametricAnalysis.parameters())
            .toArray(Parameter[]::new));
  }

  @Override
  void attempt(SearchContext context) {
    ParametricAnalysis analysis = new ParametricAnalysis(context);
    Individual first = firstLayout(context, analysis.beta());
    do {
      colonise(context, firstTrails(context, first), analysis);
    } while (analysis.nextSetting());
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

  /** Steps 2 to 4, at the setting that the analysis is trying. */
  static void colonise(SearchContext context, Trails trails, ParametricAnalysis analysis) {
    Colony colony = new Colony(context, trails, analysis.alpha(), analysis.beta());
    TwoOpt twoOpt = new TwoOpt(context);
    for (int generation = 0; generation < context.count(GENERATIONS); generation++) {
      context.beginIteration();
      colony.sniff();
      List<Individual> ants = new ArrayList<>();
      while (ants.size() < context.count(ANTS)) {
        colony.send(RandomChoice.shuffled(context.movable(), context.random()));
        Individual ant = twoOpt.descend();
        analysis.observe(ant.value());
        ants.add(ant);
      }
      trails.evaporate(1 - analysis.rho());
      ants.forEach(ant -> trails.deposit(ant, analysis.rho()));
      context.report(ants);
    }
  }
}
