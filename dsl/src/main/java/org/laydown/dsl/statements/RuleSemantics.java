package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.Role;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.RuleStatement;

/** {@code soft "Noise": for each pair a, b where ... penalize ...}, and hard rules. */
final class RuleSemantics extends StatementSemantics<RuleStatement> {
  RuleSemantics() {
    super(RuleStatement.class, Pass.TERMS);
  }

  @Override
  public void declare(RuleStatement statement, Declarations names) {
    names.name(Kind.TERM, statement.getName(), statement);
  }

  @Override
  public Role role(RuleStatement statement) {
    return statement.isHard() ? Role.CONSTRAINT : Role.COST;
  }

  @Override
  public void compile(RuleStatement statement, Compilation site) {
    if (!statement.isMove() && !statement.isArrival()) {
      site.rules().compile(statement).ifPresent(site::add);
      return;
    }
    PhasesSemantics.require(site.context(), statement.getName(), statement.isMove());
    site.rules().compile(statement).ifPresent(site.changes().arrivals()::add);
    site.matrices().takeWalked();
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "hard rule",
            "Something that must not happen",
            "hard \"${Name}\":\n  for each facility f where ${f.location.x > 100}"),
        Template.anywhere(
            "soft rule on facilities",
            "A cost for each facility that matches",
            "soft \"${Name}\":\n  for each facility f where ${f.moved}\n  penalize ${100}"),
        Template.anywhere(
            "soft rule on pairs",
            "A cost for each pair that matches",
            "soft \"${Name}\":\n  for each pair a, b where ${metres(a, b) < 20}\n  penalize ${10}"),
        Template.anywhere(
            "soft rule on moves",
            "A cost for each move between two phases",
            "soft \"${Relocation}\":\n  for each move f penalize ${500}"),
        Template.anywhere(
            "soft rule on arrivals",
            "A cost for each facility that comes on site",
            "soft \"${Set-up}\":\n  for each arrival f penalize ${100}"),
        Template.anywhere(
            "soft rule on the nearest",
            "A cost for the way to the nearest of a group",
            "soft \"${Name}\":\n  for each facility f\n  penalize min(${metres}(f, t) for t in ${toilets})"),
        Template.anywhere(
            "hard rule on the whole site",
            "A limit on a sum or a count",
            "hard \"${Name}\":\n  when ${sum(f.weight for f in facilities where f in slab) > 40}"));
  }

  @Override
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    return !keyword.spelling().equals("reward") || !before.get(0).is("hard");
  }

  @Override
  public void outline(RuleStatement statement, OutlineBuilder outline) {
    outline.named(
        "Terms and rules",
        statement,
        statement.getName(),
        statement.isHard() ? "hard" : "soft",
        Category.TERM);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.RULE_STATEMENT__CONDITION,
        Expected.RULE_EXPRESSION,
        Literals.RULE_STATEMENT__AMOUNT,
        Expected.RULE_EXPRESSION);
  }
}
