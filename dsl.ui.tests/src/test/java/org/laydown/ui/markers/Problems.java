package org.laydown.ui.markers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.eventually;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** What the Problems view lists. */
public final class Problems {
  private Problems() {}

  public static IMarker[] markers(IFile file) throws CoreException {
    return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }

  /** Each of a file's problems, as "error, line 3: message". */
  public static List<String> of(IFile file) throws CoreException {
    return Arrays.stream(markers(file))
        .map(
            marker ->
                (marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR
                        ? "error"
                        : "warning")
                    + ", line "
                    + marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + ": "
                    + marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  /** Waits until the file has one problem, which holds all these words. */
  public static void awaitOne(IFile file, String... words) {
    eventually(() -> assertThat(of(file)).singleElement().asString().contains(words));
  }

  public static void awaitNone(IFile file) {
    eventually(() -> assertThat(of(file)).isEmpty());
  }
}
