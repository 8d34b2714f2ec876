package org.laydown.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;

/** Makes a name a link to its declaration while Ctrl is held. It never waits for an analysis. */
final class Links implements IHyperlinkDetector {
  private final SiteEditor editor;

  Links(SiteEditor editor) {
    this.editor = editor;
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion at, boolean many) {
    return editor
        .live()
        .flatMap(LiveSite::fresh)
        .flatMap(analysis -> link(analysis.text(), at.getOffset()))
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }

  private Optional<Link> link(SiteDocument text, int offset) {
    return text.nameAt(offset).map(name -> new Link(editor, text, name));
  }

  private record Link(SiteEditor editor, SiteDocument text, Source name) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(name.offset(), name.length());
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.openDeclaration(text, name.offset());
    }
  }
}
