package org.laydown.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.laydown.dsl.oracle.RandomExpressions.Case;
import org.laydown.dsl.oracle.RandomExpressions.Sample;
import org.laydown.dsl.oracle.Statement.Part;

/** Draws the costs and constraints of a random site, each on a line of its own. */
final class RandomStatements {
  private final RandomSite site;
  private final Random random;
  private final List<Statement> all = new ArrayList<>();
  private int fixed = -1;
  private boolean overMany;

  private RandomStatements(RandomSite site) {
    this.site = site;
    random = site.random;
  }

  static List<Statement> of(RandomSite site, boolean overMany) {
    RandomStatements drawn = new RandomStatements(site);
    drawn.overMany = overMany;
    Random random = site.random;
    if (random.nextInt(3) == 0) {
      drawn.fix();
    }
    drawn.rule(false);
    for (int more = random.nextInt(5); more > 0; more--) {
      switch (random.nextInt(8)) {
        case 0 -> drawn.rule(false);
        case 1, 2 -> drawn.rule(true);
        case 3 -> drawn.minimize();
        case 4 -> drawn.keep();
        case 5 -> drawn.keepWithinAny();
        case 6 -> drawn.keepOnTheGround();
        default -> drawn.allow();
      }
    }
    return drawn.all;
  }

  private void add(
      String text,
      boolean hard,
      BiPredicate<Integer, Integer> over,
      ToDoubleFunction<Case> amount) {
    all.add(
        new Statement(
            text,
            hard,
            layout -> {
              List<Part> parts = new ArrayList<>();
              for (int a = 0; a < layout.length; a++) {
                for (int b = 0; b < layout.length; b++) {
                  if (over.test(a, b)) {
                    parts.add(new Part(a, b, amount.applyAsDouble(new Case(a, b, layout, hard))));
                  }
                }
              }
              return parts;
            }));
  }

  private void constrain(String text, int first, int second, Predicate<Spot[]> holds) {
    add(text, true, (a, b) -> a == first && b == second, c -> holds.test(c.at()) ? 0 : 1);
  }

  private void fix() {
    int facility = site.facilities - 1;
    Spot spot = site.spots.get(facility).get(random.nextInt(4));
    fixed = facility;
    constrain(
        "fix F" + facility + " at " + RandomSite.written(spot),
        facility,
        facility,
        at -> at[facility].equals(spot));
  }

  private void allow() {
    int f = random.nextInt(site.facilities);
    constrain("allow F" + f + " only at north", f, f, at -> site.north(at[f]));
  }

  private void keep() {
    int a = random.nextInt(site.facilities - 1);
    int b = a + 1 + random.nextInt(site.facilities - 1 - a);
    double limit = random.nextInt(8) / 2.0;
    boolean far = random.nextBoolean();
    String text =
        "keep F" + a + (far ? " at least " + limit + " from F" : " within " + limit + " of F") + b;
    DoublePredicate meets = length -> far ? length >= limit - 1e-7 : length <= limit + 1e-7;
    int form = site.grid ? random.nextInt(3) : 0;
    if (form == 0) {
      constrain(
          text + " using metres",
          a,
          b,
          at -> meets.test(site.metres(at[a], at[b])) && meets.test(site.metres(at[b], at[a])));
    } else if (form == 1) {
      constrain(
          text,
          a,
          b,
          at ->
              meets.test(
                  Math.hypot(Math.max(0, at[a].clearX(at[b])), Math.max(0, at[a].clearY(at[b])))));
    } else {
      constrain(
          "keep F" + a + " in reach " + limit + " of F" + b,
          a,
          b,
          at -> farthestCorner(at[a], at[b]) <= limit + 1e-7);
    }
  }

  private void keepWithinAny() {
    double limit = random.nextInt(8) / 2.0;
    BiPredicate<Spot, Spot> near =
        (a, b) -> Math.max(site.metres(a, b), site.metres(b, a)) <= limit + 1e-7;
    add(
        "keep F0, F1 within " + limit + " of any F1, F2 using metres",
        true,
        (a, b) -> a.equals(b) && a < 2,
        c ->
            (c.a() != 1 && near.test(c.at()[c.a()], c.at()[1]))
                    || near.test(c.at()[c.a()], c.at()[2])
                ? 0
                : 1);
  }

  /** Only a grid has sides to touch and an edge to measure from. */
  private void keepOnTheGround() {
    double limit = random.nextInt(3) / 2.0;
    switch (site.grid ? random.nextInt(4) : 0) {
      case 0 ->
          add(
              "keep F0..F2 " + limit + " apart using metres",
              true,
              (a, b) -> a < b && b < 3,
              c ->
                  Math.min(
                              site.metres(c.at()[c.a()], c.at()[c.b()]),
                              site.metres(c.at()[c.b()], c.at()[c.a()]))
                          >= limit - 1e-7
                      ? 0
                      : 1);
      case 1 -> constrain("keep F0 next to F1", 0, 1, at -> sideBySide(at[0], at[1]));
      case 2 ->
          constrain(
              "keep F1 within " + limit + " of north",
              1,
              1,
              at -> 1 - at[1].y() - at[1].height() <= limit);
      default ->
          constrain(
              "keep F0 at least " + limit + " from boundary",
              0,
              0,
              at ->
                  Math.min(
                          Math.min(at[0].x(), at[0].y()),
                          Math.min(4 - at[0].x() - at[0].width(), 3 - at[0].y() - at[0].height()))
                      >= limit);
    }
  }

  private static boolean sideBySide(Spot a, Spot b) {
    double acrossY = Math.min(a.y() + a.height(), b.y() + b.height()) - Math.max(a.y(), b.y());
    double acrossX = Math.min(a.x() + a.width(), b.x() + b.width()) - Math.max(a.x(), b.x());
    return (a.clearX(b) == 0 && acrossY >= Math.min(a.height(), b.height()) / 2)
        || (a.clearY(b) == 0 && acrossX >= Math.min(a.width(), b.width()) / 2);
  }

  private static double farthestCorner(Spot load, Spot crane) {
    double x = Math.max(crane.centreX() - load.x(), load.x() + load.width() - crane.centreX());
    double y = Math.max(crane.centreY() - load.y(), load.y() + load.height() - crane.centreY());
    return Math.hypot(x, y);
  }

  private void minimize() {
    Sample trips = new Sample("trips", c -> site.trips[c.a()][c.b()]);
    Sample lifts = new Sample("lifts", c -> site.lifts[c.a()][c.b()]);
    Sample metres = new Sample("metres", c -> site.metres(c.at()[c.a()], c.at()[c.b()]));
    Sample minutes = new Sample("minutes", c -> site.minutes(c.at()[c.a()], c.at()[c.b()]));
    Sample tenth = new Sample("0.1", c -> 0.1);
    String sign = random.nextBoolean() ? "+" : "-";
    Sample flows = random.nextBoolean() ? trips : RandomExpressions.infix(trips, sign, lifts);
    Sample lengths = random.nextBoolean() ? metres : RandomExpressions.infix(metres, "-", minutes);
    Sample term = RandomExpressions.infix(RandomExpressions.infix(tenth, "*", flows), "*", lengths);
    add("minimize T" + all.size() + ": " + term.text(), false, (a, b) -> true, term::at);
  }

  private void rule(boolean hard) {
    int form = random.nextInt(overMany ? 5 : 3) % 4;
    RandomExpressions source = new RandomExpressions(site, form == 1 || form == 2, fixed);
    if (overMany) {
      source.overMany(text -> add(text, false, (a, b) -> false, c -> 0), form == 3);
    }
    Sample condition = source.truth(random.nextInt(3));
    Sample drawn = source.number(random.nextInt(4));
    Sample amount = hard && random.nextInt(4) > 0 ? RandomExpressions.abs(drawn) : drawn;
    boolean reward = !hard && random.nextInt(4) == 0;
    Sample guarded = RandomExpressions.choice(condition, amount, new Sample("0", c -> 0));
    add(
        (hard ? "hard R" : "soft R")
            + all.size()
            + (form == 3
                ? ": when "
                : ": for each "
                    + List.of("facility a", "pair a, b", "unique pair a, b").get(form)
                    + " where ")
            + (condition.text() + (reward ? " reward " : " penalize ") + amount.text()),
        hard,
        (a, b) ->
            form == 0 ? a.equals(b) : form == 1 ? !a.equals(b) : form == 2 ? a < b : a + b == 0,
        c -> reward ? -guarded.at(c) : guarded.at(c));
  }
}
