package org.laydown.dsl.compile.joint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.score.RunningCost;

/**
 * One thread's values of a circuit. A move recomputes the nodes that depend on each mover in turn,
 * on a copy of the values. A node that depends on several is right after the last of them.
 */
final class RunningCircuit implements RunningCost {
  private static final int WORK_A_NODE = 3;

  private final Circuit circuit;
  private final int[] code;
  private final Placement[] at;

  /** Each facility's location by index; on a grid all are 0. */
  private final int[] spots;

  private final int[] keptSpots;
  private final double[] values;
  private final double[] trial;
  private final double[] amounts;

  /** The last move in which each match was counted. */
  private final long[] counted;

  private final double[] gains;

  /** The state for which each gain was worked out. */
  private final long[] gainStates;

  private @Nullable CircuitRows rows;
  private long move;
  private long state;
  private double total;
  private int nonZero;
  private long sinceRecount;

  RunningCircuit(Circuit circuit, Placement[] at) {
    this.circuit = circuit;
    this.at = at;
    code = circuit.code();
    spots = new int[circuit.programs().length];
    keptSpots = spots.clone();
    values = circuit.constants().clone();
    trial = values.clone();
    amounts = new double[circuit.roots().length];
    counted = new long[amounts.length];
    gains = new double[spots.length];
    gainStates = new long[spots.length];
  }

  @Override
  public void reset() {
    Arrays.setAll(spots, this::spot);
    System.arraycopy(spots, 0, keptSpots, 0, spots.length);
    for (int node = 0; node < trial.length; node++) {
      trial[node] = value(node);
    }
    System.arraycopy(trial, 0, values, 0, trial.length);
    Arrays.setAll(amounts, match -> circuit.amount(match, values[circuit.roots()[match]]));
    recount();
    state++;
  }

  private int spot(int facility) {
    return circuit.locations() == 0 ? 0 : ((Location) at[facility]).index();
  }

  private void recount() {
    total = 0;
    nonZero = 0;
    for (double amount : amounts) {
      total += amount;
      nonZero += amount == 0 ? 0 : 1;
    }
    sinceRecount = 0;
  }

  private double value(int node) {
    int x = code[node * Circuit.WIDTH + 1];
    int y = code[node * Circuit.WIDTH + 2];
    int z = code[node * Circuit.WIDTH + 3];
    return switch (code[node * Circuit.WIDTH]) {
      case Circuit.ROW -> circuit.tables()[z][spots[x]];
      case Circuit.TABLE -> circuit.tables()[z][spots[x] * circuit.locations() + spots[y]];
      case Circuit.READING -> circuit.readings()[z].between(at[x], at[y]);
      case Circuit.CHOICE -> Double.isNaN(trial[x]) ? Double.NaN : trial[trial[x] != 0 ? y : z];
      case Circuit.ADD -> Operator.finite(trial[x] + trial[y]);
      case Circuit.MULTIPLY -> Operator.finite(trial[x] * trial[y]);
      case Circuit.MIN -> Math.min(trial[x], trial[y]);
      case Circuit.MAX -> Math.max(trial[x], trial[y]);
      case Circuit.OPERATION -> Circuit.operator(z).apply(trial[x], trial[y]);
      default -> trial[node];
    };
  }

  private void tryMove(int[] movers, int count) {
    for (int i = 0; i < count; i++) {
      spots[movers[i]] = spot(movers[i]);
    }
    for (int i = 0; i < count; i++) {
      run(circuit.programs()[movers[i]]);
    }
  }

  /** The nodes of which the nearest of a group consists have loops of their own. */
  private void run(int[] program) {
    int next = 0;
    while (next < program.length) {
      switch (code[program[next] * Circuit.WIDTH]) {
        case Circuit.TABLE -> next = lookUps(program, next);
        case Circuit.MIN -> next = minima(program, next);
        default -> {
          trial[program[next]] = value(program[next]);
          next++;
        }
      }
    }
  }

  /** Evaluates a run of nodes that read one table, and tells where it ends. */
  private int lookUps(int[] program, int start) {
    int m = circuit.locations();
    int reading = code[program[start] * Circuit.WIDTH + 3];
    double[] table = circuit.tables()[reading];
    for (int i = start; i < program.length; i++) {
      int cell = program[i] * Circuit.WIDTH;
      if (code[cell] != Circuit.TABLE || code[cell + 3] != reading) {
        return i;
      }
      trial[program[i]] = table[spots[code[cell + 1]] * m + spots[code[cell + 2]]];
    }
    return program.length;
  }

  private int minima(int[] program, int start) {
    for (int i = start; i < program.length; i++) {
      int cell = program[i] * Circuit.WIDTH;
      if (code[cell] != Circuit.MIN) {
        return i;
      }
      trial[program[i]] = Math.min(trial[code[cell + 1]], trial[code[cell + 2]]);
    }
    return program.length;
  }

  @Override
  public double change(int[] movers, int count) {
    tryMove(movers, count);
    move++;
    double change = 0;
    for (int i = 0; i < count; i++) {
      for (int match : circuit.matchesOf()[movers[i]]) {
        if (counted[match] != move) {
          counted[match] = move;
          change += circuit.amount(match, trial[circuit.roots()[match]]) - amounts[match];
        }
      }
    }
    for (int i = 0; i < count; i++) {
      spots[movers[i]] = keptSpots[movers[i]];
      for (int node : circuit.programs()[movers[i]]) {
        trial[node] = values[node];
      }
    }
    return change;
  }

  @Override
  public void keep(int[] movers, int count) {
    tryMove(movers, count);
    for (int i = 0; i < count; i++) {
      keptSpots[movers[i]] = spots[movers[i]];
      for (int node : circuit.programs()[movers[i]]) {
        values[node] = trial[node];
      }
      for (int match : circuit.matchesOf()[movers[i]]) {
        double amount = circuit.amount(match, trial[circuit.roots()[match]]);
        total += amount - amounts[match];
        nonZero += (amount == 0 ? 0 : 1) - (amounts[match] == 0 ? 0 : 1);
        amounts[match] = amount;
      }
      sinceRecount += work(movers[i]);
    }
    // The total is added up afresh whenever that costs little beside the moves, so it cannot drift.
    if (sinceRecount >= amounts.length || (nonZero == 0) != (total == 0)) {
      recount();
    }
    state++;
  }

  @Override
  public double total() {
    return total;
  }

  @Override
  public double mostGain(int facility) {
    if (gainStates[facility] != state) {
      double gain = 0;
      for (int match : circuit.matchesOf()[facility]) {
        gain += amounts[match] - circuit.floors()[match];
      }
      gains[facility] = Math.max(0, gain);
      gainStates[facility] = state;
    }
    return gains[facility];
  }

  @Override
  public long work(int facility) {
    return 20
        + (long) WORK_A_NODE
            * (circuit.programs()[facility].length + circuit.matchesOf()[facility].length);
  }

  @Override
  public boolean pricesEachLocation() {
    return CircuitRows.fits(circuit);
  }

  @Override
  public void addAtEachLocation(int facility, double weight, double[] sums) {
    if (rows == null) {
      rows = new CircuitRows(circuit, values, keptSpots);
    }
    rows.add(facility, weight, sums);
  }
}
