package org.laydown.report.drawing;

import java.util.List;
import java.util.Map;
import org.laydown.report.explain.Numbers;
import org.laydown.report.explain.PairSums;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** The strongest flows between facilities, both directions and all terms together. */
final class FlowLines {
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
    strongest = pairs.largest(MOST, pair -> true);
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
          new Figure.Line(Lines.arc(from.centre(), to.centre())),
          sketch.line(Palette.FLOW, 0.5 + 4.5 * weight).faded(0.2 + 0.35 * weight),
          List.of(tooltip),
          new Subject.OfFlow(a, b));
      String cut =
          pairs.size() > MOST ? " (the " + MOST + " strongest of " + pairs.size() + ")" : "";
      legend.explain(sketch.line(Palette.FLOW, 3).faded(0.5), "Flow, by weight" + cut);
    }
  }
}
