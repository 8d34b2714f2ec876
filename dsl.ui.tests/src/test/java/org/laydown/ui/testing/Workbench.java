package org.laydown.ui.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;

/** The live workbench, as a test sees it from its own thread. */
public final class Workbench {
  private static final long PATIENCE_SECONDS = Long.getLong("workbench.patience", 40);

  /** Something to do that may throw. */
  public interface Step {
    void run() throws Exception;
  }

  private Workbench() {}

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Computes something on the UI thread. */
  public static <T> T ui(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (Display.getCurrent() == null) {
      display().asyncExec(task);
    } else {
      task.run();
    }
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof AssertionError failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      AssertionError stuck = new AssertionError("The UI thread does not answer", e);
      stuck.setStackTrace(display().getThread().getStackTrace());
      throw stuck;
    }
  }

  /** Does something on the UI thread, and waits for it. */
  public static void onUi(Step step) {
    ui(
        () -> {
          step.run();
          return null;
        });
  }

  /** Starts something on the UI thread that will not return yet, such as a modal dialog. */
  public static void start(Step step) {
    display().asyncExec(() -> onUi(step));
  }

  /** Repeats assertions on the UI thread until they hold; at last, throws their failure. */
  public static void eventually(Step assertions) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        onUi(assertions);
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > end) {
          throw notYet;
        }
        pause(30);
      }
    }
  }

  /** Runs a command as its key or menu item would. */
  public static void command(String id) {
    onUi(
        () -> PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null));
  }

  /** Creates or overwrites a file in the project "sites", which goes when the test ends. */
  public static IFile file(String name, String text) throws CoreException {
    return file(name, text.getBytes(UTF_8));
  }

  public static IFile file(String name, byte[] bytes) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("sites");
    if (!project.exists()) {
      project.create(null);
      project.open(null);
    }
    IFile file = project.getFile(name);
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(bytes), true, false, null);
    } else {
      file.create(new ByteArrayInputStream(bytes), true, null);
    }
    return file;
  }

  /** Opens a file as a double click would. */
  public static IEditorPart open(IFile file) {
    return ui(() -> IDE.openEditor(page(), file));
  }

  /** The controls of a type in and below this one. For the UI thread. */
  public static <T> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      for (Control child : parent.getChildren()) {
        found.addAll(controls(child, type));
      }
    }
    return found;
  }

  /** The visible dialogs and pop-ups. For the UI thread. */
  public static List<Shell> popups() {
    return List.of(display().getShells()).stream()
        .filter(shell -> shell != window() && shell.isVisible())
        .toList();
  }

  /** Saves a picture of the window, with whatever lies over it, in target/screenshots. */
  public static void screenshot(String name) {
    pause(700);
    onUi(
        () -> {
          Path folder = Path.of(System.getProperty("workbench.screenshots"));
          Files.createDirectories(folder);
          Rectangle area = window().getBounds().intersection(display().getBounds());
          Image image = new Image(display(), area.width, area.height);
          GC screen = new GC(display());
          screen.copyArea(image, area.x, area.y);
          screen.dispose();
          ImageLoader png = new ImageLoader();
          png.data = new ImageData[] {image.getImageData()};
          image.dispose();
          png.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        });
  }

  static void prepare() {
    onUi(
        () -> {
          IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
          Optional.ofNullable(welcome.getIntro()).ifPresent(welcome::closeIntro);
          window().setBounds(0, 0, 1600, 1000);
          window().forceActive();
        });
  }

  static void clear() throws CoreException {
    onUi(() -> popups().stream().filter(shell -> !shell.isDisposed()).forEach(Shell::close));
    onUi(
        () -> {
          page().closeAllEditors(false);
          window().forceActive();
        });
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      project.delete(true, null);
    }
  }

  private static void pause(long milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The test's time is up", e);
    }
  }
}
