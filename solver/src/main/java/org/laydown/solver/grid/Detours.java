package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the walks between movable facilities cost beyond their straight lines. A detour is never
 * negative, so a move that the straight lines rule out by more than today's detours needs no walk.
 */
final class Detours implements JointTerm {
  /** The pairs that walk, which all threads share. */
  record Pairs(Metric.Walk walk, int[] from, int[] to, double[] weight, int[][] ofFacility) {
    static Pairs of(Metric.Walk walk, List<FacilityTerms> terms) {
      IntStream.Builder from = IntStream.builder();
      IntStream.Builder to = IntStream.builder();
      DoubleStream.Builder weights = DoubleStream.builder();
      List<IntStream.Builder> own =
          Stream.generate(IntStream::builder).limit(terms.size()).toList();
      int pairs = 0;
      for (int f = 0; f < terms.size(); f++) {
        for (Map.Entry<Integer, Double> link :
            terms.get(f).walks.getOrDefault(walk, Map.of()).entrySet()) {
          if (link.getKey() > f) {
            from.add(f);
            to.add(link.getKey());
            weights.add(link.getValue());
            own.get(f).add(pairs);
            own.get(link.getKey()).add(pairs++);
          }
        }
      }
      return new Pairs(
          walk,
          from.build().toArray(),
          to.build().toArray(),
          weights.build().toArray(),
          own.stream().map(list -> list.build().toArray()).toArray(int[][]::new));
    }
  }

  private static final Metric STRAIGHT = new Metric.Straight();

  private final Pairs pairs;
  private final Positions at;

  /** Each pair's weighted detour, and the placements at which those were taken. */
  private final double[] detours;

  private final int[] placed;

  /** The detours after the move that was last priced. */
  private final double[] tried;

  Detours(Pairs pairs, Positions at) {
    this.pairs = pairs;
    this.at = at;
    detours = new double[pairs.weight.length];
    tried = new double[detours.length];
    placed = new int[pairs.ofFacility.length];
    Arrays.fill(placed, -1);
  }

  @Override
  public double total(boolean strict) {
    double sum = 0;
    for (int pair = 0; pair < detours.length; pair++) {
      int a = pairs.from[pair];
      int b = pairs.to[pair];
      if (placed[a] != at.number(a) || placed[b] != at.number(b)) {
        detours[pair] = detour(pair);
      }
      sum += detours[pair];
    }
    Arrays.setAll(placed, at::number);
    return sum;
  }

  private double detour(int pair) {
    int a = pairs.from[pair];
    int b = pairs.to[pair];
    return pairs.weight[pair] * (pairs.walk.length(at, a, b) - STRAIGHT.length(at, a, b));
  }

  @Override
  public double mostGain(Movers movers, double total) {
    double sum = 0;
    for (int i = 0; i < movers.size(); i++) {
      int f = movers.mover(i);
      for (int pair : pairs.ofFacility[f]) {
        sum += detours[pair] != 0 && countsFor(f, pair, movers) ? detours[pair] : 0;
      }
    }
    return sum;
  }

  /** A pair of two movers counts for the first of them. */
  private boolean countsFor(int facility, int pair, Movers movers) {
    return pairs.from[pair] == facility || !movers.moves(pairs.from[pair]);
  }

  @Override
  public double change(Movers movers, double total, boolean strict, double limit) {
    double change = -mostGain(movers, total);
    for (int i = 0; i < movers.size(); i++) {
      int f = movers.mover(i);
      for (int pair : pairs.ofFacility[f]) {
        if (countsFor(f, pair, movers)) {
          tried[pair] = detour(pair);
          change += tried[pair];
          if (change >= limit) {
            return change;
          }
        }
      }
    }
    return change;
  }

  @Override
  public void keep(Movers movers) {
    for (int i = 0; i < movers.size(); i++) {
      int f = movers.mover(i);
      placed[f] = at.number(f);
      for (int pair : pairs.ofFacility[f]) {
        detours[pair] = tried[pair];
      }
    }
  }
}
