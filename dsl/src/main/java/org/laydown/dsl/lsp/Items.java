package org.laydown.dsl.lsp;

import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.laydown.dsl.editor.Category;
import org.laydown.dsl.editor.OutlineNode;
import org.laydown.dsl.editor.Proposal;
import org.laydown.dsl.syntax.Characters;

/** Proposals and outline nodes in the protocol's types. */
final class Items {
  private Items() {}

  static CompletionItem completion(OpenText text, Proposal proposal, int rank, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
    item.setKind(completionKind(proposal.category()));
    item.setSortText(String.format(Locale.ROOT, "%06d", rank));
    // Clients match this against the replaced text, which may begin with a quote.
    boolean quoted =
        proposal.length() > 0
            && Characters.isQuote(text.document().text().charAt(proposal.offset()));
    item.setFilterText((quoted ? "\"" : "") + proposal.label());
    boolean snippet = snippets && !proposal.blanks().isEmpty();
    item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    Range replaced = text.range(proposal.offset(), proposal.length());
    item.setTextEdit(
        Either.forLeft(new TextEdit(replaced, snippet ? snippet(proposal) : proposal.text())));
    return item;
  }

  private static String snippet(Proposal proposal) {
    StringBuilder snippet = new StringBuilder();
    int copied = 0;
    int number = 1;
    for (Proposal.Blank blank : proposal.blanks()) {
      snippet.append(escaped(proposal.text().substring(copied, blank.offset())));
      copied = blank.offset() + blank.length();
      String example = escaped(proposal.text().substring(blank.offset(), copied));
      snippet.append("${").append(number++).append(':').append(example).append('}');
    }
    return snippet.append(escaped(proposal.text().substring(copied))).toString();
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  private static CompletionItemKind completionKind(Category category) {
    return switch (category) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
      case FACILITY -> CompletionItemKind.Class;
      case LOCATION -> CompletionItemKind.EnumMember;
      case GROUP -> CompletionItemKind.Enum;
      case MATRIX, FUNCTION -> CompletionItemKind.Function;
      case ATTRIBUTE -> CompletionItemKind.Property;
      case VARIABLE -> CompletionItemKind.Variable;
      default -> CompletionItemKind.Value;
    };
  }

  static DocumentSymbol symbol(OpenText text, OutlineNode node) {
    return new DocumentSymbol(
        node.label(),
        node.children().isEmpty() ? symbolKind(node.category()) : SymbolKind.Namespace,
        text.range(node.source()),
        text.range(node.name()),
        node.detail(),
        node.children().stream().map(child -> symbol(text, child)).toList());
  }

  private static SymbolKind symbolKind(Category category) {
    return switch (category) {
      case FACILITY -> SymbolKind.Class;
      case LOCATION -> SymbolKind.EnumMember;
      case GROUP -> SymbolKind.Enum;
      case MATRIX -> SymbolKind.Array;
      case TERM -> SymbolKind.Function;
      case CONSTRAINT -> SymbolKind.Operator;
      case TEXT -> SymbolKind.String;
      default -> SymbolKind.Property;
    };
  }
}
