package org.laydown.dsl.syntax;

import com.google.inject.Binder;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.laydown.dsl.analysis.SiteChecks;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;
import org.laydown.dsl.syntax.validation.SiteValidator;

/** The language's Xtext components, for the services that work on an Xtext resource. */
public class SiteRuntimeModule extends AbstractSiteRuntimeModule {
  /** Shares the grammar that the parser has loaded. */
  public void configureGrammarAccess(Binder binder) {
    binder.bind(SiteGrammarAccess.class).toProvider(SiteGrammar::access);
  }

  @Override
  @SingletonBinding(eager = true)
  public Class<? extends SiteValidator> bindSiteValidator() {
    return SiteChecks.class;
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return SiteTextParser.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return SourceSerializer.class;
  }
}
