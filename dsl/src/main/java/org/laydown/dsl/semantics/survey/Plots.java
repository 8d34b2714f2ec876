package org.laydown.dsl.semantics.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.input.drawings.LayerException;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.laydown.dsl.syntax.Names;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The outlines of a layer as locations. */
public final class Plots {
  /** One outline, with the name that it gets. */
  public record Plot(String name, Point centroid, double area) {}

  private Plots() {}

  /**
   * Each plot is named by the text inside it that is nearest to its centroid. Those without a text
   * are numbered from 1, and so are plots that have the same text.
   *
   * @param taken whether a name is another location's, so that no plot is given that number
   */
  public static List<Plot> of(Layer layer, Predicate<String> taken) throws LayerException {
    List<Polygon> outlines = layer.requireOutlines();
    STRtree index = new STRtree();
    layer
        .texts()
        .forEach(text -> index.insert(new Envelope(new Coordinate(text.x(), text.y())), text));
    List<String> texts = outlines.stream().map(outline -> text(outline, index)).toList();
    Set<String> used = new HashSet<>(texts);
    Map<String, Integer> numbers = new HashMap<>();
    Map<String, Long> counts =
        texts.stream().collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      String text = texts.get(i);
      String name = text;
      if (text.isEmpty() || counts.getOrDefault(text, 0L) > 1) {
        do {
          name = (text + " " + numbers.merge(text, 1, Integer::sum)).strip();
        } while (taken.test(name) || !used.add(name));
      }
      Coordinate centre = outlines.get(i).getCentroid().getCoordinate();
      plots.add(
          new Plot(
              name, new Point(tidy(centre.x), tidy(centre.y)), tidy(outlines.get(i).getArea())));
    }
    return plots;
  }

  /** Survey coordinates leave noise in an area, by which a facility that just fits would not. */
  private static double tidy(double value) {
    double round = Math.rint(value * 1e4) / 1e4;
    return Math.abs(value - round) < 1e-6 ? round : value;
  }

  private static String text(Polygon outline, STRtree index) {
    Coordinate centre = outline.getCentroid().getCoordinate();
    List<Text> inside = new ArrayList<>();
    index.query(outline.getEnvelopeInternal(), item -> inside.add((Text) item));
    return inside.stream()
        .filter(
            text ->
                outline.covers(
                    outline.getFactory().createPoint(new Coordinate(text.x(), text.y()))))
        .min(
            Comparator.comparingDouble(
                    (Text text) -> Math.hypot(text.x() - centre.x, text.y() - centre.y))
                .thenComparing(Text::text))
        .map(text -> Names.normalize(text.text().replaceAll("[\\s\\p{Cntrl}]+", " ").strip()))
        .orElse("");
  }
}
