package org.laydown.dsl.compile.joint;

import java.util.BitSet;

/**
 * Finds what depends on a facility in a circuit. It numbers the nodes first, then the matches, then
 * the facilities.
 */
final class Dependents {
  private interface Edges {
    void add(int from, int to);
  }

  private final int firstFacility;

  /**
   * The users of vertex v stand in {@link #users} from {@code starts[v]} to {@code starts[v + 1]}.
   */
  private final int[] starts;

  private final int[] users;
  private final BitSet seen = new BitSet();
  private final int[] queue;

  Dependents(int[] code, int nodes, int[] roots, int facilities) {
    firstFacility = nodes + roots.length;
    starts = new int[firstFacility + facilities + 1];
    forEachEdge(code, nodes, roots, (from, to) -> starts[from]++);
    for (int vertex = 1; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    users = new int[starts[starts.length - 1]];
    forEachEdge(code, nodes, roots, (from, to) -> users[--starts[from]] = to);
    queue = new int[firstFacility + 1];
  }

  private void forEachEdge(int[] code, int nodes, int[] roots, Edges edges) {
    for (int node = 0; node < nodes; node++) {
      int at = node * Circuit.WIDTH;
      int kind = code[at];
      boolean reading = kind != Circuit.CONSTANT && Circuit.operands(kind) == 0;
      int base = reading ? firstFacility : 0;
      int operands = reading ? 2 : Circuit.operands(kind);
      for (int i = 1; i <= operands; i++) {
        edges.add(base + code[at + i], node);
      }
    }
    for (int match = 0; match < roots.length; match++) {
      edges.add(roots[match], nodes + match);
    }
  }

  /** The nodes and matches that depend on a facility, ascending. */
  int[] of(int facility) {
    queue[0] = firstFacility + facility;
    int size = 1;
    for (int next = 0; next < size; next++) {
      for (int edge = starts[queue[next]]; edge < starts[queue[next] + 1]; edge++) {
        if (!seen.get(users[edge])) {
          seen.set(users[edge]);
          queue[size++] = users[edge];
        }
      }
    }
    int[] found = seen.stream().toArray();
    seen.clear();
    return found;
  }
}
