package org.laydown.dsl.compile.rules;

import java.util.List;
import org.laydown.dsl.compile.formulas.Closures;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;

/** Whether a rule is sure to give 0, wherever the facilities stand. */
final class NeverMatches {
  /** After so many pairs of locations, the rule has the benefit of the doubt. */
  private static final long TRIALS = 3_000_000;

  private NeverMatches() {}

  static boolean holds(Inventory inventory, Expanded rule) {
    List<Location> locations = inventory.locations();
    if (!rule.joint().stream().allMatch(match -> match.range().isZero())) {
      return false;
    }
    long trials = 0;
    for (Bundle bundle : rule.bundles()) {
      if (bundle.idle() || Range.of(bundle.formula()).isZero()) {
        continue;
      }
      boolean pairs = bundle.pairwise();
      trials += (long) locations.size() * (pairs ? locations.size() : 1);
      if (locations.isEmpty() || trials > TRIALS) {
        return false;
      }
      PairCost cost = Closures.exact(bundle.formula());
      for (Location here : locations) {
        for (Location there : pairs ? locations : List.of(here)) {
          if ((!pairs || !inventory.space().clash(here, there)) && cost.between(here, there) != 0) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
