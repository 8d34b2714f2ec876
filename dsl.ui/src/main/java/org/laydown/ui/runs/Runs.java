package org.laydown.ui.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The runs since Eclipse started, oldest first. Any thread may use it. */
public final class Runs {
  /** Raised whenever a run is added, removed or changed. */
  public static final Signal CHANGED = new Signal();

  /** Each run holds its site's tables, so only this many are kept. */
  private static final int MOST = 20;

  private static final List<Run> ALL = new ArrayList<>();
  private static int count;

  private Runs() {}

  /** Adds a run that has yet to read its file. */
  public static synchronized Run add(Path file) {
    Run run = new Run(++count, file, CHANGED::raise);
    ALL.add(run);
    if (ALL.size() > MOST) {
      ALL.remove(0);
    }
    CHANGED.raise();
    return run;
  }

  public static synchronized List<Run> all() {
    return List.copyOf(ALL);
  }

  /** Whether a run or a named layout is still listed. For the UI thread. */
  static boolean lists(Run run) {
    return all().contains(run) || SavedLayouts.all().contains(run);
  }

  /** Forgets those of the runs that are over. When none is left, numbering starts again. */
  public static synchronized void remove(Collection<Run> runs) {
    ALL.removeIf(run -> !run.running() && runs.contains(run));
    if (ALL.isEmpty()) {
      count = 0;
    }
    CHANGED.raise();
  }
}
