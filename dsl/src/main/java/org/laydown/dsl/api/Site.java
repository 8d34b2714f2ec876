package org.laydown.dsl.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;

/** A file that has been read and checked. Get one from {@link Sites}. Safe to share. */
public interface Site {
  /** The errors and warnings, in the order of the text. */
  List<Diagnostic> diagnostics();

  /**
   * The problem, at the estimate that the {@code solver} block names, or else the middle one. It is
   * empty if an error leaves the text without a meaning. An error that only proves infeasibility
   * keeps it where it can be built, so that the least-broken layout can be shown.
   */
  Optional<Problem> problem();

  /** The problem at one bound of its uncertain data. */
  default Optional<Problem> problem(Estimate estimate) {
    return problem().map(problem -> problem.at(estimate));
  }

  /** What the {@code solver} block sets. */
  Settings settings();

  /**
   * The table files and drawings that the text names, whether or not they exist, as absolute paths.
   */
  List<Path> tableFiles();
}
