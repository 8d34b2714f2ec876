package org.laydown.ui.markers;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.ui.plugin.Background;
import org.laydown.ui.plugin.Laydown;

/**
 * Checks each site in the workspace at the start, and again when it or a file that it reads
 * changes. It listens to the workspace rather than being a builder, so that a project needs no
 * nature.
 */
public final class WorkspaceCheck implements IStartup {
  private static final Set<IFile> PENDING = ConcurrentHashMap.newKeySet();

  /** How many editors have each file open. Those files' markers follow the editor's text. */
  private static final Map<IFile, Integer> EDITED = new ConcurrentHashMap<>();

  private static final Job JOB = new Background("Checking sites", WorkspaceCheck::checkPending);

  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(WorkspaceCheck::changed, IResourceChangeEvent.POST_CHANGE);
    try {
      workspace
          .getRoot()
          .accept(
              proxy -> {
                if (isSite(proxy.getName()) && proxy.requestResource() instanceof IFile file) {
                  check(file);
                }
                return true;
              },
              IResource.NONE);
    } catch (CoreException e) {
      Laydown.log("Cannot list the sites in the workspace", e);
    }
  }

  /** Leaves the file's markers to an editor. */
  public static void opened(IFile file) {
    EDITED.merge(file, 1, Integer::sum);
  }

  /** Takes the file back from an editor, whose last text may not have been saved. */
  public static void closed(IFile file) {
    EDITED.computeIfPresent(file, (same, count) -> count == 1 ? null : count - 1);
    check(file);
  }

  private static void check(IFile file) {
    PENDING.add(file);
    JOB.schedule(50);
  }

  private static boolean isSite(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".site");
  }

  private static void changed(IResourceChangeEvent event) {
    int content = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
    try {
      event
          .getDelta()
          .accept(
              delta -> {
                if (delta.getResource() instanceof IFile file
                    && (delta.getKind() != IResourceDelta.CHANGED
                        || (delta.getFlags() & content) != 0)) {
                  // A site that is renamed to something else takes its markers along.
                  IPath before = delta.getMovedFromPath();
                  if (isSite(file.getName()) || (before != null && isSite(before.toString()))) {
                    check(file);
                  } else {
                    TableWatch.lookNow();
                  }
                }
                return true;
              });
    } catch (CoreException e) {
      Laydown.log("Cannot follow a change in the workspace", e);
    }
  }

  private static void checkPending(IProgressMonitor monitor) {
    for (Iterator<IFile> pending = PENDING.iterator(); pending.hasNext(); ) {
      IFile file = pending.next();
      if (monitor.isCanceled() || !PlatformUI.isWorkbenchRunning()) {
        return;
      }
      pending.remove();
      IPath location = file.getLocation();
      if (!file.exists() || location == null || !isSite(file.getName())) {
        TableWatch.forget(file);
        Markers.show(file, List.of(), () -> !EDITED.containsKey(file));
      } else if (!EDITED.containsKey(file)) {
        Site site = Sites.read(location.toPath());
        TableWatch.watch(file, site.tableFiles(), () -> check(file));
        Markers.show(file, site.diagnostics(), () -> !EDITED.containsKey(file));
      }
    }
  }
}
