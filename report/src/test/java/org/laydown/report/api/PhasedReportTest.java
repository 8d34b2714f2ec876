package org.laydown.report.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.report.testing.PhasedSamples;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Problem;

class PhasedReportTest {
  private final Problem yard = PhasedSamples.yard();
  private final Report report = Report.of(yard, PhasedSamples.yardLayout(), "yard.site");

  private static JsonObject json(Report report) throws IOException {
    return JsonParser.parseString(Samples.text(report, Format.JSON)).getAsJsonObject();
  }

  private static String plain(JsonElement element) {
    return element.toString().replace("\"", "");
  }

  @Test
  void jsonHasEachPhaseAndTheTotalsByTheNamesAsWritten() throws IOException {
    JsonObject json = json(report);
    assertThat(json.get("cost")).hasToString("191");
    assertThat(plain(json.get("terms"))).isEqualTo("{Travel:144,Set-up:25,Relocation:22}");
    assertThat(plain(json.get("layout"))).isEqualTo("{Office:L1,Crane:L3}");
    assertThat(plain(json.get("facilities"))).isEqualTo("{Office:99,Crane:39,Store:53}");
    assertThat(json.getAsJsonArray("phases"))
        .map(PhasedReportTest::plain)
        .containsExactly(
            "{name:Dig,lasting:2,cost:24,hard:0,layout:{Office:L1,Crane:L3},moves:[]}",
            "{name:Frame,lasting:3,cost:24,hard:0,layout:{Office:L2,Store:L1,Crane:L3},"
                + "moves:[{facility:Office,from:L1,to:L2,cost:22,hard:0}]}",
            "{name:Finish,lasting:0.5,cost:48,hard:0,layout:{Store:L1,Office:L2},moves:[]}");
    assertThat(plain(json.get("breakdown")))
        .contains("{facilities:[Office,Store],phase:Frame,distance:12,amount:72,");
  }

  @Test
  void textTellsThePhasesTheStaysAndTheMoves() {
    assertThat(report.text().replaceAll(" +", " "))
        .containsSubsequence(
            "Cost: 191\n1 move between the phases costs 22.\n",
            " Dig 2 2.0 24 20 0 68\n Frame 3 3.0 24 5 22 99\n Finish 2 0.5 48 0 0 24\n",
            " Office Site office Dig L1\n Office Site office Frame to Finish L2\n Crane Dig to Frame L3\n",
            " Frame Office L1 L2 22\n",
            " Frame Store arrives L1 5\n Finish Crane leaves L3\n",
            " Travel 144 48 72 24 5\n",
            " Office 99 72 5 22\n",
            " Travel Office and Store, 12 m apart (Frame) 72\n",
            " Relocation Office from L1 to L2 (Frame) 22\n");
  }

  @Test
  void aBrokenStayNamesItsPhases() throws IOException {
    Report broken = Report.of(yard, PhasedSamples.craneMoved(), "yard.site");
    assertThat(broken.text())
        .containsPattern("8 +stay Crane \\(Dig to Frame\\) +Crane from L3 to L4 +1");
    assertThat(json(broken).get("hard")).hasToString("1");
    assertThat(plain(json(broken).get("broken")))
        .startsWith("[{term:stay Crane,phase:Frame,line:8,amount:1,facilities:{Crane:1}");
    assertThat(plain(json(broken).get("phases")))
        .contains("{facility:Crane,from:L3,to:L4,cost:22,hard:1}");
  }

  @Test
  void csvHasARowForEachFacilityInEachPhaseWhoseCostsAddUp() throws IOException {
    List<String> lines = Samples.text(report, Format.CSV).lines().toList();
    assertThat(lines)
        .hasSize(8)
        .contains(
            "\uFEFFPhase,Facility,Label,Group,Location,x,y,Change,Moves from,Move cost,Cost",
            "Frame,Office,Site office,cabins,L2,12,0,moves,L1,22,58",
            "Frame,Store,,yards,L1,0,0,arrives,,,41");
    assertThat(
            lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*,", "")))
                .sum())
        .isEqualTo(191);
  }

  @Test
  void aGridsPlacesAreEachPhasesOwnAndGrowingIsNoMove() throws IOException {
    Report plot = Report.of(PhasedSamples.plot(), PhasedSamples.plotLayout(), "plot.site");
    assertThat(plot.text().replaceAll(" +", " "))
        .contains(
            " Store Dig 532112.0 4181259.0 5 10 50\n",
            " Frame 532112.0 4181259.0 10 10 100\n",
            " Hall Main hall Frame 532112.0 4181234.0 500\n",
            "Cost\n Frame Office (532121, 4181222) (532099, 4181218) rotated 80\n Each move");
    assertThat(LayoutJson.read(PhasedSamples.plot(), Samples.text(plot, Format.JSON)))
        .isEqualTo(PhasedSamples.plotLayout());
  }

  @Test
  void phasesAreReadBackByNameInAnyOrder() throws IOException {
    assertThat(LayoutJson.read(yard, Samples.text(report, Format.JSON)))
        .isEqualTo(PhasedSamples.yardLayout());
    String json =
        """
        {"phases": [{"layout": {"Office": "L2", "Store": "L1"}, "name": "Finish"},
                    {"layout": {"Crane": "L3", "Office": "L2", "Store": "L1"}},
                    {"name": "Dig", "layout": {"Office": "L1", "Crane": "L3"}}]}
        """;
    assertThat(LayoutJson.read(yard, json)).isEqualTo(PhasedSamples.yardLayout());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'layout': {'Office': 'L1'}}                       | The site has phases, but this JSON has no list
          {'phases': [3]}                                    | Entry 1 of "phases" is not an object
          {'phases': [{'name': []}]}                         | has a "name" that is not a text
          {'phases': [{'name': 'Roof'}]}                     | is Roof, which is no phase here. The site's phases are Dig, Frame, Finish.
          {'phases': [{}, {'name': 'Dig'}]}                  | has phase Dig twice
          {'phases': [{}, {}]}                               | has no phase Finish
          {'phases': [{}, {}, {}, {}]}                       | Entry 4 of "phases" is one too many
          {'phases': [{'layout': {'Office': 'L1'}}, {}, {}]} | Phase Dig: The layout has no place for Crane
          {'phases': [{'layout': {'Store': 'L1'}}, {}, {}]}  | Phase Dig: The layout places Store, which is no facility here
          {'phases': [{}, {                                  | ends too early
          """)
  void aFaultyResultIsRefusedWithItsPhase(String json, String message) {
    assertThatThrownBy(() -> LayoutJson.read(yard, json.replace('\'', '"')))
        .isInstanceOf(ReportException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aQaplibSolutionIsRefused() {
    assertThatThrownBy(() -> Format.SLN.checkFor(yard)).hasMessageContaining("one for each phase");
  }
}
