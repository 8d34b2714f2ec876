package org.laydown.ui.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.laydown.report.compare.ComparisonReport;
import org.laydown.solver.api.Problem;
import org.laydown.solver.compare.Comparison;
import org.laydown.solver.compare.Contest;
import org.laydown.solver.compare.ContestListener;
import org.laydown.ui.launch.CheckedSite;
import org.laydown.ui.launch.SolverJob;
import org.laydown.ui.launch.UnsavedTables;
import org.laydown.ui.runs.Changes;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Signal;
import org.laydown.ui.storage.SiteInputs;

/** Runs a comparison, and keeps the latest for its view. */
public final class CompareJob extends SolverJob {
  /** Raised after each run of a comparison, and when it starts or ends. */
  public static final Signal PROGRESSED = new Signal();

  private static volatile @Nullable CompareJob latest;

  static {
    Changes.track(() -> latest().flatMap(CompareJob::inputs).stream());
  }

  private final Path file;
  private final CompareDialog.Choice choice;
  private volatile @Nullable ComparisonReport report;
  private volatile @Nullable SiteInputs inputs;
  private volatile String activity = "Reading the site.";

  private CompareJob(Path file, CompareDialog.Choice choice) {
    super("Comparing algorithms on " + file.getFileName());
    this.file = file;
    this.choice = choice;
  }

  /** Starts a comparison, once it is settled what becomes of unsaved tables. For the UI thread. */
  static void start(Path file, CompareDialog.Choice choice) {
    if (!UnsavedTables.possible()) {
      begin(file, choice);
      return;
    }
    Job.create(
            "Reading " + file.getFileName(),
            (ICoreRunnable)
                monitor -> {
                  if (UnsavedTables.confirm(file)) {
                    Signal.later(() -> begin(file, choice));
                  }
                })
        .schedule();
  }

  private static void begin(Path file, CompareDialog.Choice choice) {
    CompareJob job = new CompareJob(file, choice);
    latest = job;
    PlanModel.SHARED.announce(null);
    ResultViews.reveal(ResultViews.COMPARISON);
    job.start();
    PROGRESSED.raise();
  }

  /** The comparison that was started last. */
  public static Optional<CompareJob> latest() {
    return Optional.ofNullable(latest);
  }

  /** The text and tables that it compares on, once they are read. */
  public Optional<SiteInputs> inputs() {
    return Optional.ofNullable(inputs);
  }

  /** The runs that have finished, once there is one. */
  public Optional<ComparisonReport> report() {
    return Optional.ofNullable(report);
  }

  /** What it is doing; empty when it is over. */
  public String activity() {
    return activity;
  }

  @Override
  protected void search(IProgressMonitor monitor) {
    CheckedSite checked = CheckedSite.of(file);
    inputs = checked.inputs();
    Optional<Problem> problem = checked.site().problem();
    checked.notice().ifPresent(CompareJob::tell);
    if (problem.isEmpty()) {
      return;
    }
    Contest contest = choice.contest(checked.site().settings());
    monitor.beginTask("", contest.size());
    ContestListener listener =
        new ContestListener() {
          @Override
          public void starting(ContestListener.Step step) {
            String who = step.entrant().label();
            activity =
                step.warmUp()
                    ? "Warming up " + who + "."
                    : "Run "
                        + (step.done() + 1)
                        + " of "
                        + step.total()
                        + ": "
                        + who
                        + ", seed "
                        + step.seed()
                        + ".";
            monitor.subTask(activity);
            PROGRESSED.raise();
          }

          @Override
          public void finished(Comparison soFar) {
            keep(soFar);
            monitor.worked(1);
          }

          @Override
          public boolean cancelled() {
            return monitor.isCanceled();
          }
        };
    keep(Comparison.run(problem.get(), contest, listener));
  }

  private void keep(Comparison comparison) {
    if (comparison.standings().stream().anyMatch(standing -> !standing.trials().isEmpty())) {
      report = ComparisonReport.of(comparison, String.valueOf(file.getFileName()));
      PROGRESSED.raise();
    }
  }

  private static void tell(Notice notice) {
    Signal.later(() -> ResultViews.present(notice));
  }

  @Override
  protected void failed(Throwable thrown) {
    tell(Notice.of(thrown, file));
  }

  @Override
  protected void ended() {
    activity = "";
    PROGRESSED.raise();
  }
}
