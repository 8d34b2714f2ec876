package org.laydown.dsl.semantics.diagnostics;

import java.util.List;
import org.laydown.dsl.api.Diagnostic;

/** A diagnostic and the ways to mend it, the likeliest first. */
public record Issue(Diagnostic diagnostic, List<Fix> fixes) {
  public Issue {
    fixes = List.copyOf(fixes);
  }
}
