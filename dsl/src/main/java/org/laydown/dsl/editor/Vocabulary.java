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
      Map.ofEntries(
          Map.entry(
              "min",
              "The smallest of its values, or over a group: min(metres(f, t) for t in toilets)"),
          Map.entry(
              "max",
              "The largest of its values, or over a group: max(metres(f, t) for t in toilets)"),
          Map.entry(
              "sum", "The sum over a group: sum(g.weight for g in facilities where g in slab)"),
          Map.entry(
              "count", "How many of a group it is true for: count(g in north for g in cabins)"),
          Map.entry(
              "any",
              "Whether it is true for one of a group: any(metres(f, c) <= 30 for c in cranes)"),
          Map.entry(
              "all",
              "Whether it is true for all of a group: all(metres(f, t) > 20 for t in tanks)"),
          Map.entry("abs", "A number without its sign"),
          Map.entry("sqrt", "The square root"),
          Map.entry("pow", "The first number to the power of the second"),
          Map.entry("ln", "The natural logarithm"),
          Map.entry("log10", "The logarithm to base 10"),
          Map.entry("angle", "The angle at the second of three places, from 0 to 180 degrees"));

  static final Map<String, String> BUILT_IN =
      Map.of(
          "area",
          "The area, or 0 if none is given",
          "location",
          "Where the facility stands",
          "from",
          "Where the facility stood before its move",
          "moved",
          "Whether it stands elsewhere than in the current layout",
          "x",
          "How far to the right; on a grid, of the centre",
          "y",
          "How far up; on a grid, of the centre");

  static final Map<String, String> OF_PHASES =
      Map.of(
          "lasting", "What the phase's cost is multiplied by; 1 if left out",
          "move",
              "A facility that stands elsewhere than in the phase before. f.from is where it stood",
          "arrival",
              "A facility that was not on site in the phase before. All of the first phase arrive");

  private static final Map<String, String> SETTINGS =
      Map.of(
          "start",
          "The named layout that the search starts from",
          "algorithm",
          "How to search",
          "time",
          "How long to search, such as 10s",
          "iterations",
          "How many iterations to search for",
          "target",
          "Stop at a layout that costs this or less",
          "seed",
          "Where the random numbers start",
          "threads",
          "How many threads search",
          "alternatives",
          "How many different layouts to keep",
          "estimate",
          "Which bound of uncertain cells to use");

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
