package org.laydown.report.space;

import static org.laydown.report.space.LayoutRefusals.SAME_SITE;
import static org.laydown.report.space.LayoutRefusals.refusal;
import static org.laydown.report.space.LayoutRefusals.require;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/** Reads locations by name, and refuses one for a single facility that is given out twice. */
final class LocationReader implements ReportSpace.PlacementReader {
  private final Problem problem;
  private final Map<String, Location> locations = new HashMap<>();
  private final Map<String, String> holders = new HashMap<>();

  LocationReader(Problem problem, List<Location> all) {
    this.problem = problem;
    all.forEach(location -> locations.put(location.name(), location));
  }

  @Override
  public Placement read(int f, JsonReader json) throws IOException {
    String facility = problem.facilities().get(f).name();
    require(
        json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER,
        "The entry for " + facility + " is not a location's name." + SAME_SITE);
    String name = json.nextString();
    Location location = locations.get(name);
    if (location == null) {
      throw refusal(facility + " stands at " + name + ", which is no location here." + SAME_SITE);
    }
    String holder = holders.put(name, facility);
    require(
        holder == null || problem.holds(location) > 1,
        holder + " and " + facility + " both stand at " + name + ". Move one.");
    return location;
  }
}
