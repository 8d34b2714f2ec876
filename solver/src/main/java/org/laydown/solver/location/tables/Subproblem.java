package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/**
 * Hard terms cut down to some facilities, which are numbered afresh. Fixed facilities always come
 * along. If this part of a site has no feasible layout, the whole site has none.
 */
public final class Subproblem {
  private static final int STEPS_A_CELL = 30;

  private final int[] members;
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Term> terms = new ArrayList<>();
  private final Set<PairCost> pairCosts = new HashSet<>();
  private final Set<Integer> outsiders = new TreeSet<>();
  private final List<Location> locations;
  private long links;
  private long rows;

  /** The terms belong to a site of so many facilities on these locations. */
  public Subproblem(
      List<Term> hard, BitSet facilities, int siteFacilities, List<Location> locations) {
    this.locations = locations;
    BitSet kept = (BitSet) facilities.clone();
    for (Term term : hard) {
      if (term instanceof Term.Unary unary && unary.cost() instanceof UnaryCost.Fixed fixed) {
        kept.set(fixed.facility());
      }
    }
    members = kept.stream().toArray();
    for (int member : members) {
      numbers.put(member, numbers.size());
    }
    IntStream.range(0, siteFacilities).filter(f -> !kept.get(f)).forEach(outsiders::add);
    for (Term term : hard) {
      terms.add(cut(term));
      if (Occupancy.of(term).isPresent()) {
        terms.add(
            new Term.Unary(term.name(), true, term.source(), Occupancy.of(term).get().of(members)));
      } else if (term instanceof Term.Unary unary && unary.cost() instanceof JointCost joint) {
        terms.add(new Term.Unary(term.name(), true, term.source(), new SettledMatches(joint)));
      }
    }
  }

  private Term cut(Term term) {
    if (term instanceof Term.Unary unary) {
      UnaryCost cost =
          new UnaryCost() {
            @Override
            public double at(int member, Placement placement) {
              return unary.cost().at(members[member], placement);
            }

            @Override
            public boolean concerns(int member) {
              return unary.cost().concerns(members[member]);
            }
          };
      rows += IntStream.range(0, members.length).filter(cost::concerns).count();
      return new Term.Unary(term.name(), true, term.source(), cost);
    }
    List<Product> products = new ArrayList<>();
    for (Product product : ((Term.Pairwise) term).products()) {
      Flows all = product.flows();
      Flows.Builder inner = Flows.builder();
      for (int link = 0; link < all.size(); link++) {
        Integer from = numbers.get(all.from(link));
        Integer to = from == null ? null : numbers.get(all.to(link));
        if (from != null && to != null) {
          inner.add(from, to, all.weight(link));
          pairCosts.add(product.cost());
        }
      }
      links += all.size();
      products.add(new Product(inner.build(), product.cost()));
    }
    return new Term.Pairwise(term.name(), true, term.source(), products, null);
  }

  /** The members' matches of a joint cost that no outsider can change. */
  private final class SettledMatches implements JointCost {
    private final JointCost whole;
    private final Set<Integer> reads = new HashSet<>();

    SettledMatches(JointCost whole) {
      this.whole = whole;
      for (int member = 0; member < members.length; member++) {
        if (whole.reads().contains(members[member]) || whole.concerns(members[member])) {
          reads.add(member);
        }
      }
    }

    @Override
    public Set<Integer> reads() {
      return reads;
    }

    @Override
    public double at(int member, Placement placement) {
      return 0;
    }

    @Override
    public void forEachMatch(Layout layout, Matches matches) {
      double[] settled = JointMatches.settled(whole, completed(layout), outsiders);
      for (int member : reads) {
        matches.add(member, member, settled[members[member]]);
      }
    }

    @Override
    public void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
      Set<Integer> open = new TreeSet<>(outsiders);
      movers.forEach(mover -> open.add(members[mover]));
      double[] unmoved = JointMatches.settled(whole, completed(layout), open);
      forEachMatch(
          layout, (a, b, amount) -> matches.add(a, b, unmoved[members[a]] > 0 ? 0 : amount));
    }
  }

  /** A layout of the whole site, with the outsiders on any free locations. */
  private Layout completed(Layout part) {
    Placement[] all = new Placement[members.length + outsiders.size()];
    for (int member = 0; member < members.length; member++) {
      all[members[member]] = part.of(member);
    }
    Iterator<Location> free = Slots.free(locations, part.placements()).iterator();
    outsiders.forEach(outsider -> all[outsider] = free.next());
    return new Layout(List.of(all));
  }

  public int facilities() {
    return members.length;
  }

  public List<Term> terms() {
    return terms;
  }

  public long workToTabulate() {
    long m = locations.size();
    long cells = m * (pairCosts.size() * m + rows + members.length);
    return STEPS_A_CELL * (cells + links);
  }
}
