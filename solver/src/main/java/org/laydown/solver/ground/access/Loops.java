package org.laydown.solver.ground.access;

import java.util.SplittableRandom;

/**
 * Gives each loop of a graph a 64-bit label, and each link the exclusive or of the labels of the
 * loops that it lies on. Where the graph is drawn in the plane, the links that a ray from a point
 * crosses then add up to the labels of the loops round that point. That sum is the point's
 * <em>face</em>: two points have the same one exactly if no loop parts them, but for a chance of
 * 2<sup>-64</sup>.
 */
final class Loops {
  /** Each link's label; 0 if it lies on no loop. */
  final long[] labels;

  /** For each node, the link towards the root of its tree in a spanning forest; -1 at a root. */
  final int[] parentLink;

  /** The nodes that are no roots, each before its parent. */
  final int[] leavesFirst;

  /**
   * Labels the links from {@code from[i]} to {@code to[i]}.
   *
   * @param salt makes the labels differ from those of another graph
   */
  Loops(int nodes, int[] from, int[] to, int links, long salt) {
    labels = new long[links];
    parentLink = new int[nodes];
    int[] leader = new int[nodes];
    int[] degree = new int[nodes];
    long[] through = new long[nodes];
    for (int node = 0; node < nodes; node++) {
      leader[node] = node;
    }
    SplittableRandom random = new SplittableRandom(salt);
    int inForest = 0;
    for (int link = 0; link < links; link++) {
      int a = from[link];
      int b = to[link];
      int one = find(leader, a);
      int other = find(leader, b);
      if (one == other) {
        labels[link] = random.nextLong();
        through[a] ^= labels[link];
        through[b] ^= labels[link];
      } else {
        leader[one] = other;
        degree[a]++;
        degree[b]++;
        // Once a node's other links are peeled off, this sum of them all is the one that is left.
        parentLink[a] ^= link;
        parentLink[b] ^= link;
        inForest++;
      }
    }
    leavesFirst = new int[inForest];
    int peeled = 0;
    for (int start = 0; start < nodes; start++) {
      for (int leaf = start; degree[leaf] == 1; ) {
        int link = parentLink[leaf];
        int parent = from[link] ^ to[link] ^ leaf;
        labels[link] = through[leaf];
        through[parent] ^= through[leaf];
        parentLink[parent] ^= link;
        leavesFirst[peeled++] = leaf;
        degree[leaf] = -1;
        degree[parent]--;
        leaf = parent;
      }
    }
    for (int node = 0; node < nodes; node++) {
      if (degree[node] == 0) {
        parentLink[node] = -1;
      }
    }
  }

  /** The representative of a node's set in a union-find structure. */
  private static int find(int[] leader, int node) {
    while (leader[node] != node) {
      leader[node] = leader[leader[node]];
      node = leader[node];
    }
    return node;
  }
}
