package org.laydown.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.service.GrammarProvider;
import org.laydown.dsl.syntax.ast.AstPackage;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/** The grammar, loaded once and without Guice, whose start would cost more than a whole parse. */
public final class SiteGrammar {
  private static final SiteGrammarAccess ACCESS = load();
  private static final Set<String> KEYWORDS = words();
  private static final Set<String> STATEMENT_KEYWORDS =
      Collections.unmodifiableSet(new Automaton(ACCESS.getStatementRule()).start().keywords());

  private SiteGrammar() {}

  /** The rules and their elements. Read only, and so safe for all threads. */
  public static SiteGrammarAccess access() {
    return ACCESS;
  }

  /** Every keyword that is a word. */
  public static Set<String> keywords() {
    return KEYWORDS;
  }

  /** The keywords that begin a statement, in the grammar's order. */
  public static Set<String> statementKeywords() {
    return STATEMENT_KEYWORDS;
  }

  private static Set<String> words() {
    Set<String> words = new LinkedHashSet<>();
    for (String keyword : GrammarUtil.getAllKeywords(ACCESS.getGrammar())) {
      if (Names.isWord(keyword)) {
        words.add(keyword);
      }
    }
    return Collections.unmodifiableSet(words);
  }

  private static SiteGrammarAccess load() {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(AstPackage.eNS_URI, AstPackage.eINSTANCE);
    Resource resource =
        new BinaryResourceImpl(URI.createURI("classpath:/org/laydown/dsl/syntax/Site.xtextbin"));
    resources.getResources().add(resource);
    try (InputStream in = SiteGrammar.class.getResourceAsStream("Site.xtextbin")) {
      resource.load(Objects.requireNonNull(in, "The build left out Site.xtextbin"), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    EcoreUtil.resolveAll(resource);
    Grammar grammar = (Grammar) resource.getContents().get(0);
    return new SiteGrammarAccess(
        new GrammarProvider(grammar.getName(), null) {
          @Override
          public Grammar getGrammar(Object requestor) {
            return grammar;
          }
        });
  }
}
