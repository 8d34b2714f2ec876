package org.laydown.dsl.compile.joint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Operator;

/**
 * Evaluates the nodes that depend on one facility for all of its locations at once, in loops that
 * the JIT vectorises.
 */
final class CircuitRows {
  private static final int MOST_CELLS = 1 << 20;

  private final Circuit circuit;
  private final double[] values;
  private final int[] spots;
  private final int m;
  private final double[][] rows;

  /** Each node's row, while it depends on the facility at hand. */
  private final double[] @Nullable [] rowOf;

  /** Room for the operands that are the same at every location. */
  private final double[][] spare;

  /** Follows the values of the nodes, and where the facilities stand. */
  CircuitRows(Circuit circuit, double[] values, int[] spots) {
    this.circuit = circuit;
    this.values = values;
    this.spots = spots;
    m = circuit.locations();
    rows = new double[longestProgram(circuit)][m];
    rowOf = new double[circuit.nodes()][];
    spare = new double[3][m];
  }

  /** Whether all readings are tabulated, and the rows are few enough. */
  static boolean fits(Circuit circuit) {
    return Arrays.stream(circuit.tables()).allMatch(table -> table.length > 0)
        && (long) longestProgram(circuit) * circuit.locations() <= MOST_CELLS;
  }

  private static int longestProgram(Circuit circuit) {
    return Arrays.stream(circuit.programs()).mapToInt(program -> program.length).max().orElse(0);
  }

  void add(int facility, double factor, double[] sums) {
    int[] program = circuit.programs()[facility];
    int[] code = circuit.code();
    for (int i = 0; i < program.length; i++) {
      int at = program[i] * Circuit.WIDTH;
      rowOf[program[i]] =
          evaluate(facility, code[at], code[at + 1], code[at + 2], code[at + 3], rows[i]);
    }
    for (int match : circuit.matchesOf()[facility]) {
      double[] row = operand(circuit.roots()[match], 0);
      double weight = factor * circuit.weights()[match];
      for (int p = 0; p < sums.length; p++) {
        sums[p] += weight * row[p];
      }
    }
    for (int node : program) {
      rowOf[node] = null;
    }
  }

  private double[] evaluate(int facility, int kind, int x, int y, int z, double[] out) {
    switch (kind) {
      case Circuit.ROW -> {
        return circuit.tables()[z];
      }
      case Circuit.TABLE ->
          read(circuit.tables()[z], x == facility, spots[x == facility ? y : x], out);
      case Circuit.CHOICE -> choose(operand(x, 0), operand(y, 1), operand(z, 2), out);
      case Circuit.ADD -> plus(operand(x, 0), operand(y, 1), out);
      case Circuit.MULTIPLY -> times(operand(x, 0), operand(y, 1), out);
      case Circuit.MIN -> least(operand(x, 0), operand(y, 1), out);
      case Circuit.MAX -> greatest(operand(x, 0), operand(y, 1), out);
      default -> apply(Circuit.operator(z), operand(x, 0), operand(y, 1), out);
    }
    return out;
  }

  private double[] operand(int node, int position) {
    double[] row = rowOf[node];
    if (row == null) {
      row = spare[position];
      Arrays.fill(row, values[node]);
    }
    return row;
  }

  private void read(double[] table, boolean column, int other, double[] out) {
    if (column) {
      for (int p = 0; p < out.length; p++) {
        out[p] = table[p * m + other];
      }
    } else {
      System.arraycopy(table, other * m, out, 0, m);
    }
  }

  private static void choose(double[] condition, double[] yes, double[] no, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = condition[p] != 0 ? yes[p] : no[p];
    }
  }

  private static void plus(double[] a, double[] b, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = a[p] + b[p];
    }
  }

  private static void times(double[] a, double[] b, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = a[p] * b[p];
    }
  }

  private static void least(double[] a, double[] b, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = Math.min(a[p], b[p]);
    }
  }

  private static void greatest(double[] a, double[] b, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = Math.max(a[p], b[p]);
    }
  }

  /** Within a tenth of a degree, in a tenth of the time of an exact angle. */
  private static void roughDegrees(double[] cross, double[] dot, double[] out) {
    for (int p = 0; p < out.length; p++) {
      double across = Math.abs(cross[p]);
      double along = Math.abs(dot[p]);
      double slope = (across - along) / (across + along + Double.MIN_NORMAL);
      double acute = 45 + slope * (57.03 + slope * slope * (-16.54 + slope * slope * 4.51));
      out[p] = dot[p] < 0 ? 180 - acute : acute;
    }
  }

  private static void minus(double[] a, double[] b, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = a[p] - b[p];
    }
  }

  private static void apply(Operator operator, double[] a, double[] b, double[] out) {
    if (operator == Operator.DEGREES) {
      roughDegrees(a, b, out);
      return;
    }
    if (operator == Operator.SUBTRACT) {
      minus(a, b, out);
      return;
    }
    for (int p = 0; p < out.length; p++) {
      out[p] = operator.apply(a[p], b[p]);
    }
  }
}
