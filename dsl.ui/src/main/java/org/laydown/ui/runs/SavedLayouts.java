package org.laydown.ui.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Solution;
import org.laydown.ui.plugin.Background;

/**
 * The layouts that the site in the editor names, scored again after each change. For the UI thread
 * only.
 */
public final class SavedLayouts {
  private static List<Run> listed = List.of();
  private static volatile @Nullable SiteVersion latest;
  private static final Background JOB =
      new Background("Scoring the named layouts", monitor -> score());

  private SavedLayouts() {}

  /** In the order of the text. */
  public static List<Run> all() {
    return listed;
  }

  /** Turns to a version of a site, or with null to none. */
  static void follow(@Nullable SiteVersion site) {
    SiteVersion before = latest;
    latest = site;
    if (site == null || site.problem().layoutNames().isEmpty()) {
      list(List.of());
    } else if (before == null || !before.inputs().equals(site.inputs())) {
      JOB.schedule();
    }
  }

  private static void score() {
    SiteVersion site = latest;
    if (site != null) {
      Problem problem = site.problem();
      Map<String, Solution> scores = new HashMap<>();
      for (String name : problem.layoutNames()) {
        problem
            .layout(name)
            .ifPresent(layout -> scores.put(name, new Solution(layout, problem.score(layout))));
      }
      Signal.later(() -> show(site, scores));
    }
  }

  /** A layout that is listed already keeps its row, and so stays selected. */
  private static void show(SiteVersion site, Map<String, Solution> scores) {
    SiteVersion wanted = latest;
    if (wanted == null || !wanted.inputs().equals(site.inputs())) {
      return;
    }
    List<String> names = site.problem().layoutNames();
    List<Run> next = new ArrayList<>();
    for (String name : names) {
      int number = Integer.MIN_VALUE + next.size();
      Run run =
          listed.stream()
              .filter(
                  old ->
                      old.name().equals(name)
                          && old.number() == number
                          && old.file().equals(site.file()))
              .findFirst()
              .orElseGet(() -> Run.ofLayout(name, number, site.file()));
      run.rescore(site, scores.get(name));
      next.add(run);
    }
    list(next);
  }

  private static void list(List<Run> next) {
    if (!next.isEmpty() || !listed.isEmpty()) {
      listed = List.copyOf(next);
      Runs.CHANGED.raise();
    }
  }
}
