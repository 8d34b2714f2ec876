package org.laydown.dsl.compile.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.engine.Heap;

/** Collects the bound formulas of a rule's matches into a {@link Circuit}. */
final class CircuitBuilder {
  /** A reading of two locations is copied into a table if that has no more cells than this. */
  private static final int MOST_CELLS = 1 << 20;

  private record Reading(PlacementValue value, int kind) {}

  private record Root(int node, double weight, double floor) {}

  private final boolean hard;
  private final int facilities;
  private final List<Location> locations;
  private final Map<Reading, Integer> readings = new LinkedHashMap<>();
  private final List<Root> roots = new ArrayList<>();
  private int[] code = new int[64 * Circuit.WIDTH];
  private int nodes;

  /** A hash table of the nodes, each stored as its number plus 1. There may be many millions. */
  private int[] known = new int[128];

  CircuitBuilder(boolean hard, int facilities, List<Location> locations) {
    this.hard = hard;
    this.facilities = facilities;
    this.locations = locations;
  }

  void add(Formula match, double floor) {
    if (match instanceof Formula.Operation product
        && product.operator() == Operator.MULTIPLY
        && product.left() instanceof Formula.Constant weight) {
      roots.add(new Root(node(product.right()), weight.value(), floor));
    } else {
      roots.add(new Root(node(match), 1, floor));
    }
  }

  private int node(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      long bits = Double.doubleToLongBits(constant.value());
      return node(Circuit.CONSTANT, (int) (bits >>> Integer.SIZE), (int) bits, 0);
    }
    if (formula instanceof Formula.Placed placed) {
      long cells = (long) locations.size() * locations.size();
      int kind =
          cells == 0
              ? Circuit.READING
              : placed.first() == placed.second()
                  ? Circuit.ROW
                  : cells <= MOST_CELLS ? Circuit.TABLE : Circuit.READING;
      int next = readings.size();
      return node(
          kind,
          placed.first(),
          placed.second(),
          readings.computeIfAbsent(new Reading(placed.reading(), kind), absent -> next));
    }
    if (formula instanceof Formula.Choice choice) {
      return node(Circuit.CHOICE, node(choice.condition()), node(choice.yes()), node(choice.no()));
    }
    Formula.Operation operation = (Formula.Operation) formula;
    int kind =
        switch (operation.operator()) {
          case ADD -> Circuit.ADD;
          case MULTIPLY -> Circuit.MULTIPLY;
          case MIN -> Circuit.MIN;
          case MAX -> Circuit.MAX;
          default -> Circuit.OPERATION;
        };
    return node(
        kind, node(operation.left()), node(operation.right()), operation.operator().ordinal());
  }

  private int node(int kind, int x, int y, int z) {
    int slot = slot(kind, x, y, z);
    if (known[slot] > 0) {
      return known[slot] - 1;
    }
    int at = nodes * Circuit.WIDTH;
    code[at] = kind;
    code[at + 1] = x;
    code[at + 2] = y;
    code[at + 3] = z;
    known[slot] = ++nodes;
    if (nodes * Circuit.WIDTH == code.length) {
      grow();
    }
    return nodes - 1;
  }

  /** Where the hash table has a node, or would have it. */
  private int slot(int kind, int x, int y, int z) {
    long mix = 0x9E3779B97F4A7C15L;
    int slot = (int) (((((kind * mix + x) * mix + y) * mix + z) * mix) >>> Integer.SIZE);
    while (true) {
      slot = (slot + 1) & (known.length - 1);
      int at = (known[slot] - 1) * Circuit.WIDTH;
      if (at < 0
          || (code[at] == kind && code[at + 1] == x && code[at + 2] == y && code[at + 3] == z)) {
        return slot;
      }
    }
  }

  private void grow() {
    Heap.require(120.0 * nodes); // twice the nodes, their values, and who reads them
    code = Arrays.copyOf(code, 2 * code.length);
    known = new int[2 * known.length];
    for (int node = 0; node < nodes; node++) {
      int at = node * Circuit.WIDTH;
      known[slot(code[at], code[at + 1], code[at + 2], code[at + 3])] = node + 1;
    }
  }

  Circuit build() {
    known = new int[0];
    double[] constants = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      int at = node * Circuit.WIDTH;
      if (code[at] == Circuit.CONSTANT) {
        constants[node] =
            Double.longBitsToDouble(
                (long) code[at + 1] << Integer.SIZE | Integer.toUnsignedLong(code[at + 2]));
      }
    }
    int[] rootNodes = roots.stream().mapToInt(Root::node).toArray();
    Dependents dependents = new Dependents(code, nodes, rootNodes, facilities);
    int[] depths = new int[nodes];
    int[][] programs = new int[facilities][];
    int[][] matchesOf = new int[facilities][];
    for (int f = 0; f < facilities; f++) {
      int[] all = dependents.of(f);
      Heap.require(30.0 * all.length);
      int found = Arrays.binarySearch(all, nodes);
      int own = found < 0 ? -found - 1 : found;
      programs[f] = inRuns(Arrays.copyOf(all, own), depths);
      matchesOf[f] = Arrays.stream(all, own, all.length).map(match -> match - nodes).toArray();
    }
    return new Circuit(
        hard,
        code,
        constants,
        readings.keySet().stream().map(reading -> reading.value.cost()).toArray(PairCost[]::new),
        readings.keySet().stream().map(this::table).toArray(double[][]::new),
        locations.size(),
        rootNodes,
        roots.stream().mapToDouble(Root::weight).toArray(),
        roots.stream().mapToDouble(Root::floor).toArray(),
        programs,
        matchesOf);
  }

  /**
   * Orders ascending nodes by how many of them lie below each, and then by kind. Runs of one kind
   * are evaluated several times faster.
   *
   * @param depths room to work in, all 0
   */
  private int[] inRuns(int[] program, int[] depths) {
    long[] keys = new long[program.length];
    for (int i = 0; i < program.length; i++) {
      int node = program[i];
      int kind = code[node * Circuit.WIDTH];
      for (int operand = 1; operand <= Circuit.operands(kind); operand++) {
        depths[node] = Math.max(depths[node], depths[code[node * Circuit.WIDTH + operand]]);
      }
      keys[i] = (++depths[node] * (Circuit.OPERATION + 1L) + kind) << Integer.SIZE | node;
    }
    Arrays.stream(program).forEach(node -> depths[node] = 0);
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }

  private double[] table(Reading reading) {
    int m = locations.size();
    double[] table =
        new double[reading.kind == Circuit.ROW ? m : reading.kind == Circuit.TABLE ? m * m : 0];
    Arrays.setAll(
        table,
        cell ->
            reading
                .value
                .cost()
                .between(
                    locations.get(reading.kind == Circuit.ROW ? cell : cell / m),
                    locations.get(cell % m)));
    return table;
  }
}
