package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fences of the movable facilities, and the {@link Loops faces} of some docks among them. Each
 * of those docks knows which fences its ray crosses, so a change costs a test for each dock. For
 * one thread.
 */
final class Fences {
  /** A dock that is kept up to date until it is dropped. */
  static final class Watched {
    final Dock dock;

    /** A bit for each fence. */
    private long[] crossed;

    private Watched(Dock dock, int words) {
      this.dock = dock;
      crossed = new long[words];
    }

    private void note(int slot, Fence fence, int rank) {
      boolean odd =
          fence.passesRightOf(dock.x(), dock.y()) != (rank >= 0 && dock.crossesWayFrom(rank));
      crossed[slot >> 6] = (crossed[slot >> 6] & ~(1L << slot)) | (odd ? 1L << slot : 0);
    }
  }

  private final int facilities;
  private final Loops loops;
  private final List<Watched> watched = new ArrayList<>();
  private Fence[] fences = new Fence[Long.SIZE];

  /** Each fence's facility, or -1 for a slot that is free. */
  private int[] from = new int[Long.SIZE];

  /** The other facility, or the number of facilities plus that of a group of fixed barriers. */
  private int[] to = new int[Long.SIZE];

  /** The rank of the fixed corner that each fence is tied to, or -1. */
  private int[] ranks = new int[Long.SIZE];

  private long[] labels = new long[Long.SIZE];
  private int used;

  /** No slot before this one is free. */
  private int firstFree;

  private boolean labelled;

  Fences(int facilities, int groups) {
    this.facilities = facilities;
    loops = new Loops(facilities + groups, 1L << 40);
  }

  void add(int facility, Barriers.Tie tie) {
    add(tie.fence(), facility, facilities + tie.group(), tie.rank());
  }

  void add(int facility, int other, Fence fence) {
    add(fence, facility, other, -1);
  }

  private void add(Fence fence, int one, int other, int rank) {
    while (firstFree < used && from[firstFree] >= 0) {
      firstFree++;
    }
    int slot = firstFree++;
    if (slot == from.length) {
      grow();
    }
    used = Math.max(used, firstFree);
    fences[slot] = fence;
    from[slot] = one;
    to[slot] = other;
    ranks[slot] = rank;
    for (Watched dock : watched) {
      dock.note(slot, fence, rank);
    }
    labelled = false;
  }

  private void grow() {
    int size = 2 * from.length;
    fences = Arrays.copyOf(fences, size);
    from = Arrays.copyOf(from, size);
    to = Arrays.copyOf(to, size);
    ranks = Arrays.copyOf(ranks, size);
    labels = Arrays.copyOf(labels, size);
    watched.forEach(dock -> dock.crossed = Arrays.copyOf(dock.crossed, size / Long.SIZE));
  }

  /** Takes away all of a facility's fences. */
  void remove(int facility) {
    for (int slot = 0; slot < used; slot++) {
      if (from[slot] == facility || to[slot] == facility) {
        from[slot] = -1;
        to[slot] = -1;
        firstFree = Math.min(firstFree, slot);
        labelled = false;
      }
    }
    while (used > 0 && from[used - 1] < 0) {
      used--;
    }
  }

  List<Fence> all() {
    return IntStream.range(0, used)
        .filter(slot -> from[slot] >= 0)
        .mapToObj(slot -> fences[slot])
        .toList();
  }

  /** A dock as it lies among the fences now. It is not kept up to date yet. */
  Watched locate(Dock dock) {
    Watched located = new Watched(dock, from.length / Long.SIZE);
    for (int slot = 0; slot < used; slot++) {
      if (from[slot] >= 0) {
        located.note(slot, fences[slot], ranks[slot]);
      }
    }
    return located;
  }

  void watch(Watched dock) {
    watched.add(dock);
  }

  void drop(Watched dock) {
    watched.remove(dock);
  }

  long face(Watched dock) {
    if (!labelled) {
      loops.label(from, to, used, labels);
      labelled = true;
    }
    long face = dock.dock.face();
    for (int word = 0; word < dock.crossed.length; word++) {
      for (long bits = dock.crossed[word]; bits != 0; bits &= bits - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        face ^= slot < used ? labels[slot] : 0;
      }
    }
    return face;
  }
}
