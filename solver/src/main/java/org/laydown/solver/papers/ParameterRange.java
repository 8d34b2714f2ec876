package org.laydown.solver.papers;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.solver.api.Parameter;

/** A parameter that ACO-PA analyses: where it starts, and the limits and step of its sweep. */
record ParameterRange(Parameter start, Parameter least, Parameter most, Parameter step) {
  /** A finer step than a range has room for is widened. */
  private static final int MOST_STEPS = 1000;

  /** Lets a last step that rounding has pushed past the limit still count. */
  private static final double ROUNDING = 1e-9;

  static ParameterRange of(Parameter start, double least, double most, double step) {
    return new ParameterRange(
        start,
        part(start, "_min", "Lowest " + start.name() + " to try", least),
        part(start, "_max", "Highest " + start.name() + " to try", most),
        part(start, "_step", "Step between them; 0 holds " + start.name() + " still", step));
  }

  private static Parameter part(Parameter start, String suffix, String text, double standard) {
    return new Parameter(start.name() + suffix, text, standard, 0, start.most(), false);
  }

  Stream<Parameter> parameters() {
    return Stream.of(start, least, most, step);
  }

  /** The values to try, from the smaller limit up; none if the step is 0. */
  double[] values(SearchContext context) {
    if (context.number(step) == 0) {
      return new double[0];
    }
    double from = Math.min(context.number(least), context.number(most));
    double to = Math.max(context.number(least), context.number(most));
    double stride = Math.max(context.number(step), (to - from) / MOST_STEPS);
    return IntStream.rangeClosed(0, (int) ((to - from) / stride + ROUNDING))
        .mapToDouble(i -> Math.min(to, from + i * stride))
        .toArray();
  }
}
