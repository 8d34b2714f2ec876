package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.file;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.api.Site;
import org.laydown.ui.markers.Problems;

class LiveCheckIT {
  @Test
  void anErrorIsUnderlinedAsItIsTypedAndGoesWhenMended() throws Exception {
    Editing editing = Editing.of(SITE);
    assertThat(editing.annotated(".error")).isEmpty();
    editing.caret("fix Store|").type("y");
    eventually(() -> assertThat(editing.annotated(".error")).containsExactly("Storey"));
    editing.undo();
    eventually(() -> assertThat(editing.annotated(".error")).isEmpty());
  }

  @Test
  void theLinesThatShareInAConflictAreMarked() throws Exception {
    Editing editing = Editing.of(SITE + "forbid Store at 3\n");
    eventually(() -> assertThat(editing.annotated(".error")).hasSize(1));
    assertThat(editing.annotated(".related")).isNotEmpty();
    editing.replace("forbid Store at 3", "").settle();
    assertThat(editing.annotated(".related")).isEmpty();
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedToo(@TempDir Path folder) throws Exception {
    Path path =
        Files.writeString(folder.resolve("far away.site"), SITE.replace("fix Store", "fix Shed"));
    Editing editing = Editing.of(ui(() -> SiteEditors.open(page(), path)));
    assertThat(editing.annotated(".error")).containsExactly("Shed");
    editing.replace("Shed", "Store").settle();
    assertThat(editing.annotated(".error")).isEmpty();
    editing.save();
    assertThat(path).hasContent(SITE);
  }

  @Test
  void theEditorFollowsItsFileWhenThatIsRenamed() throws Exception {
    IFile site = file("before.site", SITE);
    Editing editing = Editing.of(site);
    IFile renamed = site.getProject().getFile("after.site");
    site.move(renamed.getFullPath(), true, null);
    eventually(() -> assertThat(editing.editor().file()).hasFileName("after.site"));
    editing.replace("fix Store", "fix Shed");
    Problems.awaitOne(renamed, "Shed");
  }

  @Test
  void twoEditorsOnOneFileShareItsCheck() throws Exception {
    IFile site = file("twice.site", SITE);
    Editing first = Editing.of(site);
    Editing second =
        Editing.of(
            ui(
                () ->
                    page()
                        .openEditor(
                            new FileEditorInput(site),
                            SiteEditor.ID,
                            true,
                            IWorkbenchPage.MATCH_NONE)));
    onUi(() -> page().closeEditor(first.editor(), false));
    second.replace("fix Store", "fix Shed");
    Problems.awaitOne(site, "Shed");
  }

  @Test
  void listenersHearOfEachSiteAndAnEditIsOneStepOfUndo() throws Exception {
    Editing editing = Editing.of(SITE);
    List<Site> heard = new ArrayList<>();
    MultiTextEdit edit = new MultiTextEdit();
    edit.addChild(new InsertEdit(0, "facility Shed\n"));
    edit.addChild(new InsertEdit(SITE.length(), "fix Shed at 1\n"));
    onUi(
        () -> {
          editing.editor().addSiteListener(heard::add);
          editing.editor().apply(edit);
        });
    editing.settle();
    assertThat(heard).hasSize(1);
    assertThat(heard.get(0).problem().orElseThrow().facilities()).hasSize(3);
    assertThat(editing.undo().text()).isEqualTo(SITE);
  }

  @Test
  void typingGoesOnWhileTwoLargeTablesAreChecked() throws Exception {
    Editing editing = Editing.of(LargeSite.withTables(256));
    List<Site> heard = new ArrayList<>();
    editing.caret("|minimize");
    onUi(
        () -> {
          editing.editor().addSiteListener(heard::add);
          editing.type("fix F1 at Nowhere\r");
          assertThat(heard).as("checks made between the keys").isEmpty();
        });
    eventually(() -> assertThat(editing.annotated(".error")).containsExactly("Nowhere"));
    assertThat(ui(() -> editing.widget().getRanges().length / 2)).as("styles").isLessThan(5000);
  }

  @Test
  void aSitePastALimitIsRefusedByName() throws Exception {
    IFile site = file("vast.site", "facility A\nlocations 1..2000000000\n");
    Editing editing = Editing.of(site);
    assertThat(Problems.of(site)).anyMatch(problem -> problem.contains("limit"));
    editing.replace("locations 1..2000000000", "minimize \"T\": " + "(".repeat(20_000)).settle();
    assertThat(Problems.of(site)).anyMatch(problem -> problem.contains("limit"));
  }

  @Test
  void aSiteTooLargeForTheHeapIsRefused() throws Exception {
    StringBuilder text = new StringBuilder("facilities 1..5000\nlocations 1..5000\n");
    for (int i = 0; i < 12; i++) {
      text.append("matrix m" + i + "(facility, location) { 1 -> 2 3 } default 1\n");
      text.append("minimize \"T" + i + "\": m" + i + "\n");
    }
    IFile site = file("heavy.site", text.toString());
    Editing.of(site);
    assertThat(Problems.of(site)).anyMatch(problem -> problem.contains("-Xmx"));
  }
}
