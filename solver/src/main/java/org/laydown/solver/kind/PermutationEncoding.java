package org.laydown.solver.kind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.location.moves.Assignment;

/**
 * On locations, the genes are a permutation, in which dummy facilities take the spare locations. A
 * random key is a priority: from the lowest key up, each facility takes its first free candidate.
 */
final class PermutationEncoding implements Encoding {
  private final Search search;
  private final List<Placement> locations;
  private final int facilities;

  PermutationEncoding(Search search, List<Placement> locations) {
    this.search = search;
    this.locations = locations;
    facilities = search.problem().facilities().size();
  }

  @Override
  public int widestChoice() {
    return locations.size();
  }

  @Override
  public Optional<List<Placement>> commonPlacements() {
    return Optional.of(locations);
  }

  @Override
  public boolean hasVacancies() {
    return locations.size() > facilities;
  }

  @Override
  public int[] nearby(int placement) {
    return new int[0];
  }

  @Override
  public void prepareExchanges(WorkingLayout layout) {
    if (layout instanceof Assignment assignment) {
      assignment.cache(search::stopped);
    }
  }

  @Override
  public int nextPartner(WorkingLayout layout, int facility, int from, double limit) {
    int next =
        layout instanceof Assignment assignment
            ? assignment.firstBelow(facility, from, limit, 0)
            : from;
    return next < 0 ? facilities : next;
  }

  @Override
  public int[] randomGenes() {
    int[] all = IntStream.range(0, locations.size()).toArray();
    return Arrays.copyOf(RandomChoice.shuffled(all, search.random()), facilities);
  }

  @Override
  public int[] replaced(int[] parent, int[] movable, int count) {
    int[] genes = parent.clone();
    int[] chosen = RandomChoice.shuffled(movable, search.random());
    for (int i = 0; i < count; i++) {
      relocate(genes, chosen[i]);
    }
    return genes;
  }

  /** With dummy facilities, every replacement is an interchange. */
  @Override
  public int[] interchanged(int[] parent, int[] movable, int count) {
    return replaced(parent, movable, count);
  }

  private void relocate(int[] genes, int facility) {
    int[] candidates = search.candidates(facility);
    int target = candidates[search.random().nextInt(candidates.length - 1)];
    if (target == genes[facility]) {
      target = candidates[candidates.length - 1];
    }
    for (int other = 0; other < genes.length; other++) {
      if (genes[other] == target) {
        Encoding.exchange(genes, facility, other);
        return;
      }
    }
    genes[facility] = target;
  }

  @Override
  public int dimensions() {
    return locations.size();
  }

  @Override
  public double[] toKeys(int[] genes) {
    double[] keys = new double[dimensions()];
    BitSet taken = new BitSet();
    for (int i = 0; i < keys.length; i++) {
      int location = i < genes.length ? genes[i] : taken.nextClearBit(0);
      taken.set(location);
      keys[i] = (location + 0.5) / keys.length;
    }
    return keys;
  }

  @Override
  public int[] fromKeys(double[] keys) {
    int[] genes = new int[facilities];
    BitSet taken = new BitSet();
    List<Integer> queue = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      if (i < genes.length && search.candidates(i).length == 1) {
        genes[i] = takeFirst(search.candidates(i), taken);
      } else {
        queue.add(i);
      }
    }
    queue.sort(Comparator.comparingDouble(i -> keys[i]));
    for (int i : queue) {
      if (i < genes.length) {
        genes[i] = takeFirst(search.candidates(i), taken);
      } else {
        taken.set(taken.nextClearBit(0));
      }
    }
    return genes;
  }

  private static int takeFirst(int[] candidates, BitSet taken) {
    for (int location : candidates) {
      if (!taken.get(location)) {
        taken.set(location);
        return location;
      }
    }
    return ANYWHERE;
  }
}
