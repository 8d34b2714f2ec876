package org.laydown.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.file;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;
import static org.laydown.ui.testing.Workbench.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Site;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Status;
import org.laydown.ui.editor.Editing;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.Surveys;
import org.laydown.ui.testing.Workbench;

class NewSiteIT {
  @ParameterizedTest
  @ValueSource(strings = {"Locations", "Rules", "Grid"})
  void inAnEmptyWorkspaceEachStarterOpensCleanAndSolves(String starter) {
    assertThat(ResourcesPlugin.getWorkspace().getRoot().getProjects()).isEmpty();
    Shell dialog = openWizard(StructuredSelection.EMPTY);
    onUi(() -> controls(dialog, Text.class).get(0).setText("North quay"));
    Dialogs.click(dialog, starter);

    assertThat(finish(dialog)).contains("site \"North quay\"");
    assertThat(Editing.of(ui(() -> page().getActiveEditor())).editor().file())
        .endsWith(Path.of("Sites", "North quay.site"));
  }

  @Test
  void itProposesTheSelectedFolderAndOverwritesNothing() throws Exception {
    Shell dialog = openWizard(new StructuredSelection(file("mine.site", SITE)));
    assertThat(ui(() -> controls(dialog, Combo.class).get(0).getText())).isEqualTo("sites");
    Workbench.screenshot("new-site");
    for (String bad : List.of("mine", "mine.site", "", "a/b")) {
      onUi(() -> controls(dialog, Text.class).get(0).setText(bad));
      assertThat(ui(Dialogs.button(dialog, "Finish")::isEnabled)).as(bad).isFalse();
    }
    Dialogs.click(dialog, "Cancel");
  }

  @Test
  void aSelectedDrawingShowsItsLayersAndTheBoundaryCanBeChosen() throws Exception {
    Shell dialog = openWizard(new StructuredSelection(file("survey.dxf", Surveys.survey("PLOT"))));
    eventually(
        () ->
            assertThat(rows(dialog))
                .containsExactly(
                    "BUILDING|1 outline|1 building",
                    "NOTES|1 text|",
                    "PHASE 2|1 outline|",
                    "PLOT|1 outline|the boundary",
                    "TREES|2 outlines|2 obstacles"));
    Workbench.screenshot("new-site-drawing");
    onUi(
        () -> {
          Combo boundary = controls(dialog, Combo.class).get(1);
          boundary.select(boundary.indexOf("PHASE 2"));
          boundary.notifyListeners(SWT.Selection, new Event());
          assertThat(Dialogs.button(dialog, "Finish").isEnabled()).isFalse();
        });
    eventually(() -> assertThat(rows(dialog)).contains("PHASE 2|1 outline|the boundary"));

    assertThat(finish(dialog))
        .contains("drawing \"survey.dxf\"", "boundary from layer \"PHASE 2\"");
  }

  @Test
  void aDrawingThatCannotBeUsedSaysWhyAndAnotherOpensInANewProject(@TempDir Path elsewhere)
      throws Exception {
    Shell dialog = openWizard(StructuredSelection.EMPTY);
    Dialogs.click(dialog, "Drawing");
    assertThat(ui(Dialogs.button(dialog, "Finish")::isEnabled)).isFalse();

    List<Text> fields = ui(() -> controls(dialog, Text.class));
    Path dwg = Files.writeString(elsewhere.resolve("survey.dwg"), "AC1032");
    onUi(() -> fields.get(2).setText(dwg.toString()));
    eventually(() -> assertThat(fields.get(3).getText()).contains("This is a DWG file"));
    assertThat(ui(Dialogs.button(dialog, "Finish")::isEnabled)).isFalse();
    Workbench.screenshot("new-site-dwg");

    Path dxf = Files.writeString(elsewhere.resolve("survey.dxf"), Surveys.survey("PLOT"));
    onUi(() -> fields.get(2).setText(dxf.toString()));
    eventually(() -> assertThat(rows(dialog)).hasSize(5));

    assertThat(finish(dialog)).contains("boundary from layer \"PLOT\"");
    Workbench.screenshot("new-site-opened");
  }

  @Test
  void aSelectedWorkbookShowsItsTablesAndGivesASiteThatRuns() throws Exception {
    IFile workbook = file("plan.xlsx", "");
    Path example = Path.of(System.getProperty("laydown.root"), "examples", "joinery", "plan.xlsx");
    workbook.setContents(Files.readAllBytes(example), true, false, null);
    Shell dialog = openWizard(new StructuredSelection(workbook));
    eventually(
        () ->
            assertThat(rows(dialog, 1))
                .containsExactly(
                    "Departments|A3:J16|12 facilities",
                    "Relationships|A3:M15|closeness letters",
                    "Routings|A3:C9|routings"));
    Workbench.screenshot("new-site-workbook");

    assertThat(finish(dialog)).contains("facilities from \"plan.xlsx\" sheet \"Departments\"");
    Editing editing = Editing.of(ui(() -> page().getActiveEditor()));
    onUi(
        () ->
            editing
                .replace("scale closeness", "keep Office within 90 of CNC\nscale closeness")
                .caret("keep Off|ice")
                .press(SWT.NONE, SWT.F3));
    eventually(
        () ->
            assertThat(controls(window().getShell(), CLabel.class))
                .extracting(CLabel::getText)
                .contains("Office is declared in plan.xlsx, sheet \"Departments\", row 14."));
    Workbench.screenshot("declared-in-table");
  }

  @Test
  void itWritesAnEmptyWorkbookAndSaysWhatThatLacks() {
    Shell dialog = openWizard(StructuredSelection.EMPTY);
    Dialogs.click(dialog, "Empty workbook");
    Workbench.screenshot("new-site-empty-workbook");
    Dialogs.click(dialog, "Finish");
    IFile written =
        ResourcesPlugin.getWorkspace().getRoot().getProject("Sites").getFile("my-site.xlsx");

    Shell again = openWizard(new StructuredSelection(written));
    eventually(
        () ->
            assertThat(controls(again, Text.class).get(5).getText())
                .contains("No facilities were found"));
    assertThat(ui(Dialogs.button(again, "Finish")::isEnabled)).isFalse();
    Dialogs.click(again, "Cancel");
  }

  private static List<String> rows(Shell dialog) {
    return rows(dialog, 0);
  }

  private static List<String> rows(Shell dialog, int table) {
    return Arrays.stream(controls(dialog, Table.class).get(table).getItems())
        .map(row -> row.getText(0) + "|" + row.getText(1) + "|" + row.getText(2))
        .toList();
  }

  /** The text that opens, which must be free of problems and solve. */
  private static String finish(Shell dialog) {
    Dialogs.click(dialog, "Finish");
    Editing editing = Editing.of(ui(() -> page().getActiveEditor()));
    Site site = ui(editing.editor()::site).orElseThrow();
    assertThat(site.diagnostics()).isEmpty();
    Result result = Solver.solve(site.problem().orElseThrow(), site.settings());
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    return editing.text();
  }

  private static Shell openWizard(StructuredSelection selection) {
    start(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getNewWizardRegistry()
                  .findWizard("org.laydown.ui.newSite")
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), selection);
          new WizardDialog(window(), wizard).open();
        });
    return Dialogs.titled("New Site");
  }
}
