package org.laydown.dsl.compile.proofs.locations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.proofs.Clique;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;

/**
 * Finds more facilities to be kept apart than the locations can hold. It sorts the locations into
 * clusters within which every two break the constraint, so that each holds one facility at most.
 */
final class LocationPacking {
  private LocationPacking() {}

  /** Whether a proof was reported. */
  static boolean check(
      Context context, Inventory inventory, List<CompiledTerm> hard, LocationDomains domains) {
    for (Clique clique : Clique.in(hard, facility -> true)) {
      List<Integer> facilities = clique.facilities();
      Set<CompiledTerm> cause = Blame.none();
      cause.add(clique.clause());
      List<Location> all = domains.locations();
      int room = clusters(all, clique, domains);
      if (room >= facilities.size()) {
        BitSet open = new BitSet();
        facilities.forEach(facility -> open.or(domains.left(facility)));
        if (open.cardinality() < all.size()) {
          room = clusters(open.stream().mapToObj(all::get).toList(), clique, domains);
          cause.addAll(domains.blame(facilities, open));
        }
      }
      if (room < facilities.size()) {
        Blame blame = new Blame(context, inventory, cause, hard);
        blame.report(
            Code.NEVER_HOLDS,
            facilities,
            (blame.names(facilities) + " are " + facilities.size() + " facilities, but at most ")
                + (room + " can be placed without two of them breaking a constraint. ")
                + blame.advice(blame.area() ? "Enlarge or add locations" : "Add locations"));
        return true;
      }
    }
    return false;
  }

  /** How many clusters first fit makes. It stops once there is one for each facility. */
  private static int clusters(List<Location> locations, Clique clique, LocationDomains domains) {
    PairCost cost = clique.cost();
    List<List<Location>> clusters = new ArrayList<>();
    // A location comes once for each facility that it holds, and may then join its own cluster.
    for (Location here :
        locations.stream()
            .flatMap(
                one ->
                    Collections.nCopies(
                        Math.min(domains.capacity(one), clique.facilities().size()), one)
                        .stream())
            .toList()) {
      clusters.stream()
          .filter(
              cluster ->
                  cluster.stream()
                      .allMatch(
                          there -> cost.between(here, there) > 0 && cost.between(there, here) > 0))
          .findFirst()
          .ifPresentOrElse(
              cluster -> cluster.add(here), () -> clusters.add(new ArrayList<>(List.of(here))));
      if (clusters.size() >= clique.facilities().size()) {
        break;
      }
    }
    return clusters.size();
  }
}
