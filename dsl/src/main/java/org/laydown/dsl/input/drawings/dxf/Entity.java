package org.laydown.dsl.input.drawings.dxf;

import org.laydown.dsl.input.drawings.shapes.Shape;
import org.laydown.dsl.input.drawings.shapes.Transform;

/** One thing in the model space or in a block. */
sealed interface Entity {
  DxfLayer layer();

  /** Geometry, and the map from its own plane to its block. */
  record Drawn(DxfLayer layer, String type, Shape shape, Transform plane) implements Entity {}

  record Written(DxfLayer layer, String text, double[] at) implements Entity {}

  record Point(DxfLayer layer) implements Entity {}

  record Unread(DxfLayer layer, String kind) implements Entity {}

  /**
   * Copies of a block.
   *
   * @param placement from the turned frame in which the array is laid out
   * @param annotation whether the block only shows a dimension or a table
   * @param line where it is in the file
   */
  record Insert(
      DxfLayer layer,
      Block block,
      Transform placement,
      Transform scaling,
      Array array,
      boolean annotation,
      int line)
      implements Entity {}

  /** Columns and rows of copies, with the distances between them. */
  record Array(int columns, int rows, double columnSpacing, double rowSpacing) {
    static final Array SINGLE = new Array(1, 1, 0, 0);
  }
}
