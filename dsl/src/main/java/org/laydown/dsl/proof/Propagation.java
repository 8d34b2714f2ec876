package org.laydown.dsl.proof;

import java.util.BitSet;
import java.util.List;
import org.laydown.dsl.terms.Clause;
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

  private final LocationRoom room;
  private final BitSet claimed = new BitSet();
  private BitSet changed = new BitSet();
  private long effort;
  private boolean emptied;

  private Propagation(LocationRoom room) {
    this.room = room;
  }

  /** Draws only the direct consequences of the facilities that have one location left. */
  static void step(LocationRoom room, List<Clause> hard) {
    Propagation propagation = new Propagation(room);
    propagation.changed.set(0, room.facilities());
    propagation.round(hard, true);
  }

  /** Runs until nothing changes, or some facility has no location left. */
  static void run(LocationRoom room, List<Clause> hard) {
    Propagation propagation = new Propagation(room);
    propagation.settle(hard, true);
    propagation.settle(hard, false);
  }

  private void settle(List<Clause> hard, boolean fromFixedOnly) {
    changed.set(0, room.facilities());
    while (!changed.isEmpty() && !emptied && effort < MOST_EFFORT) {
      round(hard, fromFixedOnly);
    }
  }

  private void round(List<Clause> hard, boolean fromFixedOnly) {
    BitSet news = changed;
    changed = new BitSet();
    news.stream().forEach(this::claim);
    for (Clause clause : hard) {
      if (clause.term() instanceof Term.Pairwise pairwise) {
        for (Product product : pairwise.products()) {
          revise(clause, product, news, fromFixedOnly);
        }
      }
    }
  }

  private void claim(int facility) {
    if (!emptied && !claimed.get(facility) && room.left(facility).cardinality() == 1) {
      claimed.set(facility);
      room.claim(facility).stream().forEach(this::lost);
    }
  }

  private void revise(Clause clause, Product product, BitSet news, boolean fromFixedOnly) {
    Flows links = product.flows();
    PairCost cost = product.cost();
    PairCost backwards = (to, from) -> cost.between(from, to);
    effort += links.size() / 16;
    for (int link = 0; link < links.size() && !emptied && effort < MOST_EFFORT; link++) {
      int a = links.from(link);
      int b = links.to(link);
      boolean all = !fromFixedOnly && effort < EFFORT;
      if (a == b) {
        if (news.get(a) && room.remove(a, clause, -1, at -> cost.between(at, at) > 0)) {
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

  private void revise(Clause clause, int facility, int other, PairCost cost) {
    if (room.remove(facility, clause, other, here -> !supported(here, room.left(other), cost))) {
      lost(facility);
    }
  }

  private boolean supported(Location here, BitSet others, PairCost cost) {
    for (int at = others.nextSetBit(0); at >= 0; at = others.nextSetBit(at + 1)) {
      effort++;
      if (at != here.index() && cost.between(here, room.locations().get(at)) == 0) {
        return true;
      }
    }
    return false;
  }

  private void lost(int facility) {
    changed.set(facility);
    emptied |= room.left(facility).isEmpty();
  }
}
