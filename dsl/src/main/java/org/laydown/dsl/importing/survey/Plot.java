package org.laydown.dsl.importing.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * The outline that is taken for the boundary.
 *
 * @param layer where it is drawn, or null if it is a rectangle round the drawing
 * @param clause what follows {@code boundary}
 */
record Plot(Polygon shape, @Nullable Layer layer, String clause, String reason) {
  private static final int MOST_TRIED = 20;

  /** An outline that is empty, and fills less of the drawing than this, is no plot. */
  private static final double LEAST_SHARE = 0.05;

  /** By the layers' names if they tell, and else by size. */
  static Optional<Plot> guess(Roles roles, Envelope extents) {
    String named = ", whose name suggests a plot.";
    return largest(roles.layers(LayerRole.BOUNDARY), named)
        .or(() -> largest(roles.layers(LayerRole.PARCEL), named))
        .or(
            () ->
                largest(
                        roles.layers(LayerRole.UNKNOWN),
                        ", taken for its size, since no closed outline is named as a plot.")
                    .filter(plot -> plot.standsOut(roles.layers(), extents)));
  }

  /** The largest outline of these layers that a site can name. */
  static Optional<Plot> largest(List<Layer> layers, String why) {
    return LayerOutline.of(layers).stream()
        .limit(MOST_TRIED)
        .flatMap(outline -> outline.clause().map(clause -> of(outline, clause, why)).stream())
        .findFirst();
  }

  /** A rectangle with round corner coordinates and a margin. */
  static Plot round(Envelope extents, String why) {
    double step = GridGuess.roundStep(Math.max(1, extents.maxExtent()) / 10);
    Envelope box =
        new Envelope(
            step * Math.floor(extents.getMinX() / step - 1),
            step * Math.ceil(extents.getMaxX() / step + 1),
            step * Math.floor(extents.getMinY() / step - 1),
            step * Math.ceil(extents.getMaxY() / step + 1));
    Polygon shape = ((Polygon) new GeometryFactory().toGeometry(box)).reverse();
    String corners =
        Arrays.stream(shape.getCoordinates(), 0, 4)
            .map(corner -> GridGuess.point(corner, step))
            .collect(Collectors.joining(" "));
    return new Plot(
        shape, null, corners, why + ", so the boundary is a rectangle round the drawing.");
  }

  /** The longer side of the smallest rectangle round it. */
  double length() {
    Coordinate[] corners = MinimumAreaRectangle.getMinimumRectangle(shape).getCoordinates();
    return corners.length < 3
        ? shape.getEnvelopeInternal().maxExtent()
        : Math.max(corners[0].distance(corners[1]), corners[1].distance(corners[2]));
  }

  private static Plot of(LayerOutline outline, String clause, String why) {
    int count = outline.layer().outlines().size();
    String which =
        count == 1 ? "the outline" : "the largest of " + Words.grouped(count) + " outlines";
    String reason =
        "The boundary is " + which + " on layer " + LayerOutline.quoted(outline.layer());
    return new Plot(outline.shape(), outline.layer(), clause, reason + why);
  }

  private boolean standsOut(List<Layer> layers, Envelope extents) {
    Envelope bounds = shape.getEnvelopeInternal();
    return shape.getArea() >= LEAST_SHARE * extents.getArea()
        || layers.stream()
            .flatMap(each -> each.outlines().stream())
            .filter(other -> other.getArea() < shape.getArea() / 2)
            .anyMatch(other -> bounds.covers(other.getEnvelopeInternal()) && shape.covers(other));
  }
}
