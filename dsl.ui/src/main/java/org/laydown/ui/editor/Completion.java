package org.laydown.ui.editor;

import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.Proposal;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.ui.plugin.Laydown;

/** One proposal. After a template is inserted, Tab visits its blanks. */
final class Completion
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int askedAt;
  private Point selection;

  Completion(Proposal proposal, int askedAt) {
    this.proposal = proposal;
    this.askedAt = askedAt;
    this.selection = new Point(proposal.offset() + proposal.text().length(), 0);
  }

  @Override
  public void apply(IDocument document) {
    insert(document, askedAt);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int keys, int caret) {
    IDocument document = viewer.getDocument();
    insert(document, caret);
    if (proposal.blanks().isEmpty()) {
      return;
    }
    try {
      LinkedModeModel model = new LinkedModeModel();
      int order = 0;
      for (Proposal.Blank blank : proposal.blanks()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        int offset = proposal.offset() + blank.offset();
        group.addPosition(new LinkedPosition(document, offset, blank.length(), order++));
        model.addGroup(group);
      }
      model.forceInstall();
      LinkedModeUI blanks = new EditorLinkedModeUI(model, viewer);
      blanks.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
      blanks.enter();
      selection =
          new Point(blanks.getSelectedRegion().getOffset(), blanks.getSelectedRegion().getLength());
    } catch (BadLocationException e) {
      Laydown.log("Cannot visit the blanks of " + proposal.label(), e);
    }
  }

  /** Whether it still fits, now that more or less is typed than when the list opened. */
  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    try {
      if (caret == askedAt) {
        return true;
      }
      String typed = plain(document.get(proposal.offset(), caret - proposal.offset()));
      return plain(proposal.text()).startsWith(typed) || plain(proposal.label()).startsWith(typed);
    } catch (BadLocationException caretBeforeIt) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return proposal.category() == Category.TEMPLATE ? proposal.text() : null;
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return ListLabels.label(proposal.label(), proposal.detail());
  }

  @Override
  public Image getImage() {
    return ListLabels.image(proposal.category());
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}

  private void insert(IDocument document, int caret) {
    try {
      document.replace(proposal.offset(), proposal.length() + caret - askedAt, proposal.text());
    } catch (BadLocationException e) {
      Laydown.log("Cannot insert " + proposal.label(), e);
    }
  }

  private static String plain(String text) {
    return text.replace("\"", "").toLowerCase(Locale.ROOT);
  }
}
