package org.laydown.solver.api;

import org.jspecify.annotations.Nullable;

/** Something that a plan shows. Features cost nothing: only terms do. */
public sealed interface Feature {
  /** One end of a road: a location, or a junction, which may have a position. */
  record RoadEnd(String name, @Nullable Location location, @Nullable Point position) {}

  /** A road. */
  record Road(RoadEnd from, RoadEnd to, boolean oneWay) implements Feature {}

  /** A location where nothing may stand. */
  record Blocked(Location location) implements Feature {}

  /** A named part of a grid site. */
  record Zone(String name, Region region, boolean blocked) implements Feature {}

  /** A circle around a facility's centre, such as a crane's. */
  record Reach(int facility, double radius) implements Feature {}

  /** A margin around a facility's edges that some others must stay out of. */
  record Clearance(int facility, double gap) implements Feature {}
}
