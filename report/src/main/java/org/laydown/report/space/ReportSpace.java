package org.laydown.report.space;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.laydown.report.api.ReportException;
import org.laydown.report.table.ReportTable;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/** What a report needs to know of a site's named locations or its grid. It is cheap to make. */
public sealed interface ReportSpace permits LocationReportSpace, GridReportSpace {
  /** The header of the column that a grid's table has if any facility has an outline. */
  String AREA = "Area";

  /** Reads the entries of one layout in JSON. */
  interface PlacementReader {
    /** Reads the next value as the placement of the facility with this index. */
    Placement read(int facility, JsonReader json) throws IOException;
  }

  static ReportSpace of(Problem problem) {
    return problem.space() instanceof Space.Grid grid
        ? new GridReportSpace(problem, grid)
        : new LocationReportSpace(problem, ((Space.Locations) problem.space()).all());
  }

  /** The grid's corner nearest to a point, both in the drawing's coordinates; none on locations. */
  default Optional<Point> gridCorner(Point point) {
    return Optional.empty();
  }

  /** Such as "on 12 locations" or "on a grid". */
  String summary();

  /** A location's name, or a position such as "(30, 10) rotated". */
  String name(int facility, Placement at);

  /** A line for a tooltip, such as "Location 4, area 80" or "6 x 3 at (30, 10)". */
  String describe(int facility, Placement at);

  /** A value that is equal for placements at the same place, also in two versions of a site. */
  Object identity(int facility, Placement at);

  /** Adds the columns that tell a reader where each facility stands. */
  void addColumns(ReportTable.Builder<Integer> facilities, Layout layout);

  /** Like {@link #addColumns}, for a spreadsheet. No column is left out for being empty. */
  void addDataColumns(ReportTable.Builder<Integer> facilities, Layout layout);

  /** The true area that a facility covers on a grid, or that of its location if it is known. */
  ReportTable.Cell area(int facility, Placement at);

  /**
   * Each facility's size and corners, for marking it out on the ground. It has no rows on
   * locations, where a facility has neither.
   */
  ReportTable settingOut(Layout layout, int mostCorners);

  void write(int facility, Placement at, JsonWriter json) throws IOException;

  /** A new reader of what {@link #write} writes. */
  PlacementReader reader();

  /** Refuses a site whose layouts a QAPLIB solution cannot hold. */
  void checkForQaplib() throws ReportException;

  /** A placement's number in a QAPLIB solution, counted from 1. */
  int qaplibNumber(Placement at);

  /**
   * Works out the base map, which may take long.
   *
   * @param series this problem and any other phases of its site, with which a schematic and the
   *     zones' colours must agree
   * @param trueSizes whether a location gets its whole area even where that covers a neighbour
   */
  BaseMap baseMap(List<Problem> series, boolean trueSizes);
}
