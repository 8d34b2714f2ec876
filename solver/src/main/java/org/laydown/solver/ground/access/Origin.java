package org.laydown.solver.ground.access;

import org.laydown.solver.geometry.Polygons;

/** What the disc sets out from. */
public sealed interface Origin {
  /** A facility, fixed or not, which the disc touches. */
  record Facility(int index) implements Origin {}

  /** A zone, which the disc touches or enters. */
  record Zone(Polygons area) implements Origin {}
}
