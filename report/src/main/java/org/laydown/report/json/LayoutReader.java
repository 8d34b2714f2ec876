package org.laydown.report.json;

import static org.laydown.report.space.LayoutRefusals.SAME_SITE;
import static org.laydown.report.space.LayoutRefusals.refusal;
import static org.laydown.report.space.LayoutRefusals.require;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laydown.report.api.ReportException;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;

/** Reads the {@code layout} field of a result, or its {@code phases} if the site has them. */
public final class LayoutReader {
  private static final String REMEDY = " Write one with \"laydown solve --format json\".";

  /** Reads one value of the text. */
  @FunctionalInterface
  interface Reading {
    void read(JsonReader json) throws IOException;
  }

  private LayoutReader() {}

  public static Layout read(Problem problem, String text) throws ReportException {
    if (problem.phases().isPresent()) {
      return read(problem.phases().get(), text);
    }
    PlacementsReader placements = new PlacementsReader(problem);
    result(text, placements::readField);
    require(!placements.foundNothing(), "This JSON has no \"layout\"." + REMEDY);
    return placements.layout();
  }

  /** It takes two passes, since a phase's name may come after its layout. */
  private static Layout read(Phases phases, String text) throws ReportException {
    List<Phase> listed = new ArrayList<>();
    eachPhase(text, json -> listed.add(phase(phases, json, listed)));
    require(
        !listed.isEmpty(),
        "The site has phases, but this JSON has no list of \"phases\"." + REMEDY);
    for (Phase phase : phases.all()) {
      require(
          listed.contains(phase),
          "The JSON has no phase " + phase.name() + ". Give a layout for every phase.");
    }
    Map<Integer, Layout> layouts = new TreeMap<>();
    eachPhase(
        text,
        json -> {
          Phase phase = listed.get(layouts.size());
          try {
            PlacementsReader placements = new PlacementsReader(phase.problem());
            placements.readField(json);
            layouts.put(phase.index(), placements.layout());
          } catch (ReportException fault) {
            throw refusal("Phase " + phase.name() + ": " + fault.getMessage());
          }
        });
    return phases.join(List.copyOf(layouts.values()));
  }

  /** The phase that the next entry names. One without a name is taken by its place in the list. */
  private static Phase phase(Phases phases, JsonReader json, List<Phase> earlier)
      throws IOException {
    List<String> names = phases.all().stream().map(Phase::name).toList();
    String entry = "Entry " + (earlier.size() + 1) + " of \"phases\"";
    require(
        json.peek() == JsonToken.BEGIN_OBJECT,
        entry + " is not an object with a \"name\" and a \"layout\".");
    String name = earlier.size() < names.size() ? names.get(earlier.size()) : null;
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("name")) {
        require(
            json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER,
            entry + " has a \"name\" that is not a text.");
        name = json.nextString();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (name == null || !names.contains(name)) {
      throw refusal(
          entry
              + (name == null ? " is one too many." : " is " + name + ", which is no phase here.")
              + " The site's phases are "
              + String.join(", ", names)
              + "."
              + SAME_SITE);
    }
    Phase phase = phases.all().get(names.indexOf(name));
    require(!earlier.contains(phase), "The JSON has phase " + name + " twice. Remove one entry.");
    return phase;
  }

  private static void eachPhase(String text, Reading entry) throws ReportException {
    eachEntry(text, "phases", entry);
  }

  /** Hands over each entry of one of the result's lists. */
  static void eachEntry(String text, String list, Reading entry) throws ReportException {
    result(
        text,
        json -> {
          json.beginObject();
          while (json.hasNext()) {
            if (json.nextName().equals(list) && json.peek() == JsonToken.BEGIN_ARRAY) {
              json.beginArray();
              while (json.hasNext()) {
                entry.read(json);
              }
              json.endArray();
            } else {
              json.skipValue();
            }
          }
          json.endObject();
        });
  }

  /** Hands over the one object that the text must be. */
  private static void result(String text, Reading object) throws ReportException {
    JsonReader json = new JsonReader(new StringReader(text));
    try {
      require(json.peek() == JsonToken.BEGIN_OBJECT, "This JSON is not a result." + REMEDY);
      object.read(json);
      require(json.peek() == JsonToken.END_DOCUMENT, "More follows the result." + REMEDY);
    } catch (ReportException refusal) {
      throw refusal;
    } catch (IOException fault) {
      String what =
          fault instanceof EOFException ? "The JSON ends too early" : "This is not valid JSON";
      throw new ReportException(what + place(json) + "." + REMEDY, fault);
    }
  }

  /** Gson tells its position only in its description. */
  private static String place(JsonReader json) {
    String description = json.toString();
    int start = description.indexOf(" at line ");
    int end = description.indexOf(" path ");
    return start >= 0 && end > start ? description.substring(start, end) : "";
  }
}
