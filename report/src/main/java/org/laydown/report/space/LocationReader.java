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
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;

/** Reads locations by name, and refuses one that is given out twice. */
final class LocationReader implements ReportSpace.PlacementReader {
  private final List<Facility> facilities;
  private final Map<String, Location> locations = new HashMap<>();
  private final Map<String, String> holders = new HashMap<>();

  LocationReader(List<Facility> facilities, List<Location> all) {
    this.facilities = facilities;
    all.forEach(location -> locations.put(location.name(), location));
  }

  @Override
  public Placement read(int f, JsonReader json) throws IOException {
    String facility = facilities.get(f).name();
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
}
