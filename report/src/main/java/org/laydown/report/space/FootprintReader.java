package org.laydown.report.space;

import static org.laydown.report.space.LayoutRefusals.SAME_SITE;
import static org.laydown.report.space.LayoutRefusals.require;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.laydown.report.api.ReportException;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Terrain;

/**
 * Reads footprints in the drawing's coordinates, and refuses one whose size is not its facility's.
 */
final class FootprintReader implements ReportSpace.PlacementReader {
  private final Problem problem;

  private final GridPositions positions;
  private final Map<Integer, Placement> fixed;

  FootprintReader(Problem problem, GridPositions positions) {
    this.problem = problem;
    this.positions = positions;
    fixed = FixedFacilities.of(problem);
  }

  @Override
  public Placement read(int f, JsonReader json) throws IOException {
    String name = problem.facilities().get(f).name();
    Size size = Objects.requireNonNull(problem.facilities().get(f).size());
    String form = "The entry for " + name + " needs the numbers x, y, width and height.";
    require(json.peek() == JsonToken.BEGIN_OBJECT, form + SAME_SITE);
    Map<String, Double> fields = new HashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String field = json.nextName();
      if (json.peek() == JsonToken.NUMBER) {
        fields.put(field, json.nextDouble());
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    require(fields.keySet().containsAll(List.of("x", "y", "width", "height")), form);
    Point position =
        positions.toGrid(new Point(fields.getOrDefault("x", 0.0), fields.getOrDefault("y", 0.0)));
    Optional<Region> outline = problem.terrain().flatMap(terrain -> terrain.outline(f));
    if (outline.isPresent()) {
      return building(f, Terrain.footprintOf(outline.get()), position);
    }
    double width = fields.getOrDefault("width", 0.0);
    double height = fields.getOrDefault("height", 0.0);
    boolean upright = same(width, size.width()) && same(height, size.height());
    boolean turned = same(width, size.height()) && same(height, size.width());
    require(
        upright || (turned && (size.rotatable() || fixed(f).isPresent())),
        name
            + " is "
            + Numbers.exact(width)
            + " x "
            + Numbers.exact(height)
            + " in the layout but "
            + Numbers.exact(size.width())
            + " x "
            + Numbers.exact(size.height())
            + " in the site"
            + (turned ? ", and not rotatable." : ".")
            + " Solve the site again.");
    Footprint read =
        new Footprint(
            position.x(),
            position.y(),
            upright ? size.width() : size.height(),
            upright ? size.height() : size.width());
    // JSON holds 14 digits, and a fixed or unmoved facility must be where it was to the last one.
    return Stream.concat(fixed(f).stream(), problem.current(f).stream())
        .filter(known -> known instanceof Footprint at && same(at, read))
        .findFirst()
        .orElse(read);
  }

  /** A facility with an outline can stand nowhere else. */
  private Footprint building(int f, Footprint at, Point position) throws ReportException {
    Point own = positions.position(f, at);
    require(
        positions.same(own, position),
        problem.facilities().get(f).name()
            + " is at "
            + positions.text(position)
            + " in the layout, but its outline in the site is at "
            + positions.text(own)
            + ". Solve the site again.");
    return at;
  }

  private Optional<Placement> fixed(int f) {
    return Optional.ofNullable(fixed.get(f));
  }

  private boolean same(Footprint a, Footprint b) {
    return positions.same(new Point(a.x(), a.y()), new Point(b.x(), b.y()))
        && a.width() == b.width();
  }

  private static boolean same(double a, double b) {
    return Numbers.exact(a).equals(Numbers.exact(b));
  }
}
