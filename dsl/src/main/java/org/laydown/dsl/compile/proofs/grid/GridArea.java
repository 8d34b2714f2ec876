package org.laydown.dsl.compile.proofs.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.proofs.FixedFacilities;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/** Compares the footprint of facilities with the free area of the site, or of their zones. */
final class GridArea {
  /** So many different sets of restrictions are looked at. */
  private static final int MOST_REGIONS = 40;

  private static final double NOISE = 1e-6;

  /** Free ground, and the restrictions that cut it out of the site. */
  private record Ground(List<CompiledTerm> restrictions, Region region, List<Integer> facilities) {}

  private final Context context;
  private final Inventory inventory;
  private final List<CompiledTerm> hard;
  private final Region plot;

  private GridArea(Context context, Inventory inventory, List<CompiledTerm> hard, Space.Grid grid) {
    plot = rectangle(new Footprint(0, 0, grid.width(), grid.height()));
    this.context = context;
    this.inventory = inventory;
    this.hard = hard;
  }

  static void check(
      Context context,
      Inventory inventory,
      Space.Grid grid,
      List<CompiledTerm> hard,
      GridDomains domains) {
    new GridArea(context, inventory, hard, grid).check(domains);
  }

  private void check(GridDomains domains) {
    Region free = plot;
    for (CompiledTerm clause : hard) {
      if (forAll(clause)) {
        free = cut(free, clause);
      }
    }
    List<Integer> movable = new ArrayList<>();
    Map<List<Integer>, List<Integer>> byRestrictions = new LinkedHashMap<>();
    for (int facility = 0; facility < inventory.facilities().size(); facility++) {
      if (!domains.fixes().containsKey(facility)) {
        movable.add(facility);
        byRestrictions
            .computeIfAbsent(restrictions(facility), key -> new ArrayList<>())
            .add(facility);
      }
    }
    if (tooSmall(new Ground(List.of(), free, movable))) {
      return;
    }
    byRestrictions.remove(List.of());
    List<Ground> grounds = new ArrayList<>();
    for (Map.Entry<List<Integer>, List<Integer>> same : byRestrictions.entrySet()) {
      if (grounds.size() < MOST_REGIONS) {
        List<CompiledTerm> clauses = same.getKey().stream().map(hard::get).toList();
        Region region = free;
        for (CompiledTerm clause : clauses) {
          region = cut(region, clause);
        }
        grounds.add(new Ground(clauses, region, same.getValue()));
      }
    }
    grounds.sort(Comparator.comparingDouble(ground -> ground.region.area()));
    for (Ground ground : grounds) {
      if (checkZone(ground, grounds)) {
        return;
      }
    }
  }

  /** Counts in all the facilities whose own ground lies within this one. */
  private boolean checkZone(Ground ground, List<Ground> all) {
    double area = ground.region.area();
    List<Ground> smaller = all.stream().filter(one -> one.region.area() <= area + NOISE).toList();
    if (smaller.stream().mapToDouble(one -> footprint(one.facilities)).sum() <= area) {
      return false;
    }
    List<CompiledTerm> restrictions = new ArrayList<>();
    List<Integer> facilities = new ArrayList<>();
    for (Ground other : smaller) {
      if (other.region.minus(ground.region).area() <= NOISE * NOISE) {
        restrictions.addAll(other.restrictions);
        facilities.addAll(other.facilities);
      }
    }
    Collections.sort(facilities);
    return tooSmall(new Ground(restrictions, ground.region, facilities));
  }

  private boolean tooSmall(Ground ground) {
    List<Integer> facilities = ground.facilities;
    double needed = footprint(facilities);
    double free = ground.region.area();
    if (holds(free, needed)) {
      return false;
    }
    boolean site = ground.restrictions.isEmpty();
    Set<CompiledTerm> cause = Blame.none();
    cause.addAll(ground.restrictions);
    cause.addAll(neededCuts(ground, needed));
    Blame blame = new Blame(context, inventory, cause, hard);
    blame.report(
        Code.TOO_LITTLE_AREA,
        facilities,
        (blame.names(facilities) + " need an area of " + Words.number(needed) + ", but only ")
            + (Words.number(free)
                + " is free "
                + (site ? "on the site. " : "where they may stand. "))
            + blame.advice(site ? "Make them smaller or the site larger" : "Enlarge the zone"));
    return true;
  }

  private static boolean holds(double free, double needed) {
    return needed <= free * (1 + NOISE) + NOISE;
  }

  /** The boundary, blocks and fixes, but for those without which the ground is still too small. */
  private List<CompiledTerm> neededCuts(Ground ground, double needed) {
    List<CompiledTerm> cuts = new ArrayList<>(hard.stream().filter(GridArea::forAll).toList());
    for (int i = cuts.size() - 1; i >= 0 && cuts.size() <= MOST_REGIONS; i--) {
      CompiledTerm left = cuts.remove(i);
      Region shared = plot;
      for (CompiledTerm cut : cuts) {
        shared = cut(shared, cut);
      }
      if (holds(reach(shared, ground.facilities).area(), needed)) {
        cuts.add(i, left);
      }
    }
    return cuts;
  }

  /** The part of some ground on which any of these facilities may stand. */
  private Region reach(Region ground, List<Integer> facilities) {
    return facilities.stream()
        .map(this::restrictions)
        .distinct()
        .map(
            own -> {
              Region region = ground;
              for (int index : own) {
                region = cut(region, hard.get(index));
              }
              return region;
            })
        .reduce(Region::union)
        .orElse(ground);
  }

  private double footprint(List<Integer> facilities) {
    return facilities.stream().map(inventory::size).mapToDouble(s -> s.width() * s.height()).sum();
  }

  private static boolean forAll(CompiledTerm clause) {
    return clause.sort() == CompiledTerm.Sort.BOUNDARY
        || clause.sort() == CompiledTerm.Sort.BLOCK
        || clause.sort() == CompiledTerm.Sort.OBSTACLE
        || clause.sort() == CompiledTerm.Sort.FIX;
  }

  /** The indexes of a facility's allow and forbid clauses. */
  private List<Integer> restrictions(int facility) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < hard.size(); i++) {
      CompiledTerm clause = hard.get(i);
      if (clause.region() != null
          && !forAll(clause)
          && clause.term() instanceof Term.Unary unary
          && unary.cost().concerns(facility)) {
        found.add(i);
      }
    }
    return found;
  }

  private Region cut(Region region, CompiledTerm clause) {
    Region other = clause.region();
    if (other == null) {
      return region.minus(inventory.space().grid().orElseThrow().shape(FixedFacilities.at(clause)));
    }
    boolean inside =
        clause.sort() == CompiledTerm.Sort.ALLOW || clause.sort() == CompiledTerm.Sort.BOUNDARY;
    return inside ? region.intersection(other) : region.minus(other);
  }

  private static Region rectangle(Footprint at) {
    return Region.of(List.of(new Point(at.x(), at.y()), new Point(at.right(), at.top())));
  }
}
