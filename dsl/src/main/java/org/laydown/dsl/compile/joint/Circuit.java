package org.laydown.dsl.compile.joint;

import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.limits.Limits;
import org.laydown.solver.api.PairCost;

/**
 * The matches of a rule as numbered nodes, each after its operands. Equal parts are one node. All
 * threads share it, and each keeps its own values in a {@link RunningCircuit}.
 *
 * @param code for each node, its kind and three operands
 * @param constants the values that no placement changes, by node
 * @param tables each reading by location, row after row; only those that nodes of these kinds read
 * @param locations how many there are; 0 on a grid
 * @param roots each match's node, whose value its weight multiplies
 * @param floors the least that each match can give
 * @param programs for each facility, the nodes that depend on where it stands, each after its
 *     operands and with those of a kind together
 * @param matchesOf for each facility, the matches that do
 */
record Circuit(
    boolean hard,
    int[] code,
    double[] constants,
    PairCost[] readings,
    double[][] tables,
    int locations,
    int[] roots,
    double[] weights,
    double[] floors,
    int[][] programs,
    int[][] matchesOf) {
  static final int WIDTH = 4;

  static final int CONSTANT = 0;

  // These have two facilities and a reading as operands. A ROW has the same facility twice.
  static final int ROW = 1;
  static final int TABLE = 2;
  static final int READING = 3;

  static final int CHOICE = 4;

  // These have two nodes and an operator. The common ones are kinds of their own, which is faster.
  static final int ADD = 5;
  static final int MULTIPLY = 6;
  static final int MIN = 7;
  static final int MAX = 8;
  static final int OPERATION = 9;

  private static final Operator[] OPERATORS = Operator.values();

  static Operator operator(int ordinal) {
    return OPERATORS[ordinal];
  }

  /** How many of a node's operands are nodes. */
  static int operands(int kind) {
    return kind < CHOICE ? 0 : kind == CHOICE ? 3 : 2;
  }

  int nodes() {
    return constants.length;
  }

  /**
   * What a match gives when its node has a value. A fault or a negative hard amount counts as 0.
   */
  double amount(int match, double value) {
    double amount = weights[match] * value;
    return amount <= Limits.AMOUNT && amount >= (hard ? 0 : -Limits.AMOUNT) ? amount : 0;
  }
}
