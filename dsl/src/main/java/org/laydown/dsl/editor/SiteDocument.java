package org.laydown.dsl.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.editor.drafting.Drafting;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.syntax.Scan;
import org.laydown.solver.api.Source;

/**
 * One version of a site's text, and every editor service on it. Make a new one after each change.
 *
 * <p>Any thread may call it. The text is parsed and checked once, when a service first needs that:
 * proposals, outline, folds and formatting need only the parse. An offset outside the text counts
 * as its nearer end.
 */
public final class SiteDocument {
  private final EditedText edited;

  private SiteDocument(String text, Path file) {
    edited = new EditedText(text, file);
  }

  /**
   * Takes a text, and does no work yet.
   *
   * @param file where it is or would be saved; table files are found relative to it
   */
  public static SiteDocument of(String text, Path file) {
    return new SiteDocument(text, file);
  }

  /**
   * The colours that the syntax alone gives to the part of a text between two offsets. It builds no
   * model, and is quick enough for each keystroke.
   */
  public static List<Highlight> syntaxHighlights(String text, int from, int to) {
    return call(() -> new Highlighter(Scan.of(text), null).between(from, to));
  }

  /** The text. */
  public String text() {
    return edited.text();
  }

  /** What can be drawn into the text and dragged in it, as one of its phases shows it. */
  public Drafting drafting(int phase) {
    return call(() -> new Drafting(edited.analysis(), phase));
  }

  /** The diagnostics and the problem. */
  public Site site() {
    return call(edited::site);
  }

  /** The colours of the whole text, with each name coloured by what it stands for. */
  public List<Highlight> highlights() {
    return call(
        () ->
            new Highlighter(edited.parsed().scan(), edited.symbols()).between(0, text().length()));
  }

  /** What may be typed at an offset, the likeliest first. */
  public List<Proposal> proposals(int offset) {
    return call(() -> ContentAssist.at(edited, within(offset)));
  }

  /** About the name, table cell or keyword at an offset. */
  public Optional<Hover> hover(int offset) {
    return call(() -> new Hovers(edited).at(within(offset)));
  }

  /** The name at an offset as it is written there, if it is a declared one. */
  public Optional<Source> nameAt(int offset) {
    return call(() -> new Navigation(edited).nameAt(within(offset)));
  }

  /** Where the name at an offset is declared. */
  public Optional<Source> definition(int offset) {
    return call(() -> new Navigation(edited).definition(within(offset)));
  }

  /** The file and row of the name at an offset, if a table declares it. */
  public Optional<NameOrigin> origin(int offset) {
    return call(() -> new Navigation(edited).origin(within(offset)));
  }

  /** The facility that is named at an offset, if it is one. */
  public Optional<String> facilityAt(int offset) {
    return call(() -> new Navigation(edited).facilityAt(within(offset)));
  }

  /** Where a facility is declared for the phase with this index, or else for any. */
  public Optional<Source> facility(String name, int phase) {
    return call(() -> new Navigation(edited).facility(name, phase));
  }

  /** Every place that has the name at an offset, its declaration too, in the order of the text. */
  public List<Source> references(int offset) {
    return call(() -> new Navigation(edited).references(within(offset)));
  }

  /**
   * Gives the thing that is named at an offset a new name.
   *
   * @param newName with or without quotes; they are added where it needs them
   */
  public Rename rename(int offset, String newName) {
    return call(() -> new Renaming(edited).rename(within(offset), newName));
  }

  /** The statements, with runs of the same kind gathered under one node. */
  public List<OutlineNode> outline() {
    return call(() -> new Outline(edited.parsed()).nodes());
  }

  /** In the order of their first lines, no two of which are the same. */
  public List<Fold> folds() {
    return call(() -> Folding.of(edited.parsed()));
  }

  /** The changes that format the text, in its order. Absent if it has syntax errors. */
  public Optional<List<Replacement>> format() {
    return call(() -> Formatter.edits(text()));
  }

  /** The ways to mend one of this text's diagnostics, the likeliest first. */
  public List<QuickFix> fixes(Diagnostic diagnostic) {
    return call(() -> new QuickFixes(edited).of(diagnostic));
  }

  private int within(int offset) {
    return Math.max(0, Math.min(offset, text().length()));
  }

  /** EMF finds its registries by the context class loader, which in OSGi is another bundle's. */
  private static <T> T call(Supplier<T> service) {
    Thread thread = Thread.currentThread();
    @Nullable ClassLoader callers = thread.getContextClassLoader();
    thread.setContextClassLoader(SiteDocument.class.getClassLoader());
    try {
      return service.get();
    } finally {
      thread.setContextClassLoader(callers);
    }
  }
}
