package org.laydown.dsl.compile.matrices;

import java.util.List;
import java.util.function.Supplier;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.MetricKind;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Point;

/** Distances that are worked out: from the locations' positions, or over the roads. */
record ComputedDistances(
    MatrixDeclaration frame, MetricKind metric, List<Location> locations, MatrixCells cells)
    implements GivenCells {
  /**
   * In a straight line, along x and y, or on foot. A location without a position leaves its cells
   * empty.
   */
  static ComputedDistances fromPositions(
      MatrixDeclaration frame,
      MetricKind metric,
      List<Location> locations,
      Supplier<PairCost> walking) {
    MatrixCells cells = frame.cells();
    for (Location from : locations) {
      for (Location to : locations) {
        Point a = from.position();
        Point b = to.position();
        if (a != null && b != null) {
          double length =
              switch (metric) {
                case WALKING -> walking.get().between(from, to);
                case MANHATTAN -> Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y());
                default -> straight(a, b);
              };
          cells.put(from.index(), to.index(), Cell.Value.of(length));
        }
      }
    }
    return new ComputedDistances(frame, metric, locations, cells);
  }

  static double straight(Point a, Point b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public Span span(int row, int column) {
    return frame.context().parsed().span(frame.statement().getSource());
  }

  @Override
  public void reportMissing(int row, int column, int count) {
    Issues issues = frame.context().issues();
    if (metric == MetricKind.ROADS) {
      issues
          .add(
              Code.UNREACHABLE,
              span(row, column),
              ("No road leads from " + Words.location(locations.get(row)) + " to ")
                  + Words.location(locations.get(column))
                  + (count > 1
                      ? ", nor for " + Words.count(count - 1, "other pair", "other pairs")
                      : "")
                  + ". Add a road, or make a one-way road two-way (<->).")
          .related(frame.rows().get(row).declaration(), "From here")
          .related(frame.rows().get(column).declaration(), "To here");
      return;
    }
    List<Location> lacking = locations.stream().filter(one -> one.position() == null).toList();
    List<String> names = lacking.stream().map(one -> Words.name(one.name())).toList();
    Issues.Draft draft =
        issues.add(
            Code.MISSING_POSITION,
            span(row, column),
            (frame.name() + " is measured between positions, but ")
                + (names.size() == 1 ? "location " : "locations ")
                + (Words.and(names) + (names.size() == 1 ? " has" : " have"))
                + (" none. Write: location " + names.get(0) + " at (10, 20)"));
    lacking.stream()
        .map(one -> frame.rows().get(one.index()).declaration())
        .distinct()
        .forEach(span -> draft.related(span, "No position"));
  }
}
