package org.laydown.ui.estimates;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.Wording;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.EstimateComparison;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.ui.launch.CheckedSite;
import org.laydown.ui.launch.SiteLaunchShortcut;
import org.laydown.ui.launch.SolverJob;
import org.laydown.ui.launch.UnsavedTables;
import org.laydown.ui.runs.Changes;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Signal;
import org.laydown.ui.storage.SiteInputs;

/**
 * Solves a site at its three estimates, with the settings that Run would use, and keeps the latest.
 */
final class EstimatesJob extends SolverJob {
  /** Raised when it starts, makes progress or ends. */
  static final Signal PROGRESSED = new Signal();

  /** The comparison, and the text and tables that it was made from. */
  record Answer(EstimateComparison comparison, SiteInputs inputs) {}

  private static volatile @Nullable EstimatesJob latest;

  static {
    Changes.track(() -> latest().flatMap(EstimatesJob::answer).map(Answer::inputs).stream());
  }

  private final Path file;
  private volatile @Nullable Answer answer;
  private volatile @Nullable Notice refusal;
  private volatile String activity = "Reading the site.";

  private EstimatesJob(Path file) {
    super("Comparing the estimates of " + file.getFileName());
    this.file = file;
  }

  /** Starts once it is settled what becomes of unsaved tables. */
  static void start(Path file) {
    Job.create(
            "Reading " + file.getFileName(),
            (ICoreRunnable)
                monitor -> {
                  if (UnsavedTables.confirm(file)) {
                    Signal.later(() -> begin(file));
                  }
                })
        .schedule();
  }

  private static void begin(Path file) {
    EstimatesJob job = new EstimatesJob(file);
    latest = job;
    ResultViews.reveal(EstimatesView.ID);
    job.start();
    PROGRESSED.raise();
  }

  static Optional<EstimatesJob> latest() {
    return Optional.ofNullable(latest);
  }

  Path file() {
    return file;
  }

  Optional<Answer> answer() {
    return Optional.ofNullable(answer);
  }

  /** Why there is no answer, if something went wrong. */
  Optional<Notice> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** What it is doing; empty when it is over. */
  String activity() {
    return activity;
  }

  @Override
  protected void search(IProgressMonitor monitor) {
    CheckedSite checked = CheckedSite.of(file);
    Problem problem = checked.site().problem().orElse(null);
    if (problem == null) {
      refusal = checked.notice().orElse(null);
      return;
    }
    Settings settings = checked.site().settings().overriddenBy(SiteLaunchShortcut.settings(file));
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    answer =
        new Answer(
            EstimateComparison.solve(problem, settings, estimate -> watcher(estimate, monitor)),
            checked.inputs());
  }

  private SearchListener watcher(Estimate estimate, IProgressMonitor monitor) {
    String searching = "Searching at the " + Wording.word(estimate) + " estimate";
    return new SearchListener() {
      @Override
      public void progress(Progress progress) {
        Score best = progress.best().score();
        activity =
            searching + (best.feasible() ? ": best cost " + Numbers.text(best.cost()) : "") + ".";
        monitor.subTask(activity);
        PROGRESSED.raise();
      }

      @Override
      public boolean cancelled() {
        return monitor.isCanceled();
      }
    };
  }

  @Override
  protected void failed(Throwable thrown) {
    refusal = Notice.of(thrown, file);
  }

  @Override
  protected void ended() {
    activity = "";
    PROGRESSED.raise();
  }
}
