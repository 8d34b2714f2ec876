package org.laydown.dsl.statements;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.space.Outlines;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.Outline;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** What follows the names in {@code facility} and in {@code facilities}, and holds for each. */
record FacilityParts(
    Statement statement,
    @Nullable Numeral area,
    org.laydown.dsl.syntax.ast.@Nullable Size size,
    boolean rotatable,
    @Nullable Outline outline,
    List<Coordinates> doors,
    List<Attribute> attributes) {

  static FacilityParts of(FacilityStatement one) {
    return new FacilityParts(
        one,
        one.getArea(),
        one.getSize(),
        one.isRotatable(),
        one.getOutline(),
        one.getDoors(),
        one.getAttributes());
  }

  static FacilityParts of(FacilitiesStatement each) {
    return new FacilityParts(
        each,
        each.getArea(),
        each.getSize(),
        each.isRotatable(),
        each.getOutline(),
        each.getDoors(),
        each.getAttributes());
  }

  /** Whether to propose a keyword. Some belong to a grid. */
  static boolean proposes(Choice keyword, Set<SiteKind> sites) {
    return !Set.of("size", "outline", "from", "door").contains(keyword.spelling())
        || sites.contains(SiteKind.GRID);
  }

  List<SiteKind.Need> needs() {
    EObject part = size != null ? size : outline;
    if (part == null && !doors.isEmpty()) {
      part = doors.get(0);
    }
    return part == null ? List.of() : List.of(new SiteKind.Need(SiteKind.GRID, part, false));
  }

  void compile(Compilation site) {
    Context context = site.context();
    Inventory inventory = site.inventory();
    for (Symbol facility : site.declared(statement, Kind.FACILITY)) {
      if (size != null && site.space().grid().isPresent()) {
        double width = context.width(size, "A width");
        double height = context.side(size.getHeight(), "A height");
        inventory.setSize(facility.index(), new Size(width, height, rotatable));
      }
      if (outline != null) {
        site.space()
            .grid()
            .ifPresent(grid -> build(Objects.requireNonNull(outline), facility, site, grid));
      }
      for (Coordinates door : doors) {
        site.ground().addDoor(facility.index(), door, context.point(door));
      }
      if (area != null) {
        inventory.setArea(facility.index(), context.area(area, "An area"));
      }
      for (Attribute attribute : attributes) {
        inventory.attributes(Kind.FACILITY).add(facility, attribute);
      }
    }
  }

  /** A facility with an outline is fixed there. */
  private void build(Outline shape, Symbol facility, Compilation site, GridSpace grid) {
    String name = Words.name(facility.name());
    Region region =
        Outlines.read(site.context(), grid.frame(), shape, false, "The outline of " + name)
            .orElse(null);
    if (region == null) {
      site.inventory().setOutline(facility.index(), grid.standInSize(), 1);
      return;
    }
    UnaryCost.Fixed fix = grid.addBuilding(facility.index(), region);
    site.inventory().setOutline(facility.index(), GridSpace.sizeOf(fix.placement()), region.area());
    site.fixed().put(facility.index(), fix.placement());
    Term term =
        new Term.Unary("facility " + name, true, site.context().parsed().source(statement), fix);
    site.add(CompiledTerm.of(CompiledTerm.Sort.FIX, term));
  }
}
