package org.laydown.ui.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.Report;
import org.laydown.report.content.Wording;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.StopReason;

/**
 * One search, from its start until it is removed. Its job writes it, and any thread may read. A
 * layout that the text names is listed and compared as one too: it has a name in place of a number,
 * and never searches.
 */
public final class Run {
  /**
   * What is known once the site is read and the search has a layout.
   *
   * @param curve the best score over time; a sample of it until there is a result
   * @param result null until the search is over
   */
  public record State(
      SiteVersion site,
      Settings settings,
      Solution best,
      double seconds,
      List<Improvement> curve,
      @Nullable Result result) {
    /** The next best layouts and, last, the best one without moves if it is another. */
    public List<Solution> alternatives() {
      if (result == null) {
        return List.of();
      }
      Optional<Solution> still =
          result.withoutMoves().filter(found -> !found.layout().equals(best.layout()));
      return Stream.concat(result.alternatives().stream(), still.stream()).toList();
    }
  }

  private final int number;
  private final Path file;
  private final @Nullable String layoutName;
  private final Runnable changed;
  private volatile @Nullable State state;
  private volatile @Nullable Notice notice;
  private volatile List<Report.Reason> proof = List.of();
  private volatile List<Solution> front = List.of();
  private volatile OptionalDouble bound = OptionalDouble.empty();
  private volatile boolean running = true;

  Run(int number, Path file, Runnable changed) {
    this(number, file, changed, null);
  }

  /** A layout that the text names. Its number orders it before every search. */
  static Run ofLayout(String name, int number, Path file) {
    Run named = new Run(number, file, () -> {}, name);
    named.running = false;
    return named;
  }

  /** Whether it is a layout that the text names, and no search. */
  public boolean named() {
    return layoutName != null;
  }

  /** Records a named layout's score on a version of its site, or that it leaves a facility out. */
  void rescore(SiteVersion site, @Nullable Solution scored) {
    state = scored == null ? null : new State(site, Settings.DEFAULTS, scored, 0, List.of(), null);
  }

  private Run(int number, Path file, Runnable changed, @Nullable String layoutName) {
    this.layoutName = layoutName;
    this.number = number;
    this.file = file;
    this.changed = changed;
  }

  /** Counts from 1 each time Eclipse starts. */
  public int number() {
    return number;
  }

  /** Such as "Run 3". */
  public String name() {
    return layoutName != null ? layoutName : "Run " + number;
  }

  public Path file() {
    return file;
  }

  public Optional<State> state() {
    return Optional.ofNullable(state);
  }

  /** What has changed in its text and tables since they were read. For the UI thread. */
  public Optional<String> changes() {
    return state().flatMap(known -> Changes.since(known.site().inputs()));
  }

  /** Why it failed, or why its site is infeasible. */
  public Optional<Notice> notice() {
    return Optional.ofNullable(notice);
  }

  public boolean running() {
    return running;
  }

  /** Its status in a word or two, such as "searching" or "optimal". */
  public String status() {
    if (named()) {
      return state()
          .map(known -> known.best().score().feasible() ? "feasible" : "broken")
          .orElse("incomplete");
    }
    Result result = state().map(State::result).orElse(null);
    if (result == null) {
      return running ? "searching" : notice == null ? "stopped" : "failed";
    }
    String status =
        result.status() == org.laydown.solver.api.Status.UNKNOWN
            ? "none feasible found"
            : Wording.word(result.status());
    status = proof.isEmpty() ? status : "infeasible";
    return result.stopReason() == StopReason.CANCELLED ? status + ", stopped" : status;
  }

  /** Records the search's progress. */
  public void advance(SiteVersion site, Settings settings, Progress progress) {
    State before = state;
    List<Improvement> curve = before == null ? List.of() : before.curve();
    Score score = progress.best().score();
    if (before == null || score.betterThan(before.best().score())) {
      Improvement point = new Improvement(progress.secondsToBest(), score.hard(), score.cost());
      curve = Stream.concat(curve.stream(), Stream.of(point)).toList();
    }
    state = new State(site, settings, progress.best(), progress.seconds(), curve, null);
    changed.run();
  }

  /** Records what the search has proved so far. The progress that follows shows it. */
  public void advanceBound(double cost) {
    bound = OptionalDouble.of(cost);
  }

  /** Such as ". Lower bound: 440"; empty if none is known, or the status says more. */
  public String boundNote() {
    Result result = state().map(State::result).orElse(null);
    OptionalDouble known = result == null ? bound : result.lowerBound();
    boolean optimal = result != null && result.status() == org.laydown.solver.api.Status.OPTIMAL;
    return known.isEmpty() || optimal || !proof.isEmpty()
        ? ""
        : ". Lower bound: " + Numbers.text(known.getAsDouble());
  }

  /** The front so far; empty if the site has no trade-off. */
  public List<Solution> front() {
    return front;
  }

  /** Records the front so far. The first one brings its view into sight. */
  public void advanceFront(List<Solution> found) {
    if (front.isEmpty() && !found.isEmpty()) {
      Signal.later(() -> ResultViews.reveal(ResultViews.FRONT));
    }
    front = found;
    changed.run();
  }

  /** Records the search's result. */
  public void conclude(SiteVersion site, Result result) {
    Solution best = new Solution(result.layout(), result.score());
    state =
        new State(site, result.settings(), best, result.seconds(), result.convergence(), result);
    advanceFront(result.front());
  }

  /** Records the validator's proof that the site is infeasible. */
  public void provedInfeasible(List<Report.Reason> reasons) {
    proof = List.copyOf(reasons);
  }

  /** The report of the search, once it has a result. */
  Optional<Report> report() {
    return state()
        .map(State::result)
        .map(
            result ->
                Report.of(result, String.valueOf(file.getFileName())).provedInfeasible(proof));
  }

  /** Records a message for the user. */
  public void tell(Notice message) {
    notice = message;
    changed.run();
  }

  /** Marks the run as ended. */
  public void end() {
    running = false;
    changed.run();
  }
}
