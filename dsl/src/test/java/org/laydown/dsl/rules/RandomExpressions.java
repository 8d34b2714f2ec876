package org.laydown.dsl.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Random expressions over one small site, each as text and as a plain function of a layout. A fault
 * is NaN, and only {@code if}, {@code and} and {@code or} can keep it out.
 */
final class RandomExpressions {
  static final int FACILITIES = 4;
  static final int LOCATIONS = 5;

  /** Two facilities, and every facility's location. */
  record Case(int a, int b, int[] at) {}

  record Sample(String text, ToDoubleFunction<Case> value) {
    double at(Case where) {
      return value.applyAsDouble(where);
    }
  }

  private record Who(String text, ToIntFunction<Case> index) {
    int of(Case where) {
      return index.applyAsInt(where);
    }

    int stands(Case where) {
      return where.at[of(where)];
    }
  }

  private final Random random;
  private final boolean pairs;
  private final int[][] size;
  private final int[][] height;
  private final int[][] trips;
  private final int[][] metres;
  private final int[][] setup;

  RandomExpressions(Random random, boolean pairs) {
    this.random = random;
    this.pairs = pairs;
    size = table(1, FACILITIES);
    height = table(1, LOCATIONS);
    trips = table(FACILITIES, FACILITIES);
    metres = table(LOCATIONS, LOCATIONS);
    setup = table(FACILITIES, LOCATIONS);
  }

  private int[][] table(int rows, int columns) {
    int[][] table = new int[rows][];
    Arrays.setAll(table, row -> random.ints(columns, -1, 6).toArray());
    return table;
  }

  /** The site, in which facility i stands at location i today. */
  String site() {
    StringBuilder text = new StringBuilder("group g = F0, F2\ngroup north = L1, L4\n");
    for (int f = 0; f < FACILITIES; f++) {
      text.append("facility F" + f + " with s = " + size[0][f] + "\n");
    }
    for (int l = 0; l < LOCATIONS; l++) {
      text.append(
          "location L"
              + l
              + " with h = "
              + height[0][l]
              + (l % 2 == 0 ? ", t = \"even\"\n" : "\n"));
    }
    return text
        + ("matrix trips(facility, facility) " + list("F", "F", trips))
        + ("matrix metres(location, location) " + list("L", "L", metres))
        + ("matrix setup(facility, location) " + list("F", "L", setup))
        + "current { F0 at L0, F1 at L1, F2 at L2, F3 at L3 }\n";
  }

  private static String list(String rows, String columns, int[][] cells) {
    List<String> entries = new ArrayList<>();
    for (int r = 0; r < cells.length; r++) {
      for (int c = 0; c < cells[r].length; c++) {
        entries.add(rows + r + " -> " + columns + c + " " + cells[r][c]);
      }
    }
    return "{ " + String.join(", ", entries) + " }\n";
  }

  /** A rule over single facilities gets a named one as its second. */
  private Who who() {
    if (random.nextBoolean()) {
      return new Who("a", Case::a);
    }
    return pairs ? new Who("b", Case::b) : new Who("F1", where -> 1);
  }

  Sample number(int depth) {
    if (depth == 0) {
      Who p = who();
      Who q = who();
      int k = random.nextInt(4);
      return switch (random.nextInt(8)) {
        case 0 -> new Sample(Integer.toString(k), c -> k);
        case 1 -> new Sample(p.text + ".s", c -> size[0][p.of(c)]);
        case 2 -> new Sample(p.text + ".location.h", c -> height[0][p.stands(c)]);
        case 3 -> new Sample("trips(" + p.text + ", " + q.text + ")", c -> trips[p.of(c)][q.of(c)]);
        case 4 ->
            new Sample("setup(" + p.text + ", " + q.text + ")", c -> setup[p.of(c)][q.stands(c)]);
        case 5 -> new Sample("metres(L" + k + ", " + p.text + ")", c -> metres[k][p.stands(c)]);
        default ->
            new Sample(
                "metres(" + p.text + ", " + q.text + ")", c -> metres[p.stands(c)][q.stands(c)]);
      };
    }
    Sample x = number(random.nextInt(depth));
    Sample y = number(depth - 1);
    return switch (random.nextInt(12)) {
      case 0, 1 -> infix(x, "+", y, Double::sum);
      case 2 -> infix(x, "-", y, (u, v) -> u - v);
      case 3, 4 -> infix(x, "*", y, (u, v) -> u * v);
      case 5 -> infix(x, "/", y, (u, v) -> v == 0 ? Double.NaN : u / v);
      case 6 -> new Sample("min(" + x.text + ", " + y.text + ")", c -> Math.min(x.at(c), y.at(c)));
      case 7 -> new Sample("max(" + x.text + ", " + y.text + ")", c -> Math.max(x.at(c), y.at(c)));
      case 8 -> new Sample("-abs(" + y.text + ")", c -> -Math.abs(y.at(c)));
      case 9 -> new Sample("sqrt(" + y.text + ")", c -> Math.sqrt(y.at(c)));
      default -> choice(truth(depth - 1), x, y);
    };
  }

  static Sample choice(Sample test, Sample yes, Sample no) {
    return new Sample(
        "(if " + test.text + " then " + yes.text + " else " + no.text + ")",
        c -> Double.isNaN(test.at(c)) ? Double.NaN : (test.at(c) == 1 ? yes : no).at(c));
  }

  Sample truth(int depth) {
    if (depth == 0) {
      Who p = who();
      return switch (random.nextInt(6)) {
        case 0 -> test(p.text + ".moved", c -> p.stands(c) != p.of(c));
        case 1 -> test(p.text + " in g", c -> p.of(c) % 2 == 0);
        case 2 -> test(p.text + " in north", c -> p.stands(c) == 1 || p.stands(c) == 4);
        case 3 -> test(p.text + " != F3", c -> p.of(c) != 3);
        case 4 -> test("L2 == " + p.text + ".location", c -> p.stands(c) == 2);
        default -> test(p.text + ".location.t == \"\"", c -> p.stands(c) % 2 == 1);
      };
    }
    Sample p = truth(depth - 1);
    Sample q = truth(random.nextInt(depth));
    return switch (random.nextInt(7)) {
      case 0 -> infix(p, "and", q, (u, v) -> u == 0 || v == 0 ? 0 : Math.min(u, v));
      case 1 -> infix(p, "or", q, (u, v) -> u == 1 || v == 1 ? 1 : Math.max(u, v));
      case 2 -> new Sample("(not " + p.text + ")", c -> 1 - p.at(c));
      case 3 -> comparison(depth, "<", sign -> sign < 0);
      case 4 -> comparison(depth, ">=", sign -> sign >= 0);
      case 5 -> comparison(depth, ">", sign -> sign > 0);
      default -> comparison(depth, "==", sign -> sign == 0);
    };
  }

  private Sample comparison(int depth, String sign, IntPredicate holds) {
    return infix(
        number(depth - 1),
        sign,
        number(0),
        (u, v) ->
            Double.isNaN(u - v)
                ? Double.NaN
                : holds.test((int) Math.signum(Math.rint((u - v) * 1e8))) ? 1 : 0);
  }

  private static Sample test(String text, Predicate<Case> holds) {
    return new Sample("(" + text + ")", c -> holds.test(c) ? 1 : 0);
  }

  private static Sample infix(Sample x, String sign, Sample y, DoubleBinaryOperator result) {
    return new Sample(
        "(" + x.text + " " + sign + " " + y.text + ")",
        c -> result.applyAsDouble(x.at(c), y.at(c)));
  }
}
