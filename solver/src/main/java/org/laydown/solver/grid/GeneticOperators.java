package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.Comparator;
import org.laydown.solver.engine.SplitMix64;

/** Crossover and mutation. Their results may overlap, and are starts for the annealer. */
final class GeneticOperators {
  private static final int SYMMETRIES = 8;

  private final GridModel model;
  private final SplitMix64 random;
  private final Positions one;
  private final Positions other;

  GeneticOperators(GridModel model, SplitMix64 random) {
    this.model = model;
    this.random = random;
    one = new Positions(model);
    other = new Positions(model);
  }

  /** The movable facilities that stand nearest to a random one, often one that overlaps. */
  int[] cluster(int[] layout, int size) {
    one.load(layout);
    int[] troubled = Arrays.stream(model.movable).filter(f -> one.overlapping(f) > 0).toArray();
    int[] centres = troubled.length > 0 && random.nextBoolean() ? troubled : model.movable;
    int centre = centres[random.nextInt(centres.length)];
    return Arrays.stream(model.movable)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                f ->
                    square(
                        one.centreX[f] - one.centreX[centre],
                        one.centreY[f] - one.centreY[centre])))
        .limit(size)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Takes some facilities out and throws them back in anywhere, or where they stand today. */
  int[] scatter(int[] layout, int[] some) {
    int[] child = layout.clone();
    for (int f : some) {
      boolean back = model.today[f] >= 0 && model.today[f] != layout[f] && random.nextBoolean();
      child[f] = back ? model.today[f] : model.candidates[f].any(random);
    }
    return child;
  }

  /** Mirrors or turns some facilities as one block about their middle. */
  int[] turn(int[] layout, int[] some) {
    one.load(layout);
    other.load(layout);
    return transplant(layout, some, some, 1 + random.nextInt(SYMMETRIES - 1));
  }

  /** A cluster as it stands in the donor, laid over the rest as they stand in the host. */
  int[] cross(int[] host, int[] donor, int size) {
    int[] cluster = cluster(donor, size);
    one.load(host);
    other.load(donor);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
      double misfit = misfit(symmetry);
      if (misfit < least) {
        least = misfit;
        best = symmetry;
      }
    }
    return transplant(host, cluster, model.movable, best);
  }

  /** How badly the donor covers the host after a symmetry, but for a constant. */
  private double misfit(int symmetry) {
    double middleX = mean(other.centreX, model.movable);
    double middleY = mean(other.centreY, model.movable);
    double sum = 0;
    for (int f : model.movable) {
      double x = other.centreX[f] - middleX;
      double y = other.centreY[f] - middleY;
      sum += square(one.centreX[f] - mapX(symmetry, x, y), one.centreY[f] - mapY(symmetry, x, y));
    }
    return sum;
  }

  /** Puts some facilities as the donor has them, with the anchors' middles made to meet. */
  private int[] transplant(int[] host, int[] some, int[] anchors, int symmetry) {
    double fromX = mean(other.centreX, anchors);
    double fromY = mean(other.centreY, anchors);
    double toX = mean(one.centreX, anchors);
    double toY = mean(one.centreY, anchors);
    Lattice lattice = model.lattice;
    int[] child = host.clone();
    for (int f : some) {
      GridRectangle rectangle = model.rectangles[f];
      int turn = (other.turn[f] + symmetry / 4) % rectangle.turns;
      double x = other.centreX[f] - fromX;
      double y = other.centreY[f] - fromY;
      int column = lattice.nearestColumn(toX + mapX(symmetry, x, y) - rectangle.width(turn) / 2);
      int row = lattice.nearestRow(toY + mapY(symmetry, x, y) - rectangle.height(turn) / 2);
      child[f] = model.candidates[f].nearest(lattice.number(column, row, turn));
    }
    return child;
  }

  /** A symmetry's bit 4 exchanges the axes; then bit 1 mirrors x, and bit 2 mirrors y. */
  private static double mapX(int symmetry, double x, double y) {
    return ((symmetry & 1) == 0 ? 1 : -1) * (symmetry < 4 ? x : y);
  }

  private static double mapY(int symmetry, double x, double y) {
    return ((symmetry & 2) == 0 ? 1 : -1) * (symmetry < 4 ? y : x);
  }

  private static double mean(double[] values, int[] some) {
    return Arrays.stream(some).mapToDouble(f -> values[f]).average().orElse(0);
  }

  private static double square(double x, double y) {
    return x * x + y * y;
  }
}
