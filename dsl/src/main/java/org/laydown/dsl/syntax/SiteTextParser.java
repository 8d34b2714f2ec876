package org.laydown.dsl.syntax;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ParseResult;
import org.eclipse.xtext.util.ReplaceRegion;

/** Gives an Xtext resource the same parse as {@link ParsedSite}. It reads whole files only. */
public final class SiteTextParser implements IParser {
  @Override
  public IParseResult parse(Reader reader) {
    try {
      return parse(CharStreams.toString(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public IParseResult parse(ParserRule rule, Reader reader) {
    if (!rule.equals(SiteGrammar.access().getSiteFileRule())) {
      throw new IllegalArgumentException("Only a whole file can be parsed, not " + rule.getName());
    }
    return parse(reader);
  }

  @Override
  public IParseResult parse(RuleCall call, Reader reader, int initialLookAhead) {
    return parse((ParserRule) call.getRule(), reader);
  }

  @Override
  public IParseResult reparse(IParseResult previous, ReplaceRegion change) {
    StringBuilder text = new StringBuilder(previous.getRootNode().getText());
    change.applyTo(text);
    return parse(text.toString());
  }

  /** Marks the nodes that hold syntax errors, as Xtext's own parser would. */
  private static IParseResult parse(String text) {
    ParsedSite parsed = ParsedSite.parse(text);
    IParseResult result = parsed.result();
    for (SyntaxError error : parsed.errors()) {
      INode leaf = NodeModelUtils.findLeafNodeAtOffset(result.getRootNode(), error.span().offset());
      if (leaf != null && leaf.getSyntaxErrorMessage() == null) {
        new NodeModelBuilder()
            .setSyntaxError(leaf, new SyntaxErrorMessage(error.message(), error.code()));
      }
    }
    return new ParseResult(parsed.model(), result.getRootNode(), !parsed.errors().isEmpty());
  }
}
