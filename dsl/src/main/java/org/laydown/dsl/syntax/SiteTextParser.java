package org.laydown.dsl.syntax;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.util.ReplaceRegion;

/** Gives an Xtext resource the same parse as {@link ParsedSite}. It reads whole files only. */
public final class SiteTextParser implements IParser {
  @Override
  public IParseResult parse(Reader reader) {
    try {
      return ParsedSite.parse(CharStreams.toString(reader)).result();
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
    return ParsedSite.parse(text.toString()).result();
  }
}
