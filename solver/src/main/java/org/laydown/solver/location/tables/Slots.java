package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/**
 * The search gives each facility a slot of its own. The first slots are the locations, at their own
 * indexes. After them, each location that holds several comes again for each further facility.
 */
public final class Slots {
  private Slots() {}

  /** The location of each slot. */
  public static List<Location> of(Problem problem, List<Location> locations) {
    List<Location> slots = new ArrayList<>(locations);
    problem.terms().stream()
        .flatMap(term -> Occupancy.of(term).stream())
        .sorted(Comparator.comparingInt(shared -> shared.location().index()))
        .forEach(
            shared ->
                slots.addAll(
                    Collections.nCopies(
                        shared.slots() - 1, locations.get(shared.location().index()))));
    return slots.size() == locations.size() ? locations : List.copyOf(slots);
  }

  /** How many different locations some slots have. */
  public static int locations(List<Location> slots) {
    int count = slots.size();
    while (count > 0 && slots.get(count - 1).index() != count - 1) {
      count--;
    }
    return count;
  }

  /** The slots that are left when some placements have each taken one. */
  static List<Location> free(List<Location> slots, List<Placement> taken) {
    int[] used = new int[slots.size()];
    taken.forEach(at -> used[((Location) at).index()]++);
    List<Location> free = new ArrayList<>();
    for (Location slot : slots) {
      if (used[slot.index()]-- <= 0) {
        free.add(slot);
      }
    }
    return free;
  }
}
