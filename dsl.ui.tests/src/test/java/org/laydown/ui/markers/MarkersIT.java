package org.laydown.ui.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.file;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.ui.editor.Editing;
import org.laydown.ui.testing.Surveys;

class MarkersIT {
  private static final String MISSPELT = SITE.replace("fix Store", "fix Stoer");
  private static final String TABLE = ",Office,Store\nOffice,0,5\nStore,5,0\n";

  private static String reading(String table) {
    return SITE.replaceFirst("(?s)\\[.*]", "from \"" + table + "\"");
  }

  @Test
  void aClosedFileIsCheckedWheneverItChanges() throws Exception {
    IFile site = file("closed.site", MISSPELT);
    Problems.awaitOne(site, "error, line 13", "Stoer");
    file("closed.site", SITE + "matrix spare(location, location) = manhattan\n");
    Problems.awaitOne(site, "warning, line 15", "spare");
    file("closed.site", SITE);
    Problems.awaitNone(site);
  }

  @Test
  void aReopenedProjectIsChecked() throws Exception {
    IFile site = file("closed.site", MISSPELT);
    Problems.awaitOne(site, "Stoer");
    site.getProject().close(null);
    site.getProject().open(null);
    Problems.awaitOne(site, "Stoer");
  }

  @Test
  void aFileThatIsNoLongerASiteLosesItsMarkers() throws Exception {
    IFile site = file("closed.site", MISSPELT);
    Problems.awaitOne(site, "Stoer");
    IFile renamed = site.getProject().getFile("closed.txt");
    site.move(renamed.getFullPath(), true, null);
    Problems.awaitNone(renamed);
  }

  @Test
  void aClosedFileFollowsItsTable() throws Exception {
    IFile site = file("closed.site", reading("trips.csv"));
    Problems.awaitOne(site, "error", "trips.csv");
    IFile table = file("trips.csv", TABLE);
    Problems.awaitNone(site);
    file("trips.csv", TABLE.replace("0,5", "0,five"));
    Problems.awaitOne(site, "five");
    table.delete(true, null);
    eventually(
        () -> assertThat(Problems.of(site)).singleElement().asString().doesNotContain("five"));
  }

  @Test
  void anOpenFileFollowsATableThatAnotherProgramSaves(@TempDir Path elsewhere) throws Exception {
    Path table = Files.writeString(elsewhere.resolve("trips.csv"), TABLE);
    IFile site = file("open.site", reading(table.toString().replace('\\', '/')));
    Editing.of(site);
    assertThat(Problems.of(site)).isEmpty();
    Files.writeString(table, TABLE.replace("0,5", "0,five"));
    Problems.awaitOne(site, "five");
  }

  @Test
  void aSiteFollowsItsDrawingWhetherClosedOrOpen() throws Exception {
    Path drawing = file("survey.dxf", Surveys.survey("FENCE")).getLocation().toPath();
    IFile site = file("drawn.site", Surveys.SITE);
    Problems.awaitOne(site, "error, line 2", "FENCE");
    Files.writeString(drawing, Surveys.survey("PLOT"));
    Problems.awaitNone(site);

    Editing editing = Editing.of(site);
    Files.writeString(drawing, Surveys.survey("HOARDING"));
    Problems.awaitOne(site, "HOARDING");
    eventually(() -> assertThat(editing.annotated(".error")).containsExactly("\"PLOT\""));
  }

  @Test
  void markersFollowUnsavedEditsAndAreTrueAgainWhenThoseAreDropped() throws Exception {
    IFile site = file("open.site", MISSPELT);
    Editing editing = Editing.of(site).replace("Stoer", "Store");
    Problems.awaitNone(site);
    editing.replace("at 3\n", "at 77\n");
    Problems.awaitOne(site, "77");
    onUi(() -> page().closeEditor(editing.editor(), false));
    Problems.awaitOne(site, "Stoer");
  }

  @Test
  void revertingBringsBackTheSavedProblems() throws Exception {
    IFile site = file("open.site", MISSPELT);
    Editing editing = Editing.of(site).replace("Stoer", "Store");
    Problems.awaitNone(site);
    onUi(editing.editor()::doRevertToSaved);
    Problems.awaitOne(site, "Stoer");
    eventually(() -> assertThat(editing.annotated(".error")).containsExactly("Stoer"));
  }
}
