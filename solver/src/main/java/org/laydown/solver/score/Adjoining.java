package org.laydown.solver.score;

import java.util.Optional;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/**
 * 0 where a facility stands next to something, and else 1. A report reads it to give the margin.
 */
public interface Adjoining extends PairCost {
  /**
   * How two things meet.
   *
   * @param shared the length along which two of their sides touch
   * @param needed half of the shorter of those sides
   */
  record Contact(double shared, double needed) {
    /** What is left to spare; negative if they share too little. */
    public double spare() {
      return shared - needed;
    }
  }

  /** Of the sides that touch, the two with most to spare. */
  Optional<Contact> contact(Placement from, Placement to);

  /** The shortest distance between the two. */
  double gap(Placement from, Placement to);

  /** What a report calls the zone or the boundary; empty if it is a facility that is adjoined. */
  Optional<String> area();
}
