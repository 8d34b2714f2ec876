package org.laydown.dsl.oracle;

/**
 * Where the interpreter has a facility stand: a rectangle on a grid, or a location, which is a
 * point.
 *
 * @param location the location's index, or -1 on a grid
 */
record Spot(int location, double x, double y, double width, double height) {
  double centreX() {
    return x + width / 2;
  }

  double centreY() {
    return y + height / 2;
  }

  /** The clear width between two rectangles; negative where their columns overlap. */
  double clearX(Spot other) {
    return Math.max(other.x - x - width, x - other.x - other.width);
  }

  double clearY(Spot other) {
    return Math.max(other.y - y - height, y - other.y - other.height);
  }

  boolean overlaps(Spot other) {
    return location >= 0 ? location == other.location : clearX(other) < 0 && clearY(other) < 0;
  }
}
