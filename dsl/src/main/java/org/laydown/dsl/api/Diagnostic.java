package org.laydown.dsl.api;

import java.util.List;
import org.laydown.solver.api.Source;

/**
 * Something that is wrong with a site, or likely to be.
 *
 * @param code names the check, such as {@code unknown-name}
 * @param message for users: the cause, then what to try
 * @param source where in the text; for a fault in a table file, where that file is named
 * @param related other places that have a part in it
 * @param provesInfeasible whether it is an error that shows that no layout meets the hard
 *     constraints, as opposed to a fault in the text
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    Source source,
    List<Related> related,
    boolean provesInfeasible) {
  /** Copies the list. */
  public Diagnostic {
    related = List.copyOf(related);
  }

  /** An error in the text, with no related places. */
  public static Diagnostic error(String code, String message, Source source) {
    return new Diagnostic(Severity.ERROR, code, message, source, List.of(), false);
  }

  /** How much a diagnostic matters. */
  public enum Severity {
    /** The site cannot be solved as it stands. */
    ERROR,
    /** A likely slip. The site can still be solved. */
    WARNING
  }

  /** Another place in the same text, and its part in the matter. */
  public record Related(Source source, String message) {}
}
