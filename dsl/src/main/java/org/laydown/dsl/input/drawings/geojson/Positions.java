package org.laydown.dsl.input.drawings.geojson;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;

/**
 * The nested lists of a geometry's coordinates, which may come before its type.
 *
 * @param depth 0 for a position, 1 for a list of them and so on, or negative if it is damaged
 * @param xyz at depths 0 and 1, three numbers for each position, with a height of 0
 * @param parts the inner lists at greater depths
 */
record Positions(int depth, double[] xyz, List<Positions> parts) {
  static final Positions DAMAGED = new Positions(-1, new double[0], List.of());

  static Positions read(JsonReader json) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      json.skipValue();
      return DAMAGED;
    }
    json.beginArray();
    Positions positions = json.peek() == JsonToken.BEGIN_ARRAY ? list(json) : position(json);
    json.endArray();
    return positions;
  }

  private static Positions position(JsonReader json) throws IOException {
    double[] xyz = {Double.NaN, Double.NaN, 0};
    for (int axis = 0; json.hasNext(); axis++) {
      if (axis < 2 && (json.peek() == JsonToken.NUMBER || json.peek() == JsonToken.STRING)) {
        xyz[axis] = number(json.nextString());
      } else {
        json.skipValue();
      }
    }
    return Math.max(Math.abs(xyz[0]), Math.abs(xyz[1])) <= DrawingLimits.COORDINATE
        ? new Positions(0, xyz, List.of())
        : DAMAGED;
  }

  /** Some programs put numbers in quotes. */
  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static Positions list(JsonReader json) throws IOException {
    List<Positions> parts = new ArrayList<>();
    double[] xyz = new double[0];
    int length = 0;
    Positions part = read(json);
    int depth = part.depth;
    while (true) {
      depth = part.depth == depth ? depth : -1;
      if (depth == 0) {
        xyz = length < xyz.length ? xyz : Arrays.copyOf(xyz, 2 * length + 15);
        System.arraycopy(part.xyz, 0, xyz, length, 3);
        length += 3;
      } else if (depth > 0) {
        parts.add(part);
      }
      if (!json.hasNext()) {
        return depth < 0
            ? DAMAGED
            : new Positions(depth + 1, Arrays.copyOf(xyz, length), List.copyOf(parts));
      }
      part = read(json);
    }
  }
}
