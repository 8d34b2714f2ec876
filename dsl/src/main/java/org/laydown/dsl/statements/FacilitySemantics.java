package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.space.Outlines;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** {@code facility Mixer "Concrete mixer" area 30 with noisy = true}. */
final class FacilitySemantics extends StatementSemantics<FacilityStatement> {
  FacilitySemantics() {
    super(FacilityStatement.class, Pass.INVENTORY);
  }

  @Override
  public List<SiteKind.Need> needs(FacilityStatement statement) {
    EObject part = statement.getSize() != null ? statement.getSize() : statement.getOutline();
    if (part == null && !statement.getDoors().isEmpty()) {
      part = statement.getDoors().get(0);
    }
    return part == null ? List.of() : List.of(new SiteKind.Need(SiteKind.GRID, part, false));
  }

  @Override
  public void declare(FacilityStatement statement, Declarations names) {
    names.labelled(Kind.FACILITY, statement.getName(), statement.getLabel(), statement);
    names.attributes(Kind.FACILITY_ATTRIBUTE, statement.getAttributes(), statement);
  }

  @Override
  public void compile(FacilityStatement statement, Compilation site) {
    Context context = site.context();
    Inventory inventory = site.inventory();
    for (Symbol facility : site.declared(statement, Kind.FACILITY)) {
      if (statement.getSize() != null && site.space().grid().isPresent()) {
        double width = context.width(statement.getSize(), "A width");
        double height = context.side(statement.getSize().getHeight(), "A height");
        inventory.setSize(facility.index(), new Size(width, height, statement.isRotatable()));
      }
      if (statement.getOutline() != null) {
        site.space().grid().ifPresent(grid -> build(statement, facility, site, grid));
      }
      for (Coordinates door : statement.getDoors()) {
        site.ground().addDoor(facility.index(), door, context.point(door));
      }
      if (statement.getArea() != null) {
        inventory.setArea(facility.index(), context.area(statement.getArea(), "An area"));
      }
      for (Attribute attribute : statement.getAttributes()) {
        inventory.attributes(Kind.FACILITY).add(facility, attribute);
      }
    }
  }

  /** A facility with an outline is fixed there. */
  private static void build(
      FacilityStatement statement, Symbol facility, Compilation site, GridSpace grid) {
    String name = Words.name(facility.name());
    Region outline =
        Outlines.read(
                site.context(),
                grid.frame(),
                statement.getOutline(),
                false,
                "The outline of " + name)
            .orElse(null);
    if (outline == null) {
      site.inventory().setOutline(facility.index(), grid.standInSize(), 1);
      return;
    }
    UnaryCost.Fixed fix = grid.addBuilding(facility.index(), outline);
    site.inventory()
        .setOutline(facility.index(), GridSpace.sizeOf(fix.placement()), outline.area());
    site.fixed().put(facility.index(), fix.placement());
    Term term =
        new Term.Unary("facility " + name, true, site.context().parsed().source(statement), fix);
    site.add(CompiledTerm.of(CompiledTerm.Sort.FIX, term));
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
    return !Set.of("size", "outline", "from", "door").contains(keyword.spelling())
        || sites.contains(SiteKind.GRID);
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
