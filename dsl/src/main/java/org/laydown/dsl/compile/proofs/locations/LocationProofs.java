package org.laydown.dsl.compile.proofs.locations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Term;
import org.laydown.solver.matching.Matching;

/** Shows, where it can, that a site has too few locations for some of its facilities. */
public final class LocationProofs {
  /** What the proofs take for each facility and location. */
  public static final int BYTES_A_CELL = LocationDomains.BYTES_A_CELL;

  private static final int MOST_RETRIES = 10;

  private final Context context;
  private final Inventory inventory;
  private final List<CompiledTerm> all;
  private final LocationDomains domains;
  private int retries;

  private LocationProofs(Context context, Inventory inventory, List<CompiledTerm> all) {
    this.all = all;
    this.context = context;
    this.inventory = inventory;
    domains = new LocationDomains(inventory.facilities().size(), inventory.space());
  }

  /**
   * Narrows the facilities' locations.
   *
   * @param report whether to say what that proves
   */
  public static Domains run(
      Context context, Inventory inventory, List<CompiledTerm> hard, boolean report) {
    LocationProofs proofs = new LocationProofs(context, inventory, hard);
    proofs.narrow(hard, report);
    return proofs.domains;
  }

  /** Whether a proof was reported. */
  private boolean narrow(List<CompiledTerm> hard, boolean report) {
    hard.forEach(this::restrict);
    // The shortest proof is the clearest, so each stage runs only if the last has found nothing.
    if (report && (tooFewLocations() || shortOfLocations())) {
      return true;
    }
    Propagation.step(domains, hard);
    if (report && shortOfLocations()) {
      return true;
    }
    Propagation.run(domains, hard);
    return report
        && (shortOfLocations() || LocationPacking.check(context, inventory, hard, domains));
  }

  /** Reports a conflict that remains however large the locations are, so that none is enlarged. */
  private boolean provedWithoutAreas(Set<CompiledTerm> cause) {
    List<CompiledTerm> lines =
        cause.stream()
            .filter(clause -> clause.sort() != CompiledTerm.Sort.AREA)
            .sorted(Comparator.comparingInt(clause -> clause.span().offset()))
            .toList();
    return !lines.isEmpty()
        && lines.size() < cause.size()
        && retries++ < MOST_RETRIES
        && new LocationProofs(context, inventory, all).narrow(lines, true);
  }

  private boolean shortOfLocations() {
    return fitNowhere() || compete() || SharedAreas.check(context, inventory, all, domains);
  }

  private void restrict(CompiledTerm clause) {
    if (clause.term() instanceof Term.Unary unary) {
      IntStream.range(0, domains.facilities())
          .filter(unary.cost()::concerns)
          .forEach(f -> domains.remove(f, clause, -1, at -> unary.cost().at(f, at) > 0));
    }
  }

  private boolean tooFewLocations() {
    int facilities = domains.facilities();
    int locations = inventory.locations().size();
    if (inventory.space().holds(facilities)) {
      return false;
    }
    int room = inventory.locations().stream().mapToInt(domains::capacity).sum();
    context
        .issues()
        .add(
            Code.TOO_FEW_LOCATIONS,
            inventory.declaration(room),
            ("There are " + facilities + " facilities but only " + locations)
                + (locations == 1 ? " location" : " locations")
                + (room > locations
                    ? (locations == 1 ? ", which holds " : ", which hold ")
                        + room
                        + ". Add room for "
                        + (facilities - room)
                        + " more"
                    : ". Add " + Words.count(facilities - locations, "location", "locations"))
                + ", or remove facilities.")
        .related(
            context.symbols().all(Kind.LOCATION).get(locations - 1).declaration(),
            "The last location");
    return true;
  }

  private boolean fitNowhere() {
    Map<Set<CompiledTerm>, List<Integer>> byCause = new LinkedHashMap<>();
    for (int facility = 0; facility < domains.facilities(); facility++) {
      if (domains.left(facility).isEmpty()) {
        Set<CompiledTerm> cause = domains.blame(List.of(facility), new BitSet());
        byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(facility);
      }
    }
    byCause.forEach(
        (cause, facilities) -> {
          if (provedWithoutAreas(cause)) {
            return;
          }
          Blame blame = new Blame(context, inventory, cause, all);
          String why =
              blame.area() && cause.size() == 1 ? ": the largest location has " + largest() : "";
          blame.report(
              Code.FITS_NOWHERE,
              facilities,
              (blame.names(facilities) + (facilities.size() == 1 ? " fits" : " fit") + " nowhere")
                  + (why + ". " + blame.advice(blame.area() ? "Enlarge a location" : "")));
        });
    return !byCause.isEmpty();
  }

  private String largest() {
    return Words.number(
        inventory.locations().stream()
            .mapToDouble(location -> Objects.requireNonNullElse(location.area(), 0.0))
            .max()
            .orElse(0));
  }

  /** Matches the facilities to a slot for each facility that a location holds. */
  private List<Matching.Shortage> shortages() {
    int facilities = domains.facilities();
    List<Location> slots = new ArrayList<>(inventory.locations());
    int distinct = slots.size();
    inventory
        .space()
        .shared()
        .forEach(
            location ->
                slots.addAll(
                    Collections.nCopies(
                        Math.max(1, Math.min(facilities, domains.capacity(location))) - 1,
                        location)));
    List<BitSet> open = new ArrayList<>();
    for (int facility = 0; facility < facilities; facility++) {
      BitSet own = (BitSet) domains.left(facility).clone();
      for (int slot = distinct; slot < slots.size(); slot++) {
        own.set(slot, own.get(slots.get(slot).index()));
      }
      open.add(own);
    }
    return Matching.shortages(facilities, slots.size(), open::get).stream()
        .map(found -> new Matching.Shortage(found.facilities(), found.locations().get(0, distinct)))
        .toList();
  }

  private boolean compete() {
    List<Matching.Shortage> shortages = shortages();
    for (Matching.Shortage shortage : shortages) {
      List<Integer> facilities = shortage.facilities().stream().boxed().toList();
      List<String> places =
          shortage.locations().stream()
              .mapToObj(at -> Words.name(inventory.locations().get(at).name()))
              .toList();
      Set<CompiledTerm> cause = domains.blame(facilities, shortage.locations());
      if (provedWithoutAreas(cause)) {
        continue;
      }
      Blame blame = new Blame(context, inventory, cause, all);
      int room =
          shortage.locations().stream()
              .map(at -> domains.capacity(inventory.locations().get(at)))
              .sum();
      String fit =
          room > places.size()
              ? " are "
                  + facilities.size()
                  + " facilities that fit only "
                  + (places.size() == 1 ? "location " : "locations ")
                  + Words.and(places)
                  + (places.size() == 1 ? ", which holds " : ", which hold ")
                  + room
              : places.size() == 1
                  ? " both fit only location " + places.get(0)
                  : (" are " + facilities.size() + " facilities that fit only the " + places.size())
                      + (" locations " + Words.and(places));
      blame.report(
          Code.COMPETING_FACILITIES,
          facilities,
          (blame.names(facilities) + fit + ". ")
              + blame.advice(blame.area() ? "Enlarge another location" : ""));
    }
    return !shortages.isEmpty();
  }
}
