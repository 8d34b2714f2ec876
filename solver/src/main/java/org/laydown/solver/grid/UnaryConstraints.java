package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.geometry.Polygons;

/**
 * The hard terms that one facility meets or breaks wherever the movable ones stand: the unary ones,
 * and its links to fixed facilities, overlap among them.
 */
final class UnaryConstraints {
  /** A fixed facility's footprint, and the term that puts it there. */
  record FixedAt(Term term, Footprint footprint) {}

  /**
   * One restriction and the terms that it follows from.
   *
   * @param extent if given, the amount is 0 for footprints that are clear of this rectangle
   */
  private record Part(List<Term> terms, FacilityTerms.Amount amount, @Nullable Footprint extent) {}

  private final Lattice lattice;
  private final Space.Grid grid;
  private final GridRectangle rectangle;
  private final List<Part> parts = new ArrayList<>();

  /**
   * How many of the parts count here. The rest are bounds on joint terms, which count themselves.
   */
  private final int counted;

  /** The pins are those of the other facilities, by index. */
  UnaryConstraints(
      Lattice lattice,
      Space.Grid grid,
      int facility,
      GridRectangle rectangle,
      FacilityTerms facilityTerms,
      Map<Integer, FixedAt> pins,
      Term overlap) {
    this.lattice = lattice;
    this.grid = grid;
    this.rectangle = rectangle;
    PairCost overlaps = ((Term.Pairwise) overlap).products().get(0).cost();
    pins.forEach(
        (other, pin) -> add(PairLink.of(overlap, facility, other, true, 1, overlaps), pin, 0.0));
    for (PairLink link : facilityTerms.links) {
      FixedAt pin = pins.get(link.other());
      if (pin != null && link.term().hard()) {
        boolean keepsAway = link.side() < 0 && Objects.requireNonNull(link.metric()).atLeastGap();
        add(link, pin, keepsAway ? Math.max(0, link.limit()) : null);
      }
    }
    for (FacilityTerms.UnaryPart own : facilityTerms.own) {
      if (own.hard()) {
        parts.add(new Part(own.terms(), own.amount(), null));
      }
    }
    counted = parts.size();
    facilityTerms.bounds.forEach(bound -> parts.add(new Part(bound.terms(), bound.amount(), null)));
  }

  /** Adds a link that is met wherever the gap is more than a margin, if one is given. */
  private void add(PairLink link, FixedAt pin, @Nullable Double margin) {
    Footprint fixed = pin.footprint();
    Footprint extent =
        margin == null
            ? null
            : new Footprint(
                fixed.x() - margin,
                fixed.y() - margin,
                fixed.width() + 2 * margin,
                fixed.height() + 2 * margin);
    parts.add(new Part(List.of(link.term(), pin.term()), at -> link.amount(at, fixed), extent));
  }

  /** What a footprint adds to the hard total, besides the joint terms. */
  double amount(Footprint footprint) {
    return amount(footprint, counted);
  }

  private double amount(Footprint footprint, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += parts.get(i).amount().at(footprint);
    }
    return sum;
  }

  /** The terms behind the restrictions that a footprint breaks. */
  List<Term> brokenAt(Footprint footprint) {
    return terms(parts.stream().filter(part -> part.amount().at(footprint) > 0).toList());
  }

  /** The placement numbers that break nothing. */
  BitSet allowed() {
    return allowedBy(parts);
  }

  /** If nothing is allowed: a minimal set of terms that rules out the whole plot. */
  List<Term> conflict() {
    List<BitSet> allowed = parts.stream().map(part -> allowedBy(List.of(part))).toList();
    BitSet needed = new BitSet();
    needed.set(0, parts.size());
    for (int i = 0; i < parts.size(); i++) {
      needed.clear(i);
      BitSet left = onPlot();
      needed.stream().forEach(kept -> left.and(allowed.get(kept)));
      needed.set(i, !left.isEmpty());
    }
    return terms(needed.stream().mapToObj(parts::get).toList());
  }

  /**
   * If nothing is allowed: the numbers that break least. Those within 1 of the least stay too, as
   * they are better than an overlap.
   */
  BitSet leastBroken() {
    BitSet numbers = onPlot();
    if (numbers.isEmpty()) {
      numbers.set(0, rectangle.turns * lattice.cells());
    }
    double least =
        numbers.stream()
            .mapToDouble(p -> amount(rectangle.at(p), parts.size()))
            .min()
            .orElseThrow();
    for (int p = numbers.nextSetBit(0); p >= 0; p = numbers.nextSetBit(p + 1)) {
      numbers.set(p, amount(rectangle.at(p), parts.size()) - least < 1);
    }
    return numbers;
  }

  private static List<Term> terms(List<Part> parts) {
    return parts.stream().flatMap(part -> part.terms().stream()).toList();
  }

  private BitSet onPlot() {
    BitSet numbers = new BitSet(rectangle.turns * lattice.cells());
    for (int turn = 0; turn < rectangle.turns; turn++) {
      int columns = fitting(grid.width() - rectangle.width(turn), lattice.columns);
      int rows = fitting(grid.height() - rectangle.height(turn), lattice.rows);
      for (int row = 0; row < rows; row++) {
        numbers.set(lattice.number(0, row, turn), lattice.number(columns, row, turn));
      }
    }
    return numbers;
  }

  /** How many lines lie at or before a length. */
  private int fitting(double slack, int lines) {
    return (int)
        Math.max(0, Math.min(lines, Math.floor((slack + Polygons.TOLERANCE) / lattice.cell) + 1));
  }

  private BitSet allowedBy(List<Part> some) {
    BitSet numbers = onPlot();
    Footprint plot = new Footprint(0, 0, grid.width(), grid.height());
    for (Part part : some) {
      Footprint extent = part.extent() == null ? plot : part.extent();
      for (int turn = 0; turn < rectangle.turns; turn++) {
        int left = lattice.nearestColumn(extent.x() - rectangle.width(turn) - lattice.cell);
        int right = lattice.nearestColumn(extent.right() + lattice.cell);
        int bottom = lattice.nearestRow(extent.y() - rectangle.height(turn) - lattice.cell);
        int top = lattice.nearestRow(extent.top() + lattice.cell);
        for (int row = bottom; row <= top; row++) {
          strike(numbers, part.amount(), left, right, row, turn);
        }
      }
    }
    return numbers;
  }

  private void strike(
      BitSet numbers, FacilityTerms.Amount amount, int left, int right, int row, int turn) {
    int start = lattice.number(0, row, turn);
    for (int column = left; column <= right; column++) {
      if (numbers.get(start + column) && amount.at(rectangle.at(column, row, turn)) > 0) {
        numbers.clear(start + column);
      }
    }
  }
}
