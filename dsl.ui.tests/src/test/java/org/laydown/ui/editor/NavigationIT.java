package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.Arrays;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;

class NavigationIT {
  @Test
  void f3GoesFromATableHeaderToTheDeclaration() throws Exception {
    Editing editing = Editing.of(SITE).caret("Office  St|ore").press(SWT.NONE, SWT.F3);
    assertSelected(editing, "facility |Store", "Store");
  }

  @Test
  void ctrlClickGoesToTheDeclaration() throws Exception {
    Editing editing = Editing.of(SITE);
    // In one go, since the real pointer reports its move with no key held.
    onUi(
        () -> {
          for (int action : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
            editing.point(action, SWT.MOD1, "* me|tres");
          }
        });
    assertSelected(editing, "matrix |metres", "metres");
  }

  @Test
  void referencesAreListedAndLeadToTheText() throws Exception {
    Editing editing = Editing.of(SITE).caret("fix St|ore").press(SWT.MOD1 | SWT.MOD2, 'g');
    eventually(
        () -> {
          assertThat(NewSearchUI.getSearchResultView()).isNotNull();
          Control page = NewSearchUI.getSearchResultView().getActivePage().getControl();
          assertThat(
                  controls(page, Table.class).stream()
                      .filter(Table::isVisible)
                      .flatMap(table -> Arrays.stream(table.getItems())))
              .extracting(TableItem::getText)
              .containsExactly(
                  "3:  facility Store",
                  "8:  Office Store",
                  "10:  Store 5 0",
                  "13:  fix Store at 3");
        });
    editing.replace("// A yard", "// A longer yard");
    onUi(
        () ->
            ((AbstractTextSearchViewPage) NewSearchUI.getSearchResultView().getActivePage())
                .gotoNextMatch());
    assertThat(ui(() -> editing.editor().selection().getText())).isEqualTo("Store");
    onUi(() -> page().hideView(NewSearchUI.getSearchResultView()));
  }

  @Test
  void theNameAtTheCaretIsFramedEverywhere() throws Exception {
    Editing editing = Editing.of(SITE).caret("fix St|ore");
    eventually(() -> assertThat(editing.annotated(".occurrence")).hasSize(4).containsOnly("Store"));
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsToIt() throws Exception {
    Editing editing = Editing.of(SITE);
    Tree tree =
        ui(() -> (Tree) editing.editor().getAdapter(IContentOutlinePage.class).getControl());
    editing.replace("\"Travel\"", "\"Walking\"").settle();
    onUi(
        () -> {
          TreeItem last = tree.getItem(tree.getItemCount() - 1);
          assertThat(last.getText()).contains("Walking");
          tree.setSelection(last);
          Event click = new Event();
          click.item = last;
          tree.notifyListeners(SWT.Selection, click);
          assertThat(editing.editor().selection().getText()).contains("Walking");
        });
    editing.caret("facility |Store");
    eventually(
        () ->
            assertThat(tree.getSelection())
                .singleElement()
                .matches(item -> tree.indexOf(item) == 0));
  }

  @Test
  void aFoldedTableStaysFoldedWhileOneTypesElsewhere() throws Exception {
    Editing editing = Editing.of(SITE);
    onUi(() -> editing.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL));
    editing.caret("// A yard|").type(" by the quay").settle();
    assertThat(ui(() -> editing.widget().getText()))
        .contains("matrix trips")
        .doesNotContain("Office  Store");
    onUi(() -> editing.viewer().doOperation(ProjectionViewer.EXPAND_ALL));
    assertThat(ui(() -> editing.widget().getText())).isEqualTo(editing.text());
  }

  @Test
  void bracketsMatchButNotThoseInComments() throws Exception {
    Editing editing = Editing.of(SITE.replace("0      5", "0      5 // ]"));
    editing.caret("facility) [|").press(SWT.MOD1 | SWT.MOD2, 'p');
    assertSelected(editing, "\n]|", "");
    editing.press(SWT.MOD1 | SWT.MOD2, 'p');
    assertSelected(editing, "facility) [|", "");
    editing.caret("yard (|").press(SWT.MOD1 | SWT.MOD2, 'p');
    assertSelected(editing, "yard (|", "");
  }

  private static void assertSelected(Editing editing, String place, String text) {
    onUi(
        () -> {
          assertThat(editing.editor().selection().getOffset()).isEqualTo(editing.offset(place));
          assertThat(editing.editor().selection().getText()).isEqualTo(text);
        });
  }
}
