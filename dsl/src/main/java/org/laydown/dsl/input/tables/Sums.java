package org.laydown.dsl.input.tables;

import java.util.stream.IntStream;

/** The sums of a chart's rows, or of its columns, by which totals are known under any heading. */
final class Sums {
  /** How far a total may be off, as a share of the sum. */
  static final double EXACT = 1e-4;

  /** The same for what is headed as a total, whose parts may have been saved rounded. */
  static final double ROUNDED = 1e-2;

  private final double[] sums;
  private final int[] parts;

  Sums(int size) {
    sums = new double[size];
    parts = new int[size];
  }

  void add(int at, double amount) {
    sums[at] += amount;
    parts[at] += amount == 0 ? 0 : 1;
  }

  /** Whether a cell holds one of the sums. A formula without a saved value may. */
  boolean shownBy(SheetCell entry, int at, double tolerance) {
    if (entry.kind() == SheetCell.Kind.UNCALCULATED) {
      return tolerance > EXACT;
    }
    return entry.numeric() ? NumberReader.isSum(entry, sums[at], tolerance) : sums[at] == 0;
  }

  /** Whether equal numbers are unlikely to be chance: some sum has more than one part. */
  boolean telling(int[] positions) {
    return positions.length > 1 && IntStream.of(positions).anyMatch(at -> parts[at] > 1);
  }
}
