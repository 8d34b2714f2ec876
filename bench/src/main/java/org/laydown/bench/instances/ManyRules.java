package org.laydown.bench.instances;

import static org.laydown.bench.instances.ManySite.CABINS;
import static org.laydown.bench.instances.ManySite.CRANES;
import static org.laydown.bench.instances.ManySite.FACILITIES;
import static org.laydown.bench.instances.ManySite.OTHERS;
import static org.laydown.bench.instances.ManySite.STORES;
import static org.laydown.bench.instances.ManySite.TOILETS;

import java.util.Arrays;

/**
 * The rules of a {@link ManySite}, written for speed: it remembers each walk, lift and angle, and
 * redoes only those that a move can change. A hard rule gives its excess, which guides a search
 * better than 1.
 */
final class ManyRules implements Instance.Rules {
  private final ManySite site;
  private final int[] seen = new int[FACILITIES];
  private final int[] nearest = new int[FACILITIES];
  private final int[] walk = new int[FACILITIES];
  private final int[] beyondReach = new int[FACILITIES];
  private final double[] angle = new double[FACILITIES];

  ManyRules(ManySite site) {
    this.site = site;
    Arrays.fill(seen, -1);
  }

  @Override
  public Instance.Totals score(int[] at) {
    long moved = 0;
    for (int f = 0; f < FACILITIES; f++) {
      moved |= at[f] == seen[f] ? 0 : 1L << f;
      seen[f] = at[f];
    }
    long hard = 0;
    long load = 0;
    double widest = 0;
    for (int s = STORES; s < CABINS; s++) {
      if ((moved & (1L << s | bits(CRANES, STORES))) != 0) {
        beyondReach[s] =
            Math.max(0, site.metres(at[s], at[nearest(s, CRANES, STORES)]) - ManySite.REACH);
      }
      if ((moved & (1L << s | 1L << CRANES | 1L << OTHERS)) != 0) {
        angle[s] = angle(at[s], at[CRANES], at[OTHERS]);
      }
      hard += beyondReach[s];
      load += ManySite.slab(at[s]) ? site.weight[s] : 0;
      widest = Math.max(widest, angle[s]);
    }
    int crowd = 0;
    for (int c = CABINS; c < OTHERS; c++) {
      crowd += ManySite.north(at[c]) ? 1 : 0;
    }
    long whole = walks(moved) + (long) ManySite.CROWDING * Math.max(0, crowd - ManySite.CROWD);
    return new Instance.Totals(
        hard + Math.max(0, load - ManySite.SLAB_LOAD),
        Math.round(ManySite.SCALE * (whole + ManySite.SLEWING * widest)));
  }

  private long walks(long moved) {
    long sum = 0;
    for (int f = CRANES; f < FACILITIES; f++) {
      if ((moved & (1L << f | 1L << nearest[f])) != 0) {
        nearest[f] = nearest(f, TOILETS, CRANES);
        walk[f] = site.metres(seen[f], seen[nearest[f]]);
      }
      for (long toilets = moved & bits(TOILETS, CRANES); toilets != 0; toilets &= toilets - 1) {
        int toilet = Long.numberOfTrailingZeros(toilets);
        if (site.metres(seen[f], seen[toilet]) < walk[f]) {
          nearest[f] = toilet;
          walk[f] = site.metres(seen[f], seen[toilet]);
        }
      }
      sum += (long) site.people[f] * walk[f];
    }
    return sum;
  }

  private int nearest(int facility, int first, int end) {
    int best = first;
    int least = Integer.MAX_VALUE;
    for (int other = first; other < end; other++) {
      int metres = site.metres(seen[facility], seen[other]);
      if (metres < least) {
        best = other;
        least = metres;
      }
    }
    return best;
  }

  private double angle(int from, int pivot, int to) {
    double one = Math.atan2(site.y[from] - site.y[pivot], site.x[from] - site.x[pivot]);
    double other = Math.atan2(site.y[to] - site.y[pivot], site.x[to] - site.x[pivot]);
    double degrees = Math.toDegrees(Math.abs(one - other));
    return Math.min(degrees, 360 - degrees);
  }

  private static long bits(int first, int end) {
    return (1L << end) - (1L << first);
  }
}
