package org.laydown.ui.perspective;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileSystem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.laydown.ui.plugin.Laydown;

/** Opens what {@code laydown ide} names in system properties. In another Eclipse it is idle. */
public final class Examples implements IStartup {
  private static final String FIRST = "building-site.site";

  @Override
  public void earlyStartup() {
    String folder = System.getProperty("org.laydown.examples");
    if (folder != null) {
      open(
          Path.of(folder),
          Optional.ofNullable(System.getProperty("org.laydown.open")).map(Path::of));
    }
  }

  /**
   * Copies the examples into a project, unless there is one: those are the user's to change. Then
   * opens the chosen file or, if no editor is open, an example.
   */
  static void open(Path examples, Optional<Path> chosen) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
    try {
      if (!project.exists()) {
        // Eclipse's first window is too small for the text and the plan side by side.
        workbench.getDisplay().syncExec(() -> window().getShell().setMaximized(true));
        project.create(null);
        project.open(null);
        // A project that was deleted without its contents comes back as the user left it.
        if (Arrays.stream(project.members()).allMatch(each -> each.getName().startsWith("."))) {
          IFileSystem disk = EFS.getLocalFileSystem();
          disk.fromLocalFile(examples.toFile())
              .copy(disk.getStore(project.getLocation()), EFS.OVERWRITE, null);
          project.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
      }
    } catch (CoreException e) {
      Laydown.log("Cannot copy the examples from " + examples, e);
    }
    workbench.getDisplay().asyncExec(() -> show(project.getFile(FIRST), chosen));
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  private static void show(IFile example, Optional<Path> chosen) {
    IWorkbenchWindow window = window();
    try {
      if (chosen.isPresent()) {
        IDE.openEditorOnFileStore(
            window.getActivePage(), EFS.getLocalFileSystem().fromLocalFile(chosen.get().toFile()));
      } else if (window.getActivePage().getEditorReferences().length == 0 && example.exists()) {
        BasicNewResourceWizard.selectAndReveal(example, window);
        IDE.openEditor(window.getActivePage(), example);
      }
    } catch (PartInitException e) {
      Laydown.log("Cannot open the first file", e);
    }
  }
}
