package org.laydown.ui.editor;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;

/** Offers the fixes of the problems on the caret's line, those under the caret first. */
final class QuickFixes implements IQuickAssistProcessor {
  private final SiteEditor editor;

  QuickFixes(SiteEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    return editor.live().map(LiveSite::current).stream()
        .flatMap(this::fixes)
        .toArray(ICompletionProposal[]::new);
  }

  private Stream<Fix> fixes(SiteDocument text) {
    ITextSelection caret = editor.selection();
    return text.site().diagnostics().stream()
        .filter(
            problem ->
                places(problem)
                    .anyMatch(
                        place ->
                            place.line() == caret.getStartLine() + 1
                                || OutlinePage.holds(place, caret.getOffset())))
        .sorted(
            Comparator.comparing(
                problem -> !OutlinePage.holds(problem.source(), caret.getOffset())))
        .flatMap(problem -> text.fixes(problem).stream())
        .distinct()
        .map(fix -> new Fix(fix, text.text(), () -> Optional.of(editor)));
  }

  private static Stream<Source> places(Diagnostic problem) {
    return Stream.concat(
        Stream.of(problem.source()), problem.related().stream().map(Diagnostic.Related::source));
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false; // markers show their own light bulb
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
