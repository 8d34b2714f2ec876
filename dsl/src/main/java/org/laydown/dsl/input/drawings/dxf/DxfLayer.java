package org.laydown.dsl.input.drawings.dxf;

import org.laydown.dsl.input.drawings.shapes.LayerContent;

/**
 * A layer and its state. Off hides what is on it. Frozen also hides all of a block inserted on it.
 */
final class DxfLayer {
  final LayerContent content;
  boolean off;
  boolean frozen;

  DxfLayer(String name) {
    content = new LayerContent(name);
  }

  boolean isZero() {
    return content.name().equals("0");
  }
}
