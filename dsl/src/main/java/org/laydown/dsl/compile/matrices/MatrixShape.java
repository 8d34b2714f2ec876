package org.laydown.dsl.compile.matrices;

import java.util.Optional;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Axis;
import org.laydown.dsl.syntax.ast.MatrixStatement;

/** What a matrix's rows and columns are. */
public enum MatrixShape {
  FLOWS(Kind.FACILITY, Kind.FACILITY),
  DISTANCES(Kind.LOCATION, Kind.LOCATION),
  SETUP(Kind.FACILITY, Kind.LOCATION);

  private final Kind rows;
  private final Kind columns;

  MatrixShape(Kind rows, Kind columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** The declared shape; empty for (location, facility), which is none. */
  public static Optional<MatrixShape> of(MatrixStatement statement) {
    if (statement.getRows() == Axis.FACILITY) {
      return Optional.of(statement.getColumns() == Axis.FACILITY ? FLOWS : SETUP);
    }
    return statement.getColumns() == Axis.LOCATION ? Optional.of(DISTANCES) : Optional.empty();
  }

  /** The shape of a declared matrix. */
  public static Optional<MatrixShape> of(Symbol matrix) {
    return of((MatrixStatement) matrix.statement());
  }

  public Kind rows() {
    return rows;
  }

  public Kind columns() {
    return columns;
  }

  /** {@code (facility, location)}. */
  public String written() {
    return "(" + rows.word() + ", " + columns.word() + ")";
  }
}
