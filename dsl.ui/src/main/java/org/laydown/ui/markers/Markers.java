package org.laydown.ui.markers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.solver.api.Source;
import org.laydown.ui.plugin.Laydown;

/** Diagnostics as the markers that the Problems view lists. */
public final class Markers {
  /** The marker type. */
  public static final String TYPE = Laydown.ID + ".problem";

  private static final String CODE = "code";

  /** Eclipse refuses an attribute of more than 65,535 bytes. */
  private static final int LONGEST_MESSAGE = 10_000;

  private Markers() {}

  /**
   * Makes the file's markers those of the diagnostics. Those that are already right stay, so that
   * nothing flickers. Not for the UI thread.
   *
   * @param stillTrue asked once no other thread can write markers; false leaves them as they are
   */
  public static void show(IFile file, List<Diagnostic> diagnostics, BooleanSupplier stillTrue) {
    try {
      synchronized (Markers.class) {
        // A change after the workspace's last save would be logged as a crash.
        boolean closing = !PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing();
        if (!closing && stillTrue.getAsBoolean() && file.exists()) {
          file.getWorkspace()
              .run(monitor -> replace(file, diagnostics), null, IWorkspace.AVOID_UPDATE, null);
        }
      }
    } catch (CoreException e) {
      if (file.exists()) {
        Laydown.log("Cannot mark the problems of " + file.getFullPath(), e);
      }
    }
  }

  /** Whether the marker was made for a diagnostic like this one, wherever that has moved since. */
  public static boolean isLike(IMarker marker, Diagnostic diagnostic) {
    return marker.getAttribute(CODE, "").equals(diagnostic.code())
        && marker.getAttribute(IMarker.MESSAGE, "").equals(message(diagnostic));
  }

  private static void replace(IFile file, List<Diagnostic> diagnostics) throws CoreException {
    Set<Map<String, Object>> missing = new HashSet<>();
    diagnostics.forEach(diagnostic -> missing.add(attributes(diagnostic)));
    for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
      if (!missing.remove(new HashMap<>(marker.getAttributes()))) {
        marker.delete();
      }
    }
    for (Map<String, Object> attributes : missing) {
      file.createMarker(TYPE, attributes);
    }
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    Map<String, Object> attributes = new HashMap<>();
    boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
    attributes.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    attributes.put(IMarker.MESSAGE, message(diagnostic));
    attributes.put(CODE, diagnostic.code());
    Source source = diagnostic.source();
    attributes.put(IMarker.LINE_NUMBER, Math.max(1, source.line()));
    attributes.put(IMarker.CHAR_START, source.offset());
    attributes.put(IMarker.CHAR_END, source.offset() + source.length());
    return attributes;
  }

  private static String message(Diagnostic diagnostic) {
    String message = diagnostic.message();
    return message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) : message;
  }
}
