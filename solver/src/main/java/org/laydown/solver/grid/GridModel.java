package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.engine.Heap;
import org.laydown.solver.geometry.GridTerms;

/**
 * A grid site compiled for search. Whatever is hard between a facility and the plot or a fixed
 * facility is settled in its candidates, so the search checks only movable ones against each other.
 */
final class GridModel {
  /** Unary costs are remembered if that takes no more numbers than this. */
  private static final long MOST_TABLED = 8 << 20;

  private static final int BYTES_A_LINK = 200;

  final Lattice lattice;
  final int facilities;
  final GridRectangle[] rectangles;
  final GridCandidates[] candidates;
  final FacilityCosts[] costs;

  /** The facilities that are not fixed. */
  final int[] movable;

  /** Each facility's hard links to movable ones, besides overlap. */
  final PairLink[][] limits;

  /** The terms that are priced for a whole move, the cheapest first. */
  final List<JointPlan> joint;

  /** The hard total of the fixed facilities among themselves. */
  final double fixedHard;

  /** Terms that cannot all be met; empty if none were seen. */
  final List<Term> conflict;

  /** The candidate nearest to where each facility stands today, or -1. */
  final int[] today;

  /** The same for where the search starts. */
  final int[] start;

  private final UnaryConstraints[] constraints;

  /** Those that fit nowhere, and have the least broken placements for candidates. */
  private final boolean[] unplaceable;

  GridModel(Problem problem, Space.Grid grid, int threads) {
    lattice = new Lattice(grid);
    facilities = problem.facilities().size();
    Term overlap = GridTerms.noOverlap(problem);
    List<Term> terms = problem.terms().subList(0, problem.terms().size() - 1);
    Map<Integer, UnaryConstraints.FixedAt> pins = pins(terms);
    requireHeap(terms, threads, !pins.isEmpty());
    List<FacilityTerms> facilityTerms = FacilityTerms.of(terms, facilities, pins);
    joint = JointPlan.of(terms, facilityTerms, pins);
    movable = IntStream.range(0, facilities).filter(f -> !pins.containsKey(f)).toArray();
    rectangles = new GridRectangle[facilities];
    candidates = new GridCandidates[facilities];
    costs = new FacilityCosts[facilities];
    limits = new PairLink[facilities][];
    constraints = new UnaryConstraints[facilities];
    unplaceable = new boolean[facilities];
    Map<Integer, UnaryConstraints.FixedAt> earlier = new TreeMap<>();
    List<Term> blamed = new ArrayList<>();
    double hard = 0;
    for (int f = 0; f < facilities; f++) {
      UnaryConstraints.FixedAt pin = pins.get(f);
      Size size = Objects.requireNonNull(problem.facilities().get(f).size());
      GridRectangle rectangle =
          new GridRectangle(lattice, size, pin == null ? null : pin.footprint());
      // A fixed facility is checked only against earlier ones, so that each pair counts once.
      UnaryConstraints own =
          new UnaryConstraints(
              lattice,
              grid,
              f,
              rectangle,
              facilityTerms.get(f),
              pin == null ? pins : earlier,
              overlap);
      BitSet numbers = pin == null ? own.allowed() : new BitSet();
      if (pin != null) {
        earlier.put(f, pin);
        numbers.set(rectangle.number(pin.footprint()));
        hard += own.amount(pin.footprint());
        List<Term> broken = own.brokenAt(pin.footprint());
        if (!broken.isEmpty() && blamed.isEmpty()) {
          blamed.add(pin.term());
          blamed.addAll(broken);
        }
      } else if (numbers.isEmpty()) {
        unplaceable[f] = true;
        numbers = own.leastBroken();
        if (blamed.isEmpty()) {
          blamed.add(GridTerms.inside(problem));
          blamed.addAll(own.conflict());
        }
      }
      rectangles[f] = rectangle;
      constraints[f] = own;
      candidates[f] = new GridCandidates(lattice, numbers);
      costs[f] =
          new FacilityCosts(
              f,
              facilities,
              facilityTerms.get(f),
              pin == null && tabled() ? rectangle.turns * lattice.cells() : 0,
              costsJointly(f),
              rectangle.pin);
      limits[f] =
          facilityTerms.get(f).links.stream()
              .filter(link -> link.term().hard() && !pins.containsKey(link.other()))
              .toArray(PairLink[]::new);
    }
    start = new int[facilities];
    Arrays.setAll(start, f -> problem.start(f).map(at -> nearest(f, (Footprint) at)).orElse(-1));
    today = new int[facilities];
    Arrays.setAll(today, f -> problem.current(f).map(at -> nearest(f, (Footprint) at)).orElse(-1));
    fixedHard = hard;
    Set<Term> involved = Collections.newSetFromMap(new IdentityHashMap<>());
    involved.addAll(blamed);
    conflict = problem.terms().stream().filter(involved::contains).toList();
  }

  private boolean costsJointly(int facility) {
    return joint.stream().anyMatch(plan -> !plan.hard() && plan.reads().contains(facility));
  }

  /** The mean side of the movable facilities, in cells. */
  double meanSide() {
    return Arrays.stream(movable).mapToDouble(f -> rectangles[f].side()).average().orElse(1);
  }

  /** The share of the grid's cells that the facilities cover. */
  double fill() {
    return Arrays.stream(rectangles).mapToDouble(GridRectangle::cells).sum() / lattice.cells();
  }

  private int nearest(int facility, Footprint footprint) {
    return candidates[facility].nearest(rectangles[facility].number(footprint));
  }

  private boolean tabled() {
    return 2L * lattice.cells() * facilities <= MOST_TABLED;
  }

  private void requireHeap(List<Term> terms, int threads, boolean anyFixed) {
    double links = 0;
    boolean unary = false;
    for (Term term : terms) {
      if (term instanceof Term.Pairwise pairwise) {
        links += pairwise.products().stream().mapToLong(part -> part.flows().size()).sum();
        unary |=
            anyFixed
                && !term.hard()
                && pairwise.products().stream().anyMatch(part -> !(part.cost() instanceof Measure));
      } else {
        unary |= !term.hard();
      }
    }
    double placements = 2.0 * lattice.cells() * facilities;
    double candidates = placements * 2.5 / Byte.SIZE;
    double tables = unary && tabled() ? placements * Double.BYTES : 0;
    double pairWeights = (double) threads * facilities * facilities * Double.BYTES;
    Heap.require(candidates + tables + pairWeights + links * BYTES_A_LINK);
  }

  static Map<Integer, UnaryConstraints.FixedAt> pins(List<Term> terms) {
    Map<Integer, UnaryConstraints.FixedAt> pins = new TreeMap<>();
    for (Term term : terms) {
      if (term.hard()
          && term instanceof Term.Unary unary
          && unary.cost() instanceof UnaryCost.Fixed fixed
          && fixed.placement() instanceof Footprint footprint) {
        pins.putIfAbsent(fixed.facility(), new UnaryConstraints.FixedAt(term, footprint));
      }
    }
    return pins;
  }

  /** What a movable facility adds to the hard total by itself: 0 unless it fits nowhere. */
  double ownHard(Positions at, int facility) {
    return unplaceable[facility] ? constraints[facility].amount(at.footprint(facility)) : 0;
  }
}
