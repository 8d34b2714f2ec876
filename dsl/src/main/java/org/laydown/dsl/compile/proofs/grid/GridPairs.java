package org.laydown.dsl.compile.proofs.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.formulas.Closures;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.geometry.Offsets;

/**
 * Finds two facilities, both free to move, that break a constraint wherever they stand. It looks at
 * how the two can lie relative to each other, which is far less to try than all their places.
 */
final class GridPairs {
  /** After so many questions to constraints, the other pairs have the benefit of the doubt. */
  private static final long EFFORT = 1_000_000;

  private static final int MOST_REPORTS = 10;
  private static final PairCost OVERLAPS = new PairCost.Above(Measure.OVERLAP, 0);

  /** A constraint between a pair, and whether it runs from the first of the two to the second. */
  private record Link(CompiledTerm clause, PairCost cost, boolean forwards) {}

  /** Offsets of the second facility from the first, in cells. */
  private record Box(long left, long right, long bottom, long top) {}

  private final Context context;
  private final Inventory inventory;
  private final Space.Grid grid;
  private final List<CompiledTerm> hard;
  private final GridDomains domains;
  private final BitSet reported = new BitSet();
  private long effort;

  private GridPairs(
      Context context,
      Inventory inventory,
      Space.Grid grid,
      List<CompiledTerm> hard,
      GridDomains domains) {
    this.context = context;
    this.inventory = inventory;
    this.grid = grid;
    this.hard = hard;
    this.domains = domains;
  }

  static void check(
      Context context,
      Inventory inventory,
      Space.Grid grid,
      List<CompiledTerm> hard,
      GridDomains domains) {
    GridPairs pairs = new GridPairs(context, inventory, grid, hard, domains);
    Map<List<Integer>, List<Link>> links = pairs.links();
    // Two facilities that nothing ties can be at odds only if one is large or kept to a zone.
    List<Integer> cramped =
        IntStream.range(0, inventory.facilities().size())
            .filter(pairs::cramped)
            .limit(50)
            .boxed()
            .toList();
    for (int a : cramped) {
      cramped.stream().filter(b -> a < b).forEach(b -> links.putIfAbsent(List.of(a, b), List.of()));
    }
    links.forEach((pair, between) -> pairs.check(pair.get(0), pair.get(1), between));
  }

  private boolean free(int facility) {
    return !domains.fixes().containsKey(facility);
  }

  private boolean cramped(int facility) {
    Size size = inventory.size(facility);
    return free(facility)
        && (8 * Math.max(size.width(), size.height()) > Math.min(grid.width(), grid.height())
            || domains.footprints(facility).size() < domains.anywhere(facility).size());
  }

  private Map<List<Integer>, List<Link>> links() {
    Map<List<Integer>, List<Link>> byPair = new LinkedHashMap<>();
    for (CompiledTerm clause : hard) {
      if (clause.term() instanceof Term.Pairwise pairwise) {
        for (Product product : pairwise.products()) {
          Flows flows = product.flows();
          int count = Closures.relative(product.cost()) ? flows.size() : 0;
          for (int link = 0; link < count && byPair.size() < EFFORT / 50; link++) {
            int a = flows.from(link);
            int b = flows.to(link);
            if (a != b && free(a) && free(b)) {
              byPair
                  .computeIfAbsent(
                      List.of(Math.min(a, b), Math.max(a, b)), pair -> new ArrayList<>())
                  .add(new Link(clause, product.cost(), a < b));
            }
          }
        }
      }
    }
    return byPair;
  }

  private void check(int a, int b, List<Link> between) {
    if (reported.get(a)
        || reported.get(b)
        || reported.cardinality() >= MOST_REPORTS
        || possible(domains.footprints(a), domains.footprints(b), between)) {
      return;
    }
    reported.set(b);
    boolean zones = possible(domains.anywhere(a), domains.anywhere(b), between);
    Footprints first = zones ? domains.footprints(a) : domains.anywhere(a);
    Footprints second = zones ? domains.footprints(b) : domains.anywhere(b);
    List<Link> needed = new ArrayList<>(between);
    for (int i = needed.size() - 1; i >= 0; i--) {
      Link left = needed.remove(i);
      if (possible(first, second, needed)) {
        needed.add(i, left);
      }
    }
    Set<CompiledTerm> cause = Blame.none();
    needed.forEach(link -> cause.add(link.clause));
    for (int facility : zones ? List.of(a, b) : List.<Integer>of()) {
      cause.addAll(domains.allowClauses(facility));
    }
    Blame blame = new Blame(context, inventory, cause, hard);
    String why =
        needed.isEmpty()
            ? " overlap wherever they stand. "
                + blame.advice("Make them smaller or their room larger")
            : (" break a constraint wherever they stand"
                    + nearestMiss(first, second, needed)
                    + ". ")
                + blame.advice("");
    blame.report(Code.NEVER_HOLDS, List.of(a, b), blame.names(List.of(a, b)) + why);
  }

  /** For a single limit on a length: how near the two can come to meeting it. */
  private String nearestMiss(Footprints first, Footprints second, List<Link> links) {
    Link link = links.get(0);
    if (links.size() > 1 || !Offsets.isLimit(link.cost)) {
      return "";
    }
    boolean atMost = link.cost instanceof PairCost.Above;
    PairCost measure =
        atMost ? ((PairCost.Above) link.cost).measure() : ((PairCost.Below) link.cost).measure();
    double low = 0;
    double high = grid.width() + grid.height();
    while (high - low > 1e-6 * high + 1e-9) {
      double middle = (low + high) / 2;
      PairCost limit =
          atMost ? new PairCost.Above(measure, middle) : new PairCost.Below(measure, middle);
      if (possible(first, second, List.of(new Link(link.clause, limit, link.forwards))) == atMost) {
        high = middle;
      } else {
        low = middle;
      }
    }
    String length = Words.rounded(high < 1e-6 ? 0 : high);
    return effort > EFFORT
        ? ""
        : measure == Measure.REACH
            ? ": it would take a reach of " + length
            : ": they are at " + (atMost ? "least " : "most ") + length + " apart";
  }

  /** False only if no offset meets all the links without an overlap. */
  private boolean possible(Footprints first, Footprints second, List<Link> links) {
    for (Footprints.Block a : first.blocks()) {
      for (Footprints.Block b : second.blocks()) {
        long x = b.column() - a.column();
        long y = b.row() - a.row();
        Box box =
            new Box(x - a.columns() + 1, x + b.columns() - 1, y - a.rows() + 1, y + b.rows() - 1);
        if (possible(
            new Footprint(0, 0, a.width(), a.height()),
            new Footprint(0, 0, b.width(), b.height()),
            box,
            links)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean possible(Footprint a, Footprint b, Box box, List<Link> links) {
    effort += 1 + links.size();
    if (effort > EFFORT) {
      return true;
    }
    double cell = grid.cell();
    Offsets offsets =
        new Offsets(box.left * cell, box.right * cell, box.bottom * cell, box.top * cell);
    boolean single = box.left == box.right && box.bottom == box.top;
    if (!offsets.mayMeet(OVERLAPS, a, b)) {
      return false;
    }
    for (Link link : links) {
      if ((single || Offsets.isLimit(link.cost))
          && !(link.forwards
              ? offsets.mayMeet(link.cost, a, b)
              : offsets.reversed().mayMeet(link.cost, b, a))) {
        return false;
      }
    }
    if (single) {
      return true;
    }
    long column = Math.floorDiv(box.left + box.right, 2);
    long row = Math.floorDiv(box.bottom + box.top, 2);
    return box.right - box.left >= box.top - box.bottom
        ? possible(a, b, new Box(box.left, column, box.bottom, box.top), links)
            || possible(a, b, new Box(column + 1, box.right, box.bottom, box.top), links)
        : possible(a, b, new Box(box.left, box.right, box.bottom, row), links)
            || possible(a, b, new Box(box.left, box.right, row + 1, box.top), links);
  }
}
