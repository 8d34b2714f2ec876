package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.laydown.ui.testing.Workbench;

/** A site editor, worked as a user works it. */
public record Editing(SiteEditor editor) {
  /** A small site with nothing wrong. */
  public static final String SITE =
      """
      // A yard (with a bracket
      facility Office "Site <office>" area 60
      facility Store
      location 1 at (0, 0) area 40
      location 2 at (10, 0)
      location 3 at (30, 0)
      matrix trips(facility, facility) [
                Office  Store
        Office       0      5
        Store        5      0
      ]
      matrix metres(location, location) = euclidean
      fix Store at 3
      minimize "Travel": trips * metres
      """;

  /** Opens a new file with this text, and waits until it is checked. */
  public static Editing of(String text) throws CoreException {
    return of(Workbench.file("yard.site", text));
  }

  public static Editing of(IFile file) {
    return of(Workbench.open(file));
  }

  public static Editing of(IEditorPart part) {
    Editing editing = new Editing((SiteEditor) part);
    editing.settle();
    editing.focus();
    return editing;
  }

  /** Gives the editor the keys. With no window manager, a closed dialog does not hand them back. */
  public void focus() {
    eventually(
        () -> {
          Workbench.window().forceActive();
          editor.setFocus();
          assertThat(Workbench.display().getActiveShell()).isSameAs(Workbench.window());
        });
  }

  /** Waits until the text as it is now has been checked. */
  public void settle() {
    eventually(() -> assertThat(editor.live().flatMap(LiveSite::fresh)).isPresent());
  }

  public String text() {
    return ui(() -> editor.document().get());
  }

  public ProjectionViewer viewer() {
    return (ProjectionViewer) editor.getAdapter(ITextViewer.class);
  }

  public StyledText widget() {
    return viewer().getTextWidget();
  }

  /** The offset of the bar in a piece of the text, such as {@code fix St|ore}. */
  public int offset(String place) {
    String piece = place.replace("|", "");
    assertThat(text()).contains(piece);
    return text().indexOf(piece) + Math.max(0, place.indexOf('|'));
  }

  public Editing caret(String place) {
    onUi(() -> editor.selectAndReveal(offset(place), 0));
    return this;
  }

  public Editing replace(String old, String next) {
    onUi(() -> editor.document().replace(offset(old), old.length(), next));
    return this;
  }

  /** Presses a key, which passes Eclipse's key bindings on its way to the text. */
  public Editing press(int modifiers, int key) {
    onUi(
        () -> {
          Event event = new Event();
          event.stateMask = modifiers;
          event.keyCode = key;
          event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
          widget().notifyListeners(SWT.KeyDown, event);
        });
    return this;
  }

  /** Puts the pointer on a place, and does something with the mouse there. */
  public Editing point(int action, int modifiers, String place) {
    onUi(
        () -> {
          Rectangle box = widget().getTextBounds(offset(place), offset(place));
          Event event = new Event();
          event.x = box.x + 2;
          event.y = box.y + box.height / 2;
          event.stateMask = modifiers;
          event.button = action == SWT.MouseDown || action == SWT.MouseUp ? 1 : 0;
          event.count = event.button;
          Workbench.display().setCursorLocation(widget().toDisplay(event.x, event.y));
          widget().notifyListeners(action, event);
        });
    return this;
  }

  public Editing type(String text) {
    text.chars().forEach(key -> press(SWT.NONE, key));
    return this;
  }

  public Editing undo() {
    return press(SWT.MOD1, 'z');
  }

  public void save() {
    onUi(() -> editor.doSave(new NullProgressMonitor()));
  }

  /** The text under each annotation whose type ends like this. */
  public List<String> annotated(String type) {
    return ui(
        () -> {
          IAnnotationModel model = viewer().getAnnotationModel();
          List<String> found = new ArrayList<>();
          for (var all = model.getAnnotationIterator(); all.hasNext(); ) {
            var annotation = all.next();
            Position at = model.getPosition(annotation);
            if (annotation.getType().endsWith(type) && at != null && !at.isDeleted()) {
              found.add(editor.document().get(at.offset, at.length));
            }
          }
          return found;
        });
  }

  /** The rows of the open list of proposals or fixes. */
  public List<String> offered() {
    return ui(() -> rows().stream().map(TableItem::getText).toList());
  }

  /** Waits for a row that matches the pattern, and takes it. */
  public Editing choose(String pattern) {
    eventually(
        () -> {
          List<TableItem> rows = rows();
          assertThat(rows).extracting(TableItem::getText).anyMatch(row -> row.matches(pattern));
          TableItem row =
              rows.stream()
                  .filter(each -> each.getText().matches(pattern))
                  .findFirst()
                  .orElseThrow();
          row.getParent().setSelection(row);
          row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        });
    return this;
  }

  private static List<TableItem> rows() {
    return Workbench.popups().stream()
        .flatMap(shell -> controls(shell, Table.class).stream())
        .flatMap(table -> Arrays.stream(table.getItems()))
        .toList();
  }
}
