package org.laydown.solver.papers;

import org.laydown.solver.api.Parameter;

/** Parameters that several algorithms have, each with its own paper's value. */
final class Parameters {
  private Parameters() {}

  static Parameter generations(int standard) {
    return new Parameter(
        "generations", "Iterations before it starts afresh", standard, 1, 1e9, true);
  }

  static Parameter population(int standard) {
    return new Parameter("population", "Layouts in a generation", standard, 2, 5000, true);
  }

  static Parameter ants(int standard) {
    return count("ants", "Layouts built in an iteration", standard);
  }

  static Parameter alpha(double standard) {
    return exponent("alpha", "Influence of the pheromone", standard);
  }

  static Parameter beta(double standard) {
    return exponent("beta", "Influence of the heuristic information", standard);
  }

  static Parameter evaporation(double standard) {
    return share("rho", "Share of the pheromone that evaporates in an iteration", standard);
  }

  static Parameter mutationDecay(double standard) {
    return new Parameter(
        "rho", "How fast mutation weakens as affinity rises", standard, 0, 1000, false);
  }

  static Parameter count(String name, String description, int standard) {
    return new Parameter(name, description, standard, 1, 1000, true);
  }

  static Parameter share(String name, String description, double standard) {
    return new Parameter(name, description, standard, 0, 1, false);
  }

  static Parameter exponent(String name, String description, double standard) {
    return new Parameter(name, description, standard, 0, 10, false);
  }
}
