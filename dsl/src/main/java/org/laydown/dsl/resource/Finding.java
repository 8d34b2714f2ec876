package org.laydown.dsl.resource;

import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic.Severity;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.TableSource;

/** A diagnostic on the object and feature at fault, which also knows its place in the text. */
final class Finding extends FeatureBasedDiagnostic {
  private final Span span;
  private final Lines lines;

  private Finding(
      org.laydown.dsl.api.Diagnostic found,
      EObject object,
      @Nullable EStructuralFeature feature,
      int index,
      Lines lines) {
    super(
        found.severity() == Severity.WARNING ? WARNING : ERROR,
        found.message(),
        object,
        feature,
        index,
        CheckType.FAST,
        found.code());
    span = new Span(found.source().offset(), found.source().length());
    this.lines = lines;
  }

  /** A whole statement is at fault itself. Any other whole object is the value of a feature. */
  static Finding of(org.laydown.dsl.api.Diagnostic found, Printout printout, ParsedSite parsed) {
    Span span = new Span(found.source().offset(), found.source().length());
    EObject object = printout.around(span);
    EObject container = object.eContainer();
    if (!printout.span(object).equals(span) || object instanceof TableSource) {
      return new Finding(
          found, object, attributeAt(span, object, parsed.scan()), -1, parsed.lines());
    } else if (container == null || object instanceof Statement) {
      return new Finding(found, object, null, -1, parsed.lines());
    }
    EReference feature = object.eContainmentFeature();
    int index = container.eGet(feature) instanceof List<?> list ? list.indexOf(object) : -1;
    return new Finding(found, container, feature, index, parsed.lines());
  }

  private static @Nullable EStructuralFeature attributeAt(Span span, EObject object, Scan scan) {
    for (int i = 0; i < scan.tokens().size(); i++) {
      Token token = scan.tokens().get(i);
      if (token.end() > span.offset()) {
        EAttribute attribute =
            token.end() >= span.end() ? Original.attribute(scan.choice(i)) : null;
        return object.eClass().getEAllAttributes().contains(attribute) ? attribute : null;
      }
    }
    return null;
  }

  /** Turns a finding into an issue at its own place, which may be one cell of a table. */
  static final class Converter extends DiagnosticConverterImpl {
    @Override
    protected IssueLocation getLocationData(Diagnostic diagnostic) {
      if (!(diagnostic instanceof Finding finding)) {
        return super.getLocationData(diagnostic);
      }
      IssueLocation place = new IssueLocation();
      place.offset = finding.span.offset();
      place.length = finding.span.length();
      place.lineNumber = finding.lines.line(finding.span.offset());
      place.column = finding.lines.column(finding.span.offset());
      place.lineNumberEnd = finding.lines.line(finding.span.end());
      place.columnEnd = finding.lines.column(finding.span.end());
      return place;
    }
  }
}
