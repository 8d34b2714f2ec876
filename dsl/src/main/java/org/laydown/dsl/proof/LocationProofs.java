package org.laydown.dsl.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.check.Code;
import org.laydown.dsl.check.Words;
import org.laydown.dsl.symbols.Kind;
import org.laydown.dsl.terms.Clause;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Term;

/** Shows, where it can, that a site has too few locations for some of its facilities. */
final class LocationProofs {
  private static final int MOST_RETRIES = 10;

  private final Context context;
  private final Things things;
  private final List<Clause> all;
  private final LocationRoom room;
  private int retries;

  private LocationProofs(Context context, Things things, List<Clause> all) {
    this.all = all;
    this.context = context;
    this.things = things;
    room = new LocationRoom(things.facilities().size(), things.locations());
  }

  /**
   * Narrows the facilities' locations.
   *
   * @param report whether to say what that proves
   */
  static Room run(Context context, Things things, List<Clause> hard, boolean report) {
    LocationProofs proofs = new LocationProofs(context, things, hard);
    proofs.narrow(hard, report);
    return proofs.room;
  }

  /** Whether a proof was reported. */
  private boolean narrow(List<Clause> hard, boolean report) {
    hard.forEach(this::restrict);
    // The shortest proof is the clearest, so each stage runs only if the last has found nothing.
    if (report && (tooFewLocations() || shortOfLocations())) {
      return true;
    }
    Propagation.step(room, hard);
    if (report && shortOfLocations()) {
      return true;
    }
    Propagation.run(room, hard);
    return report && shortOfLocations();
  }

  /** Reports a conflict that remains however large the locations are, so that none is enlarged. */
  private boolean provedWithoutAreas(Set<Clause> cause) {
    List<Clause> lines =
        cause.stream()
            .filter(clause -> clause.sort() != Clause.Sort.AREA)
            .sorted(Comparator.comparingInt(clause -> clause.span().offset()))
            .toList();
    return !lines.isEmpty()
        && lines.size() < cause.size()
        && retries++ < MOST_RETRIES
        && new LocationProofs(context, things, all).narrow(lines, true);
  }

  private boolean shortOfLocations() {
    return fitNowhere() || compete();
  }

  private void restrict(Clause clause) {
    if (clause.term() instanceof Term.Unary unary) {
      IntStream.range(0, room.facilities())
          .filter(unary.cost()::concerns)
          .forEach(f -> room.remove(f, clause, -1, at -> unary.cost().at(f, at) > 0));
    }
  }

  private boolean tooFewLocations() {
    int facilities = room.facilities();
    int locations = things.locations().size();
    if (facilities <= locations) {
      return false;
    }
    context
        .issues()
        .add(
            Code.TOO_FEW_LOCATIONS,
            things.declaration(locations),
            ("There are " + facilities + " facilities but only " + locations)
                + (locations == 1 ? " location" : " locations")
                + (". Add " + Words.count(facilities - locations, "location", "locations"))
                + ", or remove facilities.")
        .related(
            context.symbols().all(Kind.LOCATION).get(locations - 1).declaration(),
            "The last location");
    return true;
  }

  private boolean fitNowhere() {
    Map<Set<Clause>, List<Integer>> byCause = new LinkedHashMap<>();
    for (int facility = 0; facility < room.facilities(); facility++) {
      if (room.left(facility).isEmpty()) {
        Set<Clause> cause = room.blame(List.of(facility), new BitSet());
        byCause.computeIfAbsent(cause, key -> new ArrayList<>()).add(facility);
      }
    }
    byCause.forEach(
        (cause, facilities) -> {
          if (provedWithoutAreas(cause)) {
            return;
          }
          Blame blame = new Blame(context, things, cause, all);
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
        things.locations().stream()
            .mapToDouble(location -> Objects.requireNonNullElse(location.area(), 0.0))
            .max()
            .orElse(0));
  }

  private boolean compete() {
    List<Matching.Shortage> shortages =
        Matching.shortages(room.facilities(), things.locations().size(), room::left);
    for (Matching.Shortage shortage : shortages) {
      List<Integer> facilities = shortage.facilities().stream().boxed().toList();
      List<String> places =
          shortage.locations().stream()
              .mapToObj(at -> Words.name(things.locations().get(at).name()))
              .toList();
      Set<Clause> cause = room.blame(facilities, shortage.locations());
      if (provedWithoutAreas(cause)) {
        continue;
      }
      Blame blame = new Blame(context, things, cause, all);
      String fit =
          places.size() == 1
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
