package org.laydown.dsl.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** Facilities and locations from tables, as people type and save them. In a table, ~ ends a row. */
class ListedRowsTest {
  private static final String SITE = "facilities from \"t.csv\"\nlocations 1..9\n";
  private static final String CLEAN =
      "Office area 60 with people = 8 | Store area 12.5 | Yard area 1200";

  @TempDir private Path folder;

  private Analysis read(String table, String text) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table.replace('~', '\n'));
    return Analysis.of(text, folder.resolve("a.site"));
  }

  private static String facts(Analysis analysis) {
    return analysis.symbols().all(Kind.FACILITY).stream()
        .map(one -> (one.name() + " " + one.origin().orElseThrow().facts()).strip())
        .collect(Collectors.joining(" | "));
  }

  private static List<String> said(Analysis analysis) {
    return analysis.site().diagnostics().stream()
        .filter(found -> !List.of("nothing-to-minimize", "unused-facility").contains(found.code()))
        .map(found -> found.severity() + " " + found.message())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Area,People~Office,60,8~Store,12.5,~Yard,1200,",
        " NAME ;area (m²);PEOPLE (on site)~Office;60;8~Store;12,5;-~Yard;1.200,0;",
        "People\tArea in sq m\tDepartment~8\t60\tOffice~\t12.5\tStore~\t1 200\tYard",
        "Harbour block~Name:,Phase 2~,,~Name,Area,People~~Office,60,8~,,~Store,12.5,~Yard,1200,~Total,1272.5,8~~Source: survey",
        "Name,Area,People~,m²,~Office,60,8~Store,12.5,~Subtotal,72.5,8~Yard,1200,~,1272.5,8",
        ",Name,Area,,People~0,Office,60.0,,8.0~1,Store,12.5,,~2,Yard,1200.0,,",
        "Name,Area [ha],People~Office,0.006,8~Name,Area [ha],People~Store,12.5 m2,~Yard,0.12,",
        "sep=|~Name|Area|People~\"Office\"|60|8~Store|12.5|~Yard|1200|~Total area|1272.5|"
      })
  void howATableIsSavedMakesNoDifference(String table) throws IOException {
    Analysis analysis = read(table, SITE);

    assertThat(said(analysis)).isEmpty();
    assertThat(facts(analysis)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "Name;Size~A;6 x 2,5~B;3×4,5 # A size 6 x 2.5 | B size 3 x 4.5",
        "Name,Size (ft),Rotatable~A,10 x 20,x~B,2 x 3 m,No # A size 3.048 x 6.096 rotatable | B size 2 x 3",
        "Name,length_mm,Width (cm)~A,6000,250 # A size 2.5 x 6",
        "Name,Count,Label~Cabin,2,Hut~WC,1,~Gate,, # Cabin1 \"Hut\" | Cabin2 \"Hut\" | WC | Gate",
        "Name,Fire risk,Noisy,Trade,Reach (ft)~A,1,YES,N,100~B,0,,N, # A with fire_risk = 1, noisy = true, trade = \"N\", reach = 30.48 | B with fire_risk = 0, trade = \"N\"",
        "Name,Area~Store,10~Total station,4~1.0,3 # Store area 10 | Total station area 4 | 1 area 3",
        "Name,Area~Prepared food store,~Big yard next to the north gate,~A,4 # Prepared food store | Big yard next to the north gate | A area 4",
        "Name,Notes~A,wet; cold~B, # A with notes = \"wet; cold\" | B",
        "Name,Price~A,\"1,200\" # A"
      })
  void readsEachColumn(String table, String expected) throws IOException {
    Analysis analysis = read(table, SITE);

    assertThat(said(analysis)).isEmpty();
    assertThat(facts(analysis)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Name,Area~A,big | ERROR t.csv, cell B2 | big",
        "Name,Area~A,-4 | ERROR t.csv, cell B2 | cannot be -4",
        "Name,Area~A,3/6/9 | ERROR t.csv, cell B2 | not one number",
        "Name;Area~A;1.200 | ERROR t.csv, cell B2 | ambiguous",
        "Name,Area~A,2,5~B,3 | ERROR t.csv, cell C2 | 2,5 for 2.5",
        "Name,Area (m)~A,4 | ERROR t.csv, cell B1 | where an area belongs",
        "Name,Width,Length~A,4 m²,3 | ERROR t.csv, cell B2 | where a length belongs",
        "Name,Width,Length~A,4, | ERROR t.csv, cell C2 | Width without Length",
        "Name,Size~A,6 x 3 x 2 | ERROR t.csv, cell B2 | no size",
        "Name,Area~A,4~,7 | ERROR t.csv, cell A3 | name is missing",
        "Name,Count~A,2~A1, | ERROR t.csv, cell A3 | the first is at A2",
        "Name,Count~A,2.5 | ERROR t.csv, cell B2 | whole number",
        "Name,Count~A,1e9 | ERROR t.csv, cell B2 | limit",
        "Name,Rotatable~A,maybe | ERROR t.csv, cell B2 | neither yes nor no",
        "Name,Fixed~A,yes | ERROR t.csv, cell B2 | does not say where",
        "Name,Location~A,12 | ERROR t.csv, cell B2 | no location \"12\"",
        "Name,X,Y~A,1,2 | ERROR t.csv, cell B2 | (1, 2)",
        "Name,Area~#REF!,4 | ERROR t.csv, cell A2 | spreadsheet's error",
        "Name,A,B~Area,4,5 | ERROR t.csv, cell A2 | on its side",
        "Name,Area~A,4~~Name,X,Y~P,0,0 | ERROR t.csv, cell A | range \"A1:B2\"",
        "A,4~B,5 | ERROR t.csv | headed Name",
        "Name,Area~A,4~B,5~Total,20 | WARNING t.csv, cell A4 | does not hold the sums",
        "Name,Area~A,4~B,5~C,6~Overall,15 | WARNING t.csv, cell A5 | was read as a facility",
        "Name,Area~A,4~~Anna Berg | WARNING t.csv, cell A4 | stands alone",
        "Name,Area~A,4~~Prepared by Anna | WARNING t.csv, cell A4 | taken for a note",
        "Name,Area~A,4~Prepared by Anna | WARNING t.csv, cell A3 | reads like a note",
        "Name,Count~A,0~B,1 | WARNING t.csv, cell B2 | left out",
        "Name,Fläche~A,4 | WARNING t.csv, cell B1 | the Area column",
        "Name,Area (pyeong)~A,4 | WARNING t.csv, cell B1 | read in m²",
        "All areas in sq ft~Name,Area~A,4 | WARNING t.csv, cell A1 | names a unit",
        "What,Area~A,4 | WARNING t.csv, cell A1 | Head it Name",
        "Name,Group~A,welfare~B,Hall A~C,Hall B~D,welfare. | WARNING t.csv, cell B5 | a group of its own",
        "Width,Length,Group~6,3,stores~4,2,machines | ERROR t.csv | headed Name",
        "Name,First phase~A,Dig | WARNING t.csv, cell B2 | no phases"
      })
  void namesTheCellAndTheCause(String table, String place, String cause) throws IOException {
    assertThat(said(read(table, SITE)))
        .singleElement()
        .asString()
        .startsWith(place)
        .contains(cause);
  }

  @Test
  void anAttributesDoubtsAreToldOnceARuleReadsIt() throws IOException {
    String rule = "soft R: for each facility f penalize f.price\n";

    assertThat(said(read("Name,Price~A,\"1,200\"", SITE + rule)))
        .singleElement()
        .asString()
        .startsWith("ERROR t.csv, cell B2")
        .contains("ambiguous");
    assertThat(said(read("Name,Price~A,3~B,tbc", SITE))).isEmpty();
    assertThat(said(read("Name,Price~A,3~B,tbc", SITE + rule)))
        .first()
        .asString()
        .contains("cell B3: \"tbc\" is not a number");
    assertThat(
            said(
                read(
                    "Name,Price~A,low~B,Low",
                    SITE
                        + rule.replace("penalize f.price", "where f.price == \"low\" penalize 1"))))
        .singleElement()
        .asString()
        .contains("cell B3", "different texts");
    assertThat(said(read("Name,Qty~A,3", SITE + rule.replace("price", "qty")))).isEmpty();
  }

  @Test
  void aClashWithTheTextNamesTheRow() throws IOException {
    assertThat(said(read("Name~A~B", SITE + "facility B")))
        .singleElement()
        .asString()
        .contains("t.csv, row 3");
    assertThat(said(read("Name~A~B", "facility B\n" + SITE)))
        .singleElement()
        .asString()
        .contains("t.csv, cell A3");
    assertThat(said(read("Name,Size~A,1 x 1~B,", "facilities from \"t.csv\" grid 9 x 9 cell 1")))
        .singleElement()
        .asString()
        .contains("t.csv, row 3", "B has no size");
  }

  @Test
  void rowsAreOnSiteFromTheirFirstPhaseToTheirLastAndMayChange() throws IOException {
    String table =
        "Name,Area,Group,Load,First phase,Last phase~Office,60,,,,~Skip,5,muck,2,,dig~Rebar,200,,,FRAME,Frame~Rebar,50,,,Finish,";
    String text =
        SITE
            + "phases Dig, Frame, Finish lasting 10\nsoft R: for each facility f penalize f.area + (if f in muck then f.load else 0)\n";
    Analysis analysis = read(table, text);
    Problem whole = analysis.site().problem().orElseThrow();

    assertThat(said(analysis)).isEmpty();
    assertThat(whole.facilities())
        .extracting(Facility::name)
        .containsExactly(
            "Office (Dig)",
            "Skip (Dig)",
            "Office (Frame)",
            "Rebar (Frame)",
            "Office (Finish)",
            "Rebar (Finish)");
    assertThat(whole.score(Fixtures.layout(whole, 0, 1, 0, 1, 0, 1)).cost())
        .isEqualTo(67 + 260 + 10 * 110);
    assertThat(said(read(table.replace("dig", "Digg"), text)))
        .singleElement()
        .asString()
        .contains("cell F3", "no phase \"Digg\"");
    assertThat(said(read(table.replace("Finish,", "Finish,Dig"), text)))
        .first()
        .asString()
        .contains("cell F5", "comes before");
    assertThat(said(read(table.replace("FRAME,Frame", "FRAME,"), text)))
        .singleElement()
        .asString()
        .contains("During Finish", "cell A5", "row 4");
  }

  @Test
  void aCurrentBlockGoesBeforeTheTable() throws IOException {
    Problem problem =
        read("Name,Location~A,1~B,2", SITE + "current { A at 5 }").site().problem().orElseThrow();

    assertThat(Stream.of(0, 1).map(f -> ((Location) problem.current(f).orElseThrow()).name()))
        .containsExactly("5", "2");
  }

  @Test
  void tellsWhatWasReadAndWatchesTheFileEvenIfItIsMissing() throws IOException {
    Analysis analysis = read("Huts~Name,Area (ft²),Count,Noisy~Cabin,100,2,x~Total,200,2,", SITE);

    assertThat(analysis.tables())
        .singleElement()
        .satisfies(
            table -> {
              assertThat(table.title()).isEqualTo("facilities from t.csv");
              assertThat(table.lines())
                  .containsExactly(
                      "Range: A2:D3",
                      "Names: Cabin1 and Cabin2",
                      "Columns: Name (A), Area (B, converted from ft²) and Count (C)",
                      "Attributes: noisy (D, yes or no)",
                      "Left out: the totals in row 4 and row 1 (\"Huts\")",
                      "Total: 2 facilities with 18.58 m²");
            });
    Site missing = read("", SITE.replace("t.csv", "gone.csv")).site();
    assertThat(missing.diagnostics()).extracting(Diagnostic::code).containsExactly("table-file");
    assertThat(missing.tableFiles()).containsExactly(folder.resolve("gone.csv"));
  }

  @Test
  void facilitiesTakesAllThatFacilityTakes() {
    Problem problem =
        Fixtures.problem(
            """
        grid 30 x 30 cell 1
        facilities Cabin1..Cabin2, WC "Hut" size 6 x 3 rotatable area 20 with people = 8
        soft R: for each facility f penalize f.people * f.area
        current { Cabin1 at (0, 0), Cabin2 at (0, 10) rotated, WC at (10, 10) }
        """);

    assertThat(problem.facilities())
        .extracting(Facility::label)
        .containsExactly("Hut", "Hut", "Hut");
    assertThat(problem.facilities()).extracting(Facility::size).containsOnly(new Size(6, 3, true));
    assertThat(problem.score(problem.current().orElseThrow()).cost()).isEqualTo(3 * 8 * 20);
    assertThat(Fixtures.site("facilities A, B \"Rebar yard\" locations 1..3").diagnostics())
        .extracting(Diagnostic::code)
        .contains("doubtful-label");
  }

  @Test
  void aLocationHoldsWhatItsRowSays() throws IOException {
    String site = "facilities A, B, C locations from \"t.csv\"";
    Problem problem =
        read("Name,Area,holds~Yard,200,2~Shed,60,", site).site().problem().orElseThrow();

    assertThat(((Space.Locations) problem.space()).all().stream().map(problem::holds))
        .containsExactly(2, 1);
    assertThat(said(read("Name,Holds~Yard,3~Shed,1.5", site)))
        .singleElement()
        .asString()
        .contains("t.csv, cell B3: A location cannot hold 1.5 facilities.");
  }
}
