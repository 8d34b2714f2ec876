package org.laydown.dsl.compile.proofs.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.solver.api.Placement;

/** Finds the facilities that have no place on a grid, even with only the fixed ones there. */
final class GridFit {
  /** After so many questions to constraints, the other facilities have the benefit of the doubt. */
  private static final long EFFORT = 10_000_000;

  /** Finding that no walk or way in leads to a place counts as so many questions. */
  private static final long ON_THE_GROUND = 100;

  private final GridDomains domains;
  private long effort;

  private GridFit(GridDomains domains) {
    this.domains = domains;
  }

  /** Whether any was found. */
  static boolean check(
      Context context, Inventory inventory, GridDomains domains, List<CompiledTerm> hard) {
    GridFit fit = new GridFit(domains);
    Map<Set<CompiledTerm>, List<Integer>> byCause = new LinkedHashMap<>();
    for (int facility = 0; facility < inventory.facilities().size(); facility++) {
      Optional<Set<CompiledTerm>> cause =
          domains.fixes().containsKey(facility) ? Optional.empty() : fit.obstacles(facility);
      if (cause.isPresent()) {
        byCause.computeIfAbsent(cause.get(), key -> new ArrayList<>()).add(facility);
      }
    }
    byCause.forEach(
        (cause, facilities) -> {
          Blame blame = new Blame(context, inventory, cause, hard);
          boolean one = facilities.size() == 1;
          String smaller = one ? "Make it smaller" : "Make them smaller";
          blame.report(
              Code.FITS_NOWHERE,
              facilities,
              (blame.names(facilities) + (one ? " fits" : " fit") + " nowhere")
                  + (cause.isEmpty()
                      ? ": the grid is too small. " + smaller + ", or enlarge the grid."
                      : " on the grid. " + blame.advice(remedy(context, cause, smaller))));
        });
    return !byCause.isEmpty();
  }

  private static String remedy(Context context, Set<CompiledTerm> cause, String smaller) {
    boolean cutOff =
        context.issues().has(Code.OUTSIDE_GRID)
            && cause.stream()
                .anyMatch(
                    one ->
                        one.sort() == CompiledTerm.Sort.BOUNDARY
                            || one.sort() == CompiledTerm.Sort.ALLOW);
    if (cause.stream().anyMatch(one -> one.sort() == CompiledTerm.Sort.ACCESS)) {
      return "No way of that width leads to any place that is left. Widen a gap or narrow the way";
    }
    if (cause.stream().anyMatch(one -> one.sort() == CompiledTerm.Sort.WALK)) {
      return "No walk leads to any place that is left. Open a way";
    }
    if (!cutOff && cause.stream().filter(one -> one.sort() == CompiledTerm.Sort.KEEP).count() > 1) {
      return ""; // Distances that are at odds with each other are not mended by a smaller facility.
    }
    return cutOff ? "Let the grid cover what lies outside it" : smaller + ", use a finer cell";
  }

  /** What rules out every placement; empty if one fits, or may. */
  private Optional<Set<CompiledTerm>> obstacles(int facility) {
    Set<CompiledTerm> cause = Blame.none();
    if (!domains.fitsGrid(facility)) {
      return Optional.of(cause);
    }
    List<GridDomains.Barrier> barriers = new ArrayList<>(domains.barriers(facility));
    long count = domains.count(facility);
    long stride = count == 0 ? 0 : Footprints.stride(count);
    // Those that have barred a placement move to the front, so that few of them share the blame.
    int guilty = 0;
    for (long trial = 0; trial < count; trial++) {
      Placement at = domains.get(facility, trial * stride % count);
      int first = 0;
      while (first < barriers.size() && !barriers.get(first).bars().test(at)) {
        first++;
      }
      effort +=
          first
              + 1
              + (first < barriers.size() && barriers.get(first).clauses().get(0).onGround()
                  ? ON_THE_GROUND
                  : 0);
      if (first == barriers.size() || effort > EFFORT) {
        return Optional.empty();
      }
      if (first >= guilty) {
        Collections.swap(barriers, first, guilty++);
      }
    }
    barriers.subList(0, guilty).forEach(barrier -> cause.addAll(barrier.clauses()));
    // Placements outside the allowed zones' boxes were never tried.
    for (GridDomains.Barrier barrier : barriers) {
      barrier.clauses().stream()
          .filter(one -> one.sort() == CompiledTerm.Sort.ALLOW)
          .forEach(cause::add);
    }
    return Optional.of(cause);
  }
}
