package org.laydown.dsl.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** The words that are not keywords and need no declaration, each with a line about it. */
final class Vocabulary {
  static final Map<String, String> FUNCTIONS =
      Map.of(
          "min", "The smallest of its values",
          "max", "The largest of its values",
          "abs", "A number without its sign",
          "sqrt", "The square root");

  static final Map<String, String> BUILT_IN =
      Map.of(
          "area", "The area, or 0 if none is given",
          "location", "Where the facility stands",
          "moved", "Whether it stands elsewhere than in the current layout",
          "x", "How far to the right; on a grid, of the centre",
          "y", "How far up; on a grid, of the centre");

  private static final Map<String, String> SETTINGS =
      Map.of(
          "algorithm", "How to search",
          "time", "How long to search, such as 10s",
          "iterations", "How many iterations to search for",
          "target", "Stop at a layout that costs this or less",
          "seed", "Where the random numbers start",
          "threads", "How many threads search",
          "alternatives", "How many different layouts to keep",
          "estimate", "Which bound of uncertain cells to use");

  private Vocabulary() {}

  static Map<String, String> algorithms() {
    Map<String, String> all = new LinkedHashMap<>();
    Solver.algorithms().forEach(algorithm -> all.put(algorithm.name(), algorithm.description()));
    return all;
  }

  /** What a solver block may set: the settings, and the parameters of the algorithm it names. */
  static Map<String, String> settings(List<Token> block) {
    String chosen = Settings.DEFAULTS.algorithm();
    for (int i = 0; i + 2 < block.size(); i++) {
      if (block.get(i).is("algorithm") && block.get(i + 1).is("=")) {
        chosen = block.get(i + 2).value();
      }
    }
    Map<String, String> all = new HashMap<>(SETTINGS);
    for (Algorithm algorithm : Solver.algorithms()) {
      if (algorithm.name().equals(chosen)) {
        for (Parameter parameter : algorithm.parameters()) {
          all.put(
              parameter.name(),
              parameter.description() + " (default " + Words.number(parameter.standard()) + ")");
        }
      }
    }
    return all;
  }
}
