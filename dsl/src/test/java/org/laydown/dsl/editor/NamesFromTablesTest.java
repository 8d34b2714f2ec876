package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.solver.api.Source;

/** A name that a table gives is served like any other. */
class NamesFromTablesTest {
  private static final String START = "facilities from \"t.csv\"\nlocations North, South, East\n";

  @TempDir private Path folder;

  @BeforeEach
  void writeTable() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "Huts\n\nName,Area,Group,Trade,Location\nOffice,60,welfare,admin,North\nTool crib,12,,wood,South\n");
  }

  private Marked marked(String text) {
    return Marked.of(text, folder.resolve("a.site"));
  }

  private Hover hover(String text) {
    Marked marked = marked(text);
    return marked.document().hover(marked.caret()).orElseThrow();
  }

  private Rename rename(String text) {
    Marked marked = marked(text);
    return marked.document().rename(marked.caret(), "other");
  }

  @Test
  void completesNamesGroupsAttributesTheirTextsAndTheFile() {
    assertThat(marked(START + "forbid |").labels()).contains("Office", "Tool crib", "welfare");
    assertThat(marked(START + "forbid |").proposal("Office").detail()).contains("area 60");
    assertThat(marked(START + "hard R: for each facility f where f.|").labels()).contains("trade");
    assertThat(marked(START + "hard R: for each facility f where f.trade == |").labels())
        .contains("admin", "wood");
    assertThat(marked("facilities from |").labels()).contains("t.csv");
    assertThat(marked("locations from |").labels()).contains("t.csv");
  }

  @Test
  void hoverTellsTheRowAndWhatWasRead() {
    assertThat(hover(START + "forbid Off|ice at East").lines())
        .contains("area 60 at North with trade = \"admin\"", "From t.csv, row 4.", "In welfare.");
    assertThat(hover(START + "hard R: for each facility f where f.tra|de == \"wood\"").lines())
        .contains("From t.csv, cell D3.", "Given as \"admin\" or \"wood\".");
    assertThat(hover(START.replace("t.csv", "t.|csv")).lines())
        .contains("Range: A3:E5", "Names: Office and \"Tool crib\"");
  }

  @Test
  void theDeclarationIsTheClauseAndTellsTheFileAndRow() {
    Marked marked =
        marked(START + "forbid \"Tool| crib\" at East\nallow \"Tool crib\" only at South");

    assertThat(marked.document().definition(marked.caret()).map(marked::text))
        .contains("\"t.csv\"");
    assertThat(marked.document().origin(marked.caret()))
        .contains(
            new NameOrigin(
                "\"Tool crib\" is declared in t.csv, row 5.", folder.resolve("t.csv"), 5));
    assertThat(marked.document().references(marked.caret()))
        .extracting(Source::line)
        .containsExactly(1, 3, 4);
  }

  @Test
  void renameSaysWhatItCannotChange() {
    assertThat(rename(START + "forbid Off|ice at East"))
        .isEqualTo(
            new Rename.Refused(
                "Office is named in t.csv, row 4. Change it there, and then its uses here."));
    assertThat(rename("facility Gate with tr|ade = \"x\"\n" + START))
        .isInstanceOf(Rename.Refused.class)
        .asString()
        .contains("t.csv, cell D3");
    assertThat(((Rename.Done) rename(START.replace("North", "No|rth"))).warnings())
        .singleElement()
        .asString()
        .contains("t.csv, cell E4", "North");
  }

  @Test
  void twoTablesOnASheetOfferTheirRanges() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "Name,Area\nA,4\n\nName,X,Y\nP,0,0\n");
    Marked marked = marked("|" + START);
    List<QuickFix> fixes = marked.document().fixes(marked.document().site().diagnostics().get(0));

    assertThat(fixes)
        .extracting(fix -> marked.after(fix.edits()).lines().findFirst().orElseThrow())
        .containsExactly(
            "facilities from \"t.csv\" range \"A1:B2\"",
            "facilities from \"t.csv\" range \"A4:C5\"");
  }
}
