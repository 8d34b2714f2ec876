package org.laydown.dsl.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A small random site with locations that hold several, and its scores worked out without Laydown.
 */
final class SharedSite {
  final int facilities;
  final int locations;
  final int[] holds;
  private final int[] room;
  private final int[] areas;
  private final int[][] distances;
  private final int[][] flows;
  private final StringBuilder text = new StringBuilder();
  private final List<ToDoubleFunction<int[]>> costs = new ArrayList<>();
  private final List<ToDoubleFunction<int[]>> constraints = new ArrayList<>();

  /** Facilities are F0, F1 and so on, and locations L0, L1. */
  SharedSite(Random random, int facilities, int locations) {
    this.facilities = facilities;
    this.locations = locations;
    holds =
        IntStream.range(0, locations)
            .map(at -> at == 1 || random.nextInt(3) == 0 ? 2 + random.nextInt(3) : 1)
            .toArray();
    room =
        IntStream.range(0, locations)
            .map(at -> random.nextInt(4) == 0 ? -1 : 40 + 10 * random.nextInt(8))
            .toArray();
    areas = IntStream.range(0, facilities).map(f -> 10 * random.nextInt(6)).toArray();
    distances = new int[locations][locations];
    flows = new int[facilities][facilities];
    for (int f = 0; f < facilities; f++) {
      text.append("facility F" + f + " area " + areas[f] + "\n");
      Arrays.setAll(flows[f], other -> random.nextInt(2) * (random.nextInt(12) - 2));
    }
    for (int at = 0; at < locations; at++) {
      text.append(
          "location L"
              + at
              + " holds "
              + holds[at]
              + (room[at] < 0 ? "" : " area " + room[at])
              + "\n");
      Arrays.setAll(distances[at], other -> 1 + random.nextInt(20));
      distances[at][at] = random.nextInt(3) == 0 ? random.nextInt(9) : 0;
    }
    text.append(
        "matrix d(location, location) "
            + list("L", distances)
            + "\nmatrix t(facility, facility) "
            + list("F", flows));
    text.append("\ngroup g = F0, F1\ngroup trio = F0, F1, F2\nminimize M: t * d\n");
    costs.add(
        at -> pairs((a, b) -> flows[a][b] * d(at, a, b)) + each(f -> flows[f][f] * d(at, f, f)));
    IntStream.range(0, 11)
        .filter(kind -> random.nextInt(5) == 0)
        .forEach(kind -> addStatement(kind, random));
  }

  private static String list(String stem, int[][] cells) {
    StringJoiner entries = new StringJoiner(", ", "{", "}");
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells.length; column++) {
        entries.add(stem + row + " -> " + stem + column + " " + cells[row][column]);
      }
    }
    return entries.toString();
  }

  private void addStatement(int kind, Random random) {
    int place = random.nextInt(locations);
    int limit = 1 + random.nextInt(8);
    switch (kind) {
      case 0 -> hard("fix F0 at L1", at -> at[0] == 1 ? 0 : 1);
      case 1 ->
          hard(
              "allow F1, F2 only at L" + place,
              at -> (at[1] == place ? 0 : 1) + (at[2] == place ? 0 : 1));
      case 2 ->
          hard(
              "keep F0 within " + limit + " of F2",
              at -> Math.max(d(at, 0, 2), d(at, 2, 0)) > limit ? 1 : 0);
      case 3 ->
          hard(
              "keep trio " + limit + " apart",
              at ->
                  pairs(
                      (a, b) ->
                          a < b && b < 3 && Math.min(d(at, a, b), d(at, b, a)) < limit ? 1 : 0));
      case 4 ->
          hard(
              "keep F2 within " + limit + " of any g",
              at ->
                  IntStream.of(0, 1).allMatch(t -> Math.max(d(at, 2, t), d(at, t, 2)) > limit)
                      ? 1
                      : 0);
      case 5 ->
          hard("hard Together: when F1.location != F2.location", at -> at[1] == at[2] ? 0 : 1);
      case 6 ->
          hard(
              "hard Near: for each pair a, b where a in g and b == F2 and d(a, b) < 1",
              at -> each(f -> f < 2 && d(at, f, 2) < 1 ? 1 : 0));
      case 7 ->
          soft(
              "soft Crowd: for each unique pair a, b where a.location == b.location penalize 15",
              at -> pairs((a, b) -> a < b && at[a] == at[b] ? 15 : 0));
      case 8 ->
          soft(
              "soft Nearest: for each facility f where not f in g penalize 4 * min(d(f, w) for w in g)",
              at -> each(f -> f < 2 ? 0 : 4 * Math.min(d(at, f, 0), d(at, f, 1))));
      case 9 ->
          soft(
              "soft Full: when count(f.location == L1 for f in facilities) > 1 penalize 40",
              at -> each(f -> at[f] == 1 ? 1 : 0) > 1 ? 40 : 0);
      default ->
          soft(
              "soft Close: for each pair a, b where a in g reward max(0, 1 - d(a, b)) * 9",
              at -> pairs((a, b) -> a < 2 ? -9 * Math.max(0, 1 - d(at, a, b)) : 0));
    }
  }

  private void hard(String statement, ToDoubleFunction<int[]> amount) {
    text.append(statement).append('\n');
    constraints.add(amount);
  }

  private void soft(String statement, ToDoubleFunction<int[]> amount) {
    text.append(statement).append('\n');
    costs.add(amount);
  }

  private int d(int[] at, int a, int b) {
    return distances[at[a]][at[b]];
  }

  private int each(IntUnaryOperator amount) {
    return IntStream.range(0, facilities).map(amount).sum();
  }

  private int pairs(IntBinaryOperator amount) {
    return each(a -> each(b -> a == b ? 0 : amount.applyAsInt(a, b)));
  }

  String text() {
    return text.toString();
  }

  double cost(int[] at) {
    return costs.stream().mapToDouble(cost -> cost.applyAsDouble(at)).sum();
  }

  double hard(int[] at) {
    double hard = constraints.stream().mapToDouble(amount -> amount.applyAsDouble(at)).sum();
    for (int place = 0; place < locations; place++) {
      int here = place;
      int tooLarge = each(f -> at[f] == here && room[here] >= 0 && areas[f] > room[here] ? 1 : 0);
      boolean tooMuch =
          tooLarge == 0 && room[here] >= 0 && each(f -> at[f] == here ? areas[f] : 0) > room[here];
      hard += tooLarge + (tooMuch || each(f -> at[f] == here ? 1 : 0) > holds[here] ? 1 : 0);
    }
    return hard;
  }

  /** Every layout, also those that overfill a location for several. */
  List<int[]> layouts() {
    List<int[]> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(locations, facilities); code++) {
      int[] at = new int[facilities];
      for (int f = 0, rest = code; f < facilities; f++, rest /= locations) {
        at[f] = rest % locations;
      }
      if (pairs((a, b) -> at[a] == at[b] && holds[at[a]] == 1 ? 1 : 0) == 0) {
        all.add(at);
      }
    }
    return all;
  }
}
