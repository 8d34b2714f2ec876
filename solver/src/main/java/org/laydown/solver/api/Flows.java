package org.laydown.solver.api;

import java.util.Arrays;

/**
 * Weighted links from one facility to another: the facility side of a {@link Product}. A link may
 * lead from a facility to itself. Links of weight 0 are not kept.
 */
public final class Flows {
  private final int[] from;
  private final int[] to;
  private final double[] weight;

  private Flows(Builder builder) {
    from = Arrays.copyOf(builder.from, builder.size);
    to = Arrays.copyOf(builder.to, builder.size);
    weight = Arrays.copyOf(builder.weight, builder.size);
  }

  /** One link for each cell that is not 0. */
  public static Flows of(Matrix matrix) {
    Builder links = builder();
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        links.add(row, column, matrix.at(row, column));
      }
    }
    return links.build();
  }

  /** Starts without links. */
  public static Builder builder() {
    return new Builder();
  }

  /** The number of links. */
  public int size() {
    return from.length;
  }

  /** The facility where a link starts. */
  public int from(int link) {
    return from[link];
  }

  /** The facility where a link ends. */
  public int to(int link) {
    return to[link];
  }

  /** A link's weight. */
  public double weight(int link) {
    return weight[link];
  }

  /** Collects links. */
  public static final class Builder {
    private int[] from = new int[4];
    private int[] to = new int[4];
    private double[] weight = new double[4];
    private int size;

    private Builder() {}

    /** Adds a link between two facilities, given by index. */
    public Builder add(int source, int target, double amount) {
      if (!Double.isFinite(amount)) {
        throw new IllegalArgumentException("A flow of " + amount + ". Use a finite number.");
      }
      if (amount == 0) {
        return this;
      }
      if (size == from.length) {
        from = Arrays.copyOf(from, 2 * size);
        to = Arrays.copyOf(to, 2 * size);
        weight = Arrays.copyOf(weight, 2 * size);
      }
      from[size] = source;
      to[size] = target;
      weight[size++] = amount;
      return this;
    }

    /** The links so far. */
    public Flows build() {
      return new Flows(this);
    }
  }
}
