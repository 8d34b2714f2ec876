package org.laydown.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Random expressions, each as text and as a plain function of a layout. A fault is NaN, and only
 * {@code if}, {@code and} and {@code or} can keep it out.
 */
final class RandomExpressions {
  /**
   * One match in one layout.
   *
   * @param hardAmount whether sums that cancel but for rounding are 0 here
   */
  record Case(int a, int b, Spot[] at, boolean hardAmount) {
    Case plain() {
      return new Case(a, b, at, false);
    }
  }

  record Sample(String text, ToDoubleFunction<Case> value) {
    double at(Case where) {
      return value.applyAsDouble(where);
    }
  }

  record Who(String text, ToIntFunction<Case> index) {
    int of(Case where) {
      return index.applyAsInt(where);
    }

    Spot stands(Case where) {
      return where.at[of(where)];
    }
  }

  private final RandomSite site;
  private @Nullable RandomAggregates many;
  private final Random random;
  private final List<Who> everyone = new ArrayList<>(List.of(new Who("a", Case::a)));

  /**
   * @param fixed a facility that is fixed, which a rule may name besides two others; or -1
   */
  RandomExpressions(RandomSite site, boolean pairs, int fixed) {
    this.site = site;
    random = site.random;
    everyone.add(pairs ? new Who("b", Case::b) : new Who("F1", where -> 1));
    if (fixed >= 0) {
      everyone.add(new Who("F" + fixed, where -> fixed));
    }
  }

  /** From now on it also draws aggregates, definitions, angles, powers and logarithms. */
  void overMany(Consumer<String> definitions, boolean wholeSite) {
    many = new RandomAggregates(site, this, everyone, definitions);
    everyone.add(new Who("F2", where -> 2));
    if (wholeSite) {
      everyone.set(0, new Who("F0", where -> 0));
    }
  }

  Who who() {
    return everyone.get(random.nextInt(everyone.size()));
  }

  private Sample leaf() {
    Who p = who();
    Who q = who();
    String both = "(" + p.text + ", " + q.text + ")";
    double constant = site.number();
    int k = random.nextInt(4);
    return switch (random.nextInt(site.grid ? 9 : 12)) {
      case 0 -> new Sample("(" + RandomSite.written(constant) + ")", c -> constant);
      case 1, 2 -> new Sample(p.text + ".load", c -> site.load[p.of(c)]);
      case 3 -> new Sample(p.text + ".area", p::of);
      case 4 -> new Sample("trips" + both, c -> site.trips[p.of(c)][q.of(c)]);
      case 5 -> new Sample(p.text + ".location.x", c -> p.stands(c).centreX());
      case 6 -> infix(y(p), "-", y(q));
      case 7, 8 -> new Sample("metres" + both, c -> site.metres(p.stands(c), q.stands(c)));
      case 9 -> new Sample(p.text + ".location.level", c -> site.level[p.stands(c).location()]);
      case 10 -> new Sample("setup" + both, c -> site.setup[p.of(c)][q.stands(c).location()]);
      default ->
          new Sample(
              "minutes(L" + k + ", " + p.text + ")",
              c -> site.minutes(site.spots.get(0).get(k), p.stands(c)));
    };
  }

  private static Sample y(Who who) {
    return new Sample(who.text + ".location.y", c -> who.stands(c).centreY());
  }

  Sample number(int depth) {
    if (depth == 0) {
      return many == null ? leaf() : many.leaf().orElseGet(this::leaf);
    }
    if (many != null && random.nextBoolean()) {
      return many.number(depth);
    }
    Sample x = number(random.nextInt(depth));
    Sample y = number(depth - 1);
    return switch (random.nextInt(14)) {
      case 0, 1 -> infix(x, "+", y);
      case 2, 3 -> infix(x, "-", y);
      case 4, 5 -> infix(x, "*", y);
      case 6 -> infix(infix(x, "*", y), "*", y);
      case 7 -> infix(x, "/", y);
      case 8 -> new Sample("min(" + x.text + ", " + y.text + ")", c -> Math.min(x.at(c), y.at(c)));
      case 9 -> new Sample("max(" + x.text + ", " + y.text + ")", c -> Math.max(x.at(c), y.at(c)));
      case 10 -> new Sample("(-" + y.text + ")", c -> -y.at(c));
      case 11 -> abs(y);
      case 12 ->
          new Sample(
              "sqrt(" + y.text + ")", c -> Math.sqrt(y.at(c) < -1e-9 ? -1 : Math.max(0, y.at(c))));
      default -> choice(truth(depth - 1), x, y);
    };
  }

  static Sample abs(Sample x) {
    return new Sample("abs(" + x.text + ")", c -> Math.abs(x.at(c)));
  }

  static Sample infix(Sample x, String sign, Sample y) {
    return new Sample(
        "(" + x.text + " " + sign + " " + y.text + ")",
        c -> {
          double u = x.at(c);
          double v = y.at(sign.equals("/") ? c.plain() : c);
          return switch (sign) {
            case "+" -> sum(u, v, c);
            case "-" -> sum(u, -v, c);
            case "*" -> u * v;
            default -> v == 0 ? Double.NaN : u / v;
          };
        });
  }

  static double sum(double u, double v, Case where) {
    double left = Math.abs(u + v);
    return where.hardAmount && left <= 1e-9 && left <= 1e-6 * Math.abs(u) ? 0 : u + v;
  }

  static Sample choice(Sample test, Sample yes, Sample no) {
    return new Sample(
        "(if " + test.text + " then " + yes.text + " else " + no.text + ")",
        c -> {
          double holds = test.at(c.plain());
          return Double.isNaN(holds) ? Double.NaN : (holds == 1 ? yes : no).at(c);
        });
  }

  Sample truth(int depth) {
    if (depth == 0) {
      Who p = who();
      return switch (random.nextInt(site.grid ? 5 : 7)) {
        case 0 -> test(p.text + ".moved", c -> !p.stands(c).equals(site.today[p.of(c)]));
        case 1 -> test(p.text + " in g", c -> p.of(c) % 2 == 0);
        case 2 -> test(p.text + " in north", c -> site.north(p.stands(c)));
        case 3 -> test(p.text + " != F2", c -> p.of(c) != 2);
        case 4 -> test("true", c -> true);
        case 5 -> test("L2 == " + p.text + ".location", c -> p.stands(c).location() == 2);
        default -> test(p.text + ".location.side == \"\"", c -> p.stands(c).location() % 2 == 1);
      };
    }
    if (many != null && random.nextInt(3) == 0) {
      return many.truth(depth);
    }
    Sample p = truth(depth - 1);
    Sample q = truth(random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> logic(p, "and", q, (u, v) -> u == 0 || v == 0 ? 0 : Math.min(u, v));
      case 1 -> logic(p, "or", q, (u, v) -> u == 1 || v == 1 ? 1 : Math.max(u, v));
      case 2 -> new Sample("(not " + p.text + ")", c -> 1 - p.at(c));
      case 3 -> comparison(depth, "<", order -> order < 0);
      case 4 -> comparison(depth, "<=", order -> order <= 0);
      case 5 -> comparison(depth, ">=", order -> order >= 0);
      case 6 -> comparison(depth, ">", order -> order > 0);
      case 7 -> comparison(depth, "!=", order -> order != 0);
      default -> comparison(depth, "==", order -> order == 0);
    };
  }

  private Sample comparison(int depth, String sign, IntPredicate holds) {
    return logic(
        number(depth - 1),
        sign,
        number(0),
        (u, v) ->
            Double.isNaN(u - v)
                ? Double.NaN
                : holds.test(Math.abs(u - v) <= 1e-9 ? 0 : Double.compare(u, v)) ? 1 : 0);
  }

  private static Sample test(String text, Predicate<Case> holds) {
    return new Sample("(" + text + ")", c -> holds.test(c) ? 1 : 0);
  }

  private static Sample logic(Sample x, String sign, Sample y, DoubleBinaryOperator result) {
    return new Sample(
        "(" + x.text + " " + sign + " " + y.text + ")",
        c -> result.applyAsDouble(x.at(c), y.at(c)));
  }
}
