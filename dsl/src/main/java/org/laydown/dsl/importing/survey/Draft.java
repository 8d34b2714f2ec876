package org.laydown.dsl.importing.survey;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.importing.survey.Existing.Item;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/**
 * One try at a starter site, and its text. Users' text is only ever in quotes or in a line comment,
 * and has no line break.
 *
 * @param shrink what the example facilities' sizes are multiplied by
 * @param setbacks sentences on what earlier tries had, and this one lacks
 */
record Draft(
    Survey survey, Existing existing, Detail detail, double shrink, List<String> setbacks) {
  /** How much of what stands on the plot is taken into account. */
  enum Detail {
    WALKING,
    STRAIGHT,
    BARE
  }

  /** A facility for the planner to replace, with its size in metres. */
  private record Example(String declared, double width, double length) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example("Office \"Site office\"", 10, 3),
          new Example("Store \"Tool store\"", 6, 3),
          new Example("Materials", 8, 5),
          new Example("Skips", 4, 2));

  /** The share of the free ground that the examples may take. */
  private static final double MOST_SHARE = 0.25;

  /** Comments fit into the editor beside the plan. */
  private static final int WIDTH = 70;

  private static final int WIDEST_NAME = 40;

  /** The fullest try, with examples that are no larger than the plot has room for. */
  static Draft first(Survey survey, List<String> setbacks) {
    Existing existing = new Existing(survey.plot(), survey.roles());
    double needed = EXAMPLES.stream().mapToDouble(each -> each.width * each.length).sum();
    double room =
        Math.sqrt(MOST_SHARE * existing.freeArea() / needed) * survey.unit().site().metres();
    return new Draft(
        survey, existing, Detail.WALKING, GridGuess.roundStep(Math.min(1, room)), setbacks);
  }

  /** The same with smaller examples. */
  Draft smaller() {
    return new Draft(survey, existing, detail, GridGuess.roundStep(shrink / 2), setbacks);
  }

  /** The same with less detail, and a sentence on why. */
  Draft with(Detail less, String why) {
    List<String> all = new ArrayList<>(setbacks);
    all.add(why);
    return new Draft(survey, existing, less, shrink, all);
  }

  /** What a layer is used as, or nothing. */
  String use(Layer layer) {
    List<String> uses = new ArrayList<>();
    if (layer.equals(survey.plot().layer())) {
      uses.add("the boundary");
    }
    if (detail != Detail.BARE) {
      uses.addAll(existing.uses(layer));
    }
    return Words.and(uses);
  }

  /** The site, with the drawing at this path. */
  String text(String title, String path) {
    UnitGuess unit = survey.unit();
    GridGuess grid = GridGuess.of(survey.plot());
    StringBuilder text = new StringBuilder();
    comment(text, "The comments say what was guessed from the drawing. Check each.");
    survey.warnings().forEach(warning -> comment(text, warning));
    setbacks.forEach(setback -> comment(text, setback));
    text.append("site ").append(Names.quote(title)).append("\n\n");
    comment(text, unit.reason());
    if (unit.site().metres() != 1) {
      text.append("unit ").append(unit.site().name()).append('\n');
    }
    text.append("drawing ").append(Names.quote(path));
    text.append(unit.drawn().isEmpty() ? "" : " in " + unit.drawn()).append("\n\n");
    comment(text, survey.plot().reason());
    text.append("boundary ").append(survey.plot().clause()).append("\n\n");
    comment(text, grid.reason());
    text.append(grid.statement()).append("\n\n");
    writeExisting(text);
    writeExamples(text);
    writeOtherLayers(text);
    return text.toString();
  }

  private void writeExisting(StringBuilder text) {
    String off = detail == Detail.BARE ? "// " : "";
    List<Item> buildings = existing.buildings();
    if (!buildings.isEmpty()) {
      comment(
          text,
          "These lie within the plot, and the drawing's names suggest buildings. Add \"door\" and"
              + " a point to one, and walks end there.");
      for (int i = 0; i < buildings.size(); i++) {
        text.append(off + "facility " + name("Building", i, buildings) + " ");
        text.append(buildings.get(i).clause()).append('\n');
      }
      text.append('\n');
    }
    List<Item> obstacles = existing.obstacles();
    if (!obstacles.isEmpty()) {
      boolean built =
          obstacles.stream()
              .anyMatch(item -> survey.roles().of(item.layer()) == LayerRole.BUILDING);
      comment(
          text,
          "By the drawing's names, nothing can stand on these or pass through them."
              + (built
                  ? " Buildings are among them if they overlap something, cross the boundary or are many."
                  : ""));
      List<String> names = new ArrayList<>();
      for (int i = 0; i < obstacles.size(); i++) {
        names.add(name("Obstacle", i, obstacles));
        text.append(off + "zone " + names.get(i) + " " + obstacles.get(i).clause() + "\n");
      }
      text.append(off + "obstacle " + String.join(", ", names) + "\n\n");
    }
    Optional<String> example = existing.example(survey.roles().layers());
    if (example.isPresent()) {
      comment(
          text,
          "Facilities may stand on whatever else is drawn. This would make a building of the largest"
              + " other outline on the plot:");
      text.append("// facility Existing ").append(example.get()).append("\n\n");
    }
  }

  private void writeExamples(StringBuilder text) {
    comment(
        text,
        "These facilities and trips are made up"
            + (shrink < 1 ? ", and made small to fit the plot" : "")
            + ". Replace them with your own.");
    // In feet, three to a metre keeps the sizes round.
    double factor = shrink * Math.rint(1 / survey.unit().site().metres());
    for (Example each : EXAMPLES) {
      text.append("facility " + each.declared + " size " + Words.number(each.width * factor));
      text.append(" x " + Words.number(each.length * factor) + " rotatable\n");
    }
    List<String> trips =
        new ArrayList<>(
            List.of("Office -> Store 10", "Store -> Materials 15", "Materials -> Skips 5"));
    if (detail != Detail.BARE && !existing.buildings().isEmpty()) {
      String building = name("Building", 0, existing.buildings());
      trips.add("Materials -> " + building + " 40");
      trips.add("Office -> " + building + " 20");
    }
    boolean walking = detail == Detail.WALKING && !existing.isEmpty() && !existing.isMaze();
    text.append("\nmatrix trips(facility, facility) {\n  " + String.join(",\n  ", trips) + "\n}\n");
    if (detail != Detail.BARE && existing.isMaze()) {
      comment(text, "Write \"walking\" here to go round things. With so many, it takes longer.");
    }
    text.append("matrix distance(location, location) = " + (walking ? "walking" : "euclidean"));
    text.append("\n\nminimize \"Travel\": trips * distance\n");
  }

  private void writeOtherLayers(StringBuilder text) {
    List<Layer> others =
        survey.roles().layers().stream().filter(layer -> use(layer).isEmpty()).toList();
    if (others.isEmpty()) {
      return;
    }
    text.append('\n');
    comment(text, "The other layers, and what they hold:");
    int width =
        others.stream()
            .mapToInt(layer -> LayerOutline.quoted(layer).length())
            .filter(length -> length <= WIDEST_NAME)
            .max()
            .orElse(0);
    for (Layer layer : others) {
      String name = LayerOutline.quoted(layer);
      text.append("//   " + name + " ".repeat(Math.max(0, width - name.length()) + 2));
      text.append(layer.summary()).append('\n');
    }
    if (survey.unlisted() > 0) {
      text.append("//   and ").append(Words.grouped(survey.unlisted())).append(" more\n");
    }
  }

  private static String name(String kind, int index, List<Item> all) {
    return all.size() == 1 ? kind : kind + (index + 1);
  }

  private static void comment(StringBuilder text, String sentences) {
    StringBuilder line = new StringBuilder("//");
    for (String word : Splitter.onPattern("[ \\p{Cc}\\p{Zl}\\p{Zp}]").split(sentences)) {
      if (line.length() > 2 && line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line.setLength(2);
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }
}
