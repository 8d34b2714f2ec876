package org.laydown.dsl.compile.proofs.locations;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;

/** Finds facilities whose areas together are more than those of the locations left to them. */
final class SharedAreas {
  /** The solver allows each location a billionth more than its area. */
  private static final double SLACK = 1 + 1e-8;

  private static final int MOST_SETS = 200;

  private SharedAreas() {}

  /** Whether a proof was reported. Without a shared location, the matching has said it all. */
  static boolean check(
      Context context, Inventory inventory, List<CompiledTerm> hard, LocationDomains domains) {
    if (inventory.space().shared().isEmpty()) {
      return false;
    }
    List<BitSet> sets =
        IntStream.range(0, domains.facilities())
            .mapToObj(domains::left)
            .distinct()
            .sorted(Comparator.comparingInt(BitSet::cardinality))
            .limit(MOST_SETS)
            .toList();
    for (BitSet set : sets) {
      List<Location> places = set.stream().mapToObj(domains.locations()::get).toList();
      double room =
          places.stream()
              .mapToDouble(
                  place -> Objects.requireNonNullElse(place.area(), Double.POSITIVE_INFINITY))
              .sum();
      List<Integer> facilities =
          IntStream.range(0, domains.facilities())
              .filter(f -> area(inventory, f) > 0 && domains.left(f).stream().allMatch(set::get))
              .boxed()
              .toList();
      double needed = facilities.stream().mapToDouble(f -> area(inventory, f)).sum();
      if (!places.isEmpty() && needed > room * SLACK) {
        Blame blame = new Blame(context, inventory, domains.blame(facilities, set), hard);
        List<String> names =
            facilities.stream()
                .map(f -> inventory.name(f) + " (" + Words.number(area(inventory, f)) + ")")
                .toList();
        String where =
            (places.size() == 1 ? "location " : "locations ")
                + Words.and(places.stream().map(place -> Words.name(place.name())).toList());
        Issues.Draft draft =
            blame.report(
                Code.TOO_LITTLE_AREA,
                facilities,
                (Words.and(names)
                        + " need an area of "
                        + Words.number(needed)
                        + ", but can stand only at "
                        + where)
                    + (", with " + Words.number(room) + ". ")
                    + blame.advice(
                        places.size() == 1 ? "Enlarge the location" : "Enlarge a location"));
        places.forEach(
            place ->
                draft.related(
                    context.symbols().all(Kind.LOCATION).get(place.index()).declaration(),
                    "The area of " + Words.location(place) + " has a part"));
        return true;
      }
    }
    return false;
  }

  private static double area(Inventory inventory, int facility) {
    return inventory.areas().getOrDefault(facility, 0.0);
  }
}
