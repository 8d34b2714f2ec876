package org.laydown.solver.api;

import java.util.ArrayList;
import java.util.List;

/** One placement for each facility, in the problem's order. */
public record Layout(List<Placement> placements) {
  /** Copies the list. */
  public Layout {
    placements = List.copyOf(placements);
  }

  /** Where a facility stands. */
  public Placement of(int facility) {
    return placements.get(facility);
  }

  /**
   * This layout with one facility moved. One that held the location takes the mover's old one.
   * Where a location may hold several, use {@link Problem#moved}.
   */
  public Layout moved(int facility, Placement to) {
    List<Placement> moved = new ArrayList<>(placements);
    int holder = to instanceof Location ? placements.indexOf(to) : -1;
    if (holder >= 0) {
      moved.set(holder, of(facility));
    }
    moved.set(facility, to);
    return new Layout(moved);
  }
}
