package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.engine.Tolerance;

/**
 * Step 5 of ACO-PA: varies alpha, then beta, then rho, each from the best setting so far. A setting
 * is judged by its best ant, and a tie by the mean of its ants. The best setting is reported as
 * soon as it leads, so a run that is cut short has findings too.
 */
final class ParametricAnalysis {
  /** A setting is an array of alpha, beta and rho, in this order. */
  private static final List<ParameterRange> AXES =
      List.of(
          ParameterRange.of(Parameters.alpha(0.1), 0, 1, 0.1),
          ParameterRange.of(Parameters.beta(2), 0, 5, 0.5),
          ParameterRange.of(Parameters.evaporation(0.1), 0, 1, 0.1));

  /** A setting, and how its ants have done. */
  private static final class Trial {
    private final double[] setting;
    private double lowest = Double.POSITIVE_INFINITY;
    private double mean;
    private long ants;

    Trial(double[] setting) {
      this.setting = setting;
    }
  }

  private final SearchContext context;
  private final double[][] sweeps;
  private final int settings;
  private Trial trial;
  private Trial best;
  private int axis;
  private int step;
  private int tried = 1;

  ParametricAnalysis(SearchContext context) {
    this.context = context;
    trial = new Trial(AXES.stream().mapToDouble(range -> context.number(range.start())).toArray());
    best = trial;
    sweeps = AXES.stream().map(range -> range.values(context)).toArray(double[][]::new);
    settings = 1 + Arrays.stream(sweeps).mapToInt(values -> values.length).sum();
    report();
  }

  static Stream<Parameter> parameters() {
    return AXES.stream().flatMap(ParameterRange::parameters);
  }

  double alpha() {
    return trial.setting[0];
  }

  double beta() {
    return trial.setting[1];
  }

  double rho() {
    return trial.setting[2];
  }

  /** Takes the value of one ant at the present setting. */
  void observe(double value) {
    trial.lowest = Math.min(trial.lowest, value);
    trial.mean += (value - trial.mean) / ++trial.ants;
    if (trial.lowest < best.lowest - Tolerance.tie(best.lowest)) {
      best = trial;
    }
    report();
  }

  /** Goes on to the next setting. False when all have been tried. */
  boolean nextSetting() {
    if (trial.lowest <= best.lowest + Tolerance.tie(best.lowest)
        && trial.mean < best.mean - Tolerance.tie(best.mean)) {
      best = trial;
      report();
    }
    while (axis < AXES.size() && step == sweeps[axis].length) {
      axis++;
      step = 0;
    }
    if (axis == AXES.size()) {
      return false;
    }
    double[] setting = best.setting.clone();
    setting[axis] = sweeps[axis][step++];
    trial = new Trial(setting);
    tried++;
    return true;
  }

  private void report() {
    context.search().report("alpha", "Best influence of the pheromone", best.setting[0]);
    context.search().report("beta", "Best influence of the heuristic information", best.setting[1]);
    context.search().report("rho", "Best evaporation", best.setting[2]);
    context.search().report("settings", "Settings tried, of " + settings, tried);
  }
}
