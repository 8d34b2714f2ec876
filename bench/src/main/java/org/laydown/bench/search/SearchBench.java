package org.laydown.bench.search;

import static org.laydown.bench.search.Trial.Contender.LAYDOWN;
import static org.laydown.bench.search.Trial.Contender.ROTS;
import static org.laydown.bench.search.Trial.Contender.TIMEFOLD;
import static org.laydown.bench.support.Table.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.laydown.bench.instances.Generated;
import org.laydown.bench.search.Qaplib.Entry;
import org.laydown.bench.search.Trial.Contender;
import org.laydown.bench.support.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Laydown's default search beside robust tabu search and Timefold Solver. */
@Command(name = "bench/run search", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SearchBench implements Callable<Integer> {
  /** The tables that can be made. */
  enum Experiment {
    HARD,
    HANI,
    OTHER,
    UNSEEN,
    CLUSTERED,
    RULES,
    KEEPS,
    THREADS,
    LARGE,
    SCALE
  }

  @Parameters(description = "A folder of QAPLIB files with best-known.tsv.")
  private Path folder = Path.of("");

  @Option(names = "--parts", split = ",", description = "Of: ${COMPLETION-CANDIDATES}.")
  private List<Experiment> parts = new ArrayList<>(List.of(Experiment.values()));

  @Option(names = "--seeds", description = "Runs for each figure.")
  private int seeds = 5;

  @Option(names = "--timefold-seeds", description = "Runs for each of Timefold's figures.")
  private int timefoldSeeds = 3;

  @Option(names = "--thread-seeds", description = "Runs on one thread and on two, for each target.")
  private int threadSeeds = 10;

  @Option(names = "--jobs", description = "One-thread runs of 10 s or more to make at once.")
  private int jobs = 1;

  @Option(names = "--contenders", split = ",", description = "Who runs on the hard panel.")
  private List<Contender> contenders = new ArrayList<>(List.of(Contender.values()));

  @Option(names = "--keep-sites", split = ",", description = "Seeds of the sites with many keeps.")
  private List<Integer> keepSites = new ArrayList<>(List.of(13, 14, 15));

  @Option(names = "--references", description = "Where the best costs of long runs are kept.")
  private Path references = Path.of("bench/references.tsv");

  @Option(names = "--reference-runs", description = "The long runs behind a reference, at least.")
  private int referenceRuns = 10;

  @Option(names = "--reference-seconds", description = "The length of those runs, at least.")
  private int referenceSeconds = 60;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new SearchBench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(Path.of("bench/target/search"));
    Session session = new Session(Qaplib.read(folder), scratch, new Runner(scratch));
    for (Experiment part : parts) {
      switch (part) {
        case HARD -> session.hard();
        case HANI -> session.bestKnown("hani", 2);
        case OTHER -> session.other();
        case UNSEEN -> session.unseen();
        case CLUSTERED -> session.clustered();
        case RULES -> session.rules();
        case KEEPS -> session.keeps();
        case LARGE -> new SecondThread(session.runner).compareOnLargeSites(scratch, seeds);
        case THREADS ->
            new SecondThread(session.runner).compare(session.library.set("hard"), threadSeeds);
        case SCALE -> session.scale();
      }
    }
    return 0;
  }

  /** A contender with its time. */
  private record Column(Contender contender, double seconds, String title) {}

  private static final List<Column> HARD_COLUMNS =
      List.of(
          new Column(LAYDOWN, 10, "Laydown 10 s"),
          new Column(LAYDOWN, 1, "Laydown 1 s"),
          new Column(LAYDOWN, 0.3, "Laydown 0.3 s"),
          new Column(ROTS, 10, "rots.c 10 s"),
          new Column(TIMEFOLD, 30, "Timefold 30 s"));

  private final class Session {
    private final Qaplib library;
    private final Path scratch;
    private final Runner runner;

    Session(Qaplib library, Path scratch, Runner runner) {
      this.library = library;
      this.scratch = scratch;
      this.runner = runner;
    }

    /** The runs on each of some files; all are queued together, to keep the jobs busy. */
    List<Runs> runs(Contender who, List<Goal> goals, double seconds, int threads, int count) {
      List<Trial> trials = new ArrayList<>();
      for (Goal goal : goals) {
        for (int seed = 1; seed <= count; seed++) {
          trials.add(new Trial(who, goal.file(), seconds, seed, threads, goal.target()));
        }
      }
      List<Trial.Outcome> all = runner.run(trials, threads == 1 && seconds >= 10 ? jobs : 1);
      return IntStream.range(0, goals.size())
          .mapToObj(i -> new Runs(all.subList(i * count, (i + 1) * count)))
          .toList();
    }

    Runs runs(Contender who, Goal goal, double seconds, int threads, int count) {
      return runs(who, List.of(goal), seconds, threads, count).get(0);
    }

    void hard() {
      List<Entry> panel = library.set("hard");
      List<Goal> goals = panel.stream().map(Goal::of).toList();
      List<List<Runs>> columns = new ArrayList<>();
      List<String> header = new ArrayList<>(List.of("Instance"));
      for (Column column : HARD_COLUMNS) {
        int count = column.contender() == TIMEFOLD ? timefoldSeeds : seeds;
        boolean wanted = contenders.contains(column.contender());
        columns.add(runs(column.contender(), goals, column.seconds(), 1, wanted ? count : 0));
        header.add(column.title());
      }
      header.addAll(List.of("Laydown: hits, median s", "rots.c: hits, median s"));
      Table table = new Table("Mean gap in %, one thread", header.toArray(String[]::new));
      double[] means = new double[columns.size()];
      for (int i = 0; i < panel.size(); i++) {
        Entry entry = panel.get(i);
        List<String> row = new ArrayList<>(List.of(entry.name()));
        for (int c = 0; c < columns.size(); c++) {
          double gap = entry.gap(columns.get(c).get(i).meanCost());
          means[c] += gap / panel.size();
          row.add(number(gap, 3));
        }
        for (Runs runs : List.of(columns.get(0).get(i), columns.get(3).get(i))) {
          row.add(runs.hits(entry.best()) + ", " + number(runs.medianSecondsTo(entry.best()), 1));
        }
        table.row(row.toArray());
      }
      List<String> mean = new ArrayList<>(List.of("**mean**"));
      List<String> memory = new ArrayList<>(List.of("peak MB"));
      for (int c = 0; c < columns.size(); c++) {
        mean.add("**" + number(means[c], 3) + "**");
        memory.add(number(columns.get(c).stream().mapToDouble(Runs::megabytes).max().orElse(0), 0));
      }
      table.row(mean.toArray());
      table.row(memory.toArray());
      Table ratios = new Table("Ratios of the mean gaps", "Laydown", "Peer", "Ratio");
      for (int[] pair : new int[][] {{0, 3}, {1, 3}, {2, 4}}) {
        ratios.row(
            HARD_COLUMNS.get(pair[0]).title(),
            HARD_COLUMNS.get(pair[1]).title(),
            number(means[pair[0]] / means[pair[1]], 2));
      }
    }

    void other() {
      bestKnown(
          "Time to the best-known value",
          List.of("nug30", "kra30a", "bur26a", "sko64", "dre30", "dre56", "tai256c").stream()
              .map(library::named)
              .toList(),
          1);
    }

    void bestKnown(String set, int threads) {
      bestKnown("The " + set + " set", library.set(set), threads);
    }

    private void bestKnown(String title, List<Entry> entries, int threads) {
      Table table =
          new Table(
              title + ", 10 s, threads: " + threads,
              "Instance",
              "Median cost",
              "Median gap %",
              "Hits",
              "Median s to best known");
      int reached = 0;
      for (Entry entry : entries) {
        Runs runs = runs(LAYDOWN, Goal.of(entry), 10, threads, seeds);
        reached += runs.medianCost() <= entry.best() ? 1 : 0;
        table.row(
            entry.name(),
            number(runs.medianCost(), 0),
            number(entry.gap(runs.medianCost()), 3),
            runs.hits(entry.best()),
            number(runs.medianSecondsTo(entry.best()), 2));
      }
      System.out.println("\nThe median is the best known on " + reached + " of " + entries.size());
    }

    void unseen() throws IOException {
      Table table =
          new Table(
              "Generated instances, mean cost", "Instance", "Laydown 1 s", "rots.c 10 s", "Ratio");
      for (String kind : List.of("uniform", "dense", "sparse", "skewed")) {
        Goal goal = Goal.of(Generated.write(scratch, kind, 90, 1));
        versus(table, kind + ", n = 90", goal, runs(ROTS, goal, 10, 1, seeds));
      }
    }

    void clustered() throws IOException {
      Table table =
          new Table(
              "Clustered locations, mean cost", "Instance", "Laydown 1 s", "rots.c 10 s", "Ratio");
      for (int seed = 11; seed <= 14; seed++) {
        Goal goal = Goal.of(Generated.write(scratch, "clustered", 110, seed));
        versus(table, "clustered " + seed, goal, runs(ROTS, goal, 10, 1, seeds));
      }
    }

    void keeps() throws IOException {
      References known = new References(references, runner, jobs);
      Table table =
          new Table(
              "60 facilities and 60 keeps, 1 s",
              "Site",
              "Reference",
              "Best of",
              "Feasible",
              "Mean gap %",
              "Worst gap %");
      for (int seed : keepSites) {
        Path site = Generated.write(scratch, "keeps", 60, seed);
        References.Reference best = known.of(site, referenceRuns, referenceSeconds);
        Runs runs = runs(LAYDOWN, Goal.of(site), 1, 1, seeds);
        double[] gaps = runs.of(run -> 100 * (run.cost() / best.cost() - 1));
        table.row(
            "keeps " + seed,
            best.cost(),
            best.runs() + " x " + best.seconds() + " s",
            runs.hits(Double.MAX_VALUE),
            number(Table.mean(gaps), 2),
            number(Arrays.stream(gaps).max().orElse(Double.NaN), 2));
      }
    }

    void rules() throws IOException {
      Table table =
          new Table("Sites with rules, mean cost", "Site", "Laydown 1 s", "Timefold 30 s", "Ratio");
      for (int n : new int[] {30, 100}) {
        Goal goal = Goal.of(Generated.write(scratch, "rules", n, 2));
        versus(table, n + " facilities", goal, runs(TIMEFOLD, goal, 30, 1, timefoldSeeds));
      }
      Goal goal = Goal.of(Generated.write(scratch, "keeps", 100, 13));
      versus(table, "100 facilities, 100 keeps", goal, runs(TIMEFOLD, goal, 30, 1, timefoldSeeds));
    }

    private void versus(Table table, String name, Goal goal, Runs peer) {
      double ours = runs(LAYDOWN, goal, 1, 1, seeds).meanCost();
      table.row(
          name, number(ours, 0), number(peer.meanCost(), 0), number(ours / peer.meanCost(), 4));
    }

    void scale() throws IOException {
      Table table =
          new Table(
              "Large sites, two threads, one run",
              "Flows",
              "n",
              "Cost at 2 s",
              "Cost at 10 s",
              "Iterations a second",
              "Peak MB");
      for (String kind : List.of("dense", "sparse")) {
        for (int n : new int[] {500, 1000}) {
          Goal goal = Goal.of(Generated.write(scratch, kind, n, 1));
          Runs brief = runs(LAYDOWN, goal, 2, 2, 1);
          Runs longer = runs(LAYDOWN, goal, 10, 2, 1);
          table.row(
              kind,
              n,
              number(brief.meanCost(), 0),
              number(longer.meanCost(), 0),
              number(longer.of(Trial.Outcome::iterationsASecond)[0], 0),
              number(longer.megabytes(), 0));
        }
      }
    }
  }

  /** A file, and the cost at which a run on it may stop. */
  private record Goal(Path file, OptionalLong target) {
    static Goal of(Entry entry) {
      return new Goal(entry.file(), OptionalLong.of((long) entry.best()));
    }

    static Goal of(Path file) {
      return new Goal(file, OptionalLong.empty());
    }
  }
}
