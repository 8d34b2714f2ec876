package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.geometry.GridTerms;
import org.laydown.solver.geometry.Offsets;
import org.laydown.solver.score.AnyOf;

/**
 * Shows that some facilities cannot all stand on a grid. Each has a box of corners that it may
 * take. The largest box is halved again and again, and a branch ends when two boxes hold no pair of
 * corners that could meet the limits between their facilities.
 */
final class BoxSearch {
  private static final PairCost OVERLAPS = new PairCost.Above(Measure.OVERLAP, 0);
  private static final int STEPS_A_TEST = 40;

  /** A packing of more facilities is past any budget. */
  private static final int MOST_FACILITIES = 12;

  /** Corners from the left column to the right one and from the bottom row to the top one. */
  private record Box(int turn, int left, int right, int bottom, int top) {
    int extent() {
      return Math.max(right - left, top - bottom);
    }

    List<Box> halves() {
      int column = (left + right) / 2;
      int row = (bottom + top) / 2;
      return right - left >= top - bottom
          ? List.of(
              new Box(turn, left, column, bottom, top),
              new Box(turn, column + 1, right, bottom, top))
          : List.of(
              new Box(turn, left, right, bottom, row), new Box(turn, left, right, row + 1, top));
    }
  }

  /**
   * A cost that must be 0 from one member to another.
   *
   * @param limit a limit on a plain measure that is met wherever the cost is 0, if one is known
   */
  private record PairConstraint(int from, int to, PairCost cost, @Nullable PairCost limit) {}

  private final Lattice lattice;
  private final Budget budget;
  private final List<GridRectangle> rectangles = new ArrayList<>();
  private final List<BitSet> allowed = new ArrayList<>();
  private final List<List<PairConstraint>> links = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();

  /** Constraints of which one in each list must hold. */
  private final List<List<PairConstraint>> choices = new ArrayList<>();

  private final List<Integer> members;
  private final JointConstraints joint;

  private BoxSearch(Lattice lattice, Budget budget, List<Integer> members, JointConstraints joint) {
    this.members = members;
    this.joint = joint;
    this.lattice = lattice;
    this.budget = budget;
  }

  /** Whether the hard terms leave these facilities no layout, with only the fixed ones beside. */
  static boolean unsatisfiable(
      Problem problem,
      Space.Grid grid,
      Lattice lattice,
      List<Term> hard,
      BitSet facilities,
      Budget budget) {
    Term overlap = GridTerms.noOverlap(problem);
    List<Term> terms = hard.stream().filter(term -> !term.equals(overlap)).toList();
    Map<Integer, UnaryConstraints.FixedAt> pins = GridModel.pins(terms);
    List<Integer> members = facilities.stream().filter(f -> !pins.containsKey(f)).boxed().toList();
    if (members.size() > MOST_FACILITIES) {
      budget.spend(STEPS_A_TEST);
      return false;
    }
    int count = problem.facilities().size();
    JointConstraints joint = new JointConstraints(terms, count, pins, members);
    if (members.isEmpty()) {
      return budget.spend(STEPS_A_TEST) && joint.broken(budget);
    }
    List<FacilityTerms> facilityTerms = FacilityTerms.of(terms, count, pins);
    budget.spend(STEPS_A_TEST * facilityTerms.stream().mapToLong(one -> one.links.size()).sum());
    BoxSearch search = new BoxSearch(lattice, budget, members, joint);
    members.forEach(member -> search.links.add(new ArrayList<>()));
    for (int member = 0; member < members.size(); member++) {
      FacilityTerms own = facilityTerms.get(members.get(member));
      if (!budget.spend(
          (long) STEPS_A_TEST * lattice.cells() * (own.own.size() + own.bounds.size()))) {
        return false;
      }
      Size size = Objects.requireNonNull(problem.facilities().get(members.get(member)).size());
      GridRectangle rectangle = new GridRectangle(lattice, size, null);
      search.rectangles.add(rectangle);
      search.allowed.add(
          new UnaryConstraints(lattice, grid, members.get(member), rectangle, own, pins, overlap)
              .allowed());
      for (int earlier = 0; earlier < member; earlier++) {
        search.link(new PairConstraint(earlier, member, OVERLAPS, OVERLAPS));
      }
      for (PairLink link : own.links) {
        if (link.outgoing() && members.contains(link.other())) {
          search.link(search.constraint(member, link));
        }
      }
    }
    for (Term term : terms) {
      if (term instanceof Term.Unary unary && unary.cost() instanceof AnyOf any) {
        AnyLinks.choices(term, any, pins.keySet()).forEach(search::choose);
      }
    }
    return search.refuted();
  }

  private PairConstraint constraint(int member, PairLink link) {
    return new PairConstraint(
        member, members.indexOf(link.other()), link.cost(), link.relaxation());
  }

  private void choose(AnyLinks.Choice choice) {
    int member = members.indexOf(choice.facility());
    if (member >= 0 && choice.links().stream().allMatch(link -> members.contains(link.other()))) {
      choices.add(choice.links().stream().map(link -> constraint(member, link)).toList());
    }
  }

  private void link(PairConstraint link) {
    links.get(link.from).add(link);
    links.get(link.to).add(link);
  }

  /** True if no layout lies within the boxes; false if one does, or the budget is spent. */
  private boolean refuted() {
    int next = boxes.size();
    if (next < rectangles.size()) {
      boolean refuted = true;
      for (int turn = 0; refuted && turn < rectangles.get(next).turns; turn++) {
        boxes.add(new Box(turn, 0, lattice.columns - 1, 0, lattice.rows - 1));
        refuted = refutedWith(next, boxes.get(next));
        boxes.remove(next);
      }
      return refuted;
    }
    int widest = 0;
    for (int member = 1; member < boxes.size(); member++) {
      widest = boxes.get(member).extent() > boxes.get(widest).extent() ? member : widest;
    }
    Box whole = boxes.get(widest);
    if (whole.extent() == 0) {
      for (int member = 0; member < boxes.size(); member++) {
        Box box = boxes.get(member);
        joint.put(members.get(member), rectangles.get(member).at(box.left, box.bottom, box.turn));
      }
      return joint.broken(budget);
    }
    List<Box> halves = whole.halves();
    boolean refuted = refutedWith(widest, halves.get(0)) && refutedWith(widest, halves.get(1));
    boxes.set(widest, whole);
    return refuted;
  }

  private boolean refutedWith(int member, Box box) {
    if (!budget.spend(
        (long) STEPS_A_TEST * (1 + links.get(member).size() + choices.size())
            + 4L * (box.top - box.bottom))) {
      return false;
    }
    Box tight = tightened(member, box);
    if (tight == null) {
      return true;
    }
    boxes.set(member, tight);
    for (PairConstraint link : links.get(member)) {
      if (!mayHold(link)) {
        return true;
      }
    }
    for (List<PairConstraint> choice : choices) {
      if (choice.stream().noneMatch(this::mayHold)) {
        return true;
      }
    }
    return refuted();
  }

  /** The smallest box around a member's allowed corners in a box; null if there are none. */
  private @Nullable Box tightened(int member, Box box) {
    BitSet corners = allowed.get(member);
    Box tight = null;
    for (int row = box.bottom; row <= box.top; row++) {
      int start = lattice.number(0, row, box.turn);
      int first = corners.nextSetBit(start + box.left) - start;
      if (first >= box.left && first <= box.right) {
        int last = corners.previousSetBit(start + box.right) - start;
        tight =
            tight == null
                ? new Box(box.turn, first, last, row, row)
                : new Box(
                    box.turn,
                    Math.min(first, tight.left),
                    Math.max(last, tight.right),
                    tight.bottom,
                    row);
      }
    }
    return tight;
  }

  private boolean mayHold(PairConstraint link) {
    if (Math.max(link.from, link.to) >= boxes.size()) {
      return true;
    }
    Box a = boxes.get(link.from);
    Box b = boxes.get(link.to);
    Footprint from = rectangles.get(link.from).at(a.left, a.bottom, a.turn);
    Footprint to = rectangles.get(link.to).at(b.left, b.bottom, b.turn);
    if (a.extent() == 0 && b.extent() == 0) {
      return link.cost.between(from, to) == 0;
    }
    return link.limit == null
        || new Offsets(
                to.x() - lattice.line(a.right),
                lattice.line(b.right) - from.x(),
                to.y() - lattice.line(a.top),
                lattice.line(b.top) - from.y())
            .mayMeet(link.limit, from, to);
  }
}
