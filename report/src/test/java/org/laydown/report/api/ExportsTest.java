package org.laydown.report.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.laydown.report.testing.PhasedSamples;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.w3c.dom.Document;

class ExportsTest {
  private static final String PYTHON = "/usr/bin/python3";

  private static final List<String> ODD_PHASES =
      List.of("=Büro [a/b] c:? and a long way on", "=büro [a/b] c:? and a long way back", "仓库'");

  @TempDir Path folder;

  private final Problem hostileSite = Samples.hostile();
  private final Report hostile =
      Report.of(hostileSite, Samples.shifted(hostileSite, 1), "<b>\u001b.site");
  private final Report plot = Report.of(Samples.plot().build(), Samples.plotLayout(), "plot.site");

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "HTML", "SVG", "CSV", "SLN"})
  void letsNoNameSteerATerminal(Format format) throws IOException {
    assertThat(Samples.text(hostile, format))
        .isNotEmpty()
        .doesNotContain("\u001b", "\u009b", "\u0007", "\u202E");
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "SVG"})
  void letsNoNameBecomeMarkup(Format format) throws Exception {
    String text = Samples.text(hostile, format).replace("<details open>", "<details>");
    Document page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    for (String tag : List.of("script", "img", "b", "link")) {
      assertThat(page.getElementsByTagName(tag).getLength()).as(tag).isZero();
    }
    assertThat(page.getDocumentElement().getTextContent())
        .contains(Samples.HOSTILE.subList(0, 3))
        .contains("仓库 Büro");
  }

  @Test
  void putsTheWholeStoryOnThePage() throws IOException {
    Problem yard = Samples.withCurrent(Samples.yard(), 0, 1, 2);
    Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(200).withAlternatives(1);
    assertThat(Samples.text(Report.of(Solver.solve(yard, settings), "yard.site"), Format.HTML))
        .containsSubsequence(
            "Saving",
            "114.1",
            "Plan: after",
            "<svg",
            "Plan: before",
            "<svg",
            "<details",
            "Alternative 1 costs 0.3",
            "Convergence",
            "<svg",
            "laydown solve yard.site")
        .doesNotContain("href=", "src=", "url(");
  }

  @Test
  void paintsAGridsFlowsOverItsFacilitiesAndUnderTheirLabels() throws IOException {
    assertThat(Samples.text(plot, Format.SVG))
        .containsSubsequence("layer-facilities", "layer-flows", "layer-labels");
  }

  @Test
  void writesCsvWithoutFormulas() throws IOException {
    assertThat(Samples.text(plot, Format.CSV))
        .startsWith("\uFEFFFacility,Label,Group,x,y,Width,Height,Moves from,Cost\r\n")
        .contains("\r\nStore,Main store,materials,20,20,10,30,,");
    assertThat(Samples.text(hostile, Format.CSV))
        .hasLineCount(1 + Samples.HOSTILE.size())
        .contains("\r\n'=1+1,", "\r\n\"' @SUM(A1);'-2\",", "\"\"\"><img");
  }

  @Test
  void writesAQaplibSolutionButNotOfAGrid() throws IOException {
    Problem yard = Samples.yard().build();
    assertThat(Samples.text(Report.of(yard, Samples.at(yard, 3, 0, 2), "a"), Format.SLN))
        .isEqualTo("3 72.1\n4 1 3\n");
    assertThatThrownBy(() -> plot.write(folder.resolve("plot.sln")))
        .hasMessageContaining("a grid site has none");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void writesDxfToScaleThatEzdxfOpens() throws Exception {
    String script =
        """
        import ezdxf, sys
        doc = ezdxf.readfile(sys.argv[1])
        audit = doc.audit()
        print('faults', len(audit.errors) + len(audit.fixes))
        for e in doc.modelspace():
            assert e.dxf.layer in doc.layers
            if e.dxftype() == 'POLYLINE':
                print(e.dxf.layer, e.is_closed, [(p.x, p.y) for p in e.points()])
            elif e.dxftype() == 'CIRCLE':
                print(e.dxf.layer, 'radius', e.dxf.radius)
            else:
                text = ezdxf.decode_dxf_unicode(e.plain_text())
                print('text', text.encode('utf-16', 'surrogatepass').decode('utf-16'))
        """;
    assertThat(readWith("ezdxf", script, plot, "plot.DXF"))
        .contains(
            "faults 0",
            "REACH radius 25.0",
            "text Store\n",
            "text Main store\n",
            "CLEARANCES True",
            "ZONES True",
            "BOUNDARY True")
        .contains("FACILITIES True [(20.0, 20.0), (30.0, 20.0), (30.0, 50.0), (20.0, 50.0)]");
    assertThat(readWith("ezdxf", script, hostile, "hostile.dxf"))
        .contains(
            "faults 0",
            "text two    0 EOF\n",
            "text a^J b% %c \\ U+0041\n",
            "text " + Samples.HOSTILE.get(7));
  }

  @Test
  void writesAWorkbookOfTextAndNumbersThatOpenpyxlOpens() throws Exception {
    String script =
        """
        import openpyxl, sys
        for sheet in openpyxl.load_workbook(sys.argv[1]):
            for row in sheet.iter_rows():
                for cell in row:
                    print(sheet.title, cell.data_type, repr(cell.value))
        """;
    assertThat(readWith("openpyxl", script, hostile, "hostile.xlsx"))
        .contains(
            "Layout s '=1+1'",
            "Layout s '_x0041_'",
            "Layout n 108\n",
            "Summary s 'Saving'",
            "Broken s",
            "Matches n")
        .doesNotContainPattern("(?m)^\\w+ f ");
  }

  @Test
  void givesEachPhaseItsOwnDxfLayersAndShowsTheFirst() throws Exception {
    String script =
        """
        import ezdxf, sys
        doc = ezdxf.readfile(sys.argv[1])
        audit = doc.audit()
        print('faults', len(audit.errors) + len(audit.fixes))
        for layer in doc.layers:
            count = sum(e.dxftype() == 'POLYLINE' and e.dxf.layer == layer.dxf.name for e in doc.modelspace())
            print(layer.dxf.name, 'on' if layer.is_on() else 'off', count, 'colour', layer.color)
        """;
    Report phased = Report.of(PhasedSamples.plot(), PhasedSamples.plotLayout(), "a");
    String layers = readWith("ezdxf", script, phased, "phases.dxf");
    assertThat(layers)
        .contains(
            "faults 0",
            "\nSURVEY on 2",
            "1_DIG-FACILITIES on 3",
            "2_FRAME-FACILITIES off 2",
            "2_FRAME-MOVES off",
            "2_FRAME-DEPARTURES off 1")
        .doesNotContain("-SURVEY", "1_DIG-MOVES");
    assertThat(
            layers
                .lines()
                .filter(line -> line.startsWith("2_"))
                .map(line -> line.replaceAll(".* ", "")))
        .hasSizeGreaterThan(8)
        .doesNotHaveDuplicates();
    Report odd = Report.of(PhasedSamples.yard(ODD_PHASES), PhasedSamples.yardLayout(), "a");
    assertThat(
            readWith("ezdxf", script, odd, "odd.dxf")
                .lines()
                .filter(line -> line.contains("FACILITIES")))
        .map(line -> line.replaceAll(" .*", ""))
        .containsExactly(
            "1_BURO_A_B_C_AND-FACILITIES", "2_BURO_A_B_C_AND-FACILITIES", "3-FACILITIES");
  }

  @Test
  void givesEachPhaseASheetWhateverItsName() throws Exception {
    String script =
        """
        import openpyxl, sys
        for sheet in openpyxl.load_workbook(sys.argv[1]):
            print(sheet.title, '|', sheet.max_row, '|', sheet['A2'].data_type)
        """;
    Report odd = Report.of(PhasedSamples.yard(ODD_PHASES), PhasedSamples.yardLayout(), "a");
    assertThat(readWith("openpyxl", script, odd, "odd.xlsx").lines())
        .containsSubsequence(
            "Layout | 8 | s",
            "1 =Büro -a-b- c-- and a long wa | 3 | s",
            "2 =büro -a-b- c-- and a long wa | 4 | s",
            "3 仓库 | 3 | s");
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "SVG"})
  void showsEachPhaseTheChartAndTheMovesWithNamesAsText(Format format) throws Exception {
    List<String> names = Samples.HOSTILE.subList(0, 3);
    Report report = Report.of(PhasedSamples.yard(names), PhasedSamples.yardLayout(), "a");
    String text = Samples.text(report, format).replace("<details open>", "<details>");
    Document page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    assertThat(
            page.getElementsByTagName("script").getLength()
                + page.getElementsByTagName("img").getLength())
        .isZero();
    assertThat(page.getDocumentElement().getTextContent())
        .containsSubsequence(
            "Phase 1 of 3",
            names.get(0),
            "Phase 2 of 3",
            names.get(1),
            "Phase 3 of 3",
            names.get(2))
        .contains(
            "Crane, " + names.get(0) + " to " + names.get(1),
            "Office moves from L1, which costs 22",
            "Each move is made");
  }

  @ParameterizedTest
  @EnumSource(names = "SLN", mode = EnumSource.Mode.EXCLUDE)
  void writesPhasesWithoutFacilities(Format format) throws IOException {
    Problem busy = Samples.plot().build();
    Problem empty = Problem.builder(List.of(), busy.space()).build();
    Problem whole =
        Phases.builder()
            .add("Before", 1, empty)
            .add("Busy", 1, busy)
            .add("After", 1, empty)
            .build();
    assertThat(Samples.bytes(Report.of(whole, Samples.plotLayout(), "a"), format))
        .isNotEmpty()
        .asString(StandardCharsets.ISO_8859_1)
        .doesNotContainPattern("Infinity|\\bNaN\\b");
  }

  @ParameterizedTest
  @EnumSource(names = "XLSX", mode = EnumSource.Mode.EXCLUDE)
  void writesTheSameInAnyLocale(Format format) throws IOException {
    Problem yard = Samples.withCurrent(Samples.yard(), 0, 1, 2);
    Report report = Report.of(Solver.solve(yard, Settings.DEFAULTS.withIterations(10)), "a");
    byte[] expected = Samples.bytes(report, format);
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Samples.bytes(report, format)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @EnumSource
  void writesTheSmallestSites(Format format) throws IOException {
    for (int count = 0; count < 3; count++) {
      List<Facility> facilities =
          List.of(Facility.named("A"), Facility.named("B")).subList(0, count);
      Problem problem = Problem.builder(facilities, Space.Locations.numbered(count)).build();
      Report report =
          Report.of(problem, Samples.at(problem, IntStream.range(0, count).toArray()), "a");
      assertThat(Samples.text(report, format)).isNotEmpty().doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void listsTheExtensionsForAnUnknownOne() {
    assertThatThrownBy(() -> plot.write(folder.resolve("plan.pdf")))
        .hasMessageEndingWith("one of .txt, .json, .html, .svg, .dxf, .csv, .xlsx, .sln.");
  }

  /** What an independent reader prints; the test is skipped where that is not installed. */
  private String readWith(String module, String script, Report report, String name)
      throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import " + module).start().waitFor() == 0,
        "Install python3-" + module + " to run this test.");
    Path file = folder.resolve(name);
    report.write(file);
    Process reader =
        new ProcessBuilder(PYTHON, "-X", "utf8", "-c", script, file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(reader.waitFor()).as(output).isZero();
    return output;
  }
}
