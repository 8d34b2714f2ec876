package org.laydown.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.api.Term;

/** The figures behind a {@link org.laydown.solver.api.Result}, which can then grow freely. */
public record Outcome(
    Status status,
    Solution best,
    List<Solution> alternatives,
    Supplier<Optional<Solution>> withoutMoves,
    OptionalDouble lowerBound,
    List<Term> conflict,
    StopReason stopReason,
    long iterations,
    double seconds,
    List<Improvement> convergence,
    Journal journal) {
  public Outcome {
    withoutMoves = new Once<>(withoutMoves);
  }
}
