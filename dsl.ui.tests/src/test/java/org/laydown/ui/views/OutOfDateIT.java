package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.COMPARISON;
import static org.laydown.ui.runs.ResultViews.CONVERGENCE;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.runs.ResultViews.SCORE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.launch.SiteLaunchShortcut;
import org.laydown.ui.runs.Run;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Surveys;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class OutOfDateIT extends ResultsTest {
  private static final String CHANGED = "Run 1 is out of date: trips.csv has changed.";

  private static Tree runs() {
    return controls(body(RUNS), Tree.class).get(0);
  }

  private static void allSay(String warning) {
    List.of(PLAN, SCORE, CONVERGENCE, RUNS).forEach(view -> says(view, warning));
  }

  private static void allUpToDate() {
    List.of(PLAN, SCORE, CONVERGENCE, RUNS).forEach(view -> doesNotSay(view, "out of date"));
  }

  /** Opens the site's table as text, and changes it without saving. */
  private static ITextEditor typeInTable() throws Exception {
    IFile table = Workbench.file("trips.csv", Samples.trips(5));
    return ui(
        () -> {
          ITextEditor text =
              (ITextEditor) IDE.openEditor(page(), table, "org.eclipse.ui.DefaultTextEditor");
          text.getDocumentProvider().getDocument(text.getEditorInput()).set(Samples.trips(9));
          return text;
        });
  }

  @Test
  void everyViewSaysWhenATableIsChangedOutsideEclipseDeletedOrChangedBack() throws Exception {
    Path table = Workbench.file("trips.csv", Samples.trips(5)).getLocation().toPath();
    SiteEditor editor = edit("yard.site", Samples.YARD_WITH_TABLE + "solver { alternatives = 1 }");
    finish(start(editor));
    allUpToDate();

    Files.writeString(table, Samples.trips(9));
    allSay(CHANGED);
    says(PLAN, "Run 1: cost 210");
    onUi(() -> Widgets.select(Widgets.expand(runs().getItem(0))));
    says(PLAN, "Run 1, alternative 1 is out of date: trips.csv has changed.");
    assertThat(ui(() -> runs().getItem(0).getText())).isEqualTo("Run 1 (out of date)");
    screenshot("out-of-date");

    Files.delete(table);
    allSay("is out of date: trips.csv is gone.");
    Files.writeString(table, Samples.trips(5));
    allUpToDate();
    eventually(() -> assertThat(runs().getItem(0).getText()).isEqualTo("Run 1"));

    Files.writeString(table, Samples.trips(9));
    finish(start(editor));
    says(PLAN, "Run 2: cost 330");
    doesNotSay(PLAN, "out of date");
    says(CONVERGENCE, CHANGED);
  }

  @Test
  void everyViewSaysWhenTheDrawingHasChanged() throws Exception {
    Path drawing = Workbench.file("survey.dxf", Surveys.survey("PLOT")).getLocation().toPath();
    finish(start(edit("drawn.site", Surveys.SITE + "solver { iterations = 20 }")));
    allUpToDate();

    Files.writeString(drawing, Surveys.survey("PLOT").replace("80", "90"));
    allSay("Run 1 is out of date: survey.dxf has changed.");
    Files.writeString(drawing, Surveys.survey("PLOT"));
    allUpToDate();
  }

  @Test
  void aSiteWithNoEditorIsWatchedToo(@TempDir Path folder) throws Exception {
    Path table = Files.writeString(folder.resolve("trips.csv"), Samples.trips(5));
    Path site = Files.writeString(folder.resolve("far.site"), Samples.YARD_WITH_TABLE);
    onUi(() -> SiteLaunchShortcut.run(site));
    finish(run(1));
    Files.writeString(table, Samples.trips(9));
    says(PLAN, CHANGED);
    Files.writeString(site, Samples.YARD);
    says(SCORE, "far.site has changed, and trips.csv has changed.");
    Files.delete(site);
    says(PLAN, "far.site is gone");
  }

  @Test
  void anEditOutdatesARunUntilItIsDiscarded() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    finish(start(editor));
    onUi(() -> editor.document().set(Samples.YARD + "block 3\n"));
    says(PLAN, "Current layout");
    doesNotSay(PLAN, "out of date");
    onUi(() -> Widgets.select(runs().getItem(0)));
    allSay("Run 1 is out of date: yard.site has changed.");
    onUi(() -> page().closeAllEditors(false));
    allUpToDate();
  }

  @Test
  void exportWarnsAlsoOfAChangeWhileItsDialogIsOpen() throws Exception {
    Path table = Workbench.file("trips.csv", Samples.trips(5)).getLocation().toPath();
    finish(start(edit("yard.site", Samples.YARD_WITH_TABLE)));
    press(PLAN, "Export...");
    Shell dialog = Dialogs.titled("Export");
    Path file = Path.of(ui(() -> Widgets.field(dialog, "File:", Text.class).getText()));
    assertThat(ui(() -> Widgets.words(dialog))).doesNotContain("out of date");
    Files.writeString(table, Samples.trips(9));
    Dialogs.click(dialog, "Export");
    assertThat(ui(() -> Widgets.words(dialog))).contains(CHANGED, "old figures");
    assertThat(file).doesNotExist();
    screenshot("export-out-of-date");
    Dialogs.click(dialog, "Export Anyway");
    says(PLAN, "Exported to " + file, CHANGED);

    press(SCORE, "Export...");
    Shell again = Dialogs.titled("Export");
    assertThat(ui(() -> Widgets.words(again))).contains(CHANGED, "will be replaced");
    screenshot("replace-out-of-date");
  }

  @Test
  void aComparisonAsksAboutUnsavedTablesAndGoesOutOfDate() throws Exception {
    ITextEditor table = typeInTable();
    edit("yard.site", Samples.YARD_WITH_TABLE);
    CompareIT.compare("1", "100ms", "auto");
    Dialogs.click(Dialogs.titled("Unsaved Changes"), "Save and Run");
    eventually(() -> assertThat(CompareIT.rows()).containsExactly("auto 330 1/1"));
    assertThat(ui(table::isDirty)).isFalse();
    doesNotSay(COMPARISON, "out of date");
    Workbench.file("trips.csv", Samples.trips(7));
    String warning = "The comparison is out of date: trips.csv has changed.";
    says(COMPARISON, warning);
    screenshot("comparison-out-of-date");
    press(COMPARISON, "Export...");
    Shell dialog = Dialogs.titled("Export");
    assertThat(ui(() -> Widgets.words(dialog))).contains(warning);
  }

  @Test
  void runAsksAboutAnUnsavedTable() throws Exception {
    ITextEditor table = typeInTable();
    SiteEditor editor = edit("yard.site", Samples.YARD_WITH_TABLE);
    press(PLAN, "Run");
    Shell question = Dialogs.titled("Unsaved Changes");
    assertThat(ui(() -> Widgets.words(question))).contains("trips.csv");
    screenshot("unsaved-tables");
    Dialogs.click(question, "Cancel");

    press(PLAN, "Run");
    Dialogs.click(Dialogs.titled("Unsaved Changes"), "Run Without Saving");
    assertThat(finish(run(1)).score().cost()).isEqualTo(210);
    says(PLAN, "Run 1 is out of date: trips.csv has unsaved changes.");
    assertThat(ui(table::isDirty)).isTrue();

    onUi(() -> SiteLaunchShortcut.run(editor.file()));
    Dialogs.click(Dialogs.titled("Unsaved Changes"), "Save and Run");
    assertThat(finish(run(2)).score().cost()).isEqualTo(330);
    doesNotSay(PLAN, "out of date");
  }

  @Test
  void runAsksAboutASiteThatIsChangedInAPlainTextEditor() throws Exception {
    IFile site = Workbench.file("yard.site", Samples.YARD);
    onUi(
        () -> {
          ITextEditor text =
              (ITextEditor) IDE.openEditor(page(), site, "org.eclipse.ui.DefaultTextEditor");
          text.getDocumentProvider()
              .getDocument(text.getEditorInput())
              .set(Samples.YARD.replace("Store 5", "Store 9"));
          SiteLaunchShortcut.run(site.getLocation().toPath());
        });
    Dialogs.click(Dialogs.titled("Unsaved Changes"), "Run Without Saving");
    finish(run(1));
    says(PLAN, "Run 1: cost 210", "yard.site has unsaved changes.");
  }

  @Test
  void runDoesNotAskAboutAFileThatTheSiteDoesNotRead() throws Exception {
    ITextEditor table = typeInTable();
    assertThat(finish(start(edit("yard.site", Samples.YARD))).score().cost()).isEqualTo(210);
    assertThat(ui(table::isDirty)).isTrue();
  }

  @Test
  void stopAfterAnEditShowsTheResult() throws Exception {
    SiteEditor other = edit("yard.site", Samples.YARD);
    SiteEditor editor = edit("long.site", Samples.endless());
    Run run = start(editor);
    says(PLAN, "searching");
    onUi(
        () -> {
          editor.document().replace(0, 0, "// A note.\n");
          Widgets.click(Widgets.tool(view(PLAN), "Stop"));
        });
    finish(run);
    eventually(() -> assertThat(editor.inputs()).isPresent());
    String[] result = {"feasible, stopped", "Run 1 is out of date: long.site has changed."};
    says(PLAN, result);
    onUi(() -> page().activate(other));
    says(PLAN, "Current layout: cost 620");
    onUi(() -> page().activate(editor));
    says(PLAN, result);
    onUi(() -> editor.document().replace(0, 0, "// Another.\n"));
    says(PLAN, "Preview of long.site");
  }
}
