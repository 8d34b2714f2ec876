package org.laydown.solver.ground;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Polygons;

/**
 * All that nothing passes, as numbered solids that may touch and overlap. What lies outside the
 * boundary is the last solid. Every edge has its solid on its left. It is immutable.
 */
public final class Solids {
  private final List<Polygons> shapes;
  private final @Nullable Polygons boundary;
  private final Edges edges;
  private final int[] owners;

  public Solids(List<Polygons> shapes, @Nullable Polygons boundary) {
    this.shapes = shapes;
    this.boundary = boundary;
    List<List<Point>> rings = new ArrayList<>();
    List<Integer> ringOwners = new ArrayList<>();
    for (int solid = 0; solid < count(); solid++) {
      for (List<Point> ring : shape(solid).orientedRings()) {
        List<Point> oriented = new ArrayList<>(ring);
        if (solid == shapes.size()) {
          Collections.reverse(oriented);
        }
        rings.add(oriented);
        ringOwners.add(solid);
      }
    }
    edges = new Edges(rings);
    owners = IntStream.range(0, edges.size()).map(e -> ringOwners.get(edges.ring(e))).toArray();
  }

  private int count() {
    return shapes.size() + (boundary == null ? 0 : 1);
  }

  private Polygons shape(int solid) {
    return solid < shapes.size() ? shapes.get(solid) : Objects.requireNonNull(boundary);
  }

  public Edges edges() {
    return edges;
  }

  /** The solid that an edge belongs to. */
  public int owner(int edge) {
    return owners[edge];
  }

  /** The solids that hold a point. For one that has the point on an edge, either may come. */
  public BitSet holding(double x, double y) {
    BitSet holding = new BitSet();
    holding.set(shapes.size(), boundary != null);
    IntConsumer cross =
        edge -> {
          if (edges.get(edge).passesRightOf(x, y)) {
            holding.flip(owners[edge]);
          }
        };
    edges.tree().forEachIn(x, y, Double.POSITIVE_INFINITY, y, cross);
    return holding;
  }
}
