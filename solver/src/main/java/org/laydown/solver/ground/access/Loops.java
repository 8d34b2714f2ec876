package org.laydown.solver.ground.access;

import java.util.Arrays;

/**
 * Gives each loop of a graph a 64-bit label, and each link the exclusive or of the labels of the
 * loops that it lies on. Where the graph is drawn in the plane, the links that a ray from a point
 * crosses then add up to the labels of the loops round that point. That sum is the point's
 * <em>face</em>: two points have the same one exactly if no loop parts them, but for a chance of
 * 2<sup>-64</sup>. It can be used again and again, by one thread.
 */
final class Loops {
  /** For each node but a root, the link towards the root of its tree in a spanning forest. */
  final int[] parentLink;

  /** The nodes that are no roots, each before its parent. */
  final int[] leavesFirst;

  /** How many those are. */
  int branches;

  private final long salt;
  private final int[] leader;
  private final int[] degree;
  private final long[] through;

  /** The salt makes the labels differ from those of another graph. */
  Loops(int nodes, long salt) {
    this.salt = salt;
    parentLink = new int[nodes];
    leavesFirst = new int[nodes];
    leader = new int[nodes];
    degree = new int[nodes];
    through = new long[nodes];
  }

  /** Labels the links from {@code from[i]} to {@code to[i]}, but for those from -1. */
  void label(int[] from, int[] to, int links, long[] labels) {
    for (int node = 0; node < leader.length; node++) {
      leader[node] = node;
    }
    Arrays.fill(parentLink, 0);
    Arrays.fill(degree, 0);
    Arrays.fill(through, 0);
    for (int link = 0; link < links; link++) {
      int a = from[link];
      int b = to[link];
      if (a < 0) {
        labels[link] = 0;
        continue;
      }
      int one = find(a);
      int other = find(b);
      if (one == other) {
        labels[link] = scramble(salt + link);
        through[a] ^= labels[link];
        through[b] ^= labels[link];
      } else {
        leader[one] = other;
        degree[a]++;
        degree[b]++;
        // Once a node's other links are peeled off, this sum of them all is the one that is left.
        parentLink[a] ^= link;
        parentLink[b] ^= link;
      }
    }
    branches = 0;
    for (int start = 0; start < leader.length; start++) {
      for (int leaf = start; degree[leaf] == 1; ) {
        int link = parentLink[leaf];
        int parent = from[link] ^ to[link] ^ leaf;
        labels[link] = through[leaf];
        through[parent] ^= through[leaf];
        parentLink[parent] ^= link;
        leavesFirst[branches++] = leaf;
        degree[leaf] = -1;
        degree[parent]--;
        leaf = parent;
      }
    }
  }

  boolean isRoot(int node) {
    return degree[node] == 0;
  }

  /** The representative of a node's set in a union-find structure. */
  private int find(int node) {
    while (leader[node] != node) {
      leader[node] = leader[leader[node]];
      node = leader[node];
    }
    return node;
  }

  /** SplitMix64's output function. */
  private static long scramble(long number) {
    long z = number * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
