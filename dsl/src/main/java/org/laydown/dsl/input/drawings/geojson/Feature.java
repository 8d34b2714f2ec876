package org.laydown.dsl.input.drawings.geojson;

import java.util.List;
import java.util.Set;

/**
 * A feature's geometry, with the values of its properties as its layers.
 *
 * @param name its name, label or text, or empty
 */
record Feature(Set<String> layers, String name, List<Part> parts) {
  /** A simple geometry: a list of positions for points or a line, and one for each ring. */
  record Part(Primitive type, List<double[]> paths, String fault) {
    static Part unread(String fault) {
      return new Part(Primitive.UNREAD, List.of(), fault);
    }
  }

  enum Primitive {
    POINTS,
    LINE,
    POLYGON,
    UNREAD
  }
}
