package org.laydown.solver.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PlainScorer;

/**
 * One search: starts the workers, watches them from the calling thread, and gathers the outcome.
 */
public final class Run {
  private static final long WATCH_MILLIS = 10;
  private static final double PROGRESS_SECONDS = 0.1;

  /** A running cost this close to the target, relatively, has reached it but for rounding. */
  private static final double TARGET_DRIFT = 1e-12;

  private final Problem problem;
  private final Settings settings;
  private final SearchSpace searchSpace;
  private final Stop stop;
  private final Proof proof = new Proof();
  private final Incumbent incumbent = new Incumbent();
  private final List<Worker> workers = new ArrayList<>();
  private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  public Run(Problem problem, Settings settings, SearchSpace searchSpace) {
    this.problem = problem;
    this.settings = settings;
    this.searchSpace = searchSpace;
    stop = new Stop(settings);
  }

  /**
   * Says that the listener will likely cancel after this long, so that a search can plan for it.
   */
  public void expectEnd(double seconds) {
    stop.expectEnd(seconds);
  }

  public Outcome execute(Algorithm algorithm, SearchListener listener) {
    searchSpace.conflict().ifPresent(proof::infeasible);
    if (algorithm instanceof Preparing preparing) {
      preparing.prepare(problem, searchSpace, proof);
    }
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    int[] start = searchSpace.start(seeds.split(), true);
    Score score = solution(start).score();
    stop.start();
    int threads =
        algorithm instanceof Exhaustive exhaustive && !exhaustive.shares(problem)
            ? 1
            : settings.threads();
    for (int i = 0; i < threads; i++) {
      Worker worker = new Worker(this, searchSpace, i, threads, seeds.split());
      worker.offer(new ScoredLayout(start, score.hard(), score.cost()));
      workers.add(worker);
    }
    if (IntStream.range(0, start.length).allMatch(f -> searchSpace.candidates(f).length == 1)) {
      concludeFromOnlyLayout(score);
    } else {
      search(algorithm, listener);
    }
    return outcome();
  }

  /**
   * The one worker of a short search that is a step of another search. The caller runs it on its
   * own thread. It begins at a given layout, and stops with the outer search at the latest.
   */
  public static Worker within(
      Worker outer, Problem problem, SearchSpace searchSpace, int[] start, long iterations) {
    Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(iterations);
    Run run = new Run(problem, settings, searchSpace);
    run.stop.startWithin(outer.stop());
    Worker worker =
        new Worker(run, searchSpace, 0, 1, new SplittableRandom(outer.random().nextLong()));
    run.workers.add(worker);
    worker.startAt(start);
    worker.offer(run.scored(start));
    return worker;
  }

  /** The placement numbers of the outcome's best layout, or of one of its alternatives. */
  public int[] placements(Layout layout) {
    return workers.stream()
        .flatMap(worker -> worker.found().stream())
        .map(ScoredLayout::placements)
        .filter(numbers -> searchSpace.layout(numbers).equals(layout))
        .findFirst()
        .orElseThrow();
  }

  private void concludeFromOnlyLayout(Score score) {
    if (score.feasible()) {
      proof.optimal();
    } else if (proof.conflict().isEmpty()) {
      proof.infeasible(problem.terms().stream().filter(Term::hard).toList());
    }
  }

  private void search(Algorithm algorithm, SearchListener listener) {
    CountDownLatch running = new CountDownLatch(workers.size());
    List<Thread> threads = new ArrayList<>();
    try {
      for (Worker worker : workers) {
        Thread thread =
            new Thread(() -> work(algorithm, worker, running), "laydown-search-" + worker.index());
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      }
      double patience =
          algorithm instanceof Exhaustive ? Double.POSITIVE_INFINITY : searchSpace.patience();
      watch(running, listener, patience);
    } finally {
      if (running.getCount() > 0) {
        stop.request(StopReason.CANCELLED);
      }
      threads.forEach(Run::join);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work(Algorithm algorithm, Worker worker, CountDownLatch running) {
    try {
      algorithm.run(worker);
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      stop.request(StopReason.CANCELLED);
    } finally {
      running.countDown();
    }
  }

  private void watch(CountDownLatch running, SearchListener listener, double patience) {
    int[] shown = null;
    Solution best = null;
    double nextProgress = 0;
    try {
      while (!running.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        if (listener.cancelled()) {
          stop.request(StopReason.CANCELLED);
        }
        if (!proof.awaited()) {
          stop.settle(patience, incumbent.secondsToBest());
        }
        if (!stop.due() && stop.seconds() >= nextProgress) {
          ScoredLayout found = incumbent.best();
          if (best == null || found.placements() != shown) {
            shown = found.placements();
            best = solution(found.placements());
          }
          if (Double.isFinite(proof.bound()) && proof.conflict().isEmpty()) {
            listener.lowerBound(proof.bound());
          }
          listener.progress(
              new Progress(best, stop.seconds(), incumbent.secondsToBest(), iterations()));
          nextProgress = stop.seconds() + PROGRESS_SECONDS;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Outcome outcome() {
    double seconds = stop.seconds();
    Shortlist all = new Shortlist(searchSpace, 1 + settings.alternatives());
    workers.forEach(worker -> worker.found().forEach(all::add));
    List<Solution> ranked =
        all.entries().stream()
            .map(found -> solution(found.placements()))
            .sorted(
                Comparator.comparingDouble((Solution s) -> s.score().hard())
                    .thenComparingDouble(s -> s.score().cost()))
            .toList();
    Solution best = ranked.get(0);
    boolean cancelled = stop.reason().orElse(null) == StopReason.CANCELLED;
    ConflictSearch conflicts = searchSpace.conflictSearch(problem);
    Optional<List<Term>> conflict = Optional.empty();
    if (!best.score().feasible()) {
      conflict =
          proof
              .conflict()
              .map(conflicts::explain)
              .or(() -> cancelled ? Optional.empty() : conflicts.behind(best.layout()));
    }
    conflict.ifPresent(proof::infeasible);
    Status status = proof.status(best.score());
    boolean spent = workers.stream().anyMatch(Worker::spent);
    StopReason reason = stop.reason().orElse(spent ? StopReason.ITERATIONS : StopReason.FINISHED);
    return new Outcome(
        status,
        best,
        ranked.stream().skip(1).filter(other -> other.score().feasible()).toList(),
        searchSpace.withoutMoves(best, status, reason),
        proof.lowerBound(best.score()),
        conflict.orElse(List.of()),
        reason,
        iterations(),
        seconds,
        incumbent.curve(best.score()),
        leader().journal());
  }

  /** The worker that found the best layout; the first of them if several did. */
  private Worker leader() {
    Worker leader = workers.get(0);
    for (Worker worker : workers) {
      leader = worker.best().beats(leader.best()) ? worker : leader;
    }
    return leader;
  }

  /** Takes a worker's new best layout. */
  void publish(ScoredLayout found) {
    incumbent.update(found, stop.seconds());
    double target = settings.target().orElse(Double.NEGATIVE_INFINITY);
    if (found.hard() == 0 && found.cost() - TARGET_DRIFT * Math.abs(found.cost()) <= target) {
      stop.request(StopReason.TARGET);
    } else if (found.hard() == 0 && proof.meetsBound(found.cost()) && mayStopAtBound()) {
      stop.request(StopReason.FINISHED);
    }
  }

  /** Which thread meets the bound first is chance, which a repeatable run must not depend on. */
  boolean mayStopAtBound() {
    return settings.alternatives() == 0 && (settings.iterations().isEmpty() || workers.size() == 1);
  }

  <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, key -> maker.get()));
  }

  /** A layout with the plain scorer's figures. */
  ScoredLayout scored(int[] placements) {
    Score score = solution(placements).score();
    return new ScoredLayout(placements, score.hard(), score.cost());
  }

  private Solution solution(int[] placements) {
    Layout layout = searchSpace.layout(placements);
    return new Solution(layout, PlainScorer.score(problem, layout));
  }

  private long iterations() {
    return workers.stream().mapToLong(Worker::iterations).sum();
  }

  ScoredLayout best() {
    return incumbent.best();
  }

  double secondsLeft() {
    return stop.secondsLeft(searchSpace.patience(), incumbent.secondsToBest());
  }

  Problem problem() {
    return problem;
  }

  Settings settings() {
    return settings;
  }

  Stop stop() {
    return stop;
  }

  Proof proof() {
    return proof;
  }
}
