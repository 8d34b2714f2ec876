package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.StayStatement;

/** {@code stay Crane, Office}: they never move. */
final class StaySemantics extends StatementSemantics<StayStatement> {
  StaySemantics() {
    super(StayStatement.class, Pass.TERMS);
  }

  @Override
  public void compile(StayStatement statement, Compilation site) {
    Context context = site.context();
    Optional<List<Symbol>> listed =
        context.resolver().list(Kind.FACILITY, statement.getFacilities());
    PhasesSemantics.require(context, statement, true);
    if (listed.isEmpty() || !context.resolver().applies()) {
      return;
    }
    List<Integer> held =
        listed.get().stream().filter(one -> !one.arrives()).map(Symbol::index).toList();
    if (held.isEmpty()) {
      context.resolver().doesNotApply("what it names has only just arrived");
    } else {
      site.changes()
          .stays()
          .add(
              new Changes.Stay(
                  context.written(statement), context.parsed().source(statement), held));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere("stay", "Facilities that never move between phases", "stay ${Facility}"));
  }

  @Override
  public void outline(StayStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.STAY_STATEMENT__FACILITIES, Expected.FACILITIES);
  }
}
