package org.laydown.dsl.editor.drafting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.syntax.Names;
import org.laydown.solver.api.Point;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * One outline of a survey drawing.
 *
 * @param clause what takes it in a statement, such as {@code from layer "TREES" at (4, 9)}
 */
public record PickedOutline(String layer, List<Point> corners, String clause) {
  private record Candidate(Layer layer, Polygon outline) {}

  /** The smallest outline of any layer that lies round a point and that the text can name. */
  static Optional<PickedOutline> at(List<Layer> layers, Point point) {
    Coordinate inside = new Coordinate(point.x(), point.y());
    return layers.stream()
        .flatMap(layer -> layer.outlines().stream().map(outline -> new Candidate(layer, outline)))
        .filter(found -> SimplePointInAreaLocator.isContained(inside, found.outline()))
        .sorted(Comparator.comparingDouble(found -> found.outline().getArea()))
        .flatMap(found -> of(found.layer(), found.outline()).stream())
        .findFirst();
  }

  private static Optional<PickedOutline> of(Layer layer, Polygon outline) {
    String from = "from layer " + Names.quote(layer.typeableName());
    Optional<String> clause =
        layer.outlines().size() == 1
            ? Optional.of(from)
            : layer.pointPicking(outline).map(point -> from + " at " + point);
    return clause.map(written -> new PickedOutline(layer.name(), Shapes.corners(outline), written));
  }
}
