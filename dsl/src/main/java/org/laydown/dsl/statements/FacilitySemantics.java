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
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.FacilityStatement;

/** {@code facility Mixer "Concrete mixer" area 30 with noisy = true}. */
final class FacilitySemantics extends StatementSemantics<FacilityStatement> {
  FacilitySemantics() {
    super(FacilityStatement.class, Pass.INVENTORY);
  }

  @Override
  public List<SiteKind.Need> needs(FacilityStatement statement) {
    return FacilityParts.of(statement).needs();
  }

  @Override
  public void declare(FacilityStatement statement, Declarations names) {
    names.labelled(Kind.FACILITY, statement.getName(), statement.getLabel(), statement);
    names.attributes(Kind.FACILITY_ATTRIBUTE, statement.getAttributes(), statement);
  }

  @Override
  public void compile(FacilityStatement statement, Compilation site) {
    FacilityParts.of(statement).compile(site);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations("facility", "Something to place", "facility ${Name} area ${60}"),
        Template.onGrid("facility", "A rectangle to place", "facility ${Name} size ${20} x ${10}"),
        Template.onGrid(
            "facility from layer",
            "A building that stands where a drawing has it",
            "facility ${Name} from layer \"${BUILDING}\" door (${0}, ${0})"));
  }

  @Override
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    return FacilityParts.proposes(keyword, sites);
  }

  @Override
  public void outline(FacilityStatement statement, OutlineBuilder outline) {
    outline.named("Facilities", statement, statement.getName(), Category.FACILITY);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.FACILITY_STATEMENT__NAME,
        Expected.NEW_FACILITY,
        Literals.FACILITY_STATEMENT__ATTRIBUTES,
        Expected.FACILITY_ATTRIBUTES,
        Literals.LAYER_NAME__LAYER,
        Expected.LAYER);
  }
}
