package org.laydown.dsl.compile.proofs.grid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** Finds more footprint in reach of one facility than the circle of that reach holds. */
final class GridReach {
  /** More than the amount by which a distance may miss its limit. */
  private static final double SLACK = 1e-6;

  private GridReach() {}

  static void check(
      Context context, Inventory inventory, List<CompiledTerm> hard, GridDomains domains) {
    for (CompiledTerm clause : hard) {
      if (!(clause.term() instanceof Term.Pairwise pairwise)) {
        continue;
      }
      for (Product product : pairwise.products()) {
        if (!(product.cost() instanceof PairCost.Above above) || above.measure() != Measure.REACH) {
          continue;
        }
        double circle = Math.PI * Math.pow(above.limit() + SLACK, 2);
        for (var served : byCentre(product.flows(), domains).entrySet()) {
          List<Integer> facilities = List.copyOf(served.getValue());
          double needed =
              facilities.stream()
                  .map(inventory::size)
                  .mapToDouble(size -> size.width() * size.height())
                  .sum();
          if (needed > circle) {
            Blame blame = new Blame(context, inventory, List.of(clause), hard);
            blame.report(
                Code.TOO_LITTLE_AREA,
                facilities,
                (blame.names(facilities) + " need an area of " + Words.number(needed))
                    + (", but only " + Words.rounded(circle) + " is in reach of ")
                    + (inventory.name(served.getKey())
                        + ". "
                        + blame.advice("Lengthen the reach")));
            return;
          }
        }
      }
    }
  }

  /** For each facility, the free ones that must be in its reach. */
  private static Map<Integer, Set<Integer>> byCentre(Flows links, GridDomains domains) {
    Map<Integer, Set<Integer>> served = new TreeMap<>();
    for (int link = 0; link < links.size(); link++) {
      if (!domains.fixes().containsKey(links.from(link))) {
        served.computeIfAbsent(links.to(link), centre -> new TreeSet<>()).add(links.from(link));
      }
    }
    return served;
  }
}
