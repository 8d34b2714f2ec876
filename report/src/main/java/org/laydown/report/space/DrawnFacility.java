package org.laydown.report.space;

import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;

/**
 * Where a facility is drawn, in the problem's axes.
 *
 * @param outline its true shape
 * @param box around the outline, and centred where distances are measured from
 * @param room the part of it that a label may take
 */
public record DrawnFacility(Figure.Polygon outline, Box box, Box room) {
  static DrawnFacility of(Box box) {
    return new DrawnFacility(Figure.Polygon.of(box), box, box);
  }

  /** Whether it fills its box. */
  public boolean rectangular() {
    return room.equals(box);
  }
}
