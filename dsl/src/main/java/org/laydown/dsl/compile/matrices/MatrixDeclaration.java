package org.laydown.dsl.compile.matrices;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.Quantity;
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
 * @param scale what its letters are worth, if it has any
 */
record MatrixDeclaration(
    Context context,
    MatrixStatement statement,
    MatrixShape shape,
    boolean held,
    Optional<Scale> scale) {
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
    Quantity quantity = Quantity.of(written.getText(), written.getUnit());
    if (quantity.unit().isPresent()
        && scale.flatMap(one -> one.letter(written.getText())).isEmpty()
        && !(unit().isPresent() && context.suits(quantity.unit().get(), unit().get(), written))) {
      context.plain(quantity, written);
      return Optional.empty();
    }
    Cell cell = cell(written.getText() + Objects.requireNonNullElse(written.getUnit(), ""));
    if (cell instanceof Cell.Invalid invalid) {
      context.issues().add(Code.BAD_NUMBER, written, invalid.message());
    }
    return cell instanceof Cell.Value value ? Optional.of(value) : Optional.empty();
  }

  /** The unit of its numbers, if they are lengths or times: its name's, or else the site's. */
  Optional<MeasureUnit> unit() {
    return MeasureUnit.inName(statement.getName().getText())
        .or(
            () ->
                Optional.of(context.drawings().unit().length())
                    .filter(site -> shape == MatrixShape.DISTANCES));
  }

  /** Reads a number, a letter of the scale, or a length with its unit. */
  Cell cell(String text) {
    Quantity quantity = Quantity.of(text);
    Optional<MeasureUnit> given =
        quantity
            .unit()
            .filter(one -> unit().filter(own -> own.dimension() == one.dimension()).isPresent());
    if (given.isPresent()
        && scale.flatMap(one -> one.letter(text)).isEmpty()
        && Cell.parse(quantity.number()) instanceof Cell.Value value) {
      return given.get().convert(value, unit().orElseThrow());
    }
    Cell cell = scale.map(one -> one.read(text)).orElseGet(() -> Cell.parse(text));
    return cell instanceof Cell.Invalid && scale.isEmpty()
        ? Scale.lacking(text).map(Cell.class::cast).orElse(cell)
        : cell;
  }
}
