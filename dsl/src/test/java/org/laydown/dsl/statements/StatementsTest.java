package org.laydown.dsl.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.ast.AstPackage;

class StatementsTest {
  @Test
  void everyStatementOfTheGrammarHasItsClass() {
    List<Class<?>> inGrammar =
        AstPackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                type ->
                    type instanceof EClass one
                        && one.getEAllSuperTypes().contains(AstPackage.Literals.STATEMENT))
            .<Class<?>>map(EClassifier::getInstanceClass)
            .toList();
    assertThat(Statements.all().stream().<Class<?>>map(StatementSemantics::type))
        .containsExactlyInAnyOrderElementsOf(inGrammar);
  }

  @Test
  void everyKeywordThatBeginsAStatementHasATemplate() {
    assertThat(
            Statements.all().stream()
                .flatMap(one -> one.templates().stream())
                .map(Template::keyword)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(SiteGrammar.statementKeywords());
  }

  @Test
  void everyTemplateIsAStatementOfItsOwnClass() {
    for (StatementSemantics<?> semantics : Statements.all()) {
      for (Template template : semantics.templates()) {
        ParsedSite parsed = ParsedSite.parse(template.pattern().replaceAll("\\$\\{([^}]*)}", "$1"));
        assertThat(parsed.errors()).as(template.pattern()).isEmpty();
        assertThat(parsed.model().getStatements()).singleElement().isInstanceOf(semantics.type());
      }
    }
  }
}
