package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.validation.Check;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.validation.SiteValidator;
import org.laydown.solver.api.Source;

/** The language's Xtext validator: it hands on what {@link Analysis} finds. */
public final class SiteChecks extends SiteValidator {
  /** Runs every check. Syntax errors are the resource's own, and are not repeated. */
  @Check
  public void checkSite(SiteFile model) {
    ParsedSite parsed = ParsedSite.of(model);
    URI uri = model.eResource().getURI();
    Path file = Path.of(uri.isFile() ? uri.toFileString() : "untitled.site");
    Set<String> reported = new HashSet<>();
    parsed.errors().forEach(error -> reported.add(error.message()));
    for (Diagnostic found : Analysis.of(parsed, file).site().diagnostics()) {
      Source at = found.source();
      if (found.severity() == Diagnostic.Severity.WARNING) {
        acceptWarning(found.message(), model, at.offset(), at.length(), found.code());
      } else if (!reported.contains(found.message())) {
        acceptError(found.message(), model, at.offset(), at.length(), found.code());
      }
    }
  }
}
