package org.laydown.bench.papers;

import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Seeded sites of the papers' kinds, so that no default is chosen on the papers' own cases. */
final class TuningSites {
  private TuningSites() {}

  /** Like cases 1 to 3: trips between all facilities, and locations along a ring road. */
  static Problem ringRoad(int size, long seed) {
    Random random = new Random(seed);
    int length = 10 * size;
    int[] at = random.ints(0, length).distinct().limit(size).toArray();
    Matrix metres = Matrix.of(size, size, (p, q) -> around(at[p], at[q], length));
    return empty(size)
        .add(Term.travel("Travel", symmetric(size, () -> 1 + random.nextInt(9)), metres))
        .build();
  }

  /** Like cases 4 and 5: set-up costs, and a few large penalties and rewards for neighbours. */
  static Problem campus(int size, long seed) {
    Random random = new Random(seed);
    Matrix setUp =
        Matrix.of(size, size, (f, p) -> 6 + random.nextInt(random.nextInt(5) == 0 ? 34 : 12));
    Matrix close =
        Matrix.of(size, size, (p, q) -> p == q ? 0 : Math.max(0, 3 - around(p, q, size)) / 2.0);
    Matrix interplay =
        symmetric(
            size,
            () -> {
              int draw = random.nextInt(20);
              return draw < 4 ? 100 : draw == 4 ? -50 : 0;
            });
    return empty(size)
        .add(new Term.Unary("Set-up", false, Source.NONE, new UnaryCost.Table(setUp)))
        .add(Term.travel("Neighbours", interplay, close))
        .build();
  }

  private static int around(int one, int other, int length) {
    return Math.min(Math.abs(one - other), length - Math.abs(one - other));
  }

  private static Problem.Builder empty(int size) {
    return Problem.builder(
        IntStream.rangeClosed(1, size).mapToObj(f -> Facility.named("F" + f)).toList(),
        Space.Locations.numbered(size));
  }

  private static Matrix symmetric(int size, IntSupplier cell) {
    Matrix any = Matrix.of(size, size, (i, j) -> i == j ? 0 : cell.getAsInt());
    return Matrix.of(size, size, (i, j) -> any.at(Math.min(i, j), Math.max(i, j)));
  }
}
