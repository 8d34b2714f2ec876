package org.laydown.dsl.compile.proofs.locations;

import java.util.BitSet;
import java.util.List;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/**
 * Arc consistency: a facility loses a location if another one, wherever that can still stand, would
 * break a hard pair constraint with it or needs that very location.
 */
final class Propagation {
  /** After so many questions to constraints, only facilities with one location left count. */
  private static final long EFFORT = 1_000_000;

  /** After so many, it stops. What it has shown until then holds. */
  private static final long MOST_EFFORT = 30_000_000;

  private final LocationDomains domains;
  private final BitSet claimed = new BitSet();
  private BitSet changed = new BitSet();
  private long effort;
  private boolean emptied;

  private Propagation(LocationDomains domains) {
    this.domains = domains;
  }

  /** Draws only the direct consequences of the facilities that have one location left. */
  static void step(LocationDomains domains, List<CompiledTerm> hard) {
    Propagation propagation = new Propagation(domains);
    propagation.changed.set(0, domains.facilities());
    propagation.round(hard, true);
  }

  /** Runs until nothing changes, or some facility has no location left. */
  static void run(LocationDomains domains, List<CompiledTerm> hard) {
    Propagation propagation = new Propagation(domains);
    propagation.settle(hard, true);
    propagation.settle(hard, false);
  }

  private void settle(List<CompiledTerm> hard, boolean fromFixedOnly) {
    changed.set(0, domains.facilities());
    while (!changed.isEmpty() && !emptied && effort < MOST_EFFORT) {
      round(hard, fromFixedOnly);
    }
  }

  private void round(List<CompiledTerm> hard, boolean fromFixedOnly) {
    BitSet news = changed;
    changed = new BitSet();
    news.stream().forEach(this::claim);
    for (CompiledTerm clause : hard) {
      if (clause.term() instanceof Term.Pairwise pairwise) {
        for (Product product : pairwise.products()) {
          revise(clause, product, news, fromFixedOnly);
        }
      }
    }
  }

  private void claim(int facility) {
    if (!emptied && !claimed.get(facility) && domains.left(facility).cardinality() == 1) {
      claimed.set(facility);
      domains.claim(facility).stream().forEach(this::lost);
    }
  }

  private void revise(CompiledTerm clause, Product product, BitSet news, boolean fromFixedOnly) {
    Flows links = product.flows();
    PairCost cost = product.cost();
    PairCost backwards = (to, from) -> cost.between(from, to);
    effort += links.size() / 16;
    for (int link = 0; link < links.size() && !emptied && effort < MOST_EFFORT; link++) {
      int a = links.from(link);
      int b = links.to(link);
      boolean all = !fromFixedOnly && effort < EFFORT;
      if (a == b) {
        if (news.get(a) && domains.remove(a, clause, -1, at -> cost.between(at, at) > 0)) {
          lost(a);
        }
        continue;
      }
      if (news.get(b) && (all || claimed.get(b))) {
        revise(clause, a, b, cost);
      }
      if (news.get(a) && (all || claimed.get(a)) && !emptied) {
        revise(clause, b, a, backwards);
      }
    }
  }

  private void revise(CompiledTerm clause, int facility, int other, PairCost cost) {
    if (domains.remove(
        facility, clause, other, here -> !supported(here, domains.left(other), cost))) {
      lost(facility);
    }
  }

  private boolean supported(Location here, BitSet others, PairCost cost) {
    for (int at = others.nextSetBit(0); at >= 0; at = others.nextSetBit(at + 1)) {
      effort++;
      if ((at != here.index() || domains.capacity(here) > 1)
          && cost.between(here, domains.locations().get(at)) == 0) {
        return true;
      }
    }
    return false;
  }

  private void lost(int facility) {
    changed.set(facility);
    emptied |= domains.left(facility).isEmpty();
  }
}
