package org.laydown.ui.references;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;

/** Finds the uses of one name in one version of a text. */
public final class ReferenceSearch implements ISearchQuery {
  /** How much of its line is shown on each side of a use. */
  private static final int CONTEXT = 60;

  private final SiteDocument text;
  private final Source name;
  private final References result;

  /** A search whose matches open in the editor with that id. */
  public ReferenceSearch(IEditorInput input, String editorId, SiteDocument text, Source name) {
    this.text = text;
    this.name = name;
    String written = text.text().substring(name.offset(), name.offset() + name.length());
    this.result = new References(this, input, editorId, written);
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    result.addMatches(
        text.references(name.offset()).stream()
            .map(source -> new Match(use(source), source.offset(), source.length()))
            .toArray(Match[]::new));
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return "Finding references";
  }

  /** It cannot be run again, since the text that it was made for may be gone. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }

  private Use use(Source source) {
    String all = text.text();
    int end = source.offset() + source.length();
    String before = all.substring(Math.max(0, source.offset() - CONTEXT), source.offset());
    String after = all.substring(end, Math.min(all.length(), end + CONTEXT));
    return new Use(
        source,
        before.replaceFirst("(?s).*\\R", "").replaceAll("\\s+", " ").stripLeading(),
        all.substring(source.offset(), end),
        after.replaceFirst("(?s)\\R.*", "").replaceAll("\\s+", " "));
  }
}
