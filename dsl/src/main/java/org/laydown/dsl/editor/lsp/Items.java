package org.laydown.dsl.editor.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.OutlineNode;
import org.laydown.dsl.editor.Proposal;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.Characters;

/** Proposals, hovers and outline nodes in the protocol's types. */
final class Items {
  private Items() {}

  static CompletionItem completion(OpenText text, Proposal proposal, int rank, Capabilities can) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
    CompletionItemKind kind = completionKind(proposal.category());
    item.setKind(can.knows(kind) ? kind : CompletionItemKind.Value);
    item.setSortText(String.format(Locale.ROOT, "%06d", rank));
    // Clients match this against the replaced text, which may begin with a quote.
    boolean quoted =
        proposal.length() > 0
            && Characters.isQuote(text.document().text().charAt(proposal.offset()));
    item.setFilterText((quoted ? "\"" : "") + proposal.label());
    boolean snippet = can.snippets() && !proposal.blanks().isEmpty();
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

  static Hover hover(OpenText text, org.laydown.dsl.editor.Hover hover, Capabilities can) {
    String plain = (hover.title() + "\n" + String.join("\n", hover.lines())).strip();
    // Names stay text: Markdown's signs are escaped, and each line ends in a hard break.
    MarkupContent content =
        can.markdownHover()
            ? new MarkupContent(
                MarkupKind.MARKDOWN,
                plain
                    .replaceAll("[\\\\`*_\\[\\]<>&#|~$]|(?m)^[-+=]|(?<=^\\d{1,9})[.)]", "\\\\$0")
                    .replace("\n", "  \n"))
            : new MarkupContent(MarkupKind.PLAINTEXT, plain);
    return new Hover(content, text.range(hover.source()));
  }

  /** The outline as a tree, or as a list in which each symbol names the one that holds it. */
  static List<Either<SymbolInformation, DocumentSymbol>> symbols(OpenText text, Capabilities can) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (OutlineNode node : text.document().outline()) {
      if (can.hierarchicalSymbols()) {
        symbols.add(Either.forRight(tree(text, node, can)));
      } else {
        flatten(text, node, null, can).forEach(symbol -> symbols.add(Either.forLeft(symbol)));
      }
    }
    return symbols;
  }

  private static DocumentSymbol tree(OpenText text, OutlineNode node, Capabilities can) {
    return new DocumentSymbol(
        node.label(),
        kind(node, can),
        text.range(node.source()),
        text.range(node.name()),
        node.detail(),
        node.children().stream().map(child -> tree(text, child, can)).toList());
  }

  @SuppressWarnings("deprecation") // it is the only form that some clients take
  private static List<SymbolInformation> flatten(
      OpenText text, OutlineNode node, @Nullable String container, Capabilities can) {
    List<SymbolInformation> all = new ArrayList<>();
    all.add(
        new SymbolInformation(
            node.label(), kind(node, can), text.location(node.source()), container));
    node.children().forEach(child -> all.addAll(flatten(text, child, node.label(), can)));
    return all;
  }

  private static SymbolKind kind(OutlineNode node, Capabilities can) {
    SymbolKind kind =
        node.children().isEmpty() ? symbolKind(node.category()) : SymbolKind.Namespace;
    return can.knows(kind) ? kind : SymbolKind.Constant;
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
