package org.laydown.dsl.statements;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.Role;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.TradeoffStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Tradeoff;

/** {@code tradeoff "Safety": "Hazards near people", "Noise"}. */
public final class TradeoffSemantics extends StatementSemantics<TradeoffStatement> {
  TradeoffSemantics() {
    super(TradeoffStatement.class, Pass.TERMS);
  }

  /** Whether a term or rule adds to the cost, so that it can be part of an aim. */
  public static boolean isSoft(Symbol term) {
    return Statements.bound(term.statement()).role() == Role.COST;
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(TradeoffStatement statement, Compilation site) {
    Context context = site.context();
    Set<String> traded = new LinkedHashSet<>();
    for (Name name : statement.getTerms()) {
      Optional<Symbol> term = context.resolver().one(Kind.TERM, name);
      String quoted = Words.name(name.getText());
      if (!traded.add(name.getText())) {
        context.issues().add(Code.DUPLICATE, name, quoted + " is listed twice. Remove one.");
      } else if (term.isPresent() && !isSoft(term.get())) {
        context
            .issues()
            .add(
                Code.BAD_TRADEOFF,
                name,
                quoted
                    + " is a hard rule, which every layout must meet. Make it a soft rule with a"
                    + " penalty, or leave it out here.")
            .related(term.get().declaration(), "The rule");
      }
    }
    List<String> costs =
        context.symbols().everywhere(Kind.TERM).stream()
            .filter(TradeoffSemantics::isSoft)
            .map(Symbol::name)
            .toList();
    if (traded.equals(Set.copyOf(costs))) {
      context
          .issues()
          .add(
              Code.ONE_AIM,
              statement.getName(),
              Words.name(statement.getName().getText())
                  + " holds every part of the cost, so nothing is left to trade it against. Leave"
                  + " a term out of it, or add another.");
    }
    site.setTradeoff(Tradeoff.of(statement.getName().getText(), traded));
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "tradeoff",
            "Shows what an aim costs in all the other terms",
            "tradeoff \"${Safety}\": \"${Hazards near people}\""));
  }

  @Override
  public void outline(TradeoffStatement statement, OutlineBuilder outline) {
    outline.named(OutlineBuilder.ALONE, statement, statement.getName(), "tradeoff", Category.TERM);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.TRADEOFF_STATEMENT__TERMS, Expected.SOFT_TERMS);
  }
}
