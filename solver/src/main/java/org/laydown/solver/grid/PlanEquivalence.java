package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.List;
import org.laydown.solver.api.Footprint;

/**
 * Two layouts are one plan unless some facility that has a cost stands clear of where it stood, and
 * more than a cell away. Where no cost ties anything to the plot, a shifted or mirrored copy is the
 * same plan too.
 */
final class PlanEquivalence {
  private final GridModel model;
  private final int[] costly;
  private final boolean floating;

  PlanEquivalence(GridModel model) {
    this.model = model;
    costly = Arrays.stream(model.movable).filter(f -> !model.costs[f].indifferent()).toArray();
    floating =
        model.movable.length == model.facilities
            && Arrays.stream(model.costs).allMatch(FacilityCosts::distancesOnly);
  }

  boolean same(int[] one, int[] other) {
    List<Footprint> these = footprints(one);
    List<Footprint> those = footprints(other);
    for (int mirror = 0; floating && mirror < 4; mirror++) {
      int signX = mirror % 2 == 0 ? 1 : -1;
      int signY = mirror < 2 ? 1 : -1;
      if (match(these, centred(those, these, signX, signY))) {
        return true;
      }
    }
    return match(these, those);
  }

  private List<Footprint> footprints(int[] numbers) {
    return Arrays.stream(costly).mapToObj(f -> model.rectangles[f].at(numbers[f])).toList();
  }

  /** Mirrors a layout, and shifts its middle onto that of another. */
  private static List<Footprint> centred(
      List<Footprint> layout, List<Footprint> onto, int signX, int signY) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < layout.size(); i++) {
      x += (onto.get(i).centreX() - signX * layout.get(i).centreX()) / layout.size();
      y += (onto.get(i).centreY() - signY * layout.get(i).centreY()) / layout.size();
    }
    double shiftX = x;
    double shiftY = y;
    return layout.stream()
        .map(
            at ->
                new Footprint(
                    shiftX + signX * at.centreX() - at.width() / 2,
                    shiftY + signY * at.centreY() - at.height() / 2,
                    at.width(),
                    at.height()))
        .toList();
  }

  private boolean match(List<Footprint> these, List<Footprint> those) {
    double nudge = 1.5 * model.lattice.cell;
    for (int i = 0; i < these.size(); i++) {
      Footprint a = these.get(i);
      Footprint b = those.get(i);
      if (Math.abs(a.centreX() - b.centreX()) >= Math.max(nudge, (a.width() + b.width()) / 2)
          || Math.abs(a.centreY() - b.centreY())
              >= Math.max(nudge, (a.height() + b.height()) / 2)) {
        return false;
      }
    }
    return true;
  }
}
