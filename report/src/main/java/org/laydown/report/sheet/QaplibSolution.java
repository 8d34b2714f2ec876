package org.laydown.report.sheet;

import java.util.List;
import java.util.StringJoiner;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Numbers;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;

/** A layout as QAPLIB lists solutions: the size and the cost, then each facility's location. */
public final class QaplibSolution {
  private QaplibSolution() {}

  /** The text. Locations are counted from 1 in the order that the site declares them. */
  public static String of(Breakdown breakdown) {
    List<Placement> placements = breakdown.layout().placements();
    StringJoiner numbers = new StringJoiner(" ", "", "\n");
    placements.forEach(at -> numbers.add(Integer.toString(((Location) at).index() + 1)));
    return placements.size() + " " + Numbers.exact(breakdown.cost()) + "\n" + numbers;
  }
}
