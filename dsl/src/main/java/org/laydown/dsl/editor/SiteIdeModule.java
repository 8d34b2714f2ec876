package org.laydown.dsl.editor;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IProposalConflictHelper;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.xbase.lib.Pair;

/** The few Xtext components that content assist needs. */
final class SiteIdeModule extends AbstractModule {
  @Override
  protected void configure() {
    // Names come from the symbol table, and a proposal replaces whole tokens.
    bind(IScopeProvider.class).toInstance((context, reference) -> IScope.NULLSCOPE);
    bind(IProposalConflictHelper.class).to(IProposalConflictHelper.NullHelper.class);
    bind(IdeContentProposalAcceptor.class).to(Acceptor.class);
  }

  /** Xtext's own acceptor stops at a hundred, and sorts 10 before 2. */
  static final class Acceptor extends IdeContentProposalAcceptor {
    @Override
    public boolean canAcceptMoreProposals() {
      return true;
    }

    @Override
    public int compare(Pair<Integer, ContentAssistEntry> a, Pair<Integer, ContentAssistEntry> b) {
      String left = a.getValue().getProposal();
      String right = b.getValue().getProposal();
      int order = b.getKey().compareTo(a.getKey());
      order = order != 0 ? order : stem(left).compareToIgnoreCase(stem(right));
      order = order != 0 ? order : Integer.compare(left.length(), right.length());
      return order != 0 ? order : left.compareTo(right);
    }

    /** A name without the number at its end. */
    private static String stem(String name) {
      int end = name.length();
      while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
        end--;
      }
      return name.substring(0, end);
    }
  }
}
