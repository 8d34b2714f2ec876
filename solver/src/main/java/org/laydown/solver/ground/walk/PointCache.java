package org.laydown.solver.ground.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers something for points, in a table of fixed size: a newcomer takes the slot of whatever
 * was there. Threads share it without locks, since its entries are immutable.
 */
final class PointCache<T> {
  /** Works out the value for a point. */
  interface Maker<T> {
    T at(double x, double y);
  }

  private record Entry<T>(double x, double y, T value) {}

  private final Maker<T> maker;
  private final int bits;
  private final List<@Nullable Entry<T>> slots;

  /** Takes at most so many points, and two at least. */
  PointCache(int most, Maker<T> maker) {
    this.maker = maker;
    bits = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(2, most)));
    slots = new ArrayList<>(Collections.nCopies(1 << bits, null));
  }

  T get(double x, double y) {
    long mixed = Double.doubleToRawLongBits(x) + Long.rotateLeft(Double.doubleToRawLongBits(y), 32);
    mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (mixed >>> (Long.SIZE - bits));
    Entry<T> entry = slots.get(slot);
    if (entry == null || entry.x() != x || entry.y() != y) {
      entry = new Entry<>(x, y, maker.at(x, y));
      slots.set(slot, entry);
    }
    return entry.value();
  }
}
