package org.laydown.bench.startup;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.laydown.bench.support.Table;

/** Times {@code ./laydown} from its start to its exit. The argument is the number of runs. */
public final class StartupBench {
  private final Table table =
      new Table("Whole-process time", "Command", "Median (s)", "Least (s)", "Most (s)");
  private final int runs;

  private StartupBench(int runs) {
    this.runs = runs;
  }

  public static void main(String[] arguments) throws IOException {
    StartupBench bench =
        new StartupBench(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 11);
    String site = "examples/paper-1.site";
    bench.row("`--version`", "", "--version");
    bench.row("`check` paper-1", "", "check", site);
    bench.row("`solve` paper-1", "", "solve", site);
    bench.row("`solve` paper-1, no shared classes", "-Xshare:off", "solve", site);
    for (int n : new int[] {12, 1000}) {
      Path instance = Files.createTempFile("startup", ".dat");
      try {
        Files.writeString(instance, instance(n));
        String command = n > 100 ? "check" : "solve";
        bench.row("`" + command + "` a random .dat, n = " + n, "", command, instance.toString());
      } finally {
        Files.delete(instance);
      }
    }
  }

  private void row(String label, String javaOptions, String... arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder("./laydown");
    command.command().addAll(Arrays.asList(arguments));
    command.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
    command.environment().put("JAVA_OPTS", javaOptions);
    seconds(command); // may build, and fills the disk cache
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      times[run] = seconds(command);
    }
    Arrays.sort(times);
    table.row(
        label,
        Table.number(Table.median(times), 2),
        Table.number(times[0], 2),
        Table.number(times[runs - 1], 2));
  }

  private static double seconds(ProcessBuilder command) throws IOException {
    long start = System.nanoTime();
    int status = command.start().onExit().join().exitValue();
    if (status != 0) {
      throw new IOException(command.command() + " exited with " + status);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static String instance(int n) {
    return new Random(1)
        .ints(2L * n * n, 0, 100)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" ", n + "\n", "\n"));
  }
}
