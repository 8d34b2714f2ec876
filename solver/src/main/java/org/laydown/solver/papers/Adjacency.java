package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Heap;

/** The soft or the hard pairwise terms, sorted by facility. A link shows at both its ends. */
final class Adjacency {
  /** One facility's links in one product and one direction. */
  record Bundle(PairCost cost, boolean outgoing, int[] others, double[] weights) {
    double between(Placement own, Placement other) {
      return outgoing ? cost.between(own, other) : cost.between(other, own);
    }
  }

  private final List<List<Bundle>> bundles = new ArrayList<>();

  Adjacency(SearchContext context, boolean hard) {
    for (int f = 0; f < context.size(); f++) {
      bundles.add(new ArrayList<>());
    }
    for (Term term : context.encoding().terms(context.search().problem())) {
      if (term instanceof Term.Pairwise pairwise && term.hard() == hard) {
        for (Product product : pairwise.products()) {
          context.checkpoint();
          add(product, true);
          context.checkpoint();
          add(product, false);
        }
      }
    }
  }

  private void add(Product product, boolean outgoing) {
    Flows flows = product.flows();
    Heap.require((double) (Integer.BYTES + Double.BYTES) * flows.size());
    int[] left = new int[bundles.size()];
    for (int link = 0; link < flows.size(); link++) {
      left[outgoing ? flows.from(link) : flows.to(link)]++;
    }
    Bundle[] made = new Bundle[left.length];
    for (int f = 0; f < left.length; f++) {
      if (left[f] > 0) {
        made[f] = new Bundle(product.cost(), outgoing, new int[left[f]], new double[left[f]]);
        bundles.get(f).add(made[f]);
      }
    }
    for (int link = 0; link < flows.size(); link++) {
      int f = outgoing ? flows.from(link) : flows.to(link);
      int i = --left[f];
      made[f].others()[i] = outgoing ? flows.to(link) : flows.from(link);
      made[f].weights()[i] = flows.weight(link);
    }
  }

  List<Bundle> of(int facility) {
    return bundles.get(facility);
  }

  /**
   * What a facility's links, in both directions, come to at a spot. Those to a facility that stands
   * nowhere yet count nothing, and one to itself counts once.
   */
  double amount(int facility, Placement spot, @Nullable Placement[] standing) {
    double[] sum = new double[1];
    addAmounts(facility, new Placement[] {spot}, standing, sum);
    return sum[0];
  }

  /** Adds the {@link #amount} at each of several spots to its sum. */
  void addAmounts(int facility, Placement[] spots, @Nullable Placement[] standing, double[] sums) {
    for (Bundle bundle : bundles.get(facility)) {
      int[] others = bundle.others();
      for (int i = 0; i < others.length; i++) {
        Placement there = standing[others[i]];
        double weight = bundle.weights()[i];
        if (others[i] == facility) {
          for (int s = 0; s < spots.length; s++) {
            sums[s] += weight * bundle.between(spots[s], spots[s]) / 2;
          }
        } else if (there != null) {
          for (int s = 0; s < spots.length; s++) {
            sums[s] += weight * bundle.between(spots[s], there);
          }
        }
      }
    }
  }
}
