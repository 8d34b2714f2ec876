package org.laydown.ui.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.QuickFix;
import org.laydown.ui.plugin.Laydown;

/**
 * A quick fix, as the editor and the Problems view offer it.
 *
 * @param text the text that it was worked out for. It is not applied to any other
 * @param target opens the editor, if need be
 */
record Fix(QuickFix fix, String text, Supplier<Optional<SiteEditor>> target)
    implements ICompletionProposal, IMarkerResolution2 {

  @Override
  public void apply(IDocument document) {
    make();
  }

  @Override
  public void run(IMarker marker) {
    make();
  }

  @Override
  public String getLabel() {
    return fix.title();
  }

  @Override
  public String getDisplayString() {
    return fix.title();
  }

  @Override
  public String getDescription() {
    return fix.title();
  }

  @Override
  public Image getImage() {
    return Laydown.image("editor/fix");
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  private void make() {
    target.get().ifPresent(editor -> editor.apply(text, fix.edits()));
  }
}
