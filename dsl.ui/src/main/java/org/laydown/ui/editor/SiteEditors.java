package org.laydown.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Opens sites in the site editor, whichever editor they were last opened with. */
public final class SiteEditors {
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private static final List<Consumer<SiteEditor>> CARET_LISTENERS = new CopyOnWriteArrayList<>();

  private SiteEditors() {}

  /** Calls a listener on the UI thread whenever any editor's text has been checked. */
  public static void onCheck(Runnable listener) {
    LISTENERS.add(listener);
  }

  /** Calls a listener on the UI thread whenever an editor's caret has come to rest. */
  public static void onCaret(Consumer<SiteEditor> listener) {
    CARET_LISTENERS.add(listener);
  }

  static void caretMoved(SiteEditor editor) {
    CARET_LISTENERS.forEach(listener -> listener.accept(editor));
  }

  static void checked() {
    LISTENERS.forEach(Runnable::run);
  }

  /** Opens or activates the editor on a file, in the workspace or outside it. */
  public static SiteEditor open(IWorkbenchPage page, Path file) throws PartInitException {
    for (IFile member :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      if (member.exists()) {
        return open(page, new FileEditorInput(member));
      }
    }
    return open(
        page, new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
  }

  static SiteEditor open(IWorkbenchPage page, IEditorInput input) throws PartInitException {
    int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
    if (page.openEditor(input, SiteEditor.ID, true, match) instanceof SiteEditor editor) {
      return editor;
    }
    throw new PartInitException("The site editor could not open " + input.getName() + ".");
  }
}
