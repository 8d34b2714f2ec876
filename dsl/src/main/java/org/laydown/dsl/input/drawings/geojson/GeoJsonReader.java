package org.laydown.dsl.input.drawings.geojson;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.geojson.Feature.Part;
import org.laydown.dsl.input.drawings.geojson.Feature.Primitive;
import org.laydown.dsl.input.drawings.shapes.Curve;
import org.laydown.dsl.input.drawings.shapes.DrawingContent;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.drawings.shapes.Figure;
import org.laydown.dsl.input.drawings.shapes.LayerContent;
import org.laydown.dsl.input.drawings.shapes.Pen;
import org.laydown.dsl.input.drawings.shapes.Polyline;
import org.laydown.dsl.input.drawings.shapes.Shape;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.laydown.dsl.input.drawings.shapes.Transform;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Puts the features of a GeoJSON file on layers, in metres if they were in degrees. */
public final class GeoJsonReader {
  /** WGS 84, and the national systems in degrees that lie within a few metres of it. */
  private static final Pattern IN_DEGREES =
      Pattern.compile(
          "(?i)(CRS:?8[34]h?|WGS ?84|(?<!\\d)(4326|4979|4258|4269|4283|4167|4171|4490|4612|4617"
              + "|4674|6318|6668|7844))$");

  private static final Pattern WEB_MERCATOR = Pattern.compile("(?<!\\d)(3857|900913|102100)$");
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final String SAY_METRES =
      " If its numbers are not degrees, name their system in the file, as in \"crs\": {\"type\":"
          + " \"name\", \"properties\": {\"name\": \"local\"}}.";

  /** Degrees of longitude from the middle of a zone, beyond which lengths are plainly wrong. */
  private static final double WIDE = 6;

  private static final double TOO_WIDE = 60;
  private static final int MOST_LAYERS = DrawingLimits.ENTITIES / 2;

  private final Map<String, LayerContent> layers = new LinkedHashMap<>();
  private final List<Figure> shown = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Pen pen = Shape.coarsestPen();
  private final Path file;
  private long placed;

  private GeoJsonReader(Path file) {
    this.file = file;
  }

  /**
   * Reads a text. The file only names it in errors.
   *
   * @throws TooIntricateException if it holds too many features or vertices
   */
  public static DrawingContent read(TextFile text, Path file) throws BadFileException {
    JsonReader json = new JsonReader(new StringReader(text.text()));
    // This allows a feature on each line, and the NaN that some programs write in properties.
    json.setStrictness(Strictness.LENIENT);
    FeatureParser parser = new FeatureParser(json);
    List<Feature> features;
    try {
      features = parser.parse();
    } catch (IOException e) {
      throw malformed(e, json, file);
    }
    if (!parser.recognised()) {
      throw new BadFileException(
          file,
          "This is JSON but not GeoJSON, since it has no features or geometry. Export the map as"
              + " GeoJSON.");
    }
    GeoJsonReader reader = new GeoJsonReader(file);
    text.warning().ifPresent(reader.warnings::add);
    String projection = reader.project(features, parser.system());
    features.forEach(reader::add);
    return new DrawingContent(
        List.copyOf(reader.layers.values()),
        reader.shown,
        false,
        null,
        projection,
        reader.warnings);
  }

  private static BadFileException malformed(IOException fault, JsonReader json, Path file) {
    Matcher place = PLACE.matcher(json.toString());
    boolean found = place.find();
    return new BadFileException(
        file,
        found ? Integer.parseInt(place.group(1)) : 0,
        found ? Integer.parseInt(place.group(2)) : 0,
        fault instanceof EOFException
            ? "The GeoJSON is cut short here. Copy it again, or export it again."
            : "The GeoJSON is damaged here. Check its commas, quotes and brackets, or export it"
                + " again.");
  }

  private @Nullable String project(List<Feature> features, String system) throws BadFileException {
    if (WEB_MERCATOR.matcher(system).find()) {
      warnings.add(
          "The drawing is in Web Mercator, which stretches lengths away from the equator. Export"
              + " it in longitude and latitude, or in a local system.");
    }
    List<double[]> paths =
        features.stream()
            .flatMap(feature -> feature.parts().stream())
            .flatMap(part -> part.paths().stream())
            .toList();
    if (paths.isEmpty()
        || !(system.isEmpty() || IN_DEGREES.matcher(system).find())
        || !paths.stream().allMatch(GeoJsonReader::couldBeDegrees)) {
      return null;
    }
    UtmZone zone = UtmZone.around(paths);
    double widest = 0;
    for (double[] path : paths) {
      for (int i = 0; i < path.length; i += 3) {
        widest = Math.max(widest, Math.abs(zone.offset(path[i])));
      }
    }
    String wide = "Read as longitude and latitude, the drawing is far wider than one UTM zone";
    if (widest > TOO_WIDE) {
      throw new BadFileException(file, wide + ". Export only the site." + SAY_METRES);
    }
    if (widest > WIDE) {
      warnings.add(wide + ", so its lengths are distorted." + SAY_METRES);
    }
    zone.project(paths);
    return "Longitude and latitude were projected to metres in " + zone + ".";
  }

  private static boolean couldBeDegrees(double[] xyz) {
    for (int i = 0; i < xyz.length; i += 3) {
      if (Math.abs(xyz[i]) > 180 || Math.abs(xyz[i + 1]) > 90) {
        return false;
      }
    }
    return true;
  }

  private void add(Feature feature) {
    List<LayerContent> homes = new ArrayList<>();
    for (String value : feature.layers().isEmpty() ? Set.of("0") : feature.layers()) {
      homes.add(layers.computeIfAbsent(value, LayerContent::new));
      if (layers.size() > MOST_LAYERS) {
        throw TooIntricateException.moreThan(MOST_LAYERS, "different values of properties");
      }
    }
    for (Part part : feature.parts()) {
      long copies = part.type() == Primitive.POINTS ? part.paths().get(0).length / 3 : 1;
      placed += copies * homes.size();
      if (placed > DrawingLimits.VERTICES) {
        throw TooIntricateException.moreThan(
            DrawingLimits.VERTICES, "geometries on all its layers together");
      }
      switch (part.type()) {
        case UNREAD -> homes.forEach(layer -> layer.addUnread(part.fault()));
        case POINTS -> addPoints(part.paths().get(0), feature.name(), homes);
        case LINE, POLYGON -> addFigure(part, feature.name(), homes);
      }
    }
  }

  private static void addPoints(double[] xyz, String name, List<LayerContent> homes) {
    for (LayerContent layer : homes) {
      for (int i = 0; i < xyz.length; i += 3) {
        if (name.isEmpty()) {
          layer.addPoint();
        } else {
          layer.texts().add(new Text(name, xyz[i], xyz[i + 1]));
        }
      }
    }
  }

  private void addFigure(Part part, String name, List<LayerContent> homes) {
    boolean area = part.type() == Primitive.POLYGON;
    List<List<Curve>> paths =
        part.paths().stream().map(xyz -> List.<Curve>of(Polyline.straight(area, xyz))).toList();
    Shape shape = Shape.of(area ? Shape.Kind.AREA : Shape.Kind.LINE, paths, pen);
    Figure figure = new Figure(shape, Transform.IDENTITY);
    shown.add(figure);
    homes.forEach(layer -> layer.figures().add(figure));
    if (area && !name.isEmpty() && part.paths().stream().allMatch(xyz -> xyz.length >= 9)) {
      Coordinate inside = inside(part.paths());
      addPoints(new double[] {inside.x, inside.y, 0}, name, homes);
    }
  }

  private static Coordinate inside(List<double[]> paths) {
    GeometryFactory factory = new GeometryFactory();
    List<LinearRing> rings = new ArrayList<>();
    for (double[] xyz : paths) {
      Coordinate[] ring = new Coordinate[xyz.length / 3 + 1];
      for (int i = 0; i < ring.length; i++) {
        ring[i] = new Coordinate(xyz[3 * i % xyz.length], xyz[3 * i % xyz.length + 1]);
      }
      rings.add(factory.createLinearRing(ring));
    }
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return factory.createPolygon(rings.get(0), holes).getInteriorPoint().getCoordinate();
  }
}
