package org.laydown.dsl.input.drawings.geojson;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.laydown.dsl.input.drawings.geojson.Feature.Part;
import org.laydown.dsl.input.drawings.geojson.Feature.Primitive;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.laydown.dsl.input.text.Excerpt;

/** Streams GeoJSON into features, since a tree of a large file would not fit the heap. */
final class FeatureParser {
  /** The properties that name a feature, the best first. */
  private static final List<String> NAMES = List.of("name", "label", "text", "title");

  private final JsonReader json;
  private final List<Feature> features = new ArrayList<>();
  private String system = "";
  private boolean recognised;
  private int count;

  /** The members of any GeoJSON object. They may come in any order. */
  private static final class Members {
    String type = "";
    String name = "";
    int nameRank = NAMES.size();
    boolean collection;
    boolean feature;
    Positions coordinates = Positions.DAMAGED;
    final Set<String> values = new LinkedHashSet<>();
    final List<Part> parts = new ArrayList<>();
  }

  FeatureParser(JsonReader json) {
    this.json = json;
  }

  /** Reads to the end: one object, a list of them, or one on each line. */
  List<Feature> parse() throws IOException {
    while (json.peek() != JsonToken.END_DOCUMENT) {
      readFeatures();
    }
    return features;
  }

  /** Whether anything in the file was GeoJSON. */
  boolean recognised() {
    return recognised;
  }

  /** The name of the coordinate system, or empty. */
  String system() {
    return system;
  }

  private void readFeatures() throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        readFeatures();
      }
      json.endArray();
      return;
    }
    Members members = readObject();
    if (!members.collection) {
      List<Part> parts = members.feature ? members.parts : geometry(members);
      features.add(
          new Feature(
              members.values,
              members.name,
              parts.isEmpty() ? List.of(Part.unread("without a geometry")) : List.copyOf(parts)));
    }
  }

  private Members readObject() throws IOException {
    count(1);
    Members members = new Members();
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      json.skipValue();
      return members;
    }
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      JsonToken value = json.peek();
      if (key.equals("type") && value == JsonToken.STRING) {
        members.type = json.nextString();
      } else if (key.equals("features") && value == JsonToken.BEGIN_ARRAY) {
        members.collection = true;
        readFeatures();
      } else if (key.equals("geometry") && value == JsonToken.BEGIN_OBJECT) {
        members.feature = true;
        members.parts.addAll(geometry(readObject()));
      } else if (key.equals("geometries") && value == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        while (json.hasNext()) {
          members.parts.addAll(geometry(readObject()));
        }
        json.endArray();
      } else if (key.equals("coordinates")) {
        members.coordinates = Positions.read(json);
      } else if (key.equals("properties") && value == JsonToken.BEGIN_OBJECT) {
        readProperties(members);
      } else if (key.equals("crs")) {
        readSystem();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    members.feature |= members.type.equals("Feature");
    recognised |= members.type.equals("Feature") || members.type.equals("FeatureCollection");
    return members;
  }

  private void readProperties(Members members) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      int rank = NAMES.indexOf(json.nextName().toLowerCase(Locale.ROOT));
      String value = readValue();
      if (!value.isEmpty()) {
        members.values.add(value);
        if (rank >= 0 && rank < members.nameRank) {
          members.nameRank = rank;
          members.name = value;
        }
      }
    }
    json.endObject();
  }

  /** A simple value as text, with 12.0 as 12. Empty for any other. */
  private String readValue() throws IOException {
    switch (json.peek()) {
      case STRING -> {
        return json.nextString().strip();
      }
      case NUMBER -> {
        String number = json.nextString();
        return number.matches("-?\\d+\\.\\d+")
            ? new BigDecimal(number).stripTrailingZeros().toPlainString()
            : number;
      }
      case BOOLEAN -> {
        return String.valueOf(json.nextBoolean());
      }
      default -> {
        json.skipValue();
        return "";
      }
    }
  }

  /** The system is a name, or an object that holds one, or a code, at some depth. */
  private void readSystem() throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      String name = readValue();
      system = name.isEmpty() ? system : name;
      return;
    }
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "properties", "name", "href" -> readSystem();
        case "code" -> system = "EPSG:" + readValue();
        default -> json.skipValue();
      }
    }
    json.endObject();
  }

  private List<Part> geometry(Members members) {
    if (members.type.equals("GeometryCollection")) {
      recognised = true;
      return members.parts;
    }
    boolean several = members.type.startsWith("Multi");
    Primitive type =
        switch (several ? members.type.substring("Multi".length()) : members.type) {
          case "Point" -> Primitive.POINTS;
          case "LineString" -> Primitive.LINE;
          case "Polygon" -> Primitive.POLYGON;
          default -> Primitive.UNREAD;
        };
    if (type == Primitive.UNREAD) {
      return List.of(Part.unread("of the unknown type " + Excerpt.quoted(members.type)));
    }
    recognised = true;
    Positions all = members.coordinates;
    int depth = type == Primitive.POINTS ? 0 : type == Primitive.LINE ? 1 : 2;
    if (all.depth() != depth + (several ? 1 : 0)) {
      return List.of(Part.unread("damaged " + members.type));
    }
    List<Part> parts = new ArrayList<>();
    for (Positions one : several && type != Primitive.POINTS ? all.parts() : List.of(all)) {
      List<double[]> paths =
          type == Primitive.POLYGON
              ? one.parts().stream().map(Positions::xyz).toList()
              : List.of(one.xyz());
      parts.add(new Part(type, paths, ""));
    }
    count(parts.size() - 1);
    return parts;
  }

  private void count(int more) {
    count += more;
    if (count > DrawingLimits.ENTITIES) {
      throw TooIntricateException.moreThan(DrawingLimits.ENTITIES, "features and geometries");
    }
  }
}
