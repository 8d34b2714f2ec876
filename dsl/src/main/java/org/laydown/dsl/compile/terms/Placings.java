package org.laydown.dsl.compile.terms;

import java.util.Optional;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Words;
import org.laydown.dsl.semantics.inventory.Context;
import org.laydown.dsl.semantics.inventory.Inventory;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.UnaryCost;

/** Reads {@code Gate at 1} and {@code Tower at (55, 60) rotated}. */
final class Placings {
  private Placings() {}

  static Optional<UnaryCost.Fixed> read(Context context, Inventory inventory, Placing placing) {
    Optional<Symbol> facility = context.resolver().one(Kind.FACILITY, placing.getFacility());
    String name = Words.name(placing.getFacility().getText());
    if (inventory.onGrid() != (placing.getLocation() == null)) {
      context
          .issues()
          .add(
              Code.MIXED_SITE,
              inventory.onGrid() ? placing.getLocation() : placing.getPosition(),
              inventory.onGrid()
                  ? "On a grid, a facility stands at its lower-left corner. Write: "
                      + (name + " at (10, 20)")
                  : "This site has locations, not a grid. Name the location where "
                      + (name + " stands."));
      return Optional.empty();
    }
    if (inventory.onGrid()) {
      Point corner = context.point(placing.getPosition());
      return facility.map(
          symbol -> {
            Size size = inventory.size(symbol.index());
            double width = placing.isRotated() ? size.height() : size.width();
            double height = placing.isRotated() ? size.width() : size.height();
            return new UnaryCost.Fixed(
                symbol.index(), new Footprint(corner.x(), corner.y(), width, height));
          });
    }
    Optional<Symbol> location = context.resolver().one(Kind.LOCATION, placing.getLocation());
    return facility.flatMap(
        who ->
            location.map(
                at -> new UnaryCost.Fixed(who.index(), inventory.locations().get(at.index()))));
  }
}
