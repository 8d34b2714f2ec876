package org.laydown.solver.tradeoff;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.fixtures.JointSites;
import org.laydown.solver.fixtures.RandomSites;

/** Seeded sites with a trade-off. Grids have cells of 1. */
final class TradedSites {
  private TradedSites() {}

  /** Every kind of number and constraint that the model allows. Some are infeasible. */
  static Problem onLocations(long seed, int facilities, int locations) {
    Problem.Builder site = Fronts.copy(RandomSites.mixed(seed, facilities, locations));
    return Fronts.trading(site.add(hazard(new Random(seed), facilities, locations)));
  }

  /** With terms over many facilities in both aims and among the constraints. */
  static Problem withJointTerms(long seed, int facilities, int locations) {
    Random random = new Random(seed);
    PairCost metres =
        new PairCost.Table(
            Matrix.of(locations, locations, (p, q) -> p == q ? 0 : random.nextInt(100)));
    JointCost nearest = new JointSites.Nearest(List.of(0, 1), List.of(2, 3), metres, -2, 1);
    return Fronts.trading(
        Fronts.copy(JointSites.mixed(seed, facilities, locations))
            .add(new Term.Unary(Fronts.TRADED + " nearby", false, Source.NONE, nearest))
            .add(hazard(random, facilities, locations)));
  }

  static Problem onGrid(long seed, int facilities, int width, int height) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    return Fronts.trading(grid(random, sized(random, facilities), width, height));
  }

  /** Three facilities over three phases; the last phase has lost one. */
  static Problem phasedOnLocations(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Phases.Builder phases = Phases.builder();
    for (int p = 0; p < 3; p++) {
      int count = p < 2 ? 3 : 2;
      Problem.Builder phase = Fronts.copy(RandomSites.plain(random.nextLong(), count, 4));
      if (p != 1 || random.nextBoolean()) {
        phase.add(hazard(random, count, 4));
      }
      phases.add("P" + p, 1 + random.nextInt(3), phase.build());
      if (p == 0) {
        Matrix setUp = Matrix.of(count, 4, (f, at) -> random.nextInt(30));
        phases.onArrival(
            new Term.Unary(
                either(random, "Set-up"), false, Source.NONE, new UnaryCost.Table(setUp)));
      }
      moves(phases, random, 40);
    }
    return Fronts.trading(phases.whole());
  }

  /** Two facilities over two phases. */
  static Problem phasedOnGrid(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Facility> facilities = sized(random, 2);
    Phases.Builder phases = Phases.builder();
    for (int p = 0; p < 2; p++) {
      moves(phases.add("P" + p, 1 + p, grid(random, facilities, 5, 3).build()), random, 4);
    }
    return Fronts.trading(phases.whole());
  }

  private static void moves(Phases.Builder phases, Random random, int most) {
    int price = random.nextInt(most);
    phases.onMove(either(random, "Moving"), false, Source.NONE, (f, from, after) -> price + f);
    if (random.nextBoolean()) {
      phases.stay("Stay", Source.NONE, List.of(0));
    }
  }

  private static String either(Random random, String name) {
    return random.nextBoolean() ? name : Fronts.TRADED + " " + name;
  }

  private static Term hazard(Random random, int facilities, int locations) {
    return Term.travel(
        Fronts.TRADED,
        Matrix.of(facilities, facilities, (a, b) -> a == b ? 0 : random.nextInt(4)),
        Matrix.of(locations, locations, (p, q) -> Math.max(0, random.nextInt(30) - 10)));
  }

  private static List<Facility> sized(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            f ->
                new Facility(
                    "F" + f, "", "", new Size(1 + random.nextInt(2), 2, random.nextBoolean())))
        .toList();
  }

  private static Problem.Builder grid(
      Random random, List<Facility> facilities, int width, int height) {
    int count = facilities.size();
    Flows trips = Flows.of(Matrix.of(count, count, (a, b) -> a < b ? 1 + random.nextInt(9) : 0));
    Flows danger = Flows.of(Matrix.of(count, count, (a, b) -> a == 0 && b > 0 ? b : 0));
    PairCost near = (a, b) -> Math.pow(Math.max(0, 6 - Measure.EUCLIDEAN.between(a, b)), 0.7);
    int slope = random.nextInt(4);
    Problem.Builder site =
        Problem.builder(facilities, new Space.Grid(width, height, 1, null))
            .add(pairs("Travel", false, trips, Measure.MANHATTAN))
            .add(pairs(Fronts.TRADED, false, danger, near))
            .add(
                new Term.Unary(
                    "Slope", false, Source.NONE, (f, at) -> slope * f * ((Footprint) at).y()));
    if (random.nextBoolean()) {
      Flows pair = Flows.builder().add(0, 1, 1).build();
      site.add(pairs("Gap", true, pair, new PairCost.Below(Measure.GAP, 1)));
    }
    return site;
  }

  private static Term pairs(String name, boolean hard, Flows flows, PairCost cost) {
    return new Term.Pairwise(name, hard, Source.NONE, List.of(new Product(flows, cost)), null);
  }
}
