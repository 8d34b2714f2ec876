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

/**
 * {@code keep Fuel at least 30 from welfare}. {@link KeepDistance} checks and compiles its forms
 * that measure, and {@link KeepReachable} the way in.
 */
final class KeepSemantics extends StatementSemantics<KeepStatement> {
  KeepSemantics() {
    super(KeepStatement.class, Pass.TERMS);
  }

  @Override
  public void compile(KeepStatement statement, Compilation site) {
    if (statement.getSource() == null) {
      new KeepDistance(site, statement).compile();
    } else {
      KeepReachable.compile(site, statement);
    }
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
            "keep ${Facility} in reach ${45} of ${Crane}"),
        Template.anywhere(
            "keep apart", "A least distance between every two", "keep ${Group} ${2} apart"),
        Template.anywhere(
            "keep within of any",
            "Near at least one of several",
            "keep ${Facility} within ${20} of any ${Group}"),
        Template.onGrid("keep next to", "Side by side", "keep ${Facility} next to ${Other}"),
        Template.onGrid(
            "keep reachable",
            "A way in of some width",
            "keep ${Facility} reachable from ${Gate} width ${4}"));
  }

  @Override
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    return !Set.of("in", "next", "reachable").contains(keyword.spelling())
        || sites.contains(SiteKind.GRID);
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
        Expected.LANDMARKS,
        Literals.KEEP_STATEMENT__SOURCE,
        Expected.LANDMARKS,
        Literals.KEEP_STATEMENT__MATRIX,
        Expected.DISTANCE_MATRIX);
  }
}
