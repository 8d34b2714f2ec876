package org.laydown.report.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.laydown.report.api.ReportException;
import org.laydown.report.explain.Fixtures;
import org.laydown.report.explain.Names;
import org.laydown.report.explain.Numbers;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** Reads the {@code layout} field of a result, and passes over all others. */
public final class LayoutReader {
  private static final String REMEDY = " Write one with \"laydown solve --format json\".";
  private static final String SAME_SITE = " Is this the result of another site?";

  private final Problem problem;
  private final JsonReader json;
  private final Map<String, Integer> facilities = new HashMap<>();
  private final Map<String, Location> locations = new HashMap<>();
  private final Map<Integer, Placement> placed = new TreeMap<>();
  private final Map<String, String> holders = new HashMap<>();

  private LayoutReader(Problem problem, String text) {
    this.problem = problem;
    json = new JsonReader(new StringReader(text));
    for (Facility facility : problem.facilities()) {
      facilities.put(facility.name(), facilities.size());
    }
    if (problem.space() instanceof Space.Locations all) {
      all.all().forEach(location -> locations.put(location.name(), location));
    }
  }

  public static Layout read(Problem problem, String text) throws ReportException {
    LayoutReader reader = new LayoutReader(problem, text);
    try {
      return reader.result();
    } catch (ReportException refusal) {
      throw refusal;
    } catch (IOException fault) {
      String what =
          fault instanceof EOFException ? "The JSON ends too early" : "This is not valid JSON";
      throw new ReportException(what + reader.place() + "." + REMEDY, fault);
    }
  }

  /** Gson tells its position only in its description. */
  private String place() {
    String description = json.toString();
    int start = description.indexOf(" at line ");
    int end = description.indexOf(" path ");
    return start >= 0 && end > start ? description.substring(start, end) : "";
  }

  private Layout result() throws IOException {
    require(json.peek() == JsonToken.BEGIN_OBJECT, "This JSON is not a result." + REMEDY);
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("layout") && json.peek() == JsonToken.BEGIN_OBJECT) {
        layout();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    require(json.peek() == JsonToken.END_DOCUMENT, "More follows the result." + REMEDY);
    require(!placed.isEmpty() || facilities.isEmpty(), "This JSON has no \"layout\"." + REMEDY);
    List<String> missing = new ArrayList<>();
    for (int f = 0; f < facilities.size(); f++) {
      if (!placed.containsKey(f)) {
        missing.add(problem.facilities().get(f).name());
      }
    }
    if (!missing.isEmpty()) {
      int named = Math.min(5, missing.size());
      String more = missing.size() > named ? " and " + (missing.size() - named) + " more" : "";
      String names = String.join(", ", missing.subList(0, named)) + more;
      throw refusal("The layout has no place for " + names + ". Place every facility.");
    }
    return new Layout(List.copyOf(placed.values()));
  }

  private void layout() throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      Integer f = facilities.get(name);
      if (f == null) {
        throw refusal("The layout places " + name + ", which is no facility here." + SAME_SITE);
      }
      require(!placed.containsKey(f), "The layout places " + name + " twice. Remove one entry.");
      Size size = problem.facilities().get(f).size();
      boolean grid = problem.space() instanceof Space.Grid;
      placed.put(f, grid && size != null ? footprint(f, name, size) : location(name));
    }
    json.endObject();
  }

  private Location location(String facility) throws IOException {
    require(
        json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER,
        "The entry for " + facility + " is not a location's name." + SAME_SITE);
    String name = json.nextString();
    Location location = locations.get(name);
    if (location == null) {
      throw refusal(facility + " stands at " + name + ", which is no location here." + SAME_SITE);
    }
    String holder = holders.put(name, facility);
    require(holder == null, holder + " and " + facility + " both stand at " + name + ". Move one.");
    return location;
  }

  private Placement footprint(int f, String name, Size size) throws IOException {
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
    return Optional.ofNullable(Fixtures.of(problem).get(f));
  }

  private static boolean same(Footprint a, Footprint b) {
    return same(a.x(), b.x()) && same(a.y(), b.y()) && a.width() == b.width();
  }

  private static boolean same(double a, double b) {
    return Numbers.exact(a).equals(Numbers.exact(b));
  }

  private static void require(boolean condition, String message) throws ReportException {
    if (!condition) {
      throw refusal(message);
    }
  }

  private static ReportException refusal(String message) {
    return new ReportException(Names.plain(message));
  }
}
