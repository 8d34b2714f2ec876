package org.laydown.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.laydown.ui.runs.OpenSites;

/**
 * A search reads tables from disk. This asks what to do about those with unsaved changes, and about
 * a site that is being changed in a plain text editor.
 */
public final class UnsavedTables {
  private static final int SAVE = 0;
  private static final int USE_SAVED = 1;

  private UnsavedTables() {}

  /** Whether any editor but a site editor has unsaved changes. For the UI thread. */
  public static boolean possible() {
    return !OpenSites.unsaved().isEmpty();
  }

  /** Asks if need be, and tells whether the search may start. It may have to read the site. */
  public static boolean confirm(Path site) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.syncCall(UnsavedTables::possible)) {
      return true;
    }
    List<Path> tables = CheckedSite.of(site).site().tableFiles();
    return display.syncCall(() -> ask(site, tables));
  }

  private static boolean ask(Path site, List<Path> tables) {
    List<Path> read = new ArrayList<>(tables);
    if (OpenSites.text(site).isEmpty()) {
      read.add(site);
    }
    Map<IEditorPart, Path> unsaved = OpenSites.unsaved();
    unsaved.values().removeIf(open -> read.stream().noneMatch(file -> OpenSites.same(file, open)));
    if (unsaved.isEmpty()) {
      return true;
    }
    String names =
        unsaved.values().stream()
            .map(file -> String.valueOf(file.getFileName()))
            .distinct()
            .collect(Collectors.joining(", "));
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            "Unsaved Changes",
            "Save the changes in "
                + names
                + " first?\n\nThe search reads only what has been saved.",
            SWT.NONE,
            "&Save and Run",
            "Run &Without Saving",
            IDialogConstants.CANCEL_LABEL);
    return answer == USE_SAVED
        || (answer == SAVE && unsaved.keySet().stream().allMatch(UnsavedTables::save));
  }

  /** An editor that cannot save says why, and stays dirty. */
  private static boolean save(IEditorPart editor) {
    return editor.getSite().getPage().saveEditor(editor, false) && !editor.isDirty();
  }
}
