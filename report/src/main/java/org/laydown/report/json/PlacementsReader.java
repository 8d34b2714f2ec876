package org.laydown.report.json;

import static org.laydown.report.space.LayoutRefusals.SAME_SITE;
import static org.laydown.report.space.LayoutRefusals.refusal;
import static org.laydown.report.space.LayoutRefusals.require;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laydown.report.api.ReportException;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/** Reads the entries of one {@code layout} object. */
final class PlacementsReader {
  private static final int MOST_NAMED = 5;

  private final Problem problem;
  private final Map<String, Integer> facilities = new HashMap<>();
  private final ReportSpace.PlacementReader placements;
  private final Map<Integer, Placement> placed = new TreeMap<>();

  /** For a problem without phases, or one phase's. */
  PlacementsReader(Problem problem) {
    this.problem = problem;
    for (Facility facility : problem.facilities()) {
      facilities.put(facility.name(), facilities.size());
    }
    placements = ReportSpace.of(problem).reader();
  }

  /** Reads the next object's {@code layout} field, and passes over all others. */
  void readField(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("layout") && json.peek() == JsonToken.BEGIN_OBJECT) {
        entries(json);
      } else {
        json.skipValue();
      }
    }
    json.endObject();
  }

  /** Whether the problem has facilities, and none has been placed. */
  boolean foundNothing() {
    return placed.isEmpty() && !facilities.isEmpty();
  }

  /** What was read, which must place every facility. */
  Layout layout() throws ReportException {
    List<String> missing = new ArrayList<>();
    for (int f = 0; f < facilities.size(); f++) {
      if (!placed.containsKey(f)) {
        missing.add(problem.facilities().get(f).name());
      }
    }
    if (!missing.isEmpty()) {
      int named = Math.min(MOST_NAMED, missing.size());
      String more = missing.size() > named ? " and " + (missing.size() - named) + " more" : "";
      String names = String.join(", ", missing.subList(0, named)) + more;
      throw refusal("The layout has no place for " + names + ". Place every facility.");
    }
    return new Layout(List.copyOf(placed.values()));
  }

  private void entries(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      Integer f = facilities.get(name);
      if (f == null) {
        throw refusal("The layout places " + name + ", which is no facility here." + SAME_SITE);
      }
      require(!placed.containsKey(f), "The layout places " + name + " twice. Remove one entry.");
      placed.put(f, placements.read(f, json));
    }
    json.endObject();
  }
}
