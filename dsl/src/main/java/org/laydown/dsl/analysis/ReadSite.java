package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Source;

/** A site, as the facade hands it out. It holds nothing of the parser's. */
record ReadSite(
    List<Diagnostic> diagnostics,
    Optional<Problem> problem,
    Settings settings,
    List<Path> tableFiles,
    Optional<Problem> ground)
    implements Site {
  /** A file that could not be read at all. */
  static Site refused(Code code, String message, Source source) {
    return new ReadSite(
        List.of(Diagnostic.error(code.id(), message, source)),
        Optional.empty(),
        Settings.DEFAULTS,
        List.of(),
        Optional.empty());
  }
}
