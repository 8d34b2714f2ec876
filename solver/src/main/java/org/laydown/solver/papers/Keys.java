package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Size;

/**
 * Layouts as points in a unit cube, for a swarm to fly through. On locations a key is a priority:
 * from the lowest key up, each facility takes its first free candidate, and dummies take the spare
 * locations. On a grid, a facility has three keys: its column, its row, and whether it is turned.
 */
final class Keys {
  private final Lab lab;
  private final Search search;

  Keys(Lab lab) {
    this.lab = lab;
    search = lab.search();
  }

  int dimensions() {
    return lab.grid() ? 3 * lab.size() : search.placements();
  }

  /** Keys that decode to this layout. */
  double[] encode(int[] genes) {
    double[] keys = new double[dimensions()];
    if (lab.grid()) {
      Raster raster = Raster.of(search);
      for (int f = 0; f < genes.length; f++) {
        keys[3 * f] = key(genes[f] % raster.columns(), raster.columns());
        keys[3 * f + 1] = key(genes[f] / raster.columns() % raster.rows(), raster.rows());
        keys[3 * f + 2] = key(genes[f] < raster.columns() * raster.rows() ? 0 : 1, 2);
      }
      return keys;
    }
    BitSet taken = new BitSet();
    for (int i = 0; i < keys.length; i++) {
      int location = i < genes.length ? genes[i] : taken.nextClearBit(0);
      taken.set(location);
      keys[i] = key(location, keys.length);
    }
    return keys;
  }

  int[] decode(double[] keys) {
    int[] genes = new int[lab.size()];
    if (lab.grid()) {
      Raster raster = Raster.of(search);
      for (int f = 0; f < genes.length; f++) {
        Size size = Objects.requireNonNull(search.problem().facilities().get(f).size());
        int turn = size.rotatable() ? index(keys[3 * f + 2], 2) : 0;
        int row = turn * raster.rows() + index(keys[3 * f + 1], raster.rows());
        genes[f] = row * raster.columns() + index(keys[3 * f], raster.columns());
      }
      return genes;
    }
    BitSet taken = new BitSet();
    List<Integer> queue = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      if (i < genes.length && search.candidates(i).length == 1) {
        genes[i] = takeFirst(search.candidates(i), taken);
      } else {
        queue.add(i);
      }
    }
    queue.sort(Comparator.comparingDouble(i -> keys[i]));
    for (int i : queue) {
      if (i < genes.length) {
        genes[i] = takeFirst(search.candidates(i), taken);
      } else {
        taken.set(taken.nextClearBit(0));
      }
    }
    return genes;
  }

  private static double key(int index, int count) {
    return (index + 0.5) / count;
  }

  private static int index(double key, int count) {
    return Math.min(count - 1, (int) (key * count));
  }

  private static int takeFirst(int[] candidates, BitSet taken) {
    for (int location : candidates) {
      if (!taken.get(location)) {
        taken.set(location);
        return location;
      }
    }
    return Mutation.ANYWHERE;
  }
}
