package org.laydown.ui.space;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells a renamed facility or location from a removed one. */
public final class Renames {
  private Renames() {}

  /** The indices at which a new name replaces one that is gone, in two lists of one length. */
  public static List<Integer> between(List<String> earlier, List<String> later) {
    if (earlier.size() != later.size()) {
      return List.of();
    }
    Set<String> old = new HashSet<>(earlier);
    Set<String> now = new HashSet<>(later);
    return IntStream.range(0, later.size())
        .filter(i -> !now.contains(earlier.get(i)) && !old.contains(later.get(i)))
        .boxed()
        .toList();
  }
}
