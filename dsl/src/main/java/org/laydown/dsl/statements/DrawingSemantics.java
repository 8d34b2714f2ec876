package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.DrawingStatement;

/** {@code drawing "survey.dxf" in mm}. */
final class DrawingSemantics extends StatementSemantics<DrawingStatement> {
  DrawingSemantics() {
    super(DrawingStatement.class, Pass.GRID);
  }

  @Override
  public void survey(DrawingStatement statement, Drawings drawings) {
    drawings.add(statement);
  }

  @Override
  public void compile(DrawingStatement statement, Compilation site) {
    // Drawings reads it, and says what is wrong with it.
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "drawing",
            "A DXF or GeoJSON file, which lies under the plan",
            "drawing \"${survey.dxf}\""));
  }

  @Override
  public void outline(DrawingStatement statement, OutlineBuilder outline) {
    outline.written("Drawings", statement, Category.TEXT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.DRAWING_STATEMENT__PATH, Expected.DRAWING_FILE);
  }
}
