package org.laydown.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.oracle.RandomExpressions.Case;
import org.laydown.dsl.oracle.RandomExpressions.Sample;
import org.laydown.dsl.oracle.RandomExpressions.Who;

/** Random expressions over many facilities, each as text and as a plain function of a layout. */
final class RandomAggregates {
  /** {@code for g in group where filter}, around a body. */
  private record Loop(
      String text, List<Integer> members, int[] current, Sample filter, Sample body) {
    /** Each member's value; null for one that the filter leaves out. */
    List<@Nullable Double> values(Case where) {
      List<@Nullable Double> values = new ArrayList<>();
      for (int member : members) {
        current[0] = member;
        double counts = filter.at(where.plain());
        values.add(
            counts == 0
                ? null
                : Double.isNaN(counts) ? Double.valueOf(counts) : Double.valueOf(body.at(where)));
      }
      return values;
    }

    DoubleStream present(Case where) {
      return values(where).stream().filter(Objects::nonNull).mapToDouble(Double::doubleValue);
    }
  }

  private final RandomSite site;
  private final Random random;
  private final RandomExpressions source;
  private final List<Who> inSight;
  private final Consumer<String> definitions;
  private @Nullable Sample parameter;

  RandomAggregates(
      RandomSite site, RandomExpressions source, List<Who> inSight, Consumer<String> definitions) {
    this.site = site;
    this.source = source;
    this.inSight = inSight;
    this.definitions = definitions;
    random = site.random;
  }

  /** Now and then an angle, or within a definition its number. */
  Optional<Sample> leaf() {
    int choice = random.nextInt(8);
    return choice == 0 ? Optional.of(angle()) : Optional.ofNullable(choice < 4 ? parameter : null);
  }

  private Sample angle() {
    Who a = source.who();
    Who pivot = source.who();
    Who b = source.who();
    return new Sample(
        "angle(" + a.text() + ", " + pivot.text() + ", " + b.text() + ")",
        c -> {
          double ax = a.stands(c).centreX() - pivot.stands(c).centreX();
          double ay = a.stands(c).centreY() - pivot.stands(c).centreY();
          double bx = b.stands(c).centreX() - pivot.stands(c).centreX();
          double by = b.stands(c).centreY() - pivot.stands(c).centreY();
          return (ax == 0 && ay == 0) || (bx == 0 && by == 0)
              ? 0
              : Math.toDegrees(Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by)));
        });
  }

  Sample number(int depth) {
    int choice = random.nextInt(11);
    if (choice >= 7) {
      return choice == 7
          ? power(source.number(depth - 1))
          : choice == 8 ? logarithm(source.number(depth - 1)) : defined(depth);
    }
    Loop loop = loop(depth, choice < 6);
    return switch (choice) {
      case 0, 1 -> new Sample("min" + loop.text, c -> loop.present(c).min().orElse(0));
      case 2 -> new Sample("max" + loop.text, c -> loop.present(c).max().orElse(0));
      case 3, 4, 5 -> new Sample("sum" + loop.text, c -> inHalves(loop.values(c), c));
      default -> new Sample("count" + loop.text, c -> loop.present(c.plain()).sum());
    };
  }

  /** The order of a sum shows in its last digits. */
  private static double inHalves(List<@Nullable Double> values, Case where) {
    int half = values.size() / 2;
    return half == 0
        ? Objects.requireNonNullElse(values.get(0), 0.0)
        : RandomExpressions.sum(
            inHalves(values.subList(0, half), where),
            inHalves(values.subList(half, values.size()), where),
            where);
  }

  Sample truth(int depth) {
    Loop loop = loop(depth, false);
    double settling = random.nextInt(2);
    return new Sample(
        (settling == 1 ? "any" : "all") + loop.text,
        c ->
            loop.present(c).anyMatch(value -> value == settling)
                ? settling
                : loop.present(c).anyMatch(Double::isNaN) ? Double.NaN : 1 - settling);
  }

  private Loop loop(int depth, boolean numbers) {
    int[] current = {0};
    Who member = new Who("g" + inSight.size(), c -> current[0]);
    inSight.addAll(List.of(member, member));
    Sample body = numbers ? source.number(depth - 1) : source.truth(depth - 1);
    boolean filtered = random.nextBoolean();
    Sample filter =
        filtered ? source.truth(random.nextInt(Math.min(2, depth))) : new Sample("", c -> 1);
    inSight.removeAll(List.of(member));
    boolean all = random.nextBoolean();
    return new Loop(
        ("(" + body.text() + " for " + member.text() + (all ? " in facilities" : " in g"))
            + (filtered ? " where " + filter.text() : "")
            + ")",
        all ? IntStream.range(0, site.facilities).boxed().toList() : List.of(0, 2),
        current,
        filter,
        body);
  }

  private Sample power(Sample base) {
    double exponent = new double[] {2, 2, 3, 0, 0.5, -1}[random.nextInt(6)];
    return new Sample(
        "pow(" + base.text() + ", " + RandomSite.written(exponent) + ")",
        c -> Double.isNaN(base.at(c)) ? Double.NaN : finite(Math.pow(base.at(c), exponent)));
  }

  private Sample logarithm(Sample drawn) {
    Sample x =
        random.nextInt(4) == 0
            ? drawn
            : RandomExpressions.infix(
                RandomExpressions.abs(drawn), "+", new Sample("0.5", c -> 0.5));
    return random.nextBoolean()
        ? new Sample("ln(" + x.text() + ")", c -> finite(Math.log(x.at(c))))
        : new Sample("log10(" + x.text() + ")", c -> finite(Math.log10(x.at(c))));
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A use of a new definition, whose parameters are named like a rule's variables. */
  private Sample defined(int depth) {
    Who given = source.who();
    Sample number = source.number(random.nextInt(depth));
    List<Who> outside = List.copyOf(inSight);
    Sample outerParameter = parameter;
    inSight.clear();
    inSight.addAll(List.of(new Who("b", given.index()), new Who("F1", c -> 1)));
    parameter = new Sample("a", number::at);
    Sample body = source.number(depth - 1);
    parameter = outerParameter;
    inSight.clear();
    inSight.addAll(outside);
    String name = "d" + Long.toString(random.nextLong() >>> 1, Character.MAX_RADIX);
    definitions.accept("define " + name + "(b, a) = " + body.text());
    return new Sample(name + "(" + given.text() + ", " + number.text() + ")", body::at);
  }
}
