package org.laydown.solver.location;

import java.util.Arrays;
import java.util.List;

/** The field in floating point, for irrational distances and for prices past 32 bits. */
final class DoubleField extends Field {
  private final Channel[] channels;
  private final double[][] field;
  private final double[][] mutual;
  private final double[] own;
  private final double[] pull;
  private final double[] step;

  DoubleField(Tables tables, double[][] unary, List<Channel> channels) {
    super(tables);
    this.channels = channels.toArray(Channel[]::new);
    field = Arrays.stream(unary).map(double[]::clone).toArray(double[][]::new);
    mutual = new double[facilities][facilities];
    own = new double[facilities];
    pull = new double[facilities];
    step = new double[at.length];
  }

  @Override
  double price(int a, int b) {
    double price = field[a][at[b]] - own[a];
    return b < facilities ? price + field[b][at[a]] - own[b] + mutual[a][b] : price;
  }

  @Override
  int firstBelow(int a, int from, double limit) {
    double[] row = field[a];
    double[] between = mutual[a];
    int here = at[a];
    double paid = own[a];
    for (int b = from; b < facilities; b++) {
      if (row[at[b]] - paid + field[b][here] - own[b] + between[b] < limit && allowed(a, b)) {
        return b;
      }
    }
    for (int b = Math.max(from, facilities); b < at.length; b++) {
      if (row[at[b]] - paid < limit && allowed(a, b)) {
        return b;
      }
    }
    return -1;
  }

  @Override
  void enter(int facility) {
    for (Channel channel : channels) {
      add(channel.weights()[facility], channel.distances()[at[facility]]);
    }
    refreshMutual(facility);
  }

  @Override
  void shift(int a, int b) {
    for (Channel channel : channels) {
      double[] ofA = channel.weights()[a];
      boolean linkedB = b < facilities && channel.weights()[b].length > 0;
      if (!linkedB && ofA.length > 0) {
        add(ofA, difference(channel.distances()[at[b]], channel.distances()[at[a]], step));
      } else if (linkedB) {
        double[] ofB = channel.weights()[b];
        add(
            ofA.length == 0 ? ofB : difference(ofB, ofA, pull),
            difference(channel.distances()[at[a]], channel.distances()[at[b]], step));
      }
    }
  }

  private static double[] difference(double[] x, double[] y, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = x[i] - y[i];
    }
    return into;
  }

  private void add(double[] factors, double[] x) {
    for (int k = 0; k < factors.length; k++) {
      double factor = factors[k];
      if (factor != 0) {
        double[] y = field[k];
        for (int i = 0; i < y.length; i++) {
          y[i] += factor * x[i];
        }
      }
    }
  }

  @Override
  void refreshMutual(int a) {
    double[] row = mutual[a];
    Arrays.fill(row, 0);
    for (Channel channel : channels) {
      double[] weights = channel.weights()[a];
      double[] there = channel.distances()[at[a]];
      double[] back = channel.backwards()[at[a]];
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
