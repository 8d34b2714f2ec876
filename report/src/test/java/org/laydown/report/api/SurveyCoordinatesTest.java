package org.laydown.report.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.laydown.report.explain.Difference;
import org.laydown.report.testing.Samples;
import org.laydown.report.testing.SurveyedSamples;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Term;

/** Every position that a user reads or gives is in the drawing's coordinates. */
class SurveyCoordinatesTest {
  private final Problem plot = SurveyedSamples.plot(SurveyedSamples.FRAME).build();
  private final Report report = Report.of(plot, SurveyedSamples.layout(), "plot.site");

  private static JsonObject entry(Report report, String facility) throws IOException {
    return JsonParser.parseString(Samples.text(report, Format.JSON))
        .getAsJsonObject()
        .getAsJsonObject("layout")
        .getAsJsonObject(facility);
  }

  @Test
  void aFootprintHasItsCornersAnticlockwiseFromItsPosition() throws IOException {
    assertThat(entry(report, "Office").toString())
        .isEqualTo(
            "{\"x\":532099,\"y\":4181218,\"width\":5,\"height\":20,\"corners\":"
                + "[[532099,4181218],[532103,4181221],[532091,4181237],[532087,4181234]]}");
    Report plain = Report.of(Samples.plot().build(), Samples.plotLayout(), "plot.site");
    assertThat(entry(plain, "Fuel").get("corners"))
        .hasToString("[[60,20],[70,20],[70,30],[60,30]]");
  }

  @Test
  void anOutlineIsReportedInPlaceOfItsRectangle() throws IOException {
    JsonObject hall = entry(report, "Hall");
    assertThat(hall.get("corners"))
        .hasToString(
            "[[532112,4181234],[532136,4181252],[532130,4181260],[532114,4181248],"
                + "[532102,4181264],[532094,4181258]]");
    assertThat(
            Stream.of("x", "y", "width", "height", "area")
                .map(name -> hall.get(name).getAsDouble()))
        .containsExactly(532112.0, 4181234.0, 30.0, 30.0, 500.0);
    assertThat(Samples.text(report, Format.CSV))
        .contains(
            "x,y,Width,Height,Area,",
            "Hall,Main hall,,532112,4181234,,,500,",
            ",532099,4181218,5,20,100,");
    assertThat(report.text()).containsPattern("Main hall +532112 +4181234 +500");
    assertThat(Samples.text(report, Format.SVG))
        .contains("Area 500 at (532112, 4181234), fixed", "Door of Hall at (532111, 4181252)");
  }

  @Test
  void movesAndMatchesNameTheDrawingsPoints() throws IOException {
    Problem.Builder site =
        SurveyedSamples.plot(SurveyedSamples.FRAME)
            .add(new Term.Unary("Rent", false, Samples.line(9), (f, at) -> f == 3 ? 7 : 0));
    Layout today = SurveyedSamples.with(new Footprint(45, 40, 10, 10), new Footprint(20, 5, 20, 5));
    IntStream.range(0, 4).forEach(f -> site.current(f, today.of(f)));
    Problem problem = site.build();
    assertThat(Report.of(problem, SurveyedSamples.layout(), "plot.site").text())
        .contains("(532113, 4181216)", "Office at (532099, 4181218) rotated");
    assertThat(Difference.between(problem, today, SurveyedSamples.layout()).moves())
        .map(Difference.Move::sentence)
        .containsExactly("Office from (532113, 4181216) to (532099, 4181218) rotated");
  }

  @Test
  void aShiftOfTheGridsOriginIsNoMove() {
    Problem shifted =
        SurveyedSamples.plot(Frame.of(new Point(532096, 4181197), new Point(4, 3))).build();
    Layout same = SurveyedSamples.with(new Footprint(50, 40, 10, 10), new Footprint(10, 15, 5, 20));
    Difference change =
        Difference.between(
            plot,
            new Solution(SurveyedSamples.layout(), plot.score(SurveyedSamples.layout())),
            shifted,
            new Solution(same, shifted.score(same)));
    assertThat(change.moves())
        .map(move -> move.facility().name())
        .containsExactly("Gate", "Hall", "Office");
  }

  @Test
  void aResultIsReadBackToTheLastDigitHoweverTheGridLies() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 40; round++) {
      double size = Math.pow(10, round % 8);
      Frame frame =
          Frame.of(
              new Point(random.nextDouble(-size, size), random.nextDouble(-size, size)),
              new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)));
      Problem problem = SurveyedSamples.plot(frame).build();
      double x = 0.5 * random.nextInt(20);
      Layout layout =
          SurveyedSamples.with(new Footprint(x, 15, 10, 10), new Footprint(x + 10, 15.25, 5, 20));
      assertThat(
              LayoutJson.read(
                  problem, Samples.text(Report.of(problem, layout, "plot.site"), Format.JSON)))
          .as("%s", frame)
          .isEqualTo(layout);
    }
  }

  @Test
  void anOutlineElsewhereIsRefused() throws IOException {
    String json =
        Samples.text(report, Format.JSON)
            .replace("\"x\": 532112,\n      \"y\": 4181234", "\"x\": 532113, \"y\": 4181234");
    assertThatThrownBy(() -> LayoutJson.read(plot, json))
        .hasMessage(
            "Hall is at (532113, 4181234) in the layout, but its outline in the site is at"
                + " (532112, 4181234). Solve the site again.");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "HTML", "SVG", "DXF"})
  void theProjectionIsTold(Format format) throws IOException {
    Problem problem =
        SurveyedSamples.plot(SurveyedSamples.FRAME)
            .underlay(SurveyedSamples.survey(1, "UTM zone 30N"))
            .build();
    assertThat(Samples.text(Report.of(problem, SurveyedSamples.layout(), "plot.site"), format))
        .contains("UTM zone 30N");
  }

  @Test
  void theDxfIsScaledBackToTheSurveysUnit() throws IOException {
    Problem problem =
        SurveyedSamples.plot(SurveyedSamples.FRAME)
            .underlay(SurveyedSamples.survey(0.001, ""))
            .build();
    List<String> lines =
        Samples.text(Report.of(problem, SurveyedSamples.layout(), "plot.site"), Format.DXF)
            .lines()
            .map(String::strip)
            .toList();
    assertThat(lines)
        .containsSequence("VERTEX", "8", "FACILITIES", "10", "532103000", "20", "4181221000")
        .containsSequence("VERTEX", "8", "FIXED", "10", "532114000", "20", "4181248000")
        .containsSequence("VERTEX", "8", "SURVEY", "10", "532164000", "20", "4181248000")
        .containsSequence("LAYER", "2", "ACCESS");
  }
}
