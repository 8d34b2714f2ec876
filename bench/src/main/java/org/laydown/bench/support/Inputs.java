package org.laydown.bench.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Problem;

/** The examples, and the QAPLIB instances with their best-known values. */
public final class Inputs {
  public static final String INDEX = "best-known.tsv";

  public record BestKnown(String name, Problem problem, double bestKnown) {}

  private final Path folder;
  private final List<String[]> rows;

  public Inputs(Path folder) throws IOException {
    this.folder = folder;
    rows =
        Files.readAllLines(folder.resolve(INDEX)).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .toList();
  }

  public Problem example(String name) {
    return read(exampleFile(name));
  }

  /** An example whose text has been changed. */
  public Problem edited(String name, UnaryOperator<String> change) {
    Path file = exampleFile(name);
    try {
      return problem(Sites.parse(change.apply(Files.readString(file)), file), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path exampleFile(String name) {
    return Path.of("examples", name + ".site");
  }

  public Problem instance(String name) {
    return read(folder.resolve(name + ".dat"));
  }

  /** The instances of a named set, the smallest first. */
  public List<BestKnown> set(String name) {
    return rows.stream()
        .filter(row -> List.of(row[4].split(",")).contains(name))
        .map(row -> new BestKnown(row[0], instance(row[0]), Double.parseDouble(row[2])))
        .sorted(Comparator.comparingInt(instance -> instance.problem().facilities().size()))
        .toList();
  }

  private static Problem read(Path file) {
    return problem(Sites.read(file), file);
  }

  private static Problem problem(Site site, Path file) {
    return site.problem()
        .orElseThrow(() -> new IllegalStateException(file + ": " + site.diagnostics()));
  }
}
