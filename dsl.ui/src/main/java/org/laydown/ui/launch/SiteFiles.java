package org.laydown.ui.launch;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;

/**
 * Finds site files. A launch configuration names a file of the workspace as {@code
 * project/folder/name.site}, so that it can be shared, and any other by its absolute path.
 */
public final class SiteFiles {
  private SiteFiles() {}

  /** The selected file, or else the one in the active editor, or else the one in the plan. */
  public static Optional<Path> inFocus(IWorkbenchPage page) {
    return of(page.getSelection())
        .or(() -> of(page.getActiveEditor()))
        .or(() -> PlanModel.SHARED.scene().map(scene -> scene.site().file()));
  }

  /** The site file that an editor or a selection stands for. */
  static Optional<Path> of(@Nullable Object element) {
    if (element instanceof SiteEditor editor) {
      return Optional.of(editor.file());
    }
    if (element instanceof IStructuredSelection selection) {
      return of(selection.getFirstElement());
    }
    Object named = element instanceof IEditorPart editor ? editor.getEditorInput() : element;
    return Optional.ofNullable(Adapters.adapt(named, IResource.class))
        .filter(SiteFiles::isSite)
        .map(IResource::getLocation)
        .map(IPath::toPath);
  }

  static boolean isSite(IResource resource) {
    String extension = resource.getFileExtension();
    return resource instanceof IFile
        && ("site".equalsIgnoreCase(extension) || "dat".equalsIgnoreCase(extension));
  }

  /** The workspace's file at a path on disk. */
  public static Optional<IFile> resource(Path file) {
    return Optional.ofNullable(
        ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(file)));
  }

  /** How a launch configuration names a file. */
  static String name(Path file) {
    return resource(file)
        .map(found -> found.getFullPath().makeRelative().toString())
        .orElse(file.toString());
  }

  static Optional<IFile> inWorkspace(String name) {
    IPath path = IPath.fromOSString(name);
    return path.isAbsolute() || path.segmentCount() < 2
        ? Optional.empty()
        : Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(path));
  }

  /**
   * The file that a launch configuration names.
   *
   * @throws IllegalArgumentException with a message for users, if there is none
   */
  static Path find(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("Choose the .site file to solve.");
    }
    File file = inWorkspace(name).map(IFile::getLocation).map(IPath::toFile).orElse(new File(name));
    if (!file.isAbsolute() || !file.isFile()) {
      throw new IllegalArgumentException(
          "There is no file " + name + ". Choose another in Run > Run Configurations.");
    }
    return file.toPath();
  }
}
