package org.laydown.solver.papers;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;

/** Hands a test the context of a real, single-threaded search. */
final class Contexts {
  private Contexts() {}

  static SearchContext of(Problem problem) {
    return of(problem, Settings.DEFAULTS);
  }

  static SearchContext of(Problem problem, Settings settings) {
    return new SearchContext(search(problem, settings));
  }

  /** A search that outlives its run, which has no limit and so has never been told to stop. */
  static Search search(Problem problem, Settings settings) {
    List<Search> caught = new ArrayList<>();
    Algorithm catcher =
        new Algorithm() {
          @Override
          public String name() {
            return "catcher";
          }

          @Override
          public String description() {
            return "Returns at once.";
          }

          @Override
          public void run(Search search) {
            caught.add(search);
          }
        };
    SiteKind.run(problem, settings.withThreads(1).withTime(Duration.ofHours(1)))
        .execute(catcher, SearchListener.NONE);
    return caught.get(0);
  }

  /** Facility f costs {@code costs[f][p]} at location p, and nothing else counts. */
  static Problem setup(double[]... costs) {
    return RandomSites.empty(costs.length, costs[0].length)
        .add(new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(Matrix.of(costs))))
        .build();
  }

  /** The plain scorer's cost. */
  static double cost(SearchContext context, int[] genes) {
    List<Placement> placements =
        IntStream.range(0, genes.length)
            .mapToObj(f -> context.search().placement(f, genes[f]))
            .toList();
    return context.search().problem().score(new Layout(placements)).cost();
  }

  /** The costs of an attempt's layouts, in the order in which it offers them. */
  static List<Double> offers(PaperAlgorithm algorithm, Problem problem, Settings settings) {
    Search real = search(problem, settings);
    List<Double> costs = new ArrayList<>();
    InvocationHandler recorder =
        (proxy, method, arguments) -> {
          if (method.getName().equals("offer")) {
            costs.add(((WorkingLayout) arguments[0]).cost());
          }
          return method.invoke(real, arguments);
        };
    Class<?>[] types = {Search.class};
    algorithm.attempt(
        new SearchContext(
            (Search) Proxy.newProxyInstance(Search.class.getClassLoader(), types, recorder)));
    return costs;
  }

  static double mean(List<Double> costs) {
    return costs.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }
}
