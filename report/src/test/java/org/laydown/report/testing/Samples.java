package org.laydown.report.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.laydown.report.api.Format;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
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

/** Small sites whose figures can be checked by hand. */
public final class Samples {
  /** Names that would be markup, a formula, an escape or a code in one format or another. */
  public static final List<String> HOSTILE =
      List.of(
          "<script>alert(1)</script>",
          "\"><img src=x onerror=1>&amp;",
          "=1+1",
          " @SUM(A1);-2",
          "two\r\n  0\nEOF",
          "\u001b[31mred\u009b2J\u0007",
          "a^J b%%c \\U+0041",
          "仓库 Büro \uD83C\uDFD7",
          "_x0041_",
          "]]>\uFFFF\u202Eevil");

  private Samples() {}

  /** Locations 1 to 4 in a row, 12 m apart. Fuel must stay 20 m from the canteen (line 9). */
  public static Problem.Builder yard() {
    List<Facility> facilities =
        List.of(
            new Facility("Fuel", "Fuel store", "hazards", null),
            new Facility("Canteen", "", "welfare", null),
            new Facility("仓库", "", "", null));
    PairCost metres = new PairCost.Table(Matrix.of(4, 4, (a, b) -> 12 * Math.abs(a - b)));
    Flows trips = Flows.builder().add(0, 2, 2).add(2, 0, 2).add(1, 2, 0.5).build();
    Flows fuel = Flows.builder().add(0, 1, 1).build();
    PairCost danger = (a, b) -> 3 * Math.max(0, 40 - metres.between(a, b));
    Matrix setup = Matrix.of(3, 4, (f, at) -> f == 1 ? 0.1 * (at + 1) : 0);
    return Problem.builder(facilities, row(List.of("1", "2", "3", "4")))
        .title("Yard")
        .add(pairwise("Travel", false, 5, trips, metres, metres))
        .add(pairwise("Fuel near people", false, 6, fuel, danger, metres))
        .add(new Term.Unary("Set-up", false, line(7), new UnaryCost.Table(setup)))
        .add(pairwise("keep Fuel away", true, 9, fuel, new PairCost.Below(metres, 20), metres));
  }

  /** A 100 x 60 plot with a fixed crane, a rotatable store and fuel that needs a gap. */
  public static Problem.Builder plot() {
    List<Facility> facilities =
        List.of(
            new Facility("Crane", "", "", new Size(10, 10, false)),
            new Facility("Store", "Main store", "materials", new Size(30, 10, true)),
            new Facility("Fuel", "", "hazards", new Size(10, 10, false)));
    Region boundary =
        Region.of(
            List.of(
                new Point(0, 0),
                new Point(100, 0),
                new Point(100, 40),
                new Point(70, 60),
                new Point(0, 60)));
    Flows loads = Flows.builder().add(1, 0, 3).add(2, 0, 1).build();
    Flows apart = Flows.builder().add(2, 1, 1).build();
    return Problem.builder(facilities, new Space.Grid(100, 60, 10, boundary))
        .add(new Term.Unary("fix Crane", true, line(3), new UnaryCost.Fixed(0, plotLayout().of(0))))
        .add(pairwise("Travel", false, 4, loads, Measure.EUCLIDEAN, Measure.EUCLIDEAN))
        .add(pairwise("gap", true, 5, apart, new PairCost.Below(Measure.GAP, 15), Measure.GAP))
        .show(
            new Feature.Zone("Road", Region.of(List.of(new Point(0, 0), new Point(100, 8))), true))
        .show(new Feature.Reach(0, 25))
        .show(new Feature.Clearance(2, 15));
  }

  /** A feasible layout of the plot. The crane is off the grid, at a number that 14 digits miss. */
  public static Layout plotLayout() {
    return new Layout(
        List.of(
            new Footprint(100 / 3.0, 25, 10, 10),
            new Footprint(20, 20, 10, 30),
            new Footprint(60, 20, 10, 10)));
  }

  /** Every name, label, group, term and the title is hostile. */
  public static Problem hostile() {
    int n = HOSTILE.size();
    List<Facility> facilities =
        HOSTILE.stream().map(name -> new Facility(name, name, name, null)).toList();
    Space.Locations row = row(HOSTILE);
    Problem.Builder site = Problem.builder(facilities, row).title(String.join("", HOSTILE));
    for (int f = 0; f < n; f++) {
      site.add(
          Term.travel(HOSTILE.get(f), Matrix.of(n, n, (a, b) -> a), Matrix.of(n, n, (a, b) -> b)));
      site.add(
          new Term.Unary(HOSTILE.get(f), true, line(1), new UnaryCost.Fixed(f, row.all().get(f))));
      site.current(f, row.all().get(f));
    }
    return site.build();
  }

  /** Random flows and distances, and no coordinates. */
  public static Problem random(int facilities, int locations, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix flows = Matrix.of(facilities, facilities, (a, b) -> random.nextInt(-20, 90) / 10.0);
    Matrix distances = Matrix.of(locations, locations, (a, b) -> random.nextInt(1, 50));
    List<Facility> named =
        IntStream.range(0, facilities).mapToObj(f -> Facility.named("F" + f)).toList();
    return Problem.builder(named, Space.Locations.numbered(locations))
        .add(Term.travel("Travel", flows, distances))
        .build();
  }

  /** The facilities on the locations with these indices. */
  public static Layout at(Problem problem, int... locations) {
    List<Location> all = ((Space.Locations) problem.space()).all();
    return new Layout(Arrays.stream(locations).<Placement>mapToObj(all::get).toList());
  }

  /** Each facility on the location that is {@code shift} after its own index. */
  public static Layout shifted(Problem problem, int shift) {
    int count = ((Space.Locations) problem.space()).all().size();
    return at(
        problem,
        IntStream.range(0, problem.facilities().size()).map(f -> (f + shift) % count).toArray());
  }

  public static Problem withCurrent(Problem.Builder site, int... locations) {
    Layout today = at(site.build(), locations);
    for (int f = 0; f < locations.length; f++) {
      site.current(f, today.of(f));
    }
    return site.build();
  }

  public static byte[] bytes(Report report, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.write(format, out);
    return out.toByteArray();
  }

  public static String text(Report report, Format format) throws IOException {
    return new String(bytes(report, format), StandardCharsets.UTF_8);
  }

  public static Source line(int line) {
    return new Source(line, 1, 0, 1);
  }

  private static Term pairwise(
      String name, boolean hard, int line, Flows flows, PairCost cost, PairCost metres) {
    return new Term.Pairwise(
        name, hard, line(line), List.of(new Product(flows, cost)), new Term.Distance(metres, "m"));
  }

  private static Space.Locations row(List<String> names) {
    return new Space.Locations(
        IntStream.range(0, names.size())
            .mapToObj(i -> new Location(i, names.get(i), "", new Point(12 * i, 0), null))
            .toList());
  }
}
