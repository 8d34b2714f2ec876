package org.laydown.solver.geometry;

import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Size;

/** Carries a placement over to a phase in which the facility has another size. */
public final class Resizing {
  private Resizing() {}

  /** The same location, or the same corner and way round at the size that it has then. */
  public static Placement sameSpot(Placement placement, Facility now, Facility then) {
    Size size = now.size();
    Size other = then.size();
    if (!(placement instanceof Footprint at) || size == null || other == null) {
      return placement;
    }
    return at.width() != size.width() && other.rotatable()
        ? new Footprint(at.x(), at.y(), other.height(), other.width())
        : new Footprint(at.x(), at.y(), other.width(), other.height());
  }
}
