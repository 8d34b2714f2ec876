package org.laydown.report.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;

/** The size and the corners of each facility on a grid, four corners to a row. */
final class SettingOut {
  static final String TITLE = "Setting out";

  private static final int ABREAST = 4;

  /** Up to four corners of a facility, in the drawing's coordinates. */
  private record Row(Facility facility, String size, List<Point> corners) {}

  private SettingOut() {}

  static ReportTable of(GridPositions positions, Layout layout, int mostCorners) {
    List<Row> rows = new ArrayList<>();
    for (int f = 0; f < layout.placements().size(); f++) {
      Footprint at = (Footprint) layout.of(f);
      Facility facility = positions.problem().facilities().get(f);
      List<Point> corners =
          positions.rings(f, at).get(0).stream().map(positions::toDrawing).toList();
      String size =
          positions
              .outline(f, at)
              .map(outline -> "area " + Numbers.text(positions.area(outline)))
              .orElse(Numbers.text(at.width()) + " x " + Numbers.text(at.height()));
      int shown = Math.min(mostCorners, corners.size());
      for (int first = 0; first < shown; first += ABREAST) {
        int end = Math.min(shown, first + ABREAST);
        String which =
            "corners "
                + (first + 1)
                + (end > first + 1 ? " to " + end : "")
                + (shown < corners.size() ? " of " + corners.size() : "");
        rows.add(new Row(facility, first == 0 ? size : which, corners.subList(first, end)));
      }
    }
    ReportTable.Builder<Row> table =
        ReportTable.of(TITLE, rows)
            .column("Facility", row -> Cell.of(row.facility().name()))
            .optional("Label", row -> Cell.of(row.facility().label()))
            .column("Size", row -> Cell.of(row.size()));
    for (int corner = 0; corner < ABREAST; corner++) {
      table.column("x" + (corner + 1), positions.places(), coordinate(positions, corner, Point::x));
      table.column("y" + (corner + 1), positions.places(), coordinate(positions, corner, Point::y));
    }
    String unit = positions.problem().unit();
    return table.build(
        "Corners run anticlockwise, in the drawing's coordinates"
            + (unit.isEmpty() ? "." : ", in " + unit + "."));
  }

  private static Function<Row, Cell> coordinate(
      GridPositions positions, int corner, ToDoubleFunction<Point> axis) {
    return row -> {
      if (corner >= row.corners().size()) {
        return Cell.EMPTY;
      }
      double value = axis.applyAsDouble(row.corners().get(corner));
      return Cell.of(positions.text(value), value);
    };
  }
}
