package org.laydown.solver.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Settings;
import org.laydown.solver.papers.PaperAlgorithms;

/** The algorithms that can be selected by name. */
public final class Algorithms {
  private Algorithms() {}

  private static List<Algorithm> builtIn() {
    return List.of(new Auto(), new Exact());
  }

  public static List<Algorithm> all() {
    List<Algorithm> all = new ArrayList<>(builtIn());
    all.addAll(PaperAlgorithms.all());
    for (Algorithm added : ServiceLoader.load(Algorithm.class)) {
      if (all.stream().anyMatch(known -> known.name().equals(added.name()))) {
        throw new IllegalArgumentException(
            added.getClass().getName() + " is named \"" + added.name() + "\" too. Rename it.");
      }
      all.add(added);
    }
    return List.copyOf(all);
  }

  /** The algorithm that the settings name, once its parameters have been checked. */
  public static Algorithm select(Settings settings) {
    Algorithm algorithm = named(settings.algorithm());
    settings.parameters().forEach((name, value) -> parameter(algorithm, name).check(value));
    return algorithm;
  }

  private static Algorithm named(String name) {
    // The service loader opens every jar on the class path, so it is asked last.
    for (Algorithm algorithm : builtIn()) {
      if (algorithm.name().equals(name)) {
        return algorithm;
      }
    }
    for (Algorithm algorithm : PaperAlgorithms.all()) {
      if (algorithm.name().equals(name)) {
        return algorithm;
      }
    }
    List<Algorithm> all = all();
    for (Algorithm algorithm : all) {
      if (algorithm.name().equals(name)) {
        return algorithm;
      }
    }
    String names = all.stream().map(Algorithm::name).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "There is no algorithm \"" + name + "\". Choose one of: " + names + ".");
  }

  private static Parameter parameter(Algorithm algorithm, String name) {
    for (Parameter parameter : algorithm.parameters()) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    String names =
        algorithm.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        algorithm.name()
            + " has no parameter \""
            + name
            + "\". "
            + (names.isEmpty() ? "It takes none." : "Choose one of: " + names + "."));
  }
}
