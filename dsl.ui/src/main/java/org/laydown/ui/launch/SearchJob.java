package org.laydown.ui.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.report.api.Report;
import org.laydown.report.content.Findings;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.runs.Signal;
import org.laydown.ui.runs.SiteVersion;

/** Reads a site and solves it, keeping its {@link Run} up to date. */
final class SearchJob extends SolverJob {
  private static final int TICKS = 1000;

  /** The solver. Outside tests it is {@link Solver#solve(Problem, Settings, SearchListener)}. */
  interface Engine {
    Result solve(Problem problem, Settings settings, SearchListener listener);
  }

  private final Run run;
  private final LaunchSettings choices;
  private final Engine engine;

  SearchJob(Path file, LaunchSettings choices, Engine engine) {
    super("Laying out " + file.getFileName());
    this.run = Runs.add(file);
    this.choices = choices;
    this.engine = engine;
    Signal.later(() -> ResultViews.present(run));
  }

  /** The run that this job writes. */
  Run record() {
    return run;
  }

  @Override
  protected void search(IProgressMonitor monitor) {
    CheckedSite checked = CheckedSite.of(run.file());
    Site site = checked.site();
    checked.notice().ifPresent(run::tell);
    run.provedInfeasible(
        site.diagnostics().stream()
            .filter(Diagnostic::provesInfeasible)
            .flatMap(SearchJob::reasons)
            .toList());
    Optional<Problem> problem = choices.estimate().map(site::problem).orElseGet(site::problem);
    if (problem.isPresent()) {
      SiteVersion version = new SiteVersion(checked.inputs(), problem.get());
      Settings settings = site.settings().overriddenBy(choices.settings());
      monitor.beginTask("", settings.time().isPresent() ? TICKS : IProgressMonitor.UNKNOWN);
      Result result =
          engine.solve(version.problem(), settings, new Watcher(version, settings, monitor));
      run.conclude(version, result);
      if (!result.score().feasible() && run.notice().isEmpty()) {
        run.tell(infeasible(result));
      }
    }
  }

  private Notice infeasible(Result result) {
    List<Term> conflict = result.conflict();
    String text =
        Wording.status(Findings.of(result.problem(), result.layout(), Optional.of(result), ""));
    if (conflict.isEmpty()) {
      return new Notice(Notice.Kind.WARNING, text, run.file(), Source.NONE);
    }
    String rules =
        conflict.stream()
            .limit(5)
            .map(ExplainedMatch::nameWithLine)
            .collect(Collectors.joining(", "));
    String more = conflict.size() > 5 ? " and " + (conflict.size() - 5) + " more" : "";
    return new Notice(
        Notice.Kind.WARNING,
        text + " In conflict: " + rules + more + ".",
        run.file(),
        conflict.get(0).source());
  }

  @Override
  protected void failed(Throwable thrown) {
    run.tell(Notice.of(thrown, run.file()));
  }

  @Override
  protected void ended() {
    run.end();
  }

  private final class Watcher implements SearchListener {
    private final SiteVersion version;
    private final Settings settings;
    private final IProgressMonitor monitor;
    private int ticks;

    Watcher(SiteVersion version, Settings settings, IProgressMonitor monitor) {
      this.version = version;
      this.settings = settings;
      this.monitor = monitor;
    }

    @Override
    public void progress(Progress progress) {
      run.advance(version, settings, progress);
      Score score = progress.best().score();
      monitor.subTask(
          (score.feasible() ? "Best cost " + Numbers.text(score.cost()) : "No feasible layout yet")
              + run.boundNote());
      double limit =
          settings.time().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
      int due = (int) (TICKS * progress.seconds() / limit);
      monitor.worked(due - ticks);
      ticks = due;
    }

    @Override
    public void lowerBound(double cost) {
      run.advanceBound(cost);
    }

    @Override
    public void front(List<Solution> front) {
      run.advanceFront(front);
    }

    @Override
    public boolean cancelled() {
      return monitor.isCanceled();
    }
  }

  /** A proof, and each line that has a part in it. */
  private static Stream<Report.Reason> reasons(Diagnostic proof) {
    return Stream.concat(
        Stream.of(new Report.Reason(proof.message(), proof.source())),
        proof.related().stream().map(part -> new Report.Reason(part.message(), part.source())));
  }
}
