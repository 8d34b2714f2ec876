package org.laydown.ui.runs;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.solver.score.PhasePart;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.editor.SiteEditors;

/**
 * Finds the editors of sites and tables. For the UI thread, except where a method says otherwise.
 */
public final class OpenSites {
  private OpenSites() {}

  private static Stream<IEditorPart> editors() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(Objects::nonNull);
  }

  /**
   * The editors with unsaved changes that a search would miss, each with its file. Those are all
   * but the site editors.
   */
  public static Map<IEditorPart, Path> unsaved() {
    Map<IEditorPart, Path> files = new LinkedHashMap<>();
    for (IEditorPart editor :
        editors().filter(open -> open.isDirty() && !(open instanceof SiteEditor)).toList()) {
      URI uri = editor.getEditorInput() instanceof IURIEditorInput input ? input.getURI() : null;
      if (uri != null && "file".equals(uri.getScheme())) {
        files.put(editor, URIUtil.toFile(uri).toPath());
      }
    }
    return files;
  }

  /** Whether two paths lead to one file, perhaps through a link. Any thread may call it. */
  public static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  /** The text in a site's editor, if one is open and could load the file. */
  public static Optional<String> text(Path file) {
    return editor(file).filter(SiteEditor::loaded).map(editor -> editor.document().get());
  }

  /** The site in a file's editor, if its present text has been checked and has a meaning. */
  static Optional<SiteVersion> version(Path file) {
    return editor(file)
        .flatMap(
            editor ->
                editor
                    .inputs()
                    .flatMap(
                        inputs ->
                            editor
                                .site()
                                .flatMap(Site::problem)
                                .map(problem -> new SiteVersion(inputs, problem))));
  }

  /** The text on disk, or an empty one if that cannot be read. Any thread may call it. */
  public static String savedText(Path file) {
    try {
      return TextFile.read(file).text();
    } catch (BadFileException e) {
      return "";
    }
  }

  /** An editor that is open on the file, in any window. */
  public static Optional<SiteEditor> editor(Path file) {
    return editors()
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
  public static void reveal(IWorkbenchPage page, SiteVersion site, Source source) {
    open(page, site.file()).ifPresent(editor -> reveal(editor, moved(site, source, editor)));
  }

  static Source moved(SiteVersion site, Source source, SiteEditor editor) {
    Set<String> names =
        rules(site.problem())
            .filter(rule -> rule.source().equals(source))
            .map(Rule::name)
            .collect(Collectors.toSet());
    String written = written(site.text(), source);
    String text = editor.document().get();
    // Terms can share a name, as the area fits do. Then the one that is written the same is meant.
    return editor.site().flatMap(Site::problem).stream()
        .flatMap(OpenSites::rules)
        .filter(rule -> names.contains(rule.name()))
        .map(Rule::source)
        .min(
            Comparator.comparing((Source now) -> !written(text, now).equals(written))
                .thenComparingInt(now -> Math.abs(now.offset() - source.offset())))
        .orElse(source);
  }

  private record Rule(String name, Source source) {}

  /** A problem's terms and, for a total over phases, each statement that has a part in it. */
  private static Stream<Rule> rules(Problem problem) {
    return problem.terms().stream()
        .flatMap(
            term ->
                Stream.concat(
                    Stream.of(new Rule(term.name(), term.source())),
                    PhasePart.of(term).stream().map(part -> new Rule(part.name(), part.source()))));
  }

  private static String written(String text, Source source) {
    int end = Math.min(source.offset() + source.length(), text.length());
    return text.substring(Math.min(source.offset(), end), end);
  }

  private static void reveal(SiteEditor editor, Source source) {
    int end = editor.document().getLength();
    int offset = Math.min(source.offset(), end);
    editor.selectAndReveal(offset, Math.min(source.length(), end - offset));
  }
}
