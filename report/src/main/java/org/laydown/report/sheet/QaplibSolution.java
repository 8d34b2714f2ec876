package org.laydown.report.sheet;

import java.util.List;
import java.util.StringJoiner;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Placement;

/** A layout as QAPLIB lists solutions: the size and the cost, then each facility's location. */
public final class QaplibSolution {
  private QaplibSolution() {}

  /** The text. Locations are counted from 1 in the order that the site declares them. */
  public static String of(Breakdown breakdown) {
    List<Placement> placements = breakdown.layout().placements();
    StringJoiner numbers = new StringJoiner(" ", "", "\n");
    ReportSpace space = ReportSpace.of(breakdown.problem());
    placements.forEach(at -> numbers.add(Integer.toString(space.qaplibNumber(at))));
    return placements.size() + " " + Numbers.exact(breakdown.cost()) + "\n" + numbers;
  }
}
