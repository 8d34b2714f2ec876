package org.laydown.report.testing;

import java.util.List;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Survey;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.api.UnaryCost;

/** Sites on a survey, whose figures can be checked by hand. */
public final class SurveyedSamples {
  /** A 3-4-5 turn: (x, y) of the grid is (532100 + 0.8 x - 0.6 y, 4181200 + 0.6 x + 0.8 y). */
  public static final Frame FRAME = Frame.of(new Point(532100, 4181200), new Point(4, 3));

  public static final Footprint GATE = new Footprint(0, 0, 10, 5);

  /** An L of area 500. */
  public static final Region HALL = region(30, 20, 60, 20, 60, 30, 40, 30, 40, 50, 30, 50);

  public static final Region TREES = region(60, 3, 76, 3, 72, 14, 62, 12);

  private SurveyedSamples() {}

  /**
   * A fixed gate, a hall with a door in its inner corner, and a store and an office that must be
   * reached from the gate.
   */
  public static Problem.Builder plot(Frame frame) {
    Footprint hall = Terrain.footprintOf(HALL);
    Region boundary = region(0, 0, 80, 0, 80, 40, 70, 60, 0, 60);
    Terrain terrain =
        Terrain.builder(4)
            .boundary(boundary)
            .obstacle("Trees", TREES)
            .building(0, GATE, null, List.of())
            .building(1, hall, HALL, List.of(new Point(40, 35)))
            .build();
    List<Facility> facilities =
        List.of(
            new Facility("Gate", "", "", new Size(10, 5, false)),
                new Facility("Hall", "Main hall", "", new Size(hall.width(), hall.height(), false)),
            new Facility("Store", "Store for tools and fixings", "", new Size(10, 10, false)),
                new Facility("Office", "Site office", "", new Size(20, 5, true)));
    Flows trips = Flows.builder().add(0, 1, 5).add(2, 1, 3).add(3, 0, 1).build();
    return Problem.builder(facilities, new Space.Grid(80, 60, 0.5, boundary))
        .frame(frame)
        .unit("m")
        .terrain(terrain)
        .add(new Term.Unary("fix Gate", true, Samples.line(2), new UnaryCost.Fixed(0, GATE)))
        .add(new Term.Unary("fix Hall", true, Samples.line(3), new UnaryCost.Fixed(1, hall)))
        .add(
            new Term.Pairwise(
                "Walking",
                false,
                Samples.line(4),
                List.of(new Product(trips, terrain.walking())),
                new Term.Distance(terrain.walking(), "m")))
        .add(
            new Term.Unary(
                "keep reachable", true, Samples.line(5), terrain.reachable(List.of(2, 3), 0, 4)))
        .show(new Feature.Zone("Trees", TREES, true))
        .show(new Feature.Zone("Soft ground", region(2, 44, 22, 44, 22, 58, 2, 58), true))
        .show(new Feature.Clearance(1, 2));
  }

  /** A feasible layout. */
  public static Layout layout() {
    return with(new Footprint(45, 40, 10, 10), new Footprint(10, 15, 5, 20));
  }

  public static Layout with(Footprint store, Footprint office) {
    return new Layout(List.of(GATE, Terrain.footprintOf(HALL), store, office));
  }

  /** A road that runs through the plot and a kilometre beyond it each way, and a square far off. */
  public static Survey survey(double scale, String note) {
    return Survey.of(
        "survey.dxf",
        List.of(
            new double[] {531100, 4181230, 533100, 4181230},
            new double[] {532100, 4181200, 532164, 4181248},
            new double[] {0, 0, 9, 0, 9, 9, 0, 9, 0, 0}),
        scale,
        note);
  }

  public static Region region(double... coordinates) {
    return Region.of(PlaneGeometry.points(coordinates));
  }

  /** A lane 10 wide from a gate to a store. In {@link #blockedLane}, a cabin leaves 2.5 of it. */
  public static Problem lane() {
    Footprint gate = new Footprint(0, 0, 5, 10);
    Terrain terrain =
        Terrain.builder(3)
            .boundary(region(0, 0, 50, 10))
            .building(0, gate, null, List.of())
            .build();
    List<Facility> facilities =
        List.of(
            new Facility("Gate", "", "", new Size(5, 10, false)),
            new Facility("Cabin", "", "", new Size(6, 7.5, false)),
            new Facility("Store", "", "", new Size(5, 10, false)));
    return Problem.builder(facilities, new Space.Grid(50, 10, 0.5, null))
        .frame(FRAME)
        .unit("m")
        .terrain(terrain)
        .add(new Term.Unary("fix Gate", true, Samples.line(2), new UnaryCost.Fixed(0, gate)))
        .add(
            new Term.Unary(
                "keep reachable", true, Samples.line(5), terrain.reachable(List.of(1, 2), 0, 4)))
        .build();
  }

  public static Layout blockedLane() {
    return new Layout(
        List.of(
            new Footprint(0, 0, 5, 10), new Footprint(20, 0, 6, 7.5), new Footprint(45, 0, 5, 10)));
  }
}
