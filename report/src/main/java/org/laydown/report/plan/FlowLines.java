package org.laydown.report.plan;

import java.util.List;
import java.util.Map;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Subject;
import org.laydown.report.explain.PairSums;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** The strongest flows between facilities, both directions and all terms together. */
final class FlowLines {
  /** About one line for each facility can still be followed by eye. */
  private static final int FEWEST = 15;

  private static final int MOST = 40;

  private final Problem problem;
  private final PairSums pairs;
  private final List<Integer> strongest;

  FlowLines(Problem problem) {
    this.problem = problem;
    PairSums links = new PairSums();
    for (Term term : problem.terms()) {
      if (term instanceof Term.Pairwise pairwise && !term.hard()) {
        Term.Distance distance = pairwise.distance();
        for (Product product : pairwise.products()) {
          if (distance != null && product.cost().equals(distance.measure())) {
            add(product.flows(), links);
          }
        }
      }
    }
    pairs = links.merged(problem.facilities().size());
    int lines = Math.max(FEWEST, Math.min(MOST, problem.facilities().size() + 5));
    strongest = pairs.largest(lines, pair -> true);
  }

  /** Just inside a box, clear of the label in its middle. */
  private static Point end(Box box, Box other) {
    return PlaneGeometry.between(box.centre(), box.exitTowards(other.centre()), 0.7);
  }

  private static void add(Flows flows, PairSums links) {
    for (int link = 0; link < flows.size(); link++) {
      if (flows.from(link) != flows.to(link) && flows.weight(link) > 0) {
        links.add(flows.from(link), flows.to(link), flows.weight(link));
      }
    }
  }

  void draw(Sketch sketch, Legend legend, Map<Integer, Box> boxes) {
    for (int rank = strongest.size() - 1; rank >= 0; rank--) {
      int pair = strongest.get(rank);
      int a = pairs.first(pair);
      int b = pairs.second(pair);
      Box from = boxes.get(a);
      Box to = boxes.get(b);
      if (from == null || to == null) {
        continue;
      }
      double weight = pairs.amount(pair) / pairs.amount(strongest.get(0));
      String tooltip =
          problem.facilities().get(a).name()
              + (pairs.bothWays(pair) ? " ↔ " : " → ")
              + problem.facilities().get(b).name()
              + ": flow "
              + Numbers.text(pairs.amount(pair));
      sketch.add(
          Layer.FLOWS,
          new Figure.Line(PlaneGeometry.arc(end(from, to), end(to, from))),
          sketch.line(Palette.FLOW, 0.5 + 4.5 * weight).faded(0.2 + 0.35 * weight),
          List.of(tooltip),
          new Subject.OfFlow(a, b));
      String cut =
          pairs.size() > strongest.size()
              ? " (the " + strongest.size() + " strongest of " + pairs.size() + ")"
              : "";
      legend.explain(sketch.line(Palette.FLOW, 3).faded(0.5), "Flow, by weight" + cut);
    }
  }
}
