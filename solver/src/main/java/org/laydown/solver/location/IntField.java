package org.laydown.solver.location;

import java.util.Arrays;
import org.laydown.solver.lanes.FastestLanes;
import org.laydown.solver.location.WholeNumbers.IntChannel;

/** The field in 32 bits, for sites whose numbers are whole after scaling by a power of ten. */
final class IntField extends Field {
  private final IntChannel[] channels;
  private final double scale;
  private final int[][] field;
  private final int[][] mutual;
  private final int[] own;
  private final int[] pull;
  private final int[] step;

  IntField(Tables tables, WholeNumbers numbers) {
    super(tables);
    channels = numbers.channels().toArray(IntChannel[]::new);
    scale = numbers.scale();
    field = Arrays.stream(numbers.unary()).map(int[]::clone).toArray(int[][]::new);
    mutual = new int[facilities][facilities];
    own = new int[facilities];
    pull = new int[facilities];
    step = new int[SwapTable.width(at.length)];
  }

  @Override
  double price(int a, int b) {
    int price = field[a][at[b]] - own[a];
    return (b < facilities ? price + field[b][at[a]] - own[b] + mutual[a][b] : price) / scale;
  }

  @Override
  int firstBelow(int a, int from, double limit) {
    int bar = (int) Math.ceil(limit * scale);
    int[] row = field[a];
    int[] between = mutual[a];
    int here = at[a];
    int paid = own[a];
    for (int b = from; b < facilities; b++) {
      if (row[at[b]] - paid + field[b][here] - own[b] + between[b] < bar && allowed(a, b)) {
        return b;
      }
    }
    for (int b = Math.max(from, facilities); b < at.length; b++) {
      if (row[at[b]] - paid < bar && allowed(a, b)) {
        return b;
      }
    }
    return -1;
  }

  @Override
  void enter(int facility) {
    for (IntChannel channel : channels) {
      add(channel.weights()[facility], channel.distances()[at[facility]]);
    }
    refreshMutual(facility);
  }

  @Override
  void shift(int a, int b) {
    for (IntChannel channel : channels) {
      int[] ofA = channel.weights()[a];
      boolean linkedB = b < facilities && channel.weights()[b].length > 0;
      if (!linkedB && ofA.length > 0) {
        add(ofA, difference(channel.distances()[at[b]], channel.distances()[at[a]], step));
      } else if (linkedB) {
        int[] ofB = channel.weights()[b];
        add(
            ofA.length == 0 ? ofB : difference(ofB, ofA, pull),
            difference(channel.distances()[at[a]], channel.distances()[at[b]], step));
      }
    }
  }

  private static int[] difference(int[] x, int[] y, int[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = x[i] - y[i];
    }
    return into;
  }

  private void add(int[] factors, int[] x) {
    if (factors.length > 0) {
      FastestLanes.get().addOuter(field, factors, x);
    }
  }

  @Override
  void refreshMutual(int a) {
    int[] row = mutual[a];
    Arrays.fill(row, 0);
    for (IntChannel channel : channels) {
      int[] weights = channel.weights()[a];
      int[] there = channel.distances()[at[a]];
      int[] back = channel.backwards()[at[a]];
      for (int b = 0; b < weights.length; b++) {
        row[b] += weights[b] * (there[at[b]] + back[at[b]]);
      }
    }
    for (int b = 0; b < facilities; b++) {
      mutual[b][a] = row[b];
    }
  }

  @Override
  void refreshOwn() {
    for (int f = 0; f < facilities; f++) {
      own[f] = field[f][at[f]];
    }
  }
}
