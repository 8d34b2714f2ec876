package org.laydown.ui.references;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.laydown.ui.plugin.Laydown;

/** The Search view's page for {@link References}: one row a use, in the order of the text. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  private static final StyledString.Styler MATCH =
      StyledString.createColorRegistryStyler(null, "org.eclipse.search.ui.match.highlight");

  /** Called by the workbench. */
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer table) {
    table.setContentProvider(
        (IStructuredContentProvider)
            input ->
                Arrays.stream(((References) input).getElements())
                    .sorted(Comparator.comparing(use -> ((Use) use).source().offset()))
                    .toArray());
    table.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            Use use = (Use) cell.getElement();
            StyledString label =
                new StyledString(use.source().line() + ":  ", StyledString.QUALIFIER_STYLER)
                    .append(use.before())
                    .append(use.name(), MATCH)
                    .append(use.after());
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(Laydown.image("editor/word"));
          }
        });
  }

  @Override
  protected void configureTreeViewer(TreeViewer tree) {
    throw new IllegalStateException("The page has only a flat layout.");
  }

  @Override
  protected void elementsChanged(Object[] uses) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    References references = (References) getInput();
    IEditorPart part =
        getSite().getPage().openEditor(references.input, references.editorId, activate);
    if (part instanceof ITextEditor editor) {
      editor.selectAndReveal(offset, length);
    }
  }
}
