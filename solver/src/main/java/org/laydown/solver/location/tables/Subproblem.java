package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.solver.api.Flows;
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
  private long links;
  private long rows;

  public Subproblem(List<Term> hard, BitSet facilities) {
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
    hard.forEach(term -> terms.add(cut(term)));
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

  public int facilities() {
    return members.length;
  }

  public List<Term> terms() {
    return terms;
  }

  public long workToTabulate(long locations) {
    long cells = locations * (pairCosts.size() * locations + rows + members.length);
    return STEPS_A_CELL * (cells + links);
  }
}
