package org.laydown.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.file;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;
import static org.laydown.ui.testing.Workbench.window;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Site;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Status;
import org.laydown.ui.editor.Editing;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.Workbench;

class NewSiteIT {
  @ParameterizedTest
  @ValueSource(strings = {"Locations", "Rules", "Grid"})
  void inAnEmptyWorkspaceEachStarterOpensCleanAndSolves(String starter) {
    assertThat(ResourcesPlugin.getWorkspace().getRoot().getProjects()).isEmpty();
    Shell dialog = openWizard(StructuredSelection.EMPTY);
    onUi(() -> controls(dialog, Text.class).get(0).setText("North quay"));
    Dialogs.click(dialog, starter);
    Dialogs.click(dialog, "Finish");

    Editing editing = Editing.of(ui(() -> page().getActiveEditor()));
    assertThat(editing.editor().file()).endsWith(Path.of("Sites", "North quay.site"));
    assertThat(editing.text()).contains("site \"North quay\"");
    Site site = ui(editing.editor()::site).orElseThrow();
    assertThat(site.diagnostics()).isEmpty();
    Result result = Solver.solve(site.problem().orElseThrow(), site.settings());
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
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
