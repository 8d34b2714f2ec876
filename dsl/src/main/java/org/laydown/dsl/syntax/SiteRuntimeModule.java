package org.laydown.dsl.syntax;

import com.google.inject.Binder;
import org.eclipse.xtext.parser.IParser;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/** The Xtext components that parse. A subclass in {@code dsl.resource} adds the rest. */
public class SiteRuntimeModule extends AbstractSiteRuntimeModule {
  /** Shares the grammar that the parser has loaded. */
  public void configureGrammarAccess(Binder binder) {
    binder.bind(SiteGrammarAccess.class).toProvider(SiteGrammar::access);
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return SiteTextParser.class;
  }
}
