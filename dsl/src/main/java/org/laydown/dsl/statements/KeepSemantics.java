package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.KeepStatement;

/** {@code keep Fuel at least 30 from welfare}. {@link KeepTerms} checks and compiles its forms. */
final class KeepSemantics extends StatementSemantics<KeepStatement> {
  KeepSemantics() {
    super(KeepStatement.class, Pass.TERMS);
  }

  @Override
  public void compile(KeepStatement statement, Compilation site) {
    new KeepTerms(site).compile(statement);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "keep at least", "A least distance", "keep ${Facility} at least ${30} from ${Other}"),
        Template.anywhere(
            "keep within", "A greatest distance", "keep ${Facility} within ${20} of ${Other}"),
        Template.onGrid(
            "keep in reach",
            "Wholly within reach of another's centre",
            "keep ${Facility} in reach ${45} of ${Crane}"));
  }

  @Override
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    return !keyword.spelling().equals("in") || sites.contains(SiteKind.GRID);
  }

  @Override
  public void outline(KeepStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.KEEP_STATEMENT__FACILITIES,
        Expected.FACILITIES,
        Literals.KEEP_STATEMENT__OTHERS,
        Expected.FACILITIES,
        Literals.KEEP_STATEMENT__MATRIX,
        Expected.DISTANCE_MATRIX);
  }
}
