package org.laydown.cli.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Search;

/** A user's algorithm that fails on request, or else says on standard output that it runs. */
public final class Probe implements Algorithm {
  private static final Parameter FAULT =
      new Parameter("fault", "1 throws, 2 runs out of heap.", 0, 0, 2, true);

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public String description() {
    return "Searches nothing.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(FAULT);
  }

  @Override
  public void run(Search search) {
    if (search.parameter(FAULT) == 1) {
      throw new IllegalStateException("asked\nto fail");
    }
    if (search.parameter(FAULT) == 2) {
      throw new OutOfMemoryError("Java heap space");
    }
    System.out.println("probing");
    while (search.nextIteration()) {
      Thread.onSpinWait();
    }
  }

  /** A folder for the class path that declares this algorithm. */
  public static Path declaredIn(Path folder) throws IOException {
    Samples.write(folder, "META-INF/services/" + Algorithm.class.getName(), Probe.class.getName());
    return folder;
  }
}
