package org.laydown.dsl.compile.matrices;

import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.CellValue;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.wording.Words;

/**
 * The declaration of the matrix that is being read.
 *
 * @param held whether there is room for its cells; if not, only its names are resolved
 */
record MatrixDeclaration(
    Context context, MatrixStatement statement, MatrixShape shape, boolean held) {
  String name() {
    return Words.name(statement.getName().getText());
  }

  List<Symbol> rows() {
    return context.symbols().all(shape.rows());
  }

  List<Symbol> columns() {
    return context.symbols().all(shape.columns());
  }

  MatrixCells cells() {
    return held ? new MatrixCells(rows().size(), columns().size()) : new MatrixCells(0, 0);
  }

  /** {@code Office -> Fuel}. */
  String pair(int row, int column) {
    return Words.name(rows().get(row).name()) + " -> " + Words.name(columns().get(column).name());
  }

  /** Reads a cell of a list, or the default; empty if it is at fault. */
  Optional<Cell.Value> value(CellValue written) {
    Cell cell = Cell.parse(written.getText());
    if (cell instanceof Cell.Invalid invalid) {
      context.issues().add(Code.BAD_NUMBER, written, invalid.message());
    }
    return cell instanceof Cell.Value value ? Optional.of(value) : Optional.empty();
  }
}
