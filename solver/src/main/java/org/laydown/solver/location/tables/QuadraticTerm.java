package org.laydown.solver.location.tables;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;

/**
 * All products that share one pair cost and one hardness, merged: the sum over a ≠ b of flow(a, b)
 * × distance(where a stands, where b stands).
 */
public final class QuadraticTerm {
  /** The facilities linked with one facility, ascending, and the flows to and from each. */
  public record FlowRow(int[] others, double[] out, double[] in) {}

  private static final FlowRow NO_LINKS = new FlowRow(new int[0], new double[0], new double[0]);

  private final boolean hard;
  private final PairCost cost;
  private final List<Location> locations;
  private final Map<Integer, FlowRow> links = new TreeMap<>();
  private final double @Nullable [][] table;
  private final double least;
  private final double most;

  /** Without a table, distances are asked for when needed and their range is only sampled. */
  QuadraticTerm(
      boolean hard,
      PairCost cost,
      List<Flows> flows,
      int facilities,
      List<Location> locations,
      boolean tabulate) {
    this.hard = hard;
    this.cost = cost;
    this.locations = locations;
    link(flows, facilities);
    int m = locations.size();
    table = tabulate ? new double[m][m] : null;
    double low = 0;
    double high = 0;
    int stride = tabulate ? 1 : Math.max(1, m / 8);
    for (int p = 0; p < m; p += stride) {
      for (int q = 0; q < m; q++) {
        double distance = p == q ? 0 : cost.between(locations.get(p), locations.get(q));
        low = Math.min(low, distance);
        high = Math.max(high, distance);
        if (table != null) {
          table[p][q] = distance;
        }
      }
    }
    if (!Double.isFinite(high - low)) {
      throw new IllegalArgumentException("A pair cost is not finite. Return a number everywhere.");
    }
    least = low;
    most = high;
  }

  /** The same flows over other distances. */
  QuadraticTerm(QuadraticTerm original, double[][] distances) {
    hard = original.hard;
    cost = original.cost;
    locations = original.locations;
    links.putAll(original.links);
    table = distances;
    DoubleSummaryStatistics sizes =
        Arrays.stream(distances).flatMapToDouble(Arrays::stream).summaryStatistics();
    least = sizes.getMin();
    most = sizes.getMax();
  }

  private void link(List<Flows> products, int n) {
    double[][][] rows = new double[n][][];
    for (Flows flows : products) {
      for (int link = 0; link < flows.size(); link++) {
        int a = flows.from(link);
        int b = flows.to(link);
        if (a != b) {
          rows[a] = rows[a] == null ? new double[2][n] : rows[a];
          rows[b] = rows[b] == null ? new double[2][n] : rows[b];
          rows[a][0][b] += flows.weight(link);
          rows[b][1][a] += flows.weight(link);
        }
      }
    }
    for (int a = 0; a < n; a++) {
      if (rows[a] != null) {
        links.put(a, compact(rows[a][0], rows[a][1]));
      }
    }
  }

  private static FlowRow compact(double[] out, double[] in) {
    int[] others = new int[out.length];
    int size = 0;
    for (int b = 0; b < out.length; b++) {
      if (out[b] != 0 || in[b] != 0) {
        others[size] = b;
        out[size] = out[b];
        in[size++] = in[b];
      }
    }
    return new FlowRow(
        Arrays.copyOf(others, size), Arrays.copyOf(out, size), Arrays.copyOf(in, size));
  }

  public boolean hard() {
    return hard;
  }

  /** The facilities that have links here, ascending. */
  public Iterable<Integer> members() {
    return links.keySet();
  }

  public FlowRow links(int facility) {
    return links.getOrDefault(facility, NO_LINKS);
  }

  public double flow(int from, int to) {
    FlowRow row = links(from);
    int index = Arrays.binarySearch(row.others(), to);
    return index < 0 ? 0 : row.out()[index];
  }

  /** The distance between two locations; 0 from one to itself. */
  public double distance(int from, int to) {
    if (table != null) {
      return table[from][to];
    }
    return from == to ? 0 : cost.between(locations.get(from), locations.get(to));
  }

  /** All distances; only for a site that is tabulated. */
  public double[][] table() {
    return Objects.requireNonNull(table);
  }

  /** The least distance, 0 among them. */
  public double least() {
    return least;
  }

  /** The largest distance, 0 among them. */
  public double most() {
    return most;
  }

  /** The largest difference between two distances, 0 among them. */
  double spread() {
    return most - least;
  }

  boolean wholeDistances() {
    return table != null && Arrays.stream(table).allMatch(QuadraticTerm::whole);
  }

  static boolean whole(double[] row) {
    for (double value : row) {
      if (value != Math.rint(value)) {
        return false;
      }
    }
    return true;
  }

  /** The sum of all flows. */
  public double totalFlow() {
    return links.values().stream().flatMapToDouble(row -> Arrays.stream(row.out())).sum();
  }

  /** Whether no flow and no distance is below 0. */
  public boolean neverNegative() {
    return least >= 0
        && links.values().stream().allMatch(row -> Arrays.stream(row.out()).allMatch(f -> f >= 0));
  }

  /**
   * How far a hard term is from being met, from one location to each: 0 where it is met, and else
   * by how much its limit is missed. Where it has no limit, that is its amount.
   */
  public double[] misses(int from) {
    double[] misses = table()[from].clone();
    Location here = locations.get(from);
    for (int to = 0; to < misses.length; to++) {
      if (misses[to] > 0 && cost instanceof PairCost.Below below) {
        misses[to] = below.limit() - below.measure().between(here, locations.get(to));
      } else if (misses[to] > 0 && cost instanceof PairCost.Above above) {
        misses[to] = above.measure().between(here, locations.get(to)) - above.limit();
      }
    }
    return misses;
  }

  public boolean symmetricFlows() {
    return links.values().stream().allMatch(row -> Arrays.equals(row.out(), row.in()));
  }

  public boolean symmetricDistances() {
    for (int p = 0; p < locations.size(); p++) {
      for (int q = 0; q < p; q++) {
        if (distance(p, q) != distance(q, p)) {
          return false;
        }
      }
    }
    return true;
  }
}
