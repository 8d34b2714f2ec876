package org.laydown.report.space;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Sketch;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;

/**
 * The part of a plan that facilities stand on. It does not depend on the layout, and is worked out
 * once. All but its extent is in the problem's axes, which on a grid are the grid's own.
 */
public interface BaseMap {
  /** Around the whole site, in the drawing's coordinates. */
  Box extent();

  /** The length of a pixel at which the site fills a page and its labels can be read. */
  double pixel();

  boolean toScale();

  /** What a reader must know about the plan, such as that it is a schematic; or empty. */
  String caption();

  /** Where a placement is drawn. */
  Box box(Placement placement);

  /** How a facility is drawn at a placement. */
  DrawnFacility facility(int facility, Placement at);

  /** How each of these is drawn. Those that share a location each get a part of it. */
  default Map<Integer, DrawnFacility> facilities(Map<Integer, Placement> placed) {
    Map<Integer, DrawnFacility> drawn = new TreeMap<>();
    placed.forEach((f, at) -> drawn.put(f, facility(f, at)));
    return drawn;
  }

  /** The location whose box holds a point, taken or not; never one on a grid. */
  Optional<Placement> locationAt(Point point);

  /** Draws all but the facilities, and keeps labels off what they must not cover. */
  void draw(Sketch sketch, Labels labels, Legend legend, Map<Integer, Placement> placed);

  /** Names its parts, in the room that the facilities' labels have left. */
  void label(Sketch sketch, Labels labels, Map<Integer, Placement> placed);

  /** A site's box with room for what a survey shows around it. */
  static Box withSurroundings(Box site) {
    return site.grown(0.06 * Math.max(site.width(), site.height()));
  }

  /** The length of a pixel at which a box fills a page. */
  static double pagePixel(Box extent) {
    return Math.max(extent.width() / 900, extent.height() / 680);
  }
}
