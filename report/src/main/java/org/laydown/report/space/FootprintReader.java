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
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;

/** Reads footprints, and refuses one that has not its facility's size. */
final class FootprintReader implements ReportSpace.PlacementReader {
  private final Problem problem;

  FootprintReader(Problem problem) {
    this.problem = problem;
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
            fields.getOrDefault("x", 0.0) + 0.0,
            fields.getOrDefault("y", 0.0) + 0.0,
            upright ? size.width() : size.height(),
            upright ? size.height() : size.width());
    // JSON holds 14 digits, and a fixed or unmoved facility must be where it was to the last one.
    return Stream.concat(fixed(f).stream(), problem.current(f).stream())
        .filter(known -> known instanceof Footprint at && same(at, read))
        .findFirst()
        .orElse(read);
  }

  private Optional<Placement> fixed(int f) {
    return Optional.ofNullable(FixedFacilities.of(problem).get(f));
  }

  private static boolean same(Footprint a, Footprint b) {
    return same(a.x(), b.x()) && same(a.y(), b.y()) && a.width() == b.width();
  }

  private static boolean same(double a, double b) {
    return Numbers.exact(a).equals(Numbers.exact(b));
  }
}
