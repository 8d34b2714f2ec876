package org.laydown.solver.api;

/** A facility that stands elsewhere than in the phase before, and what the rules charge for it. */
public final class Move {
  private final int facility;
  private final Placement from;
  private final Placement to;
  private final double cost;
  private final double hard;

  Move(int facility, Placement from, Placement to, double cost, double hard) {
    this.facility = facility;
    this.from = from;
    this.to = to;
    this.cost = cost;
    this.hard = hard;
  }

  /** The facility's index in the phase that the move leads into. */
  public int facility() {
    return facility;
  }

  /** Where it stood. */
  public Placement from() {
    return from;
  }

  /** Where it stands now. */
  public Placement to() {
    return to;
  }

  /** The sum of the soft rules on this move. */
  public double cost() {
    return cost;
  }

  /** The sum of the hard rules on this move. It is not 0 if the facility had to stay. */
  public double hard() {
    return hard;
  }
}
