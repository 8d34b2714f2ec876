package org.laydown.dsl.input.drawings.dxf;

import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.input.drawings.shapes.Transform;

/** A named group of entities. It may be inserted before it is defined, and may never be. */
final class Block {
  final String name;
  final List<Entity> entities = new ArrayList<>();

  /** Takes the base point to the origin. */
  Transform fromBase = Transform.IDENTITY;

  boolean defined;

  /** Whether its entities are in another file. */
  boolean external;

  Block(String name) {
    this.name = name;
  }
}
