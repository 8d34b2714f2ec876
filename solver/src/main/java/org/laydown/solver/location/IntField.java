package org.laydown.solver.location;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The field in 32 bits, for sites whose numbers are whole after scaling by a power of ten. Entries
 * may wrap around: only a swap's price must fit, and that is checked beforehand.
 */
final class IntField extends Field {
  private static final int MOST_DECIMALS = 6;

  private record IntChannel(int[][] weights, int[][] distances, int[][] backwards) {}

  private final IntChannel[] channels;
  private final double scale;
  private final int[][] field;
  private final int[][] mutual;
  private final int[] own;
  private final int[] pull;
  private final int[] step;

  private IntField(Tables tables, int[][] unary, IntChannel[] channels, double scale) {
    super(tables);
    this.channels = channels;
    this.scale = scale;
    field = Arrays.stream(unary).map(int[]::clone).toArray(int[][]::new);
    mutual = new int[facilities][facilities];
    own = new int[facilities];
    pull = new int[facilities];
    step = new int[at.length];
  }

  /** A maker of fields, if the numbers allow it. No price is larger than {@code largest}. */
  static Optional<Supplier<Field>> maker(
      Tables tables, double[][] unary, List<Channel> channels, double largest) {
    int[] tableDecimals = new int[channels.size()];
    int decimals = decimals(unary);
    for (int c = 0; c < channels.size() && decimals <= MOST_DECIMALS; c++) {
      tableDecimals[c] = decimals(channels.get(c).distances());
      decimals = Math.max(decimals, tableDecimals[c] + decimals(channels.get(c).weights()));
    }
    double scale = Math.pow(10, decimals);
    if (decimals > MOST_DECIMALS || largest * scale >= Integer.MAX_VALUE - 1) {
      return Optional.empty();
    }
    IntChannel[] scaled = new IntChannel[channels.size()];
    for (int c = 0; c < scaled.length; c++) {
      Channel channel = channels.get(c);
      double tableScale = Math.pow(10, tableDecimals[c]);
      int[][] there = whole(channel.distances(), tableScale);
      int[][] back =
          channel.backwards() == channel.distances()
              ? there
              : whole(channel.backwards(), tableScale);
      scaled[c] = new IntChannel(whole(channel.weights(), scale / tableScale), there, back);
    }
    int[][] start = whole(unary, scale);
    return Optional.of(() -> new IntField(tables, start, scaled, scale));
  }

  /** The decimal places that the numbers need; past the most, if they need more or are huge. */
  private static int decimals(double[][] rows) {
    int decimals = 0;
    double scale = 1;
    for (double[] row : rows) {
      for (double value : row) {
        while (Math.abs(value * scale - Math.rint(value * scale)) > 4 * Math.ulp(value * scale)) {
          scale *= 10;
          if (++decimals > MOST_DECIMALS) {
            return decimals;
          }
        }
        if (Math.abs(value) > Integer.MAX_VALUE) {
          return MOST_DECIMALS + 1;
        }
      }
    }
    return decimals;
  }

  private static int[][] whole(double[][] rows, double scale) {
    int[][] whole = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      whole[i] = new int[rows[i].length];
      for (int j = 0; j < rows[i].length; j++) {
        whole[i][j] = (int) Math.round(rows[i][j] * scale);
      }
    }
    return whole;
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
    for (int k = 0; k < factors.length; k++) {
      int factor = factors[k];
      if (factor != 0) {
        int[] y = field[k];
        for (int i = 0; i < y.length; i++) {
          y[i] += factor * x[i];
        }
      }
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
