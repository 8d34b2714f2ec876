package org.laydown.dsl.input.drawings.outlines;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * One straight piece of a line.
 *
 * @param line the line's place in its list
 * @param along the line's length before this piece
 */
record Segment(int line, Coordinate from, Coordinate to, double along) {
  /** An index of all the segments of these lines. */
  static STRtree index(List<Coordinate[]> lines) {
    STRtree index = new STRtree();
    for (int i = 0; i < lines.size(); i++) {
      Coordinate[] line = lines.get(i);
      double along = 0;
      for (int j = 1; j < line.length; j++) {
        index.insert(
            new Envelope(line[j - 1], line[j]), new Segment(i, line[j - 1], line[j], along));
        along += line[j - 1].distance(line[j]);
      }
    }
    return index;
  }

  static Envelope around(Coordinate point, double distance) {
    Envelope square = new Envelope(point);
    square.expandBy(distance);
    return square;
  }

  Coordinate nearest(Coordinate point) {
    return new LineSegment(from, to).closestPoint(point);
  }
}
