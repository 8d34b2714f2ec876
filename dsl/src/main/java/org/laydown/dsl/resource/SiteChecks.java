package org.laydown.dsl.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.SyntaxError;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.validation.SiteValidator;

/** The language's Xtext validator. It analyses the text that saving the model would write. */
public final class SiteChecks extends SiteValidator {
  /** The findings on one model, made once for each run of validation. */
  private record Findings(EObject root, Map<EObject, List<FeatureBasedDiagnostic>> byObject) {}

  /** Reports what is wrong with an object. Syntax errors are the resource's, and not repeated. */
  @Check
  public void check(EObject object) {
    if (!(EcoreUtil.getRootContainer(object) instanceof SiteFile root)) {
      return;
    }
    Map<Object, Object> context = getContext() == null ? new HashMap<>() : getContext();
    Findings findings =
        context.get(Findings.class) instanceof Findings known && known.root.equals(root)
            ? known
            : new Findings(
                root,
                analyse(root)
                    .collect(Collectors.groupingBy(FeatureBasedDiagnostic::getSourceEObject)));
    context.put(Findings.class, findings);
    findings.byObject.getOrDefault(object, List.of()).forEach(getChain()::add);
  }

  private static Stream<FeatureBasedDiagnostic> analyse(SiteFile root) {
    try {
      Printout printout = Printer.print(root);
      ParsedSite parsed = printout.parse();
      Set<String> syntax =
          parsed.errors().stream().map(SyntaxError::message).collect(Collectors.toSet());
      return Analysis.of(parsed, SiteResource.file(root.eResource())).site().diagnostics().stream()
          .filter(found -> !syntax.contains(found.message()))
          .map(found -> Finding.of(found, printout, parsed));
    } catch (UnwritableException e) {
      return Stream.of(
          new FeatureBasedDiagnostic(
              Diagnostic.ERROR,
              e.getMessage(),
              e.object(),
              null,
              -1,
              CheckType.FAST,
              UnwritableException.CODE));
    }
  }
}
