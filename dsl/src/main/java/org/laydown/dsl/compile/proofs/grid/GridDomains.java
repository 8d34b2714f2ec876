package org.laydown.dsl.compile.proofs.grid;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.proofs.FixedFacilities;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.compare.Trial;
import org.laydown.solver.geometry.Polygons;

/** Where each facility can stand on a grid, given its own constraints and the fixed facilities. */
final class GridDomains implements Domains {

  /** Something that keeps one facility off some footprints, and the lines that it comes from. */
  record Barrier(List<CompiledTerm> clauses, Predicate<Placement> bars) {}

  private final Inventory inventory;
  private final Space.Grid grid;
  private final Map<Integer, CompiledTerm> fixes = new LinkedHashMap<>();
  private final List<List<Barrier>> barriers = new ArrayList<>();
  private final List<Footprints> footprints = new ArrayList<>();

  GridDomains(Inventory inventory, Space.Grid grid, List<CompiledTerm> hard) {
    this.inventory = inventory;
    this.grid = grid;
    int count = inventory.facilities().size();
    for (CompiledTerm clause : hard) {
      clause.fixed().ifPresent(fixed -> fixes.putIfAbsent(fixed.facility(), clause));
    }
    IdentityHashMap<CompiledTerm, List<Point>> corners = new IdentityHashMap<>();
    List<Barrier> buildings = new ArrayList<>();
    for (CompiledTerm fix : fixes.values()) {
      Placement building = FixedFacilities.at(fix);
      buildings.add(new Barrier(List.of(fix), at -> overlap(at, building)));
    }
    for (int facility = 0; facility < count; facility++) {
      List<Barrier> own = new ArrayList<>();
      List<List<Point>> within = new ArrayList<>();
      for (CompiledTerm clause : hard) {
        if (clause.term() instanceof Term.Unary unary && unary.cost().concerns(facility)) {
          int who = facility;
          own.add(new Barrier(List.of(clause), at -> unary.cost().at(who, at) > 0));
          if (clause.sort() == CompiledTerm.Sort.ALLOW) {
            within.add(corners.computeIfAbsent(clause, GridDomains::corners));
          }
        }
      }
      own.addAll(buildings);
      barriers.add(own);
      footprints.add(boxed(facility, within));
    }
    hard.forEach(this::addPairs);
  }

  private boolean overlap(Placement one, Placement other) {
    return inventory.space().clash(one, other);
  }

  private static List<Point> corners(CompiledTerm clause) {
    return Objects.requireNonNull(clause.region()).outlines().stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The footprints within the grid and within the box around each outline. */
  private Footprints boxed(int facility, List<List<Point>> outlines) {
    double left = 0;
    double bottom = 0;
    double right = grid.width();
    double top = grid.height();
    for (List<Point> outline : outlines) {
      left = Math.max(left, outline.stream().mapToDouble(Point::x).min().orElse(0));
      bottom = Math.max(bottom, outline.stream().mapToDouble(Point::y).min().orElse(0));
      right = Math.min(right, outline.stream().mapToDouble(Point::x).max().orElse(0));
      top = Math.min(top, outline.stream().mapToDouble(Point::y).max().orElse(0));
    }
    return new Footprints(
        inventory.size(facility), grid.cell(), new Point(left, bottom), new Point(right, top));
  }

  private void addPairs(CompiledTerm clause) {
    if (!(clause.term() instanceof Term.Pairwise pairwise)) {
      return;
    }
    for (Product product : pairwise.products()) {
      Flows links = product.flows();
      PairCost cost = product.cost();
      for (int link = 0; link < links.size(); link++) {
        CompiledTerm from = fixes.get(links.from(link));
        CompiledTerm to = fixes.get(links.to(link));
        if (links.from(link) == links.to(link)) {
          barriers
              .get(links.from(link))
              .add(new Barrier(List.of(clause), at -> cost.between(at, at) > 0));
        } else if (to != null) {
          Placement there = FixedFacilities.at(to);
          barriers
              .get(links.from(link))
              .add(new Barrier(List.of(clause, to), at -> cost.between(at, there) > 0));
        } else if (from != null) {
          Placement here = FixedFacilities.at(from);
          barriers
              .get(links.to(link))
              .add(new Barrier(List.of(clause, from), at -> cost.between(here, at) > 0));
        }
      }
    }
  }

  /** The fixed facilities and their statements. */
  Map<Integer, CompiledTerm> fixes() {
    return fixes;
  }

  /** What keeps a facility that is not fixed off some footprints. */
  List<Barrier> barriers(int facility) {
    return barriers.get(facility);
  }

  /** The {@code allow} statements that confine a facility. */
  List<CompiledTerm> allowClauses(int facility) {
    return barriers.get(facility).stream()
        .flatMap(barrier -> barrier.clauses().stream())
        .filter(clause -> clause.sort() == CompiledTerm.Sort.ALLOW)
        .toList();
  }

  /** Whether a facility is small enough for the grid, whatever else holds. */
  boolean fitsGrid(int facility) {
    return boxed(facility, List.of()).size() > 0;
  }

  /** The footprints of a facility that is not fixed, within the box around its allowed zones. */
  Footprints footprints(int facility) {
    return footprints.get(facility);
  }

  /** The same without regard to any zone. */
  Footprints anywhere(int facility) {
    return boxed(facility, List.of());
  }

  @Override
  public long count(int facility) {
    return fixes.containsKey(facility) ? 1 : footprints.get(facility).size();
  }

  /** One of those. */
  Placement get(int facility, long index) {
    CompiledTerm fix = fixes.get(facility);
    return fix == null ? footprints.get(facility).get(index) : FixedFacilities.at(fix);
  }

  private boolean allows(int facility, Placement at) {
    return fixes.containsKey(facility)
        || barriers.get(facility).stream().noneMatch(barrier -> barrier.bars.test(at));
  }

  @Override
  public List<Placement> placements(int facility) {
    return sample(facility, Integer.MAX_VALUE);
  }

  @Override
  public List<Placement> sample(int facility, int most) {
    List<Placement> placements = new ArrayList<>();
    for (long index = 0; index < count(facility); index += 1 + count(facility) / most) {
      Placement at = get(facility, index);
      if (allows(facility, at)) {
        placements.add(at);
      }
    }
    return placements;
  }

  @Override
  public Stream<Placement> spread(int facility, long most) {
    long count = count(facility);
    long stride = count == 0 ? 0 : Footprints.stride(count);
    return LongStream.range(0, Math.min(count, most))
        .mapToObj(trial -> get(facility, trial * stride % count))
        .filter(at -> allows(facility, at));
  }

  @Override
  public List<Placement> at(int facility, Placement spot) {
    Footprint corner = GridSpace.footprint(spot);
    CompiledTerm fix = fixes.get(facility);
    if (fix != null) {
      Footprint fixed = GridSpace.footprint(FixedFacilities.at(fix));
      boolean there =
          Math.max(Math.abs(fixed.x() - corner.x()), Math.abs(fixed.y() - corner.y()))
              <= Polygons.TOLERANCE;
      return there ? List.of(fixed) : List.of();
    }
    Size size = inventory.size(facility);
    return Stream.<Placement>of(
            new Footprint(corner.x(), corner.y(), size.width(), size.height()),
            new Footprint(corner.x(), corner.y(), size.height(), size.width()))
        .limit(size.rotatable() ? 2 : 1)
        .filter(at -> inventory.space().grid().orElseThrow().covers(at) && allows(facility, at))
        .toList();
  }

  @Override
  public Set<CompiledTerm> confining(int facility) {
    Set<CompiledTerm> clauses = Blame.none();
    if (fixes.containsKey(facility)) {
      clauses.add(fixes.get(facility));
    } else {
      barriers.get(facility).forEach(barrier -> clauses.addAll(barrier.clauses));
    }
    return clauses;
  }

  @Override
  public Optional<Witness> find(Flows links, Trial test, int trials, int fewest) {
    int share = Math.max(Math.max(1, fewest), trials / links.size());
    int step = fewest > 0 ? 1 : 1 + links.size() / Math.max(1, trials);
    for (int link = 0; link < links.size(); link += step) {
      int from = links.from(link);
      int to = links.to(link);
      long starts = count(from);
      long pairs = from == to ? starts : starts * count(to);
      long stride = pairs == 0 ? 0 : Footprints.stride(pairs);
      long index =
          pairs == 0 ? 0 : link * 7919L % pairs; // links with one formula try different pairs
      for (long trial = 0; trial < Math.min(pairs, share); trial++) {
        index = (index + stride) % pairs;
        Placement here = get(from, index % starts);
        Placement there = from == to ? here : get(to, index / starts);
        if (test.holds(links.weight(link), here, there)
            && (from == to || !overlap(here, there))
            && allows(from, here)
            && allows(to, there)) {
          return Optional.of(new Witness(from, here, to, there));
        }
      }
    }
    return Optional.empty();
  }
}
