package org.laydown.ui.references;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.plugin.Laydown;

/** The uses that a search found. Its adapters let Eclipse mark them and follow later edits. */
public final class References extends AbstractTextSearchResult
    implements IEditorMatchAdapter, IFileMatchAdapter {
  final IEditorInput input;
  final String editorId;
  private final ISearchQuery query;
  private final String name;

  References(ISearchQuery query, IEditorInput input, String editorId, String name) {
    this.query = query;
    this.input = input;
    this.editorId = editorId;
    this.name = name;
  }

  @Override
  public String getLabel() {
    int count = getMatchCount();
    return name + ": " + count + (count == 1 ? " place in " : " places in ") + input.getName();
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Laydown.icon("site");
  }

  @Override
  public ISearchQuery getQuery() {
    return query;
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return this;
  }

  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return this;
  }

  @Override
  public boolean isShownInEditor(Match match, IEditorPart editor) {
    return input.equals(editor.getEditorInput());
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
    return matchesIf(input.equals(editor.getEditorInput()));
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
    return matchesIf(file.equals(ResourceUtil.getFile(input)));
  }

  @Override
  public @Nullable IFile getFile(Object element) {
    return ResourceUtil.getFile(input);
  }

  private Match[] matchesIf(boolean ours) {
    return Arrays.stream(ours ? getElements() : new Object[0])
        .flatMap(use -> Arrays.stream(getMatches(use)))
        .toArray(Match[]::new);
  }
}
