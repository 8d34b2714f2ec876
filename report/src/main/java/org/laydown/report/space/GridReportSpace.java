package org.laydown.report.space;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laydown.report.api.ReportException;
import org.laydown.report.drawing.Box;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/**
 * A grid, on which each facility has a position and a size. Positions are in the drawing's
 * coordinates.
 */
record GridReportSpace(Problem problem, Space.Grid grid) implements ReportSpace {
  @Override
  public Optional<Point> gridCorner(Point point) {
    Point own = problem.frame().toGrid(point);
    double cell = grid.cell();
    return Optional.of(
        problem
            .frame()
            .toDrawing(
                new Point(cell * Math.rint(own.x() / cell), cell * Math.rint(own.y() / cell))));
  }

  @Override
  public String summary() {
    return "on a grid";
  }

  private GridPositions positions() {
    return new GridPositions(problem, grid);
  }

  @Override
  public String name(int facility, Placement at) {
    Footprint footprint = (Footprint) at;
    Size size = problem.facilities().get(facility).size();
    return position(facility, footprint)
        + (size != null && footprint.width() != size.width() ? " rotated" : "");
  }

  @Override
  public String describe(int facility, Placement at) {
    Footprint footprint = (Footprint) at;
    String size =
        positions()
            .outline(facility, footprint)
            .map(outline -> "Area " + Numbers.text(positions().area(outline)))
            .orElseGet(
                () -> Numbers.text(footprint.width()) + " x " + Numbers.text(footprint.height()));
    return size + " at " + position(facility, footprint);
  }

  private String position(int facility, Footprint at) {
    return positions().text(positions().position(facility, at));
  }

  @Override
  public Object identity(int facility, Placement at) {
    return positions().rings(facility, (Footprint) at).get(0).stream()
        .map(positions()::toDrawing)
        .collect(Collectors.toSet());
  }

  /** A facility with an outline has an area in place of a width and a height. */
  @Override
  public void addColumns(ReportTable.Builder<Integer> facilities, Layout layout) {
    GridPositions positions = positions();
    IntFunction<Footprint> at = f -> (Footprint) layout.of(f);
    IntFunction<Point> position = f -> positions.toDrawing(positions.position(f, at.apply(f)));
    IntFunction<Optional<Region>> outline = f -> positions.outline(f, at.apply(f));
    facilities
        .column("x", positions.places(), f -> coordinate(position.apply(f).x()))
        .column("y", positions.places(), f -> coordinate(position.apply(f).y()))
        .column(
            "Width", f -> outline.apply(f).isPresent() ? Cell.EMPTY : Cell.of(at.apply(f).width()))
        .column(
            "Height",
            f -> outline.apply(f).isPresent() ? Cell.EMPTY : Cell.of(at.apply(f).height()));
    if (IntStream.range(0, layout.placements().size())
        .anyMatch(f -> outline.apply(f).isPresent())) {
      facilities.column(AREA, f -> area(f, layout.of(f)));
    }
  }

  @Override
  public Cell area(int facility, Placement placement) {
    Footprint at = (Footprint) placement;
    return Cell.of(
        positions().outline(facility, at).map(positions()::area).orElse(at.width() * at.height()));
  }

  @Override
  public ReportTable settingOut(Layout layout, int mostCorners) {
    return SettingOut.of(positions(), layout, mostCorners);
  }

  private Cell coordinate(double value) {
    return Cell.of(positions().text(value), value);
  }

  @Override
  public void addDataColumns(ReportTable.Builder<Integer> facilities, Layout layout) {
    addColumns(facilities, layout);
  }

  @Override
  public void write(int facility, Placement at, JsonWriter json) throws IOException {
    GridPositions positions = positions();
    Footprint footprint = (Footprint) at;
    Region outline = positions.outline(facility, footprint).orElse(null);
    List<List<Point>> rings = positions.rings(facility, footprint);
    Point position = positions.toDrawing(rings.get(0).get(0));
    Box box = Box.of(rings.get(0));
    json.beginObject();
    json.name("x").jsonValue(Numbers.exact(position.x()));
    json.name("y").jsonValue(Numbers.exact(position.y()));
    json.name("width")
        .jsonValue(
            Numbers.exact(outline == null ? footprint.width() : positions.length(box.width())));
    json.name("height")
        .jsonValue(
            Numbers.exact(outline == null ? footprint.height() : positions.length(box.height())));
    write(rings.get(0), json.name("corners"));
    if (outline != null) {
      json.name("holes").beginArray();
      for (List<Point> hole : rings.subList(1, rings.size())) {
        write(hole, json);
      }
      json.endArray().name("area").jsonValue(Numbers.exact(positions.area(outline)));
    }
    json.endObject();
  }

  /** Each corner takes one line. */
  private void write(List<Point> ring, JsonWriter json) throws IOException {
    json.beginArray();
    for (Point corner : ring) {
      Point at = positions().toDrawing(corner);
      json.jsonValue("[" + Numbers.exact(at.x()) + ", " + Numbers.exact(at.y()) + "]");
    }
    json.endArray();
  }

  @Override
  public PlacementReader reader() {
    return new FootprintReader(problem, positions());
  }

  @Override
  public void checkForQaplib() throws ReportException {
    throw new ReportException(
        "A QAPLIB .sln file lists locations, and a grid site has none. Write .json instead.");
  }

  @Override
  public int qaplibNumber(Placement at) {
    throw new IllegalStateException("A grid site has no locations to number.");
  }

  @Override
  public BaseMap baseMap(List<Problem> series, boolean trueSizes) {
    return new GridBaseMap(problem, grid, series);
  }
}
