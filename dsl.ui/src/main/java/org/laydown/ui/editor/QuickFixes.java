package org.laydown.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;

/** Offers the fixes of the problems on the caret's line, those under the caret first. */
final class QuickFixes implements IQuickAssistProcessor {
  private final SiteEditor editor;

  /** The fixes that were found for the last Ctrl+1. */
  private List<Fix> found = List.of();

  private QuickFixes(SiteEditor editor) {
    this.editor = editor;
  }

  /** Eclipse asks for fixes on the UI thread, so this assistant finds them before it opens. */
  static IQuickAssistAssistant assistant(SiteEditor editor) {
    QuickFixes processor = new QuickFixes(editor);
    QuickAssistAssistant assistant =
        new QuickAssistAssistant() {
          @Override
          public @Nullable String showPossibleQuickAssists() {
            processor.find(() -> super.showPossibleQuickAssists());
            return null;
          }
        };
    assistant.setQuickAssistProcessor(processor);
    return assistant;
  }

  private void find(Runnable show) {
    ITextSelection caret = editor.selection();
    int offset = caret.getOffset();
    int line = caret.getStartLine() + 1;
    editor.analyse(
        text -> fixes(text, offset, line).toList(),
        (text, fixes) -> {
          if (editor.selection().getOffset() == offset) {
            found = fixes;
            show.run();
          }
        });
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    String text = editor.document().get();
    return found.stream()
        .filter(fix -> fix.text().equals(text))
        .toArray(ICompletionProposal[]::new);
  }

  private Stream<Fix> fixes(SiteDocument text, int offset, int line) {
    return text.site().diagnostics().stream()
        .filter(
            problem ->
                places(problem)
                    .anyMatch(place -> place.line() == line || OutlinePage.holds(place, offset)))
        .sorted(Comparator.comparing(problem -> !OutlinePage.holds(problem.source(), offset)))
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
