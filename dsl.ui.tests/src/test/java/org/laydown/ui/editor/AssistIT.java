package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.file;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.popups;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.ui.markers.Problems;

class AssistIT {
  @Test
  void offersOnlyWhatFitsAndNarrowsAsOneTypes() throws Exception {
    Editing editing = Editing.of(SITE + "forbid ").caret("forbid |").press(SWT.MOD1, ' ');
    eventually(
        () ->
            assertThat(editing.offered())
                .anyMatch(row -> row.startsWith("Office"))
                .anyMatch(row -> row.startsWith("Store"))
                .noneMatch(row -> row.startsWith("trips") || row.startsWith("minimize")));
    editing.type("Of");
    eventually(() -> assertThat(editing.offered()).hasSize(1));
    assertThat(editing.choose("Office.*").text()).endsWith("forbid Office");
  }

  @Test
  void tabVisitsATemplatesBlanks() throws Exception {
    Editing editing = Editing.of(SITE + "forb").caret("forb|").press(SWT.MOD1, ' ');
    editing.choose("forbid  \\w.*").type("Office\t2");
    assertThat(editing.text()).isEqualTo(SITE + "forbid Office at 2");
  }

  @Test
  void hoverTellsOfAFacilityACellAndAProblem() throws Exception {
    Editing editing = Editing.of(SITE + "forbid Office at 9\n");
    hover(editing, "forbid Of|fice", "Site <office>", "60");
    hover(editing, "Store        |5", "Store", "Office");
    hover(editing, "Office at |9", "9");
  }

  @Test
  void aLongMessageIsWrappedInTheHover() throws Exception {
    Editing editing = Editing.of(SITE + "forbid Store at 3\n");
    assertThat(Problems.of(ResourceUtil.getFile(editing.editor().getEditorInput())))
        .anyMatch(problem -> problem.length() > 110);
    assertThat(hover(editing, "for|bid", "Line 13").lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void aQuickFixTakesTheSuggestedNameAndCanBeUndone() throws Exception {
    String misspelt = SITE.replace("fix Store", "fix Stoer");
    Editing editing = Editing.of(misspelt).caret("Sto|er").press(SWT.MOD1, '1');
    assertThat(editing.choose(".*Store.*").text()).isEqualTo(SITE);
    assertThat(editing.undo().text()).isEqualTo(misspelt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fix Shed at 1;      |fix Shed;      (?i).*declare.*Shed.*;  facility Shed
          forbid Store at 3;  |forbid Store;  (?i)remove.*forbid.*;   fix Store at 3
          """)
  void aQuickFixMendsTheError(String slip, String caret, String fix, String kept) throws Exception {
    Editing editing = Editing.of(SITE + slip + "\n").caret(caret).press(SWT.MOD1, '1');
    editing.choose(fix).settle();
    assertThat(editing.text()).contains(kept);
    eventually(() -> assertThat(editing.annotated(".error")).isEmpty());
  }

  @Test
  void quickFixesMendTables() throws Exception {
    String site =
        """
        facilities A, B
        locations 1..5
        matrix trips(facility, facility) { A -> B 1 }
        matrix metres(location, location) [
             1  2  3  4
          1  0  5  6  7
          2  5  0  8  9
          3  6  8  0  4
          4  7  9  41 0
        ]
        minimize "Travel": trips * metres
        """;
    IFile file = file("tables.site", site);
    Editing editing = Editing.of(file);
    caretOnTheProblem(editing, file).press(SWT.MOD1, '1').choose("(?i)add.*").settle();
    assertThat(editing.text()).containsPattern("3 +4 +5\n").containsPattern("\n +5 ");

    editing.replace(editing.text(), site.replace("1..5", "1..4")).settle();
    caretOnTheProblem(editing, file).press(SWT.MOD1, '1').choose("(?i).*(mirror|same|twin).*");
    Problems.awaitNone(file);
  }

  @Test
  void theProblemsViewFixesAClosedFileInTheEditor() throws Exception {
    IFile site = file("closed.site", SITE.replace("fix Store", "fix Stoer"));
    Problems.awaitOne(site, "Stoer");
    IMarker marker = Problems.markers(site)[0];
    onUi(
        () -> {
          assertThat(IDE.getMarkerHelpRegistry().hasResolutions(marker)).isTrue();
          IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);
          assertThat(fixes[0].getLabel()).contains("Store");
          fixes[0].run(marker);
        });
    assertThat(Editing.of(ui(() -> page().getActiveEditor())).text()).isEqualTo(SITE);
    Problems.awaitNone(site);
  }

  private static Editing caretOnTheProblem(Editing editing, IFile file) {
    onUi(() -> IDE.gotoMarker(editing.editor(), Problems.markers(file)[0]));
    return editing;
  }

  /** Rests the pointer on a place until a pop-up has these words, and returns its text. */
  private static String hover(Editing editing, String place, String... words) {
    Supplier<String> shown =
        () ->
            popups().stream()
                .flatMap(shell -> controls(shell, StyledText.class).stream())
                .map(StyledText::getText)
                .collect(Collectors.joining());
    AtomicReference<String> text = new AtomicReference<>();
    editing.point(SWT.MouseMove, SWT.NONE, place);
    eventually(
        () -> {
          editing.point(SWT.MouseHover, SWT.NONE, place);
          text.set(shown.get());
          assertThat(text.get()).as(place).contains(words);
        });
    editing.point(SWT.MouseMove, SWT.NONE, "|// A yard");
    eventually(() -> assertThat(popups()).isEmpty());
    return text.get();
  }
}
