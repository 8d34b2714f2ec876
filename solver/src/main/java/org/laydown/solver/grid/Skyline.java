package org.laydown.solver.grid;

/**
 * The upper outline of what has been packed, as level stretches from left to right. All is in
 * cells.
 */
final class Skyline {
  static final int PERFECT_FIT = 4;

  /** The gap that was found last, and the heights beside it. The plot's sides reach to its top. */
  int left;

  int right;
  int floor;
  int leftWall;
  int rightWall;

  private final int columns;
  private final int rows;

  /** Where each stretch starts, and last of all where the last one ends. */
  private final int[] starts;

  private final int[] heights;
  private int count;
  private int gap;
  private long room;

  Skyline(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    starts = new int[columns + 1];
    heights = new int[columns + 1];
  }

  void clear() {
    count = 1;
    starts[1] = columns;
    heights[0] = 0;
    room = (long) columns * rows;
  }

  /** How many cells lie above it. */
  long room() {
    return room;
  }

  void findLowestGap() {
    gap = 0;
    for (int i = 1; i < count; i++) {
      gap = heights[i] < heights[gap] ? i : gap;
    }
    left = starts[gap];
    right = starts[gap + 1];
    floor = heights[gap];
    leftWall = gap == 0 ? rows : heights[gap - 1];
    rightWall = gap == count - 1 ? rows : heights[gap + 1];
  }

  /**
   * How level a rectangle would leave the gap: 2 for filling its width and 1 for each wall met, or
   * -1 if too large.
   */
  int fit(int width, int height) {
    int top = floor + height;
    if (width > right - left || top > rows) {
      return -1;
    }
    int walls = (top == leftWall ? 1 : 0) + (top == rightWall ? 1 : 0);
    return width == right - left ? 2 + walls : Math.min(1, walls);
  }

  /** Raises a part of the gap that was found last. */
  void raise(int from, int to, int height) {
    room -= (long) (to - from) * (height - floor);
    int i = gap;
    if (to < right) {
      split(i, to);
    }
    if (from > left) {
      split(i++, from);
    }
    heights[i] = height;
    if (i + 1 < count && heights[i + 1] == height) {
      remove(i + 1);
    }
    if (i > 0 && heights[i - 1] == height) {
      remove(i);
    }
  }

  private void split(int i, int column) {
    System.arraycopy(starts, i + 1, starts, i + 2, count - i);
    System.arraycopy(heights, i, heights, i + 1, count - i);
    starts[i + 1] = column;
    count++;
  }

  private void remove(int i) {
    System.arraycopy(starts, i + 1, starts, i, count - i);
    System.arraycopy(heights, i + 1, heights, i, count - i - 1);
    count--;
  }
}
