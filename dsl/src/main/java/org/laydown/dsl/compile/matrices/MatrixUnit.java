package org.laydown.dsl.compile.matrices;

import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.MetricKind;
import org.laydown.dsl.syntax.ast.MetricSource;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.dsl.syntax.ast.RoadsStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.geometry.ScaledMeasure;

/**
 * The unit of a matrix: the one that its name tells, or else the site's if it holds distances.
 *
 * @param symbol for reports; empty if nothing tells it
 * @param factor takes a distance that was computed in the site's unit to the matrix's
 */
record MatrixUnit(String symbol, double factor) {
  static MatrixUnit of(Context context, MatrixStatement statement, MatrixShape shape) {
    Drawings drawings = context.drawings();
    MeasureUnit site = drawings.unit().length();
    MeasureUnit named = MeasureUnit.inName(statement.getName().getText()).orElse(null);
    if (named == null) {
      return new MatrixUnit(shape == MatrixShape.DISTANCES ? drawings.unitSymbol() : "", 1);
    }
    if (!(statement.getSource() instanceof MetricSource source)
        || named.equals(site)
        || drawings.unitSymbol().isEmpty()) {
      return new MatrixUnit(named.symbol(), 1);
    }
    String says =
        "The name "
            + Words.name(statement.getName().getText())
            + " says "
            + named.symbol()
            + ", but ";
    if (named.dimension() != site.dimension()) {
      // A road's "length" may well be the time that it takes.
      if (source.getMetric() != MetricKind.ROADS
          || context.statements(RoadStatement.class).stream()
              .anyMatch(
                  road ->
                      road.getLength() == null
                          || Context.quantity(road.getLength()).unit().isPresent())
          || !context.statements(RoadsStatement.class).isEmpty()) {
        context
            .issues()
            .add(
                Code.OTHER_UNIT,
                statement.getName(),
                says
                    + ("this matrix holds lengths in " + site.symbol())
                    + ", and no speed is known. Rename it, and divide by the speed where it is used.");
      }
      return new MatrixUnit(named.symbol(), 1);
    }
    if (!drawings.unitNamed()) {
      context
          .issues()
          .add(
              Code.OTHER_UNIT,
              statement.getName(),
              says
                  + "the site names no unit, so its positions are taken as they stand. Add the \"unit\" that they are in.");
      return new MatrixUnit(named.symbol(), 1);
    }
    return new MatrixUnit(named.symbol(), site.convert(1, named));
  }

  /** A way of measuring on the ground, in this unit. */
  PairCost scaled(PairCost measure) {
    return factor == 1 ? measure : new ScaledMeasure(measure, factor);
  }

  /** Takes cells that were computed in the site's unit to this one. */
  void convert(MatrixCells cells) {
    for (int row = 0; row < cells.rows() && factor != 1; row++) {
      for (int column = 0; column < cells.columns(); column++) {
        if (cells.has(row, column)) {
          cells.put(row, column, Cell.Value.of(cells.get(row, column).mid() * factor));
        }
      }
    }
  }
}
