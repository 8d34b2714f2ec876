package org.laydown.ui.markers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.laydown.ui.plugin.Background;

/**
 * Notices when a table file or a drawing that a site reads appears, changes or goes. It asks the
 * disk, because they are saved by other programs and may lie outside the workspace.
 */
public final class TableWatch {
  private static final long PERIOD_MILLISECONDS = 1500;
  private static final Map<Object, Interest> INTERESTS = new ConcurrentHashMap<>();
  private static final Map<Path, String> STATES = new ConcurrentHashMap<>();
  private static final Job POLL = new Background("Watching table files", TableWatch::poll);

  private record Interest(List<Path> files, Runnable onChange) {}

  private TableWatch() {}

  /** Replaces the files that a reader cares about. It is told of changes on a background thread. */
  public static void watch(Object reader, List<Path> files, Runnable onChange) {
    if (files.isEmpty()) {
      forget(reader);
      return;
    }
    INTERESTS.put(reader, new Interest(files, onChange));
    files.forEach(file -> STATES.computeIfAbsent(file, TableWatch::state));
    POLL.schedule(PERIOD_MILLISECONDS);
  }

  /** Stops watching a reader's files. */
  public static void forget(Object reader) {
    INTERESTS.remove(reader);
  }

  /** Polls the files now, without waiting for the period to end. */
  static void lookNow() {
    POLL.wakeUp();
  }

  private static void poll(IProgressMonitor monitor) {
    Set<Path> wanted = new HashSet<>();
    INTERESTS.values().forEach(interest -> wanted.addAll(interest.files()));
    STATES.keySet().retainAll(wanted);
    Set<Path> changed = new HashSet<>();
    for (Path file : wanted) {
      String now = state(file);
      if (!now.equals(STATES.put(file, now))) {
        changed.add(file);
      }
    }
    for (Interest interest : INTERESTS.values()) {
      if (interest.files().stream().anyMatch(changed::contains)) {
        interest.onChange().run();
      }
    }
    if (!INTERESTS.isEmpty() && !monitor.isCanceled()) {
      POLL.schedule(PERIOD_MILLISECONDS);
    }
  }

  private static String state(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.size() + " " + attributes.lastModifiedTime();
    } catch (IOException absent) {
      return "";
    }
  }
}
