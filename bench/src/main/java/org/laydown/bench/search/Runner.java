package org.laydown.bench.search;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.laydown.bench.instances.Instance;
import org.laydown.bench.timefold.TimefoldMain;

/**
 * Runs trials as fresh processes, and scores each layout anew. Peak memory is read on Linux only.
 */
final class Runner {
  private static final long MEMORY_POLL_MILLIS = 50;

  private record Claim(long cost, double secondsToBest, double iterationsASecond, int[] at) {}

  private final Path scratch;
  private final Map<Path, Instance> instances = new ConcurrentHashMap<>();

  /** Compiles rots.c, and has the command built. */
  Runner(Path scratch) throws IOException, InterruptedException {
    this.scratch = scratch;
    String rots = scratch.resolve("rots").toString();
    execute(List.of("gcc", "-O3", "-march=native", "bench/src/main/c/rots.c", "-o", rots));
    execute(List.of("./laydown", "--version"));
  }

  /** The outcomes in the trials' order, with up to so many running at once. */
  List<Trial.Outcome> run(List<Trial> trials, int jobs) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Trial.Outcome> outcomes = new ArrayList<>();
      List<Callable<Trial.Outcome>> tasks =
          trials.stream().<Callable<Trial.Outcome>>map(trial -> () -> run(trial)).toList();
      for (Future<Trial.Outcome> outcome : pool.invokeAll(tasks)) {
        outcomes.add(outcome.get());
      }
      return outcomes;
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      pool.shutdown();
    }
  }

  private Trial.Outcome run(Trial trial) throws IOException, InterruptedException {
    Output output = execute(command(trial));
    Instance instance = instances.computeIfAbsent(trial.file(), Instance::of);
    Claim claim =
        trial.contender() == Trial.Contender.LAYDOWN ? json(output.text()) : line(output.text());
    Instance.Totals totals = instance.score(claim.at());
    if (totals.cost() != claim.cost()) {
      throw new IllegalStateException(trial + " claims " + claim.cost() + " and has " + totals);
    }
    return new Trial.Outcome(
        totals.hard() == 0 ? (double) totals.cost() : Double.POSITIVE_INFINITY,
        claim.secondsToBest(),
        claim.iterationsASecond(),
        output.megabytes());
  }

  private List<String> command(Trial trial) {
    List<String> words = new ArrayList<>();
    String seed = Integer.toString(trial.seed());
    if (trial.contender() == Trial.Contender.LAYDOWN) {
      words.addAll(List.of("./laydown", "solve", trial.file().toString(), "--format", "json"));
      words.addAll(List.of("--time", Math.round(1000 * trial.seconds()) + "ms", "--seed", seed));
      words.addAll(List.of("--threads", Integer.toString(trial.threads())));
      trial.target().ifPresent(target -> words.add("--target=" + target));
      return words;
    }
    if (trial.contender() == Trial.Contender.ROTS) {
      words.add(scratch.resolve("rots").toString());
    } else {
      words.addAll(List.of("java", "-XX:+UseParallelGC", "-cp"));
      words.addAll(List.of(System.getProperty("java.class.path"), TimefoldMain.class.getName()));
    }
    words.addAll(List.of(trial.file().toString(), Double.toString(trial.seconds()), seed));
    trial.target().ifPresent(target -> words.add(Long.toString(target)));
    return words;
  }

  private static Claim json(String text) {
    JsonObject result = JsonParser.parseString(text).getAsJsonObject();
    JsonObject layout = result.getAsJsonObject("layout");
    return new Claim(
        result.get("cost").getAsLong(),
        result.get("secondsToBest").getAsDouble(),
        result.get("iterations").getAsDouble() / result.get("seconds").getAsDouble(),
        IntStream.rangeClosed(1, layout.size())
            .map(f -> layout.get(Integer.toString(f)).getAsInt() - 1)
            .toArray());
  }

  /** The peers print: cost, seconds to it, iterations, seconds in all, layout. */
  private static Claim line(String text) {
    String[] words = text.strip().split(" ", -1);
    return new Claim(
        Long.parseLong(words[0]),
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]) / Double.parseDouble(words[3]),
        Arrays.stream(words).skip(4).mapToInt(Integer::parseInt).toArray());
  }

  private record Output(String text, double megabytes) {}

  private Output execute(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", null);
    Path err = Files.createTempFile(scratch, "err", null);
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    double megabytes = Double.NaN;
    while (!process.waitFor(MEMORY_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      megabytes = peakMegabytes(process, megabytes);
    }
    // Status 1 is a result too: no feasible layout was found.
    if (process.exitValue() > 1 || (process.exitValue() == 1 && Files.size(out) == 0)) {
      throw new IOException(command.get(0) + " failed: " + Files.readString(err));
    }
    Output output = new Output(Files.readString(out), megabytes);
    Files.delete(out);
    Files.delete(err);
    return output;
  }

  private static double peakMegabytes(Process process, double known) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findAny()
          .orElse(known);
    } catch (IOException | UncheckedIOException e) {
      return known;
    }
  }
}
