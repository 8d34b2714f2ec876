package org.laydown.solver.location.bound;

import java.util.ArrayList;
import java.util.List;

/**
 * Ways to exchange facilities, or locations, that change no table: the mirror images and turns of a
 * regular plot, for one. Twins, of which any two can change places alone, are kept as kinds, since
 * they would make the list too long. Any part of the list is as true as all of it.
 */
final class Automorphisms {
  /** The facilities or the locations, as the tables see them. */
  interface Graph {
    /** Whether two are the same but for their links. */
    boolean sameVertex(int one, int other);

    /** Whether the links from a to b are the same as those from c to d. */
    boolean sameEdge(int a, int b, int c, int d);
  }

  private static final int MOST = 64;

  /** The search compares at most so many edges for each edge that there is. */
  private static final int EFFORT = 200;

  private final int[] kinds;
  private final List<int[]> images = new ArrayList<>();
  private long effort;

  /** Only the exchanges of twins, which have the same kind. */
  Automorphisms(int[] kinds) {
    this.kinds = kinds;
  }

  /** Those, and the others that a short search finds. */
  Automorphisms(int[] kinds, Graph graph) {
    this(kinds);
    int[] ranks = new int[kinds.length];
    for (int v = 0; v < kinds.length; v++) {
      for (int earlier = 0; earlier < v; earlier++) {
        ranks[v] += kinds[earlier] == kinds[v] ? 1 : 0;
      }
    }
    effort = (long) EFFORT * kinds.length * kinds.length;
    extend(graph, ranks, new int[kinds.length], new boolean[kinds.length], 0, false);
  }

  /** For each vertex, the first that is its twin. */
  static int[] twins(Graph graph, int size) {
    int[] kinds = new int[size];
    for (int v = 0; v < size; v++) {
      kinds[v] = v;
      for (int earlier = 0; earlier < v && kinds[v] == v; earlier++) {
        kinds[v] = kinds[earlier] == earlier && areTwins(graph, size, earlier, v) ? earlier : v;
      }
    }
    return kinds;
  }

  private static boolean areTwins(Graph graph, int size, int a, int b) {
    boolean same = graph.sameVertex(a, b) && graph.sameEdge(a, b, b, a);
    for (int v = 0; v < size && same; v++) {
      same = v == a || v == b || (graph.sameEdge(a, v, b, v) && graph.sameEdge(v, a, v, b));
    }
    return same;
  }

  /** Tries each image of the next vertex that keeps twins in their order. */
  private void extend(Graph graph, int[] ranks, int[] image, boolean[] used, int v, boolean moved) {
    if (v == image.length) {
      if (moved) {
        images.add(image.clone());
      }
      return;
    }
    for (int to = 0; to < image.length && effort > 0 && images.size() < MOST; to++) {
      image[v] = to;
      if (!used[to] && ranks[to] == ranks[v] && fits(graph, image, v)) {
        used[to] = true;
        extend(graph, ranks, image, used, v + 1, moved || to != v);
        used[to] = false;
      }
    }
  }

  private boolean fits(Graph graph, int[] image, int v) {
    for (int u = 0; u < v; u++) {
      effort--;
      if (!graph.sameEdge(u, v, image[u], image[v]) || !graph.sameEdge(v, u, image[v], image[u])) {
        return false;
      }
    }
    return image[v] == v || graph.sameVertex(v, image[v]);
  }

  /**
   * A number for each vertex. Two loose ones have the same only if an exchange that leaves the
   * fixed ones alone takes one to the other. The array must not be changed.
   */
  int[] orbits(boolean[] fixed) {
    int[] orbits = kinds;
    boolean shared = true;
    for (int[] image : images) {
      if (keeps(image, fixed)) {
        orbits = shared ? kinds.clone() : orbits;
        shared = false;
        for (int v = 0; v < image.length; v++) {
          orbits[v] = Math.min(orbits[v], kinds[image[v]]);
        }
      }
    }
    return orbits;
  }

  /** A vertex that goes to a twin can be brought back by one more exchange. */
  private boolean keeps(int[] image, boolean[] fixed) {
    for (int v = 0; v < image.length; v++) {
      if (kinds[image[v]] != kinds[v] && fixed[v]) {
        return false;
      }
    }
    return true;
  }
}
