package org.laydown.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.compare.Contest;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.RandomSites;

/** A user's algorithm, which the service loader finds. */
public class AddedAlgorithmTest {
  /** The example of docs/own-algorithm.md. */
  public static final class Threshold implements Algorithm {
    private static final Parameter SLACK =
        new Parameter("slack", "The largest rise that it accepts", 10, 0, 1e9, false);

    @Override
    public String name() {
      return "threshold";
    }

    @Override
    public String description() {
      return "Makes any random move that is not much worse.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(SLACK);
    }

    @Override
    public void run(Search search) {
      WorkingLayout layout = search.newLayout();
      while (search.nextIteration()) {
        int facility = search.random().nextInt(search.problem().facilities().size());
        int[] candidates = search.candidates(facility);
        int placement = candidates[search.random().nextInt(candidates.length)];
        if (layout.price(facility, placement) <= search.parameter(SLACK)) {
          layout.move(facility, placement);
          search.offer(layout);
        }
      }
    }
  }

  @Test
  void isListedCheckedAndRun(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Algorithm.class.getName()), Threshold.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      assertThat(Contest.standardAlgorithms()).endsWith("threshold");
      Settings settings = Settings.DEFAULTS.withAlgorithm("threshold").withIterations(20_000);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Solver.check(settings.withParameter("slack", -1)))
          .withMessageContaining("slack cannot be -1");
      Problem site = RandomSites.plain(1, 5, 6);
      assertThat(Solver.solve(site, settings.withParameter("slack", 500)).score().cost())
          .isEqualTo(Enumeration.best(site).cost());
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
