package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class RewritingIT {
  @Test
  void renameReachesTableHeadersRefusesATakenNameAndIsOneStepOfUndo() throws Exception {
    Editing editing = Editing.of(SITE).caret("fix St|ore");
    start(() -> editing.press(SWT.MOD2 | SWT.MOD3, 'r'));
    Shell dialog = Dialogs.titled("Rename");
    Text name = ui(() -> controls(dialog, Text.class).get(0));
    onUi(() -> name.setText("Office"));
    eventually(() -> assertThat(Dialogs.button(dialog, "OK").isEnabled()).isFalse());
    onUi(() -> name.setText("Depot"));
    Dialogs.click(dialog, "OK");
    eventually(() -> assertThat(editing.text()).isEqualTo(SITE.replace("Store", "Depot")));
    editing.focus();
    // The editor's keys come back a moment after the dialog has closed.
    eventually(() -> assertThat(editing.undo().text()).contains("Store"));
    assertThat(editing.text()).isEqualTo(SITE);
  }

  @Test
  void renameNamesEveryTableFileThatHasTheName() throws Exception {
    Workbench.file("monday.csv", "from,to,walks\nOffice,Store,1\n");
    Workbench.file("friday.csv", "from,to,walks\nOffice,Store,3\n");
    String walks =
        "matrix walks(facility, facility) from \"monday.csv\", \"friday.csv\" default 0\n";
    Editing editing = Editing.of(SITE + walks).caret("fix St|ore");
    start(() -> editing.press(SWT.MOD2 | SWT.MOD3, 'r'));
    Shell dialog = Dialogs.titled("Rename");
    onUi(() -> controls(dialog, Text.class).get(0).setText("Depot"));
    Dialogs.click(dialog, "OK");
    eventually(
        () ->
            assertThat(Workbench.popups())
                .singleElement()
                .extracting(Widgets::words)
                .asString()
                .contains("\"monday.csv\" still has the name Store", "\"friday.csv\" still has"));
  }

  @Test
  void toggleCommentGoesThereAndBack() throws Exception {
    Editing editing = Editing.of(SITE);
    onUi(() -> editing.editor().selectAndReveal(editing.offset("fix Store"), 20));
    assertThat(editing.press(SWT.MOD1, '/').text()).contains("// fix Store at 3\n// minimize");
    assertThat(editing.press(SWT.MOD1, '/').text()).isEqualTo(SITE);
  }

  @Test
  void formatAlignsATableAndKeepsComments() throws Exception {
    String untidy = SITE.replaceAll(" {2,}", " ").replace("fix Store", "fix   Store");
    Editing editing = Editing.of(untidy).press(SWT.MOD1 | SWT.MOD2, 'f');
    eventually(() -> assertThat(editing.text()).isEqualTo(SITE));
    assertThat(editing.undo().text()).isEqualTo(untidy);
  }

  @Test
  void formatOfALargeTableIsOneStepOfUndoAndKeepsTheCaret() throws Exception {
    String untidy = LargeSite.withTables(60);
    Editing editing = Editing.of(untidy).caret("mini|mize").press(SWT.MOD1 | SWT.MOD2, 'f');
    eventually(() -> assertThat(editing.text()).isNotEqualTo(untidy));
    assertThat(editing.text()).isEqualToIgnoringWhitespace(untidy);
    assertThat(ui(() -> editing.editor().selection().getOffset()))
        .isEqualTo(editing.offset("mini|mize"));
    assertThat(editing.undo().text()).isEqualTo(untidy);
  }

  @Test
  void formatLeavesATextWithASyntaxErrorAlone() throws Exception {
    String broken = SITE + "fix   Office at ,";
    Editing editing = Editing.of(broken).press(SWT.MOD1 | SWT.MOD2, 'f');
    eventually(
        () -> assertThat(Widgets.words(Workbench.window())).contains("Mend the syntax errors"));
    assertThat(editing.text()).isEqualTo(broken);
  }

  @Test
  void aBlockIsIndentedUntilItsClosingBrace() throws Exception {
    Editing editing =
        Editing.of(SITE + "current {").caret("current {|").type("\rOffice at 2,\rStore\r}\rfix");
    assertThat(editing.text()).endsWith("current {\n  Office at 2,\n  Store\n}\nfix");
  }
}
