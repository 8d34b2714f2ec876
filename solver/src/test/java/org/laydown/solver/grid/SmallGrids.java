package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Seeded grid sites with every kind of term, decimal sizes and a fixed facility off the grid. */
public final class SmallGrids {
  private SmallGrids() {}

  /** Facility 0 is fixed. The plot is about {@code cells} wide and high; it may be too small. */
  public static Problem random(long seed, int facilities, int cells) {
    RandomGenerator random = new SplittableRandom(seed);
    double cell = List.of(0.1, 1.0, 2.5).get(random.nextInt(3));
    double side = cells * cell;
    List<Facility> all = new ArrayList<>();
    for (int f = 0; f < facilities; f++) {
      all.add(
          facility(
              f,
              random.nextInt(1, 6) * cell / 2,
              random.nextInt(2, 5) * cell / 2,
              random.nextBoolean()));
    }
    Region boundary =
        Region.of(
            List.of(
                new Point(0, 0),
                new Point(side, 0),
                new Point(side, 0.7 * side),
                new Point(0.6 * side, side),
                new Point(0, side)));
    Problem.Builder site =
        Problem.builder(
            all,
            new Space.Grid(side + cell / 2, side, cell, random.nextBoolean() ? boundary : null));
    site.add(fix(0, new Footprint(1.3 * cell, 2 * cell, 1.5 * cell, cell)));
    Region road = Region.of(List.of(new Point(0, 0), new Point(side, cell / 2)));
    site.add(unary("Road", true, (f, at) -> f % 2 == 1 && road.overlaps((Footprint) at) ? 1 : 0));
    site.add(unary("Slope", false, (f, at) -> (f - 1) * ((Footprint) at).centreY()));
    for (Measure measure : Measure.values()) {
      site.add(pairs(measure.name(), false, links(random, facilities, facilities, -2), measure));
    }
    PairCost northOf = (a, b) -> ((Footprint) a).y() > ((Footprint) b).top() ? 1.5 : 0;
    site.add(pairs("Rule", false, links(random, facilities, 2, -5), northOf));
    site.add(
        pairs(
            "Near",
            false,
            links(random, facilities, 2, -9),
            new PairCost.Below(Measure.MANHATTAN, 3 * cell)));
    site.add(pairs("Order", true, links(random, facilities, 1, 1), northOf));
    site.add(pairs("Gap", true, link(random.nextInt(2), 2), new PairCost.Below(Measure.GAP, cell)));
    site.add(
        pairs(
            "Reach",
            true,
            link(1, 2 * random.nextInt(2)),
            new PairCost.Above(Measure.REACH, 0.7 * side)));
    return site.build();
  }

  /** Where a random site's facility 0 is fixed. */
  static Placement pin(Problem problem) {
    return ((UnaryCost.Fixed) ((Term.Unary) problem.terms().get(0)).cost()).placement();
  }

  static Facility facility(int index, double width, double height, boolean rotatable) {
    return new Facility("F" + index, "", "", new Size(width, height, rotatable));
  }

  static Term fix(int facility, Footprint at) {
    return unary("Fix " + facility, true, new UnaryCost.Fixed(facility, at));
  }

  static Term unary(String name, boolean hard, UnaryCost cost) {
    return new Term.Unary(name, hard, Source.NONE, cost);
  }

  static Term pairs(String name, boolean hard, Flows flows, PairCost cost) {
    return new Term.Pairwise(name, hard, Source.NONE, List.of(new Product(flows, cost)), null);
  }

  static Flows link(int from, int to) {
    return Flows.builder().add(from, to, 1).build();
  }

  private static Flows links(RandomGenerator random, int facilities, int count, int least) {
    Flows.Builder links = Flows.builder();
    for (int i = 0; i < count; i++) {
      links.add(random.nextInt(facilities), random.nextInt(facilities), random.nextInt(least, 10));
    }
    return links.build();
  }
}
