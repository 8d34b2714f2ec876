package org.laydown.dsl.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small random site with phases: as text, and as plain functions for the interpreter. A layout
 * has an entry for every facility of the site, which is null where that is not on site.
 */
final class RandomPhases {
  static final int FACILITIES = 3;
  private static final int COLUMNS = 3;
  private static final int ROWS = 2;

  /** What a line gives in one phase. In the first phase, nothing stood anywhere before. */
  interface Amount {
    double of(int phase, Spot[] before, Spot[] now);
  }

  /**
   * A cost or a constraint.
   *
   * @param phases those that it is written for
   * @param lasts whether a phase's lasting multiplies it
   */
  record Line(String text, BitSet phases, boolean hard, boolean lasts, Amount amount) {}

  /** What a rule gives for one facility. */
  private interface Match {
    double of(int phase, int f, Spot from, Spot[] now);
  }

  /** An expression, and the facility that it names, or -1. */
  private record Expression(String text, int named, Match value) {}

  final boolean grid;
  final int phases;
  final double[] lasting;
  final List<Line> lines = new ArrayList<>();

  /** By phase and facility, where that could stand; nowhere if it is not on site. */
  final List<List<List<Spot>>> spots = new ArrayList<>();

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<Spot> locations = new ArrayList<>();
  private final int[][] load;
  private final int[][][] trips;
  private final boolean[][] onSite;
  private final boolean[][] turns;
  private final boolean[] hasPit;

  RandomPhases(Random random, boolean grid) {
    this.random = random;
    this.grid = grid;
    phases = 2 + random.nextInt(2);
    lasting = random.ints(phases, 1, 9).mapToDouble(halves -> halves / 2.0).toArray();
    load = new int[phases][FACILITIES];
    trips = new int[phases][FACILITIES][FACILITIES];
    onSite = new boolean[phases][FACILITIES];
    turns = new boolean[phases][FACILITIES];
    hasPit = new boolean[phases];
    text.append(
        IntStream.range(0, phases)
            .mapToObj(p -> "P" + p + " lasting " + lasting[p])
            .collect(Collectors.joining(", ", "phases ", "\n")));
    text.append("group g = F0, F2\nmatrix metres(location, location) = manhattan\n");
    text.append("define toF1(a) = metres(a, F1)\ndefine way(a) = metres(a.from, a)\n");
    text.append(grid ? "grid " + COLUMNS + " x " + ROWS + " cell 1\n" : "");
    for (int l = 0; l < 4 && !grid; l++) {
      locations.add(new Spot(l, random.nextInt(4), l, 0, 0));
      text.append("location L" + l + " at (" + locations.get(l).x() + ", " + l + ")\n");
    }
    IntStream.range(0, FACILITIES).forEach(f -> onSite[random.nextInt(phases)][f] = true);
    hasPit[random.nextInt(phases)] = true;
    IntStream.range(0, phases).forEach(this::declare);
    add("minimize Travel: trips * metres", false, true, (p, before, now) -> travel(p, now));
    for (int more = 2 + random.nextInt(5); more > 0; more--) {
      addAnyLine();
    }
  }

  private void declare(int p) {
    text.append("during P" + p + " {\n");
    List<List<Spot>> own = new ArrayList<>();
    for (int f = 0; f < FACILITIES; f++) {
      onSite[p][f] |= random.nextInt(4) > 0;
      load[p][f] = random.nextInt(5);
      int width = 1 + random.nextInt(2);
      turns[p][f] = width == 2 && random.nextBoolean();
      own.add(!onSite[p][f] ? List.of() : grid ? rectangles(width, turns[p][f]) : locations);
      if (onSite[p][f]) {
        text.append(
            "  facility F"
                + f
                + (grid ? " size " + width + " x 1" + (turns[p][f] ? " rotatable" : "") : ""));
        text.append(" with load = " + load[p][f] + "\n");
      }
    }
    spots.add(own);
    hasPit[p] |= random.nextBoolean();
    text.append(
        hasPit[p]
            ? "  zone Pit = ("
                + (grid
                    ? p + ", 0) (" + (p + 1) + ", 1)"
                    : "-1, " + (p - 0.5) + ") (9, " + (p + 0.5) + ")")
                + "\n"
            : "");
    if (p == 0 || random.nextInt(4) > 0) {
      List<String> entries = new ArrayList<>();
      for (int a = 0; a < FACILITIES; a++) {
        int b = (a + 1 + random.nextInt(2)) % FACILITIES;
        trips[p][a][b] = random.nextInt(9);
        entries.add("F" + a + " -> F" + b + " " + trips[p][a][b]);
      }
      text.append("  matrix trips(facility, facility) { " + String.join(", ", entries) + " }\n");
    }
    text.append("}\n");
  }

  private static List<Spot> rectangles(int width, boolean rotatable) {
    List<Spot> all = new ArrayList<>();
    for (int x = 0; x < COLUMNS; x++) {
      for (int y = 0; y < ROWS; y++) {
        all.add(new Spot(-1, x, y, width, 1));
        all.addAll(rotatable ? List.of(new Spot(-1, x, y, 1, width)) : List.of());
      }
    }
    all.removeIf(at -> at.x() + at.width() > COLUMNS || at.y() + at.height() > ROWS);
    return all;
  }

  private static double metres(Spot from, Spot to) {
    return Math.abs(from.centreX() - to.centreX()) + Math.abs(from.centreY() - to.centreY());
  }

  private double travel(int p, Spot[] now) {
    return sum(now, a -> sum(now, b -> trips[p][a][b] * metres(now[a], now[b])));
  }

  private static double sum(Spot[] now, IntToDoubleFunction amount) {
    return IntStream.range(0, FACILITIES).filter(f -> now[f] != null).mapToDouble(amount).sum();
  }

  private static boolean moves(Spot from, Spot to) {
    boolean turned =
        (from != null) && (from.width() - from.height()) * (to.width() - to.height()) < 0;
    return from != null
        && (from.location() != to.location() || from.x() != to.x() || from.y() != to.y() || turned);
  }

  private boolean inPit(int p, Spot at) {
    return hasPit[p] && (grid ? at.overlaps(new Spot(-1, p, 0, 1, 1)) : at.location() == p);
  }

  private void addAnyLine() {
    int f = random.nextInt(FACILITIES);
    switch (random.nextInt(11)) {
      case 0 ->
          add(
              "block Pit",
              true,
              false,
              (p, before, now) -> sum(now, a -> inPit(p, now[a]) ? 1 : 0));
      case 1 -> {
        Spot spot =
            grid
                ? new Spot(-1, random.nextInt(2), random.nextInt(2), 0, 0)
                : locations.get(random.nextInt(4));
        add(
            "fix F" + f + " at " + RandomSite.written(spot),
            true,
            false,
            (p, before, now) ->
                now[f] == null
                        || (now[f].x() == spot.x()
                            && now[f].y() == spot.y()
                            && now[f].width() >= now[f].height())
                    ? 0
                    : 1);
      }
      case 2 ->
          add(
              "keep F1 at least 2 from g using metres",
              true,
              false,
              (p, before, now) ->
                  now[1] == null ? 0 : sum(now, a -> a != 1 && metres(now[a], now[1]) < 2 ? 1 : 0));
      case 3, 4, 8 -> {
        boolean group = random.nextBoolean();
        add(
            "stay " + (group ? "g" : "F" + f),
            true,
            false,
            (p, before, now) ->
                sum(now, a -> (group ? a != 1 : a == f) && moves(before[a], now[a]) ? 1 : 0));
      }
      case 5 -> rule("facility", (from, to) -> true);
      case 6 -> rule("arrival", (from, to) -> from == null);
      case 7 ->
          add(
              "allow F" + f + " only at Pit",
              true,
              false,
              (p, before, now) ->
                  now[f] == null
                          || !hasPit[p]
                          || (inPit(p, now[f]) && now[f].width() * now[f].height() < 2)
                      ? 0
                      : 1);
      default -> rule("move", RandomPhases::moves);
    }
  }

  private void rule(String over, BiPredicate<Spot, Spot> matches) {
    Expression x = expression(over.equals("move"));
    Expression y = expression(over.equals("move"));
    boolean hard = random.nextInt(5) == 0;
    boolean reward = !hard && random.nextInt(6) == 0;
    boolean inGroup = random.nextInt(3) == 0;
    String amount =
        hard ? "max(0, " + x.text + " - 2 * " + y.text + ")" : "1 + " + x.text + " * " + y.text;
    add(
        (hard ? "hard R" : "soft R")
            + lines.size()
            + ": for each "
            + over
            + " f"
            + (inGroup ? " where f in g" : "")
            + (reward ? " reward " : " penalize ")
            + amount,
        hard,
        over.equals("facility"),
        (p, before, now) ->
            (x.named >= 0 && now[x.named] == null) || (y.named >= 0 && now[y.named] == null)
                ? 0
                : sum(
                    now,
                    f -> {
                      if (!matches.test(before[f], now[f]) || (inGroup && f == 1)) {
                        return 0;
                      }
                      double u = x.value.of(p, f, before[f], now);
                      double v = y.value.of(p, f, before[f], now);
                      return hard ? Math.max(0, u - 2 * v) : (reward ? -1 : 1) * (1 + u * v);
                    }));
  }

  private Expression expression(boolean move) {
    int other = random.nextInt(FACILITIES);
    return switch (random.nextInt(move ? 12 : 6)) {
      case 0 -> new Expression("f.load", -1, (p, f, from, now) -> load[p][f]);
      case 1 -> new Expression("f.location.x", -1, (p, f, from, now) -> now[f].centreX());
      case 2 ->
          new Expression(
              "metres(f, F" + other + ")", other, (p, f, from, now) -> metres(now[f], now[other]));
      case 3 -> new Expression("toF1(f)", 1, (p, f, from, now) -> metres(now[f], now[1]));
      case 4 ->
          new Expression(
              "sum(t.load * metres(f, t) for t in g)",
              -1,
              (p, f, from, now) -> sum(now, t -> t == 1 ? 0 : load[p][t] * metres(now[f], now[t])));
      case 5 ->
          new Expression(
              "count(t.load > 1 for t in facilities)",
              -1,
              (p, f, from, now) -> sum(now, t -> load[p][t] > 1 ? 1 : 0));
      case 6 -> new Expression("f.from.y", -1, (p, f, from, now) -> from.centreY());
      case 7 ->
          new Expression(
              "metres(F" + other + ", f.from)",
              other,
              (p, f, from, now) -> metres(from, now[other]));
      case 8 -> new Expression("way(f)", -1, (p, f, from, now) -> metres(from, now[f]));
      case 9 ->
          new Expression(
              "sum(metres(f.from, t) for t in g)",
              -1,
              (p, f, from, now) -> sum(now, t -> t == 1 ? 0 : metres(from, now[t])));
      default -> new Expression("metres(f.from, f)", -1, (p, f, from, now) -> metres(from, now[f]));
    };
  }

  /** Writes a line for all phases, for a range of them, or for the first and the last. */
  private void add(String statement, boolean hard, boolean lasts, Amount amount) {
    int form = lines.isEmpty() ? 0 : random.nextInt(statement.startsWith("fix") ? 12 : 4);
    int first = form < 2 || form == 3 ? 0 : random.nextInt(phases);
    int last =
        form < 2 || form == 3
            ? phases - 1
            : form > 3 ? first : first + random.nextInt(phases - first);
    BitSet some = new BitSet();
    some.set(first, last + 1);
    if (form == 3) {
      some.clear(1, phases - 1);
    }
    String written =
        form < 2
            ? statement
            : "during P" + first + (form == 3 ? ", P" : "..P") + last + " { " + statement + " }";
    lines.add(new Line(written, some, hard, lasts && !hard, amount));
  }

  /** The line of the text that the first cost or constraint is on. */
  int firstLine() {
    return (int) text.toString().lines().count() + 1;
  }

  String text() {
    return text + lines.stream().map(Line::text).collect(Collectors.joining("\n"));
  }

  /** Every layout of a phase in which no two facilities share ground. */
  List<Spot[]> layouts(int phase) {
    List<Spot[]> layouts = List.<Spot[]>of(new Spot[FACILITIES]);
    for (int f = 0; f < FACILITIES; f++) {
      List<Spot[]> longer = new ArrayList<>();
      for (Spot[] start : layouts) {
        for (Spot next : spots.get(phase).get(f)) {
          if (Arrays.stream(start).noneMatch(taken -> taken != null && next.overlaps(taken))) {
            longer.add(start.clone());
            longer.get(longer.size() - 1)[f] = next;
          }
        }
      }
      layouts = onSite[phase][f] ? longer : layouts;
    }
    return layouts;
  }
}
