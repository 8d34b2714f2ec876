package org.laydown.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.Hover;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.dsl.statements.contract.Category;

/**
 * Describes what is under the pointer, or for F2 at the caret: first its problems, then the name,
 * cell or keyword.
 */
final class Hovers
    implements ITextHover,
        ITextHoverExtension,
        ITextHoverExtension2,
        IInformationProvider,
        IInformationProviderExtension {
  /** Begins a line that is shown in bold. No site can hold this character. */
  private static final char BOLD = '\0';

  /** In characters. */
  private static final int WIDTH = 80;

  private final SiteEditor editor;

  Hovers(SiteEditor editor) {
    this.editor = editor;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return editor
        .live()
        .flatMap(live -> live.highlights().at(offset))
        .filter(token -> token.category() != Category.NUMBER)
        .map(token -> new Region(token.offset(), token.length()))
        .orElse(new Region(offset, 1));
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    // F2 asks on the UI thread, which must not wait for the text to be checked.
    boolean mayWait = Display.getCurrent() == null;
    return editor
        .live()
        .flatMap(live -> mayWait ? Optional.of(live.current()) : live.fresh().map(Analysis::text))
        .map(text -> String.join("\n\n", paragraphs(text, region.getOffset())))
        .filter(text -> !text.isEmpty())
        .orElse(null);
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // the interface still demands it
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(parent, (String) null, new BoldLines()) {
          @Override
          public IInformationControlCreator getInformationPresenterControlCreator() {
            return Hovers::focusable;
          }
        };
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @Override
  public @Nullable String getInformation2(ITextViewer viewer, IRegion subject) {
    return getHoverInfo2(viewer, subject);
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // the interface still demands it
  public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
    return getHoverInfo2(viewer, subject);
  }

  /** A pop-up that stays until it is closed. */
  static IInformationControl focusable(Shell parent) {
    return new DefaultInformationControl(parent, (ToolBarManager) null, new BoldLines());
  }

  private static List<String> paragraphs(SiteDocument text, int offset) {
    List<String> paragraphs = new ArrayList<>();
    for (Diagnostic diagnostic : text.site().diagnostics()) {
      StringBuilder own = new StringBuilder(diagnostic.message());
      for (Diagnostic.Related related : diagnostic.related()) {
        own.append("\n    Line " + related.source().line() + ": " + related.message());
      }
      if (OutlinePage.holds(diagnostic.source(), offset)) {
        paragraphs.add(own.toString());
      } else {
        diagnostic.related().stream()
            .filter(related -> OutlinePage.holds(related.source(), offset))
            .forEach(related -> paragraphs.add(ProblemAnnotations.describe(diagnostic, related)));
      }
    }
    Optional<Hover> about = text.hover(offset);
    about.ifPresent(
        hover ->
            paragraphs.add(
                (BOLD + hover.title() + "\n" + String.join("\n", hover.lines())).stripTrailing()));
    return paragraphs;
  }

  /** Turns blanks into line breaks, since the pop-up cuts a long line off. */
  private static String wrapped(String line) {
    char[] text = line.toCharArray();
    for (int start = 0; text.length - start > WIDTH; ) {
      int blank = line.lastIndexOf(' ', start + WIDTH);
      blank = blank > start ? blank : line.indexOf(' ', start + WIDTH);
      if (blank < 0) {
        break;
      }
      text[blank] = '\n';
      start = blank + 1;
    }
    return new String(text);
  }

  /** Eclipse's own presenter reads HTML, and would swallow a label such as "<north>". */
  private static final class BoldLines
      implements DefaultInformationControl.IInformationPresenter,
          DefaultInformationControl.IInformationPresenterExtension {
    @Override
    public String updatePresentation(
        Drawable drawable, String info, TextPresentation styles, int width, int height) {
      StringBuilder text = new StringBuilder();
      for (String line : info.split("\n", -1)) {
        if (!text.isEmpty()) {
          text.append('\n');
        }
        if (line.indexOf(BOLD) == 0) {
          styles.addStyleRange(
              new StyleRange(text.length(), line.length() - 1, null, null, SWT.BOLD));
          text.append(wrapped(line.substring(1)));
        } else {
          text.append(wrapped(line));
        }
      }
      return text.toString();
    }

    @Override
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // the interface still demands it
    public String updatePresentation(
        Display display, String info, TextPresentation styles, int width, int height) {
      return updatePresentation((Drawable) display, info, styles, width, height);
    }
  }
}
