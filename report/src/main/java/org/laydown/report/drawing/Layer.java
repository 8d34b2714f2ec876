package org.laydown.report.drawing;

/** The layers of a drawing, from the bottom up. */
public enum Layer {
  GROUND,
  GRID,
  BOUNDARY,
  ZONES,
  ROADS,
  LOCATIONS,
  CLEARANCES,
  /** On a grid, these are painted over the facilities. */
  FLOWS,
  /** Facilities that the site fixes. */
  FIXED,
  FACILITIES,
  REACH,
  /** Arrows from where facilities were. */
  MOVES,
  BROKEN,
  /** A chart's curves or cells. */
  DATA,
  LABELS,
  /** The legend, the scale bar and the caption, below the plan. */
  LEGEND
}
