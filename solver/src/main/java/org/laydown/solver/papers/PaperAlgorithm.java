package org.laydown.solver.papers;

import java.util.List;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Search;

/** An algorithm whose loop works in a {@link Lab}, and need not ask whether to stop. */
abstract class PaperAlgorithm implements Algorithm {
  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  PaperAlgorithm(String name, String description, Parameter... parameters) {
    this.name = name;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  /** The paper's method, once from start to end. It is called again for as long as time remains. */
  abstract void attempt(Lab lab);

  @Override
  public final void run(Search search) {
    Lab lab = new Lab(search);
    try {
      while (true) {
        lab.beginAttempt();
        attempt(lab);
      }
    } catch (Lab.Stopped stopped) {
      lab.offer();
    }
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
