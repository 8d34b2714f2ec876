package org.laydown.ui.runs;

import java.nio.file.Path;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/**
 * A site as it was read.
 *
 * @param text what its editor held, or else the file
 */
public record Input(Path file, String text, Problem problem) {
  /** Whether a placement on this site is one on the other too. */
  public boolean sharesPlacements(Input other) {
    return problem.space() instanceof Space.Grid
        ? other.problem.space() instanceof Space.Grid
        : problem.space().equals(other.problem.space());
  }

  /** The file's name without its folder. */
  public String fileName() {
    return String.valueOf(file.getFileName());
  }
}
