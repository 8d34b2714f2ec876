package org.laydown.report.space;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.laydown.report.api.ReportException;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;

/** Named locations. */
record LocationReportSpace(Problem problem, List<Location> locations) implements ReportSpace {
  @Override
  public String summary() {
    return "on " + Numbers.count(locations.size(), "location", "locations");
  }

  @Override
  public String name(int facility, Placement at) {
    return ((Location) at).name();
  }

  @Override
  public String describe(int facility, Placement at) {
    return LocationBaseMap.describe((Location) at, problem.holds(at));
  }

  @Override
  public Object identity(int facility, Placement at) {
    return ((Location) at).name();
  }

  @Override
  public void addColumns(ReportTable.Builder<Integer> facilities, Layout layout) {
    facilities
        .column("Location", f -> Cell.of(name(f, layout.of(f))))
        .optional("Place", f -> Cell.of(((Location) layout.of(f)).label()));
  }

  @Override
  public void addDataColumns(ReportTable.Builder<Integer> facilities, Layout layout) {
    facilities
        .column("Location", f -> Cell.of(name(f, layout.of(f))))
        .column("x", f -> coordinate(layout.of(f), Point::x))
        .column("y", f -> coordinate(layout.of(f), Point::y));
  }

  @Override
  public Cell area(int facility, Placement at) {
    Double area = ((Location) at).area();
    return area == null ? Cell.EMPTY : Cell.of(area);
  }

  @Override
  public ReportTable settingOut(Layout layout, int mostCorners) {
    return ReportTable.of(SettingOut.TITLE, List.of()).build();
  }

  private static Cell coordinate(Placement at, ToDoubleFunction<Point> axis) {
    Point position = ((Location) at).position();
    return position == null ? Cell.EMPTY : Cell.of(axis.applyAsDouble(position));
  }

  @Override
  public void write(int facility, Placement at, JsonWriter json) throws IOException {
    json.value(name(facility, at));
  }

  @Override
  public PlacementReader reader() {
    return new LocationReader(problem, locations);
  }

  @Override
  public void checkForQaplib() throws ReportException {
    if (locations.stream().anyMatch(location -> problem.holds(location) > 1)) {
      throw new ReportException(
          "A QAPLIB solution gives each facility a location of its own, and this site has one that holds several. Write JSON or CSV.");
    }
  }

  @Override
  public int qaplibNumber(Placement at) {
    return ((Location) at).index() + 1;
  }

  @Override
  public BaseMap baseMap(List<Problem> series, boolean trueSizes) {
    return new LocationBaseMap(problem, locations, series, trueSizes);
  }
}
