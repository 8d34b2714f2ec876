package org.laydown.solver.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/**
 * What is to be compared. All entrants have the same limits, threads and seeds. The factories check
 * everything before anything runs, and throw {@link IllegalArgumentException} with a message for
 * users.
 *
 * @param entrants in a sweep of two parameters, the second one varies fastest
 * @param runs how many seeds each entrant gets
 * @param sweeps the swept parameters; empty when algorithms are compared
 */
public record Contest(List<Entrant> entrants, int runs, List<Sweep> sweeps) {
  /** The number of runs that front ends offer. */
  public static final int STANDARD_RUNS = 5;

  /** The length of a run whose settings have no limit. */
  public static final Duration STANDARD_TIME = Duration.ofSeconds(1);

  private static final int MOST_RUNS = 1000;

  /** Copies the lists, and refuses an empty contest. */
  public Contest {
    entrants = List.copyOf(entrants);
    sweeps = List.copyOf(sweeps);
    if (entrants.isEmpty()) {
      throw new IllegalArgumentException("There is nothing to compare. Choose an algorithm.");
    }
    if (runs < 1 || runs > MOST_RUNS) {
      throw new IllegalArgumentException(
          "Runs cannot be " + runs + ". Give 1 to " + MOST_RUNS + ".");
    }
    entrants.forEach(entrant -> Solver.check(entrant.settings()));
  }

  /** What is compared when the user does not choose: all but {@code exact}, which is for proofs. */
  public static List<String> standardAlgorithms() {
    return Solver.algorithms().stream()
        .map(Algorithm::name)
        .filter(name -> !name.equals("exact"))
        .toList();
  }

  /**
   * Algorithms against each other.
   *
   * @param settings the limits, threads and first seed; its parameters stay with its own algorithm
   * @param parameters each goes to all the algorithms that have one of that name
   */
  public static Contest of(
      Settings settings, List<String> algorithms, Map<String, Double> parameters, int runs) {
    List<Entrant> entrants = new ArrayList<>();
    for (String name : algorithms.stream().distinct().toList()) {
      Settings own = limited(settings).overriddenBy(Settings.DEFAULTS.withAlgorithm(name));
      for (Parameter parameter : parametersOf(name)) {
        Double value = parameters.get(parameter.name());
        own = value == null ? own : own.withParameter(parameter.name(), value);
      }
      entrants.add(new Entrant(name, own));
    }
    Contest contest = new Contest(entrants, runs, List.of());
    parameters.keySet().forEach(contest::requireTaker);
    return contest;
  }

  /** The settings' algorithm at every combination of one or two parameters' values. */
  public static Contest sweep(Settings settings, List<Sweep> sweeps, int runs) {
    long different = sweeps.stream().map(Sweep::parameter).distinct().count();
    if (different < 1 || different > 2 || different != sweeps.size()) {
      throw new IllegalArgumentException(
          "Cannot sweep "
              + sweeps.stream().map(Sweep::parameter).toList()
              + ". Give one parameter, or two different ones.");
    }
    List<Entrant> cells = List.of(new Entrant("", limited(settings)));
    for (Sweep sweep : sweeps) {
      cells =
          cells.stream()
              .flatMap(cell -> sweep.values().stream().map(v -> with(cell, sweep.parameter(), v)))
              .toList();
    }
    return new Contest(cells, runs, sweeps);
  }

  /** The first entrant's settings, whose limits, threads and seed all share. */
  public Settings settings() {
    return entrants.get(0).settings();
  }

  /** How many runs there are in all. */
  public int size() {
    return entrants.size() * runs;
  }

  private static Entrant with(Entrant cell, String parameter, double value) {
    String before = cell.label().isEmpty() ? "" : cell.label() + ", ";
    return new Entrant(
        before + parameter + "=" + Sweep.text(value),
        cell.settings().withParameter(parameter, value));
  }

  /** Without a limit each algorithm would stop when it likes, which is no comparison. */
  private static Settings limited(Settings settings) {
    boolean unlimited = settings.time().isEmpty() && settings.iterations().isEmpty();
    return (unlimited ? settings.withTime(STANDARD_TIME) : settings).withAlternatives(0);
  }

  private static List<Parameter> parametersOf(String name) {
    return Solver.algorithms().stream()
        .filter(algorithm -> algorithm.name().equals(name))
        .flatMap(algorithm -> algorithm.parameters().stream())
        .toList();
  }

  private void requireTaker(String parameter) {
    List<String> known =
        entrants.stream()
            .flatMap(entrant -> parametersOf(entrant.settings().algorithm()).stream())
            .map(Parameter::name)
            .distinct()
            .toList();
    if (!known.contains(parameter)) {
      throw new IllegalArgumentException(
          "None of these algorithms has a parameter \""
              + parameter
              + "\". "
              + (known.isEmpty()
                  ? "They take none."
                  : "Choose one of: " + String.join(", ", known) + "."));
    }
  }
}
