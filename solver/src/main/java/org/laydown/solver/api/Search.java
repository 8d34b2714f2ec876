package org.laydown.solver.api;

import java.util.random.RandomGenerator;

/**
 * One thread's view of a run. Placements are numbered, and a number means the same spot for every
 * facility. A location that holds several has a number for each. Laydown implements this interface
 * and may add to it.
 */
public interface Search {
  /** What is being solved. */
  Problem problem();

  /** How many placement numbers there are. */
  int placements();

  /** The placements that a facility may take, ascending. Never empty; do not change it. */
  int[] candidates(int facility);

  /** What a placement number means for a facility. */
  Placement placement(int facility, int number);

  /** The value that the user set, or the parameter's standard one. */
  double parameter(Parameter parameter);

  /** The only source of chance that keeps a seeded run repeatable. */
  RandomGenerator random();

  /** A layout to work on: the first keeps today's placements, and later ones are random. */
  WorkingLayout newLayout();

  /** Counts one iteration of the algorithm's main loop. False when it is time to return. */
  boolean nextIteration();

  /** Whether to return at once. Ask at least every few milliseconds within an iteration. */
  boolean stopped();

  /** Hands in a layout, which is kept if it is among the best. It is cheap to offer every one. */
  void offer(WorkingLayout layout);

  /**
   * Reports one of the {@link Result#findings}. Report a name again whenever its value changes: the
   * result has the last value and the history.
   *
   * @param description one line for users
   * @throws IllegalArgumentException if the value is not finite, or this is the 101st name
   */
  default void report(String name, String description, double value) {}

  /**
   * Reports a population, for {@link Result#generations}.
   *
   * @param number above the last one of this attempt; 0 for the population that it starts from
   * @param costs those of the members that break no constraint
   * @throws IllegalArgumentException if the number is negative or does not rise
   */
  default void reportGeneration(long number, double... costs) {}

  /**
   * Says that the algorithm starts afresh. Findings and generations start again too, and the result
   * has those of the attempt that found the best layout.
   */
  default void restart() {}
}
