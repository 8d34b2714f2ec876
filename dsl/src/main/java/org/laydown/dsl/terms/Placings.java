package org.laydown.dsl.terms;

import java.util.Optional;
import org.laydown.dsl.check.Code;
import org.laydown.dsl.check.Words;
import org.laydown.dsl.symbols.Kind;
import org.laydown.dsl.symbols.Symbol;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.UnaryCost;

/** Reads {@code Gate at 1} and {@code Tower at (55, 60) rotated}. */
final class Placings {
  private Placings() {}

  static Optional<UnaryCost.Fixed> read(Context context, Things things, Placing placing) {
    Optional<Symbol> facility = context.resolver().one(Kind.FACILITY, placing.getFacility());
    String name = Words.name(placing.getFacility().getText());
    if (things.onGrid() != (placing.getLocation() == null)) {
      context
          .issues()
          .add(
              Code.MIXED_SITE,
              things.onGrid() ? placing.getLocation() : placing.getPosition(),
              things.onGrid()
                  ? "On a grid, a facility stands at its lower-left corner. Write: "
                      + (name + " at (10, 20)")
                  : "This site has locations, not a grid. Name the location where "
                      + (name + " stands."));
      return Optional.empty();
    }
    if (things.onGrid()) {
      Point corner = context.point(placing.getPosition());
      return facility.map(
          symbol -> {
            Size size = things.size(symbol.index());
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
                at -> new UnaryCost.Fixed(who.index(), things.locations().get(at.index()))));
  }
}
