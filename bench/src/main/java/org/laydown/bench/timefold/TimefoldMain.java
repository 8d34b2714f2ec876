package org.laydown.bench.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.laydown.bench.instances.Instance;

/**
 * FILE SECONDS SEED [TARGET]: one Timefold run, printed as rots.c prints its own. It anneals with
 * swap moves, from a temperature that is set from the site's own swap prices.
 */
public final class TimefoldMain {
  /**
   * Annealing from here did better than late acceptance, Timefold's default, on each kind tried.
   */
  private static final double START_SHARE = 0.15;

  private static final int SAMPLES = 200;

  private TimefoldMain() {}

  /** The best layout of one run in this process. */
  public static int[] solve(Instance instance, long seed, Duration time) {
    PlannedLayout seating = new PlannedLayout(instance, new Random(seed));
    TerminationConfig limits = new TerminationConfig().withSpentLimit(time);
    return SolverFactory.<PlannedLayout>create(config(seating, seed, limits))
        .buildSolver()
        .solve(seating)
        .placements();
  }

  public static void main(String[] arguments) {
    Instance instance = Instance.of(Path.of(arguments[0]));
    long seed = Long.parseLong(arguments[2]);
    PlannedLayout seating = new PlannedLayout(instance, new Random(seed));
    TerminationConfig limits =
        new TerminationConfig()
            .withMillisecondsSpentLimit(Math.round(1000 * Double.parseDouble(arguments[1])));
    long target = arguments.length > 3 ? Long.parseLong(arguments[3]) : Long.MIN_VALUE;
    Solver<PlannedLayout> solver =
        SolverFactory.<PlannedLayout>create(config(seating, seed, limits)).buildSolver();
    long start = System.nanoTime();
    AtomicLong improved = new AtomicLong(start);
    solver.addEventListener(
        event -> {
          improved.set(System.nanoTime());
          // Timefold's own score limit would count as progress, and cool the annealing too soon.
          HardSoftLongScore score = event.getNewBestSolution().score();
          if (score.isFeasible() && -score.softScore() <= target) {
            solver.terminateEarly();
          }
        });
    PlannedLayout best = solver.solve(seating);
    System.out.println(
        -best.score().softScore()
            + " "
            + (improved.get() - start) / 1e9
            + " "
            + ((DefaultSolver<PlannedLayout>) solver).getMoveEvaluationCount()
            + " "
            + (System.nanoTime() - start) / 1e9
            + Arrays.stream(best.placements())
                .mapToObj(p -> " " + p)
                .collect(Collectors.joining()));
  }

  private static SolverConfig config(PlannedLayout seating, long seed, TerminationConfig limits) {
    long temperature = Math.max(1, Math.round(START_SHARE * meanSwapPrice(seating)));
    LocalSearchAcceptorConfig acceptor =
        new LocalSearchAcceptorConfig()
            .withSimulatedAnnealingStartingTemperature("0hard/" + temperature + "soft");
    return new SolverConfig()
        .withSolutionClass(PlannedLayout.class)
        .withEntityClasses(PlannedFacility.class)
        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
        .withRandomSeed(seed)
        .withScoreDirectorFactory(
            new ScoreDirectorFactoryConfig()
                .withIncrementalScoreCalculatorClass(IncrementalScore.class))
        .withTerminationConfig(limits)
        .withPhases(
            new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new SwapMoveSelectorConfig())
                .withAcceptorConfig(acceptor)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
  }

  private static double meanSwapPrice(PlannedLayout seating) {
    Random random = new Random(0);
    int[] at = seating.placements();
    long cost = seating.instance().score(at).cost();
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int a = random.nextInt(at.length);
      int b = random.nextInt(at.length);
      int[] swapped = at.clone();
      swapped[a] = at[b];
      swapped[b] = at[a];
      sum += (double) Math.abs(seating.instance().score(swapped).cost() - cost);
    }
    return sum / SAMPLES;
  }
}
