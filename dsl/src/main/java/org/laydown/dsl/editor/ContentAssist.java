package org.laydown.dsl.editor;

import com.google.common.base.Suppliers;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/**
 * Xtext's proposal provider for sites. The grammar elements that may come next are the
 * recognizer's, which agree with the parser on what is a keyword there.
 */
final class ContentAssist extends IdeContentProposalProvider {
  private static final Supplier<Injector> INJECTOR =
      Suppliers.memoize(() -> Guice.createInjector(new SiteIdeModule()));

  private final EditedText edited;
  private final Caret caret;
  private final Map<ContentAssistContext, Choice> choices = new LinkedHashMap<>();
  private final IdeContentProposalAcceptor acceptor;

  private ContentAssist(EditedText edited, Caret caret) {
    this.edited = edited;
    this.caret = caret;
    acceptor = INJECTOR.get().getInstance(IdeContentProposalAcceptor.class);
    acceptor.setCancelIndicator(CancelIndicator.NullImpl);
    INJECTOR.get().injectMembers(this);
  }

  static List<Proposal> at(EditedText edited, int offset) {
    Optional<TableBlock> table =
        edited.tableAt(offset - 1).filter(found -> offset < found.span().end());
    if (table.isPresent()) {
      return inTable(edited, table.get(), offset);
    }
    return Caret.at(edited.parsed().scan(), offset)
        .map(caret -> new ContentAssist(edited, caret).inStatement())
        .orElse(List.of());
  }

  private List<Proposal> inStatement() {
    Scan before = caret.before();
    Optional<String> indentation = caret.indentation();
    boolean opensBlock = before.endsInBlock() && before.endsComplete() && caret.back(1).equals("{");
    boolean mayBegin =
        opensBlock
            || (indentation.isPresent()
                && (before.endsComplete() || before.continuations().isEmpty()));
    if (mayBegin) {
      accept(
          new StatementOffers(edited, caret).statements().stream(),
          context().toContext(),
          acceptor);
    }
    if (!mayBegin || !indentation.orElse("").isEmpty()) {
      for (Choice choice : before.continuations()) {
        // Wherever a number can be a name, so can a word or a text, with the same offers.
        if (!isNumber(choice)) {
          ContentAssistContext.Builder context = context();
          context.accept(choice.element());
          choices.put(context.toContext(), choice);
        }
      }
      createProposals(choices.keySet(), acceptor);
    }
    return proposals();
  }

  private static boolean isNumber(Choice choice) {
    SiteGrammarAccess grammar = SiteGrammar.access();
    return choice.is(grammar.getINTRule())
        || choice.is(grammar.getDECIMALRule())
        || choice.is(grammar.getMEASURERule());
  }

  /** In the header, the columns that are not there yet; first on another line, such rows. */
  private static List<Proposal> inTable(EditedText edited, TableBlock table, int offset) {
    String text = edited.text();
    Lines lines = edited.parsed().lines();
    if (table.comments().stream().anyMatch(comment -> Caret.inComment(text, comment, offset))) {
      return List.of();
    }
    int line = lines.line(offset);
    boolean header = table.lines().isEmpty() || line <= lines.line(table.header().start(0));
    Span replaced = new Span(offset, 0);
    List<String> given = new ArrayList<>();
    for (TableBlock.Row row : header ? List.of(table.header()) : table.rows()) {
      for (int cell = 0; cell < (header ? row.size() : 1); cell++) {
        if (row.span(cell).touches(offset)) {
          replaced = row.span(cell);
        } else if (!header && lines.line(row.start(0)) == line && row.start(0) < offset) {
          return List.of();
        } else {
          given.add(row.name(cell));
        }
      }
    }
    Caret caret = Caret.of(text, replaced, offset);
    ContentAssist assist = new ContentAssist(edited, caret);
    Stream<Offer> names = new NameOffers(edited, caret).all(NameOffers.axis(caret, !header));
    assist.accept(NameOffers.without(given, names), assist.context().toContext(), assist.acceptor);
    return assist.proposals();
  }

  private ContentAssistContext.Builder context() {
    return INJECTOR
        .get()
        .getInstance(ContentAssistContext.Builder.class)
        .setPrefix(caret.prefix())
        .setOffset(caret.replaced().end());
  }

  @Override
  protected void createProposals(
      AbstractElement element, ContentAssistContext context, IIdeContentProposalAcceptor to) {
    Choice choice = Objects.requireNonNull(choices.get(context));
    Stream<Offer> offers =
        choice.isKeyword()
            ? new StatementOffers(edited, caret).keyword(choice).stream()
            : new NameOffers(edited, caret).of(choice);
    accept(offers, context, to);
  }

  private void accept(
      Stream<Offer> offers, ContentAssistContext context, IIdeContentProposalAcceptor to) {
    offers.forEach(
        offer ->
            to.accept(
                getProposalCreator()
                    .createProposal(offer.label(), context, entry -> entry.setSource(offer)),
                offer.rank()));
  }

  private List<Proposal> proposals() {
    List<Proposal> proposals = new ArrayList<>();
    Span replaced = caret.replaced();
    for (ContentAssistEntry entry : acceptor.getEntries()) {
      Offer offer = (Offer) entry.getSource();
      proposals.add(
          new Proposal(
              offer.label(),
              offer.detail(),
              offer.category(),
              replaced.offset(),
              replaced.length(),
              offer.text(),
              offer.blanks()));
    }
    return proposals;
  }
}
