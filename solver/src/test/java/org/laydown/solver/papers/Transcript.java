package org.laydown.solver.papers;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.WorkingLayout;

/**
 * An algorithm's whole run as seen from outside: the layouts that it scores, and what it reports.
 * Tests work out from a paper's equations what must come next, and so need no part of the loop.
 */
final class Transcript {
  /** A layout and the plain scorer's cost. */
  record Scored(int[] genes, double cost) {
    /** How many facilities stand elsewhere in another layout. */
    int distance(Scored other) {
      int distance = 0;
      for (int f = 0; f < genes.length; f++) {
        distance += genes[f] == other.genes[f] ? 0 : 1;
      }
      return distance;
    }
  }

  /**
   * One generation.
   *
   * @param scored the layouts that it built or bred, in order
   * @param population those that it reported at its end, in order
   * @param findings as they stood then
   */
  record Step(
      long number, List<Scored> scored, List<Scored> population, Map<String, Double> findings) {}

  private final Search real;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Double, Scored> byCost = new HashMap<>();
  private final Map<String, Double> findings = new HashMap<>();
  private List<Scored> scored = new ArrayList<>();
  private int iterationsLeft;

  private Transcript(Search real, int iterations) {
    this.real = real;
    iterationsLeft = iterations;
  }

  /** Runs an algorithm on one thread. The parameters are written as in "ants=5 rho=0.5". */
  static Transcript of(PaperAlgorithm algorithm, Problem site, int iterations, String parameters) {
    Transcript transcript = new Transcript(Contexts.search(site, settings(parameters)), iterations);
    algorithm.run(transcript.search());
    return transcript;
  }

  static Settings settings(String parameters) {
    Settings settings = Settings.DEFAULTS;
    for (String parameter : parameters.split(" ")) {
      String[] parts = parameter.split("=");
      settings = settings.withParameter(parts[0], Double.parseDouble(parts[1]));
    }
    return settings;
  }

  List<Step> steps() {
    return steps;
  }

  /** The findings at the end of the run. */
  Map<String, Double> findings() {
    return findings;
  }

  Placement placement(int facility, int number) {
    return real.placement(facility, number);
  }

  Scored score(int[] genes) {
    Placement[] placements = new Placement[genes.length];
    Arrays.setAll(placements, f -> placement(f, genes[f]));
    return new Scored(genes, real.problem().score(new Layout(List.of(placements))).cost());
  }

  /** The layout in which two facilities have changed places. */
  Scored exchanged(Scored layout, int a, int b) {
    int[] genes = layout.genes().clone();
    genes[a] = layout.genes()[b];
    genes[b] = layout.genes()[a];
    return score(genes);
  }

  /** Algorithm 1 of Vu et al.: every exchange in turn, each kept if it gains. */
  Scored afterOnePass(Scored start) {
    Scored layout = start;
    for (int a = 0; a < start.genes().length; a++) {
      for (int b = a + 1; b < start.genes().length; b++) {
        Scored next = exchanged(layout, a, b);
        layout = next.cost() < layout.cost() ? next : layout;
      }
    }
    return layout;
  }

  static List<Double> costs(List<Scored> layouts) {
    return layouts.stream().map(Scored::cost).toList();
  }

  private Search search() {
    return proxy(
        Search.class,
        (proxy, method, arguments) -> {
          switch (method.getName()) {
            case "nextIteration":
              return iterationsLeft-- > 0 && real.nextIteration();
            case "newLayout":
              return watched(real.newLayout());
            case "offer":
              WorkingLayout offered = (WorkingLayout) arguments[0];
              byCost.put(offered.value(), score(offered.placements()));
              return null;
            case "report":
              findings.put((String) arguments[0], (Double) arguments[2]);
              return null;
            case "reportGeneration":
              List<Scored> members =
                  Arrays.stream((double[]) arguments[1]).mapToObj(byCost::get).toList();
              steps.add(new Step((Long) arguments[0], scored, members, Map.copyOf(findings)));
              scored = new ArrayList<>();
              return null;
            default:
              return method.invoke(real, arguments);
          }
        });
  }

  private WorkingLayout watched(WorkingLayout layout) {
    return proxy(
        WorkingLayout.class,
        (proxy, method, arguments) -> {
          Object result = method.invoke(layout, arguments);
          if (method.getName().equals("set")) {
            scored.add(score(layout.placements()));
          }
          return result;
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
