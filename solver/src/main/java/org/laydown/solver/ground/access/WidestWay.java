package org.laydown.solver.ground.access;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;

/**
 * The widest disc that reaches all of some facilities.
 *
 * @param facility one that a wider disc does not reach
 * @param width rounded down, in steps of the third digit of the width that was asked for
 */
record WidestWay(int facility, double width) {
  /** A way that is this many times as wide as it need be is open ground. */
  private static final int MOST_TIMES = 1024;

  /** Doubles the width until a facility is cut off, and then halves the range. */
  static Optional<WidestWay> find(
      double asked, List<Integer> facilities, DoubleFunction<Passages> atWidth) {
    double step = Math.pow(10, Math.floor(Math.log10(asked)) - 2);
    // Widths are counted in steps from the one that was asked for.
    LongFunction<Optional<Integer>> cutOff =
        steps -> {
          Passages passages = atWidth.apply(asked + steps * step);
          return facilities.stream().filter(f -> !passages.reaches(f)).findFirst();
        };
    long whole = (long) Math.ceil(asked / step - 1e-6);
    long passes = -whole;
    long sticks = 0;
    Optional<Integer> tightest = cutOff.apply(sticks);
    while (tightest.isEmpty()) {
      if (sticks > MOST_TIMES * whole) {
        return Optional.empty();
      }
      passes = sticks;
      sticks = 2 * sticks + whole;
      tightest = cutOff.apply(sticks);
    }
    while (sticks - passes > 1) {
      long middle = Math.floorDiv(passes + sticks, 2);
      Optional<Integer> stuck = cutOff.apply(middle);
      if (stuck.isEmpty()) {
        passes = middle;
      } else {
        sticks = middle;
        tightest = stuck;
      }
    }
    return Optional.of(new WidestWay(tightest.orElseThrow(), Math.max(0, asked + passes * step)));
  }
}
