package org.laydown.solver.papers;

import java.util.List;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Search;

/** An algorithm whose loop works in a {@link SearchContext}, and need not ask whether to stop. */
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
  abstract void attempt(SearchContext context);

  @Override
  public final void run(Search search) {
    SearchContext context = new SearchContext(search);
    try {
      while (true) {
        context.beginAttempt();
        attempt(context);
      }
    } catch (SearchContext.Stopped stopped) {
      context.offer();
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
