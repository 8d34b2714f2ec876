package org.laydown.report.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Survey;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Small sites with phases, whose figures can be checked by hand. */
public final class PhasedSamples {
  private static final Space.Locations ROW =
      new Space.Locations(
          IntStream.range(0, 4)
              .mapToObj(i -> new Location(i, "L" + (i + 1), "", new Point(12 * i, 0), null))
              .toList());
  private static final PairCost METRES =
      new PairCost.Table(Matrix.of(4, 4, (a, b) -> 12 * Math.abs(a - b)));
  private static final Facility OFFICE = new Facility("Office", "Site office", "cabins", null);
  private static final Facility CRANE = new Facility("Crane", "", "plant", null);
  private static final Facility STORE = new Facility("Store", "", "yards", null);

  private PhasedSamples() {}

  /** Dig, Frame and Finish: see {@link #yard(List)}. */
  public static Problem yard() {
    return yard(List.of("Dig", "Frame", "Finish"));
  }

  /**
   * Four locations 12 m apart, over phases that last 2, 3 and 0.5. The first two facilities of each
   * phase have 1, 2 and 4 trips. A move costs 10 and its metres, an arrival 5 times its location's
   * number, and the crane must stay.
   */
  public static Problem yard(List<String> names) {
    List<List<Facility>> onSite =
        List.of(List.of(OFFICE, CRANE), List.of(OFFICE, STORE, CRANE), List.of(STORE, OFFICE));
    List<List<Integer>> arriving = List.of(List.of(0, 1), List.of(1), List.of());
    double[] lasting = {2, 3, 0.5};
    Phases.Builder phases = Phases.builder();
    for (int p = 0; p < 3; p++) {
      List<Product> trips = List.of(new Product(Flows.builder().add(0, 1, 1 << p).build(), METRES));
      Term travel =
          new Term.Pairwise(
              "Travel", false, Samples.line(5), trips, new Term.Distance(METRES, "m"));
      List<Integer> arrivals = arriving.get(p);
      UnaryCost setUp = (f, at) -> arrivals.contains(f) ? 5 * (((Location) at).index() + 1) : 0;
      phases
          .add(
              names.get(p),
              lasting[p],
              Problem.builder(onSite.get(p), ROW).title("Yard").add(travel).build())
          .onArrival(new Term.Unary("Set-up", false, Samples.line(6), setUp))
          .onMove(
              "Relocation",
              false,
              Samples.line(7),
              (f, from, after) -> 10 + METRES.between(from, after.apply(f)));
      if (p == 1) {
        phases.stay("stay Crane", Samples.line(8), List.of(2));
      }
    }
    return phases.build();
  }

  /** The office moves from L1 to L2. Travel is 48 + 72 + 24, set-up 20 + 5, and the move 22. */
  public static Layout yardLayout() {
    return at(0, 2, 1, 0, 2, 0, 1);
  }

  /** Like {@link #yardLayout}, but the crane moves too, from L3 to L4. */
  public static Layout craneMoved() {
    return at(0, 2, 1, 0, 3, 0, 1);
  }

  private static Layout at(int... locations) {
    return new Layout(Arrays.stream(locations).<Placement>mapToObj(ROW.all()::get).toList());
  }

  /**
   * The surveyed plot, first without its hall and with a smaller store. See {@link #plotLayout}.
   */
  public static Problem plot() {
    Survey survey = SurveyedSamples.survey(1, "");
    Problem frame = SurveyedSamples.plot(SurveyedSamples.FRAME).underlay(survey).build();
    List<Facility> early =
        List.of(
            new Facility("Office", "Site office", "", new Size(20, 5, true)),
            new Facility("Store", "", "", new Size(5, 10, false)),
            new Facility("Spoil", "", "heaps", new Size(15, 10, false)));
    Problem dig =
        Problem.builder(early, frame.space())
            .frame(SurveyedSamples.FRAME)
            .unit("m")
            .underlay(survey)
            .build();
    return Phases.builder()
        .add("Dig", 1, dig)
        .add("Frame", 4, frame)
        .onMove("Relocation", false, Samples.line(9), (f, from, after) -> 80)
        .build();
  }

  /** The office moves and turns, and the store grows where it stands. */
  public static Layout plotLayout() {
    List<Placement> all =
        new ArrayList<>(
            List.of(
                new Footprint(30, 5, 20, 5),
                new Footprint(45, 40, 5, 10),
                new Footprint(62, 22, 15, 10)));
    all.addAll(SurveyedSamples.layout().placements());
    return new Layout(all);
  }
}
