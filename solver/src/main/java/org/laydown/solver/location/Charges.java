package org.laydown.solver.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a {@link Field} is made from, at one penalty. All threads share it. */
final class Charges {
  private static final Channel[] NONE = {};

  private final double[][] unary;
  private final List<Channel> channels;
  private final Channel[][] ofFacility;
  private final double[] leastMutual;
  private final double[] zeros;

  Charges(Tables tables, double penalty) {
    int n = tables.facilities();
    zeros = new double[tables.locations()];
    unary = new double[n][];
    channels = Channel.of(tables, penalty);
    ofFacility = new Channel[n][];
    leastMutual = new double[n];
    for (int f = 0; f < n; f++) {
      unary[f] = aboveLeast(tables.unary(false, f), tables.unary(true, f), penalty);
      List<Channel> linked = new ArrayList<>();
      for (Channel channel : channels) {
        if (channel.links(f)) {
          linked.add(channel);
          leastMutual[f] += channel.leastMutual(f);
        }
      }
      // Equal lists become one, which makes the usual case of of(a, b) a comparison.
      ofFacility[f] =
          f > 0 && linked.equals(List.of(ofFacility[f - 1]))
              ? ofFacility[f - 1]
              : linked.toArray(NONE);
    }
  }

  /** What a facility pays everywhere changes no price, and would cost the field its last digits. */
  private static double[] aboveLeast(double[] soft, double[] hard, double penalty) {
    double[] row = new double[soft.length];
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < row.length; p++) {
      row[p] = soft[p] + penalty * hard[p];
      least = Math.min(least, row[p]);
    }
    for (int p = 0; p < row.length; p++) {
      row[p] -= least;
    }
    return row;
  }

  /** What each facility pays by itself at each location, over its cheapest. */
  double[][] unary() {
    return unary;
  }

  List<Channel> channels() {
    return channels;
  }

  /** The channels in which a facility has links. */
  Channel[] of(int facility) {
    return ofFacility[facility];
  }

  /** The channels in which either facility has links. */
  Channel[] of(int a, int b) {
    return ofFacility[a] == ofFacility[b] ? ofFacility[a] : union(a, b);
  }

  private Channel[] union(int a, int b) {
    int more = 0;
    for (Channel channel : ofFacility[b]) {
      more += channel.links(a) ? 0 : 1;
    }
    if (more == 0 || ofFacility[a].length + more == ofFacility[b].length) {
      return ofFacility[more == 0 ? a : b];
    }
    Channel[] both = Arrays.copyOf(ofFacility[a], ofFacility[a].length + more);
    for (Channel channel : ofFacility[b]) {
      if (!channel.links(a)) {
        both[both.length - more--] = channel;
      }
    }
    return both;
  }

  /** No facility's {@link Channel#mutual} amounts with this one add up to less. */
  double leastMutual(int facility) {
    return leastMutual[facility];
  }

  /** A row of zeros, as long as there are locations. */
  double[] zeros() {
    return zeros;
  }
}
