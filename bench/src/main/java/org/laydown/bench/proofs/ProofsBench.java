package org.laydown.bench.proofs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.laydown.bench.support.Inputs;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Status;

/** Prints the figures of docs/proofs.md, on two threads. */
public final class ProofsBench {
  private static final Settings AUTO = Settings.DEFAULTS.withThreads(2);
  private static final Settings EXACT = AUTO.withAlgorithm("exact");
  private static final Duration LONGEST_PROOF = Duration.ofMinutes(10);
  private static final Duration RISING = Duration.ofSeconds(10);
  private static final List<String> TOO_LARGE = List.of("nug30", "kra30a", "tai35b");

  private ProofsBench() {}

  /** Takes the folder of QAPLIB instances, and then the parts to run or the instances to prove. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0 || !Files.isRegularFile(Path.of(arguments[0], Inputs.INDEX))) {
      System.err.println("Usage: bench/run proofs FOLDER [site|small|deep|rising|INSTANCE]...");
      System.err.println("FOLDER holds QAPLIB's .dat files and " + Inputs.INDEX + ".");
      System.exit(2);
    }
    Inputs inputs = new Inputs(Path.of(arguments[0]));
    List<String> parts =
        arguments.length > 1
            ? Arrays.stream(arguments).skip(1).toList()
            : List.of("site", "small", "deep", "rising");
    if (!parts.equals(List.of("rising"))) {
      proofs(inputs, parts);
    }
    if (parts.contains("rising")) {
      rising(inputs);
    }
  }

  private static void proofs(Inputs inputs, List<String> parts) {
    Table table = new Table("Proofs", "Site", "Status", "Cost", "Lower bound", "Seconds");
    for (String part : parts) {
      switch (part) {
        case "site" -> {
          row(table, "building-site, `auto`", Solver.solve(inputs.example("building-site"), AUTO));
          prove(table, "building-site", inputs.example("building-site"));
        }
        case "small" -> {
          for (int i = 1; i <= 5; i++) {
            prove(table, "paper-" + i, inputs.example("paper-" + i));
          }
          inputs.set("exact").forEach(known -> prove(table, known));
        }
        case "deep" -> inputs.set("deep").forEach(known -> prove(table, known));
        case "rising" -> {}
        default -> prove(table, part, inputs.instance(part));
      }
    }
  }

  private static void prove(Table table, Inputs.BestKnown known) {
    Result result = prove(table, known.name(), known.problem());
    if (result.lowerBound().orElseThrow() > known.bestKnown()) {
      throw new IllegalStateException(known.name() + " has a layout below its lower bound.");
    }
  }

  private static Result prove(Table table, String name, Problem problem) {
    Result result = Solver.solve(problem, EXACT.withTime(LONGEST_PROOF));
    row(table, name, result);
    return result;
  }

  private static void row(Table table, String name, Result result) {
    table.row(
        name,
        result.status().name().toLowerCase(Locale.ROOT),
        Table.number(result.score().cost(), 0),
        result.status() == Status.OPTIMAL
            ? ""
            : Table.number(result.lowerBound().orElse(Double.NaN), 0),
        Table.number(result.seconds(), 2));
  }

  private static void rising(Inputs inputs) {
    Table table =
        new Table("The bound's gap to the best layout", "Site", "At first", "1 s", "10 s");
    for (String name : TOO_LARGE) {
      Bounds bounds = new Bounds();
      Result result = Solver.solve(inputs.instance(name), EXACT.withTime(RISING), bounds);
      List<Object> cells = new ArrayList<>(List.of(name));
      double cost = result.score().cost();
      double first =
          Solver.solve(inputs.instance(name), EXACT.withIterations(1)).lowerBound().orElseThrow();
      double second =
          bounds.bySeconds.headMap(1.0, true).values().stream().reduce(first, Math::max);
      for (double bound : List.of(first, second, result.lowerBound().orElseThrow())) {
        cells.add(Table.number(100 * (cost - bound) / cost, 1) + "%");
      }
      table.row(cells.toArray());
    }
  }

  private static final class Bounds implements SearchListener {
    private final NavigableMap<Double, Double> bySeconds = new TreeMap<>();
    private double bound = Double.NEGATIVE_INFINITY;

    @Override
    public void lowerBound(double cost) {
      bound = cost;
    }

    @Override
    public void progress(Progress progress) {
      bySeconds.put(progress.seconds(), bound);
    }
  }
}
