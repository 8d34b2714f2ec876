package org.laydown.report.space;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.function.IntFunction;
import org.laydown.report.api.ReportException;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** A grid, on which each facility has a position and a size. */
record GridReportSpace(Problem problem, Space.Grid grid) implements ReportSpace {
  @Override
  public String summary() {
    return "on a grid";
  }

  @Override
  public String name(int facility, Placement at) {
    Footprint footprint = (Footprint) at;
    Size size = problem.facilities().get(facility).size();
    return position(footprint)
        + (size != null && footprint.width() != size.width() ? " rotated" : "");
  }

  @Override
  public String describe(int facility, Placement at) {
    Footprint footprint = (Footprint) at;
    return Numbers.text(footprint.width())
        + " x "
        + Numbers.text(footprint.height())
        + " at "
        + position(footprint);
  }

  private static String position(Footprint at) {
    return "(" + Numbers.text(at.x()) + ", " + Numbers.text(at.y()) + ")";
  }

  @Override
  public Object identity(Placement at) {
    return at;
  }

  @Override
  public void addColumns(ReportTable.Builder<Integer> facilities, Layout layout) {
    IntFunction<Footprint> at = f -> (Footprint) layout.of(f);
    facilities
        .column("x", f -> Cell.of(at.apply(f).x()))
        .column("y", f -> Cell.of(at.apply(f).y()))
        .column("Width", f -> Cell.of(at.apply(f).width()))
        .column("Height", f -> Cell.of(at.apply(f).height()));
  }

  @Override
  public void addDataColumns(ReportTable.Builder<Integer> facilities, Layout layout) {
    addColumns(facilities, layout);
  }

  @Override
  public void write(int facility, Placement at, JsonWriter json) throws IOException {
    Footprint footprint = (Footprint) at;
    json.beginObject();
    json.name("x").jsonValue(Numbers.exact(footprint.x()));
    json.name("y").jsonValue(Numbers.exact(footprint.y()));
    json.name("width").jsonValue(Numbers.exact(footprint.width()));
    json.name("height").jsonValue(Numbers.exact(footprint.height()));
    json.endObject();
  }

  @Override
  public PlacementReader reader() {
    return new FootprintReader(problem);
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
  public BaseMap baseMap() {
    return new GridBaseMap(problem, grid);
  }
}
