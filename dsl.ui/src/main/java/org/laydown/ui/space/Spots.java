package org.laydown.ui.space;

import java.util.List;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Layer;
import org.laydown.solver.api.Placement;

/** The placements that a heat map prices, and how it shows them. */
public interface Spots {
  /** Paints the spots in the colours of their prices. */
  interface Shading {
    /** Fills a box with the colour of the spot with this index. */
    void box(Box box, int spot);

    /**
     * Fills a box, given in the grid's axes, with a picture that has a pixel for each spot, in rows
     * from the top.
     */
    void raster(Box box, int columns);
  }

  List<Placement> all();

  /** Whether there are spots between these. */
  boolean sampled();

  void shade(Shading shading);

  /** The layer of the plan below which the shading lies. */
  Layer above();

  /** Whether each spot has room for a price tag. */
  boolean tagged();

  /** Whether a spot that breaks a constraint is a faint colour of the scale, rather than red. */
  boolean breachesFaint();
}
