package org.laydown.report.drawing;

/** The layers of a drawing, from the bottom up. */
public enum Layer {
  GROUND,
  /** The survey drawings, faint. */
  SURVEY,
  GRID,
  BOUNDARY,
  ZONES,
  OBSTACLES,
  ROADS,
  LOCATIONS,
  CLEARANCES,
  /** The route by which each facility is reached. */
  ACCESS,
  /** On a grid, these are painted over the facilities. */
  FLOWS,
  /** Where facilities stood that have left the site. */
  DEPARTURES,
  /** Facilities that the site fixes. */
  FIXED,
  FACILITIES,
  REACH,
  DOORS,
  /** Arrows from where facilities were. */
  MOVES,
  /** Marks on the facilities that are new on site. */
  ARRIVALS,
  BROKEN,
  /** The tightest case of each distance that must be kept. */
  DIMENSIONS,
  /** A chart's curves or cells. */
  DATA,
  LABELS,
  /** The legend, the scale bar, the north arrow and the captions. */
  LEGEND
}
