package org.laydown.ui.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.api.Site;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.editor.SiteEditors;

/** Finds the editors of site files. For the UI thread only. */
public final class OpenSites {
  private OpenSites() {}

  /** An editor that is open on the file, in any window. */
  public static Optional<SiteEditor> editor(Path file) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(SiteEditor.class::isInstance)
        .map(SiteEditor.class::cast)
        .filter(editor -> editor.file().equals(file))
        .findFirst();
  }

  /** Opens the file's editor, or says above the plan why it cannot. */
  public static Optional<SiteEditor> open(IWorkbenchPage page, Path file) {
    String why = "it is gone";
    try {
      if (editor(file).isPresent() || Files.exists(file)) {
        return Optional.of(SiteEditors.open(page, file));
      }
    } catch (PartInitException e) {
      why = e.getMessage();
    }
    ResultViews.present(Notice.error("Cannot open " + file + ": " + why + ".", file));
    return Optional.empty();
  }

  /** Selects a place in the file's text. */
  public static void reveal(IWorkbenchPage page, Path file, Source source) {
    open(page, file).ifPresent(editor -> reveal(editor, source));
  }

  /** Selects a term of a site, wherever the edits since then have moved it. */
  public static void reveal(IWorkbenchPage page, Input input, Source source) {
    open(page, input.file()).ifPresent(editor -> reveal(editor, moved(input, source, editor)));
  }

  private static Source moved(Input input, Source source, SiteEditor editor) {
    Set<String> names =
        input.problem().terms().stream()
            .filter(term -> term.source().equals(source))
            .map(Term::name)
            .collect(Collectors.toSet());
    return editor.site().flatMap(Site::problem).stream()
        .flatMap(problem -> problem.terms().stream())
        .filter(term -> names.contains(term.name()))
        .map(Term::source)
        .min(Comparator.comparingInt(now -> Math.abs(now.offset() - source.offset())))
        .orElse(source);
  }

  private static void reveal(SiteEditor editor, Source source) {
    int end = editor.document().getLength();
    int offset = Math.min(source.offset(), end);
    editor.selectAndReveal(offset, Math.min(source.length(), end - offset));
  }
}
