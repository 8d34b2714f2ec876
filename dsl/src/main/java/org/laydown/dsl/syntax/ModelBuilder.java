package org.laydown.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.laydown.dsl.syntax.parser.antlr.internal.InternalSiteParser;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/**
 * Runs Xtext's generated parser on the sound statements of a scan. Everything else reaches it as
 * white space, so it never meets an error, and its nodes still cover the whole text.
 */
final class ModelBuilder {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();
  private static final String BLANK = RULES.getWSRule().getName();
  private static final Map<Integer, String> TOKEN_NAMES = new HashMap<>();
  private static final Map<String, Integer> TYPES = new HashMap<>();

  static {
    for (int type = CommonToken.MIN_TOKEN_TYPE; type < InternalSiteParser.tokenNames.length; ) {
      String name = InternalSiteParser.tokenNames[type];
      TOKEN_NAMES.put(type, name);
      TYPES.put(
          name.startsWith("'")
              ? name.substring(1, name.length() - 1)
              : name.substring("RULE_".length()),
          type++);
    }
  }

  private ModelBuilder() {}

  static IParseResult build(Scan scan) {
    XtextTokenStream stream =
        new XtextTokenStream(new Source(scan), () -> TOKEN_NAMES) {
          @Override
          public String toString() {
            return scan.text();
          }
        };
    stream.setInitialHiddenTokens("RULE_" + BLANK);
    DefaultEcoreElementFactory factory =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(value);
          }
        };
    factory.setConverterService(new Verbatim());
    InternalSiteParser parser = new InternalSiteParser(stream, SiteGrammar.access());
    parser.setTokenTypeMap(TOKEN_NAMES);
    parser.setSemanticModelBuilder(factory);
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    IParseResult result;
    try {
      result = parser.parse();
    } catch (RecognitionException e) {
      throw new IllegalStateException("The parser could not recover", e);
    }
    if (result.hasSyntaxErrors()) {
      INode node = result.getSyntaxErrors().iterator().next();
      throw new IllegalStateException(
          "The parser refused what the recognizer passed, on line " + node.getStartLine());
    }
    return result;
  }

  /** The lexer as ANTLR sees it. */
  private static final class Source implements TokenSource {
    private final List<CommonToken> tokens = new ArrayList<>();
    private int covered;
    private int next;

    Source(Scan scan) {
      for (Scan.Extent statement : scan.statements()) {
        for (int i = statement.first(); i < statement.sound(); i++) {
          Token token = scan.tokens().get(i);
          Choice choice = Objects.requireNonNull(scan.choice(i));
          add(BLANK, " ", token.offset());
          add(
              choice.spelling(),
              choice.isKeyword() ? choice.spelling() : token.value(),
              token.end());
        }
        if (scan.endsUnclosedBlock(statement)) {
          tokens.add(token("}", "}", covered));
        }
      }
      add(BLANK, " ", scan.text().length());
    }

    private void add(String type, String value, int end) {
      if (end > covered) {
        tokens.add(token(type, value, end));
        covered = end;
      }
    }

    private CommonToken token(String type, String value, int end) {
      CommonToken token = new CommonToken(Objects.requireNonNull(TYPES.get(type)), value);
      token.setStartIndex(covered);
      token.setStopIndex(end - 1);
      return token;
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
      return next < tokens.size() ? tokens.get(next++) : CommonToken.EOF_TOKEN;
    }

    @Override
    public String getSourceName() {
      return "site";
    }
  }

  /** The lexer has made each value plain already. Only blanks inside numbers remain to go. */
  private static final class Verbatim implements IValueConverterService {
    @Override
    public Object toValue(String value, String rule, INode node) {
      return is(rule, RULES.getSignedRule())
              || is(rule, RULES.getCellTextRule())
              || is(rule, RULES.getRatingTextRule())
          ? value.replace(" ", "")
          : is(rule, RULES.getUnitSymbolRule()) ? value.strip() : value;
    }

    @Override
    public String toString(Object value, String rule) {
      return is(rule, RULES.getSTRINGRule()) ? Names.quote(value.toString()) : value.toString();
    }

    /** The generated parser gives a rule by its qualified name. */
    private static boolean is(String qualifiedName, AbstractRule rule) {
      return qualifiedName.endsWith(rule.getName());
    }
  }
}
