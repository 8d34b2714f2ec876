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
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.laydown.ui.plugin.Laydown;

/** Opens what {@code laydown ide} names in system properties. In another Eclipse it is idle. */
public final class Examples implements IStartup {
  private static final String FIRST = "building-site.site";

  @Override
  public void earlyStartup() {
    folder()
        .ifPresent(
            folder ->
                open(
                    folder,
                    Optional.ofNullable(System.getProperty("org.laydown.open")).map(Path::of)));
  }

  private static Optional<Path> folder() {
    return Optional.ofNullable(System.getProperty("org.laydown.examples")).map(Path::of);
  }

  /**
   * Opens the first example, and copies the examples again if their project is gone. For the UI
   * thread.
   */
  public static void openFirst() {
    folder().ifPresent(Examples::copy);
    IFile example = project().getFile(FIRST);
    BasicNewResourceWizard.selectAndReveal(example.exists() ? example : project(), window());
    if (example.exists()) {
      show(example.getLocation().toPath());
    }
  }

  /**
   * Copies the examples. Then opens the chosen file or, if the window would be empty, an example.
   */
  static void open(Path examples, Optional<Path> chosen) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!project().exists()) {
      // Eclipse's first window is too small for the text and the plan side by side.
      display.syncExec(() -> window().getShell().setMaximized(true));
    }
    copy(examples);
    display.asyncExec(
        () -> {
          if (chosen.isPresent()) {
            show(chosen.get());
          } else if (PlatformUI.getWorkbench().getIntroManager().getIntro() == null
              && window().getActivePage().getEditorReferences().length == 0) {
            openFirst();
          }
        });
  }

  private static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
  }

  /** Copies the examples into a project, unless there is one: those are the user's to change. */
  private static void copy(Path examples) {
    IProject project = project();
    try {
      if (!project.exists()) {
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
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  private static void show(Path file) {
    IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
    Optional.ofNullable(welcome.getIntro()).ifPresent(welcome::closeIntro);
    try {
      IDE.openEditorOnFileStore(
          window().getActivePage(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
    } catch (PartInitException e) {
      Laydown.log("Cannot open " + file, e);
    }
  }
}
