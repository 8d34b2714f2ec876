package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Subject;
import org.laydown.report.explain.PairSums;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.DrawnFacility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.geometry.ScaledMeasure;

/** The strongest flows between facilities, both directions and all terms together. */
final class FlowLines {
  /** About one line for each facility can still be followed by eye. */
  private static final int FEWEST = 15;

  private static final int MOST = 40;

  private final Problem problem;
  private final PairSums pairs;
  private final List<Integer> strongest;

  /** The ways in which each of the strongest flows is measured. */
  private final Map<Integer, Set<PairCost>> measures = new HashMap<>();

  FlowLines(Problem problem) {
    this.problem = problem;
    PairSums links = new PairSums();
    List<Product> products = new ArrayList<>();
    for (Term term : problem.terms()) {
      if (term instanceof Term.Pairwise pairwise && !term.hard()) {
        Term.Distance distance = pairwise.distance();
        for (Product product : pairwise.products()) {
          if (distance != null && product.cost().equals(ScaledMeasure.plain(distance.measure()))) {
            add(product.flows(), links);
            products.add(product);
          }
        }
      }
    }
    pairs = links.merged(problem.facilities().size());
    int lines = Math.max(FEWEST, Math.min(MOST, problem.facilities().size() + 5));
    strongest = pairs.largest(lines, pair -> true);
    if (problem.terrain().isPresent()) {
      products.forEach(this::noteMeasure);
    }
  }

  private void noteMeasure(Product product) {
    Map<Set<Integer>, Integer> shown = new HashMap<>();
    strongest.forEach(pair -> shown.put(Set.of(pairs.first(pair), pairs.second(pair)), pair));
    Flows flows = product.flows();
    for (int link = 0; link < flows.size(); link++) {
      Integer pair =
          flows.from(link) == flows.to(link)
              ? null
              : shown.get(Set.of(flows.from(link), flows.to(link)));
      if (pair != null) {
        measures.computeIfAbsent(pair, key -> new HashSet<>()).add(product.cost());
      }
    }
  }

  /**
   * The walked way of a flow that is measured by walking; otherwise, or if no walk leads there,
   * empty.
   */
  private List<Point> walk(int pair, Placement from, Placement to) {
    Terrain terrain = problem.terrain().orElse(null);
    if (terrain == null) {
      return List.of();
    }
    return measures.getOrDefault(pair, Set.of()).contains(terrain.walking())
        ? terrain.way(from, to)
        : List.of();
  }

  /** A walk whose ends, unless they are doors, stay clear of the labels. */
  private static List<Point> trimmed(List<Point> walk, DrawnFacility from, DrawnFacility to) {
    List<Point> points = new ArrayList<>(walk);
    for (DrawnFacility end : List.of(from, to)) {
      if (PlaneGeometry.distance(points.get(0), end.box().centre()) < 1e-6 * end.box().width()) {
        points.set(0, end(end, points.get(1)));
      }
      Collections.reverse(points);
    }
    return points;
  }

  /**
   * Just inside a box, clear of the label in its middle. A true outline is measured from its
   * centroid.
   */
  private static Point end(DrawnFacility facility, Point towards) {
    Point centre = facility.box().centre();
    return facility.rectangular()
        ? PlaneGeometry.between(centre, facility.box().exitTowards(towards), 0.7)
        : centre;
  }

  private static void add(Flows flows, PairSums links) {
    for (int link = 0; link < flows.size(); link++) {
      if (flows.from(link) != flows.to(link) && flows.weight(link) > 0) {
        links.add(flows.from(link), flows.to(link), flows.weight(link));
      }
    }
  }

  void draw(
      Sketch sketch,
      Legend legend,
      Map<Integer, Placement> placed,
      Map<Integer, DrawnFacility> drawn) {
    for (int rank = strongest.size() - 1; rank >= 0; rank--) {
      int pair = strongest.get(rank);
      int a = pairs.first(pair);
      int b = pairs.second(pair);
      DrawnFacility from = drawn.get(a);
      DrawnFacility to = drawn.get(b);
      if (from == null || to == null) {
        continue;
      }
      List<Point> walk =
          walk(pair, Objects.requireNonNull(placed.get(a)), Objects.requireNonNull(placed.get(b)));
      List<Point> line =
          walk.size() < 2
              ? PlaneGeometry.arc(end(from, to.box().centre()), end(to, from.box().centre()))
              : trimmed(walk, from, to);
      double weight = pairs.amount(pair) / pairs.amount(strongest.get(0));
      // A walk runs along walls, where the faintest line would be lost.
      double strength = walk.size() > 2 ? Math.max(0.2, weight) : weight;
      String tooltip =
          problem.facilities().get(a).name()
              + (pairs.bothWays(pair) ? " ↔ " : " → ")
              + problem.facilities().get(b).name()
              + ": flow "
              + Numbers.text(pairs.amount(pair))
              + (walk.size() < 2
                  ? ""
                  : ", walking "
                      + (Numbers.text(PlaneGeometry.length(walk)) + " " + problem.unit()).strip());
      sketch.add(
          Layer.FLOWS,
          new Figure.Line(line),
          sketch.line(Palette.FLOW, 0.5 + 4.5 * strength).faded(0.2 + 0.35 * strength),
          List.of(tooltip),
          new Subject.OfFlow(a, b));
      String cut =
          pairs.size() > strongest.size()
              ? " (the " + strongest.size() + " strongest of " + pairs.size() + ")"
              : "";
      legend.explain(Layer.FLOWS, sketch.line(Palette.FLOW, 3).faded(0.5), "Flow, by weight" + cut);
    }
  }
}
