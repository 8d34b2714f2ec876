package org.laydown.solver.tradeoff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.geometry.GridTerms;

/** Independent truth for small sites: the front among all layouts, by the plain scorer. */
final class Fronts {
  static final String TRADED = "Hazard";

  private Fronts() {}

  /** A pair of values, rounded so that the order of a sum makes no difference. */
  record Pair(double rest, double traded) {
    static Pair of(Score score) {
      double rest = 0;
      double traded = 0;
      for (Score.Share share : score.terms()) {
        if (!share.term().hard() && share.term().name().startsWith(TRADED)) {
          traded += share.amount();
        } else if (!share.term().hard()) {
          rest += share.amount();
        }
      }
      return new Pair(rounded(rest), rounded(traded));
    }

    private static double rounded(double value) {
      return (float) (Math.rint(value * 1e6) / 1e6) + 0.0;
    }
  }

  /** Trades the soft terms whose names begin with {@link #TRADED}. */
  static Problem trading(Problem.Builder site) {
    List<String> names =
        site.build().terms().stream().map(Term::name).filter(n -> n.startsWith(TRADED)).toList();
    return site.tradeoff(Tradeoff.of("Safety", names)).build();
  }

  /** A builder with a problem's facilities, space and terms. */
  static Problem.Builder copy(Problem problem) {
    Problem.Builder copy = Problem.builder(problem.facilities(), problem.space());
    problem.terms().stream().filter(term -> !GridTerms.builtIn(problem, term)).forEach(copy::add);
    return copy;
  }

  static List<Pair> pairs(List<Solution> front) {
    return front.stream().map(found -> Pair.of(found.score())).toList();
  }

  static List<Pair> enumerated(Problem problem) {
    List<Pair> all = new ArrayList<>();
    for (Layout layout : feasibleLayouts(problem)) {
      Score score = problem.score(layout);
      if (score.feasible()) {
        all.add(Pair.of(score));
      }
    }
    all.sort(Comparator.comparingDouble(Pair::rest).thenComparingDouble(Pair::traded));
    List<Pair> front = new ArrayList<>();
    for (Pair pair : all) {
      if (front.isEmpty() || pair.traded() < front.get(front.size() - 1).traded()) {
        front.add(pair);
      }
    }
    return front;
  }

  /**
   * Whether some point lies above the line between its neighbours, so that no weighting finds it.
   */
  static boolean dented(List<Pair> front) {
    for (int i = 1; i + 1 < front.size(); i++) {
      Pair left = front.get(i - 1);
      Pair right = front.get(i + 1);
      double share = (front.get(i).rest() - left.rest()) / (right.rest() - left.rest());
      if (front.get(i).traded() > left.traded() + share * (right.traded() - left.traded()) + 1e-3) {
        return true;
      }
    }
    return false;
  }

  private static List<Layout> feasibleLayouts(Problem problem) {
    List<Layout> layouts = new ArrayList<>();
    if (problem.phases().isEmpty()) {
      extend(problem, new ArrayList<>(), layouts);
      return layouts;
    }
    layouts.add(new Layout(List.of()));
    for (Phase phase : problem.phases().get().all()) {
      List<Layout> own = feasibleLayouts(phase.problem());
      layouts =
          layouts.stream().flatMap(start -> own.stream().map(end -> joined(start, end))).toList();
    }
    return layouts;
  }

  private static Layout joined(Layout start, Layout end) {
    return new Layout(Stream.of(start, end).flatMap(part -> part.placements().stream()).toList());
  }

  private static void extend(Problem problem, List<Placement> placed, List<Layout> layouts) {
    if (placed.size() == problem.facilities().size()) {
      if (problem.score(new Layout(placed)).feasible()) {
        layouts.add(new Layout(placed));
      }
      return;
    }
    for (Placement spot : spots(problem, placed.size())) {
      if (!placed.contains(spot)) {
        placed.add(spot);
        extend(problem, placed, layouts);
        placed.remove(placed.size() - 1);
      }
    }
  }

  private static List<? extends Placement> spots(Problem problem, int facility) {
    if (!(problem.space() instanceof Space.Grid grid)) {
      return ((Space.Locations) problem.space()).all();
    }
    Size size = Objects.requireNonNull(problem.facilities().get(facility).size());
    Set<Footprint> spots = new LinkedHashSet<>();
    for (int x = 0; x < grid.width(); x++) {
      for (int y = 0; y < grid.height(); y++) {
        spots.add(new Footprint(x, y, size.width(), size.height()));
        if (size.rotatable()) {
          spots.add(new Footprint(x, y, size.height(), size.width()));
        }
      }
    }
    spots.removeIf(spot -> spot.right() > grid.width() || spot.top() > grid.height());
    return List.copyOf(spots);
  }
}
