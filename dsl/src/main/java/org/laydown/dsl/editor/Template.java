package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A statement to fill in.
 *
 * @param pattern its text, with each blank as {@code ${example}}
 */
record Template(String label, String description, Sites sites, String pattern) {
  /** The sites that a statement belongs to. */
  enum Sites {
    ALL,
    LOCATIONS,
    GRID
  }

  private static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");

  static final List<Template> ALL =
      List.of(
          all("site", "The title of the site", "site \"${Title}\""),
          located("facility", "Something to place", "facility ${Name} area ${60}"),
          grid("facility", "A rectangle to place", "facility ${Name} size ${20} x ${10}"),
          located("facilities", "Several things to place", "facilities ${First}, ${Second}"),
          located(
              "location", "A place for one facility", "location ${1} at (${0}, ${0}) area ${80}"),
          located("locations", "Several places", "locations ${1}..${10}"),
          all("group", "One name for several", "group ${name} = ${First}, ${Second}"),
          all(
              "matrix, as a list",
              "Flows between facilities",
              "matrix ${trips}(facility, facility) {\n  ${From} -> ${To} ${1}\n}"),
          all(
              "matrix, from a file",
              "Flows from CSV, TSV or XLSX",
              "matrix ${trips}(facility, facility) from \"${trips.csv}\""),
          all(
              "matrix of distances",
              "Distances from the positions",
              "matrix ${metres}(location, location) = ${euclidean}"),
          all(
              "symmetric matrix",
              "A matrix whose cells are mirrored",
              "symmetric matrix ${closeness}(facility, facility) {\n  ${From} -> ${To} ${1}\n}"),
          located("junction", "A point where roads meet", "junction ${Corner} at (${0}, ${0})"),
          located(
              "road", "A road both ways, or with -> one way", "road ${1} <-> ${2} length ${10}"),
          located("fix", "A facility that stays where it is", "fix ${Facility} at ${Location}"),
          grid("fix", "A facility that stays where it is", "fix ${Facility} at (${0}, ${0})"),
          all(
              "forbid",
              "Places where some facilities may not stand",
              "forbid ${Facility} at ${Place}"),
          all("allow", "The only places for some facilities", "allow ${Facility} only at ${Place}"),
          all("block", "Places where nothing may stand", "block ${Place}"),
          all("keep at least", "A least distance", "keep ${Facility} at least ${30} from ${Other}"),
          all("keep within", "A greatest distance", "keep ${Facility} within ${20} of ${Other}"),
          grid(
              "keep in reach",
              "Wholly within reach of another's centre",
              "keep ${Facility} in reach ${45} of ${Crane}"),
          all("minimize", "A part of the cost", "minimize \"${Travel}\": ${trips} * ${metres}"),
          all(
              "hard rule",
              "Something that must not happen",
              "hard \"${Name}\":\n  for each facility f where ${f.location.x > 100}"),
          all(
              "soft rule on facilities",
              "A cost for each facility that matches",
              "soft \"${Name}\":\n  for each facility f where ${f.moved}\n  penalize ${100}"),
          all(
              "soft rule on pairs",
              "A cost for each pair that matches",
              "soft \"${Name}\":\n  for each pair a, b where ${metres(a, b) < 20}\n  penalize ${10}"),
          located("current", "Today's layout", "current { ${Facility} at ${Location} }"),
          grid("current", "Today's layout", "current { ${Facility} at (${0}, ${0}) }"),
          all("solver", "How to search", "solver { time = ${10s}, seed = ${1} }"),
          grid("grid", "A plot on which rectangles stand freely", "grid ${150} x ${100} cell ${5}"),
          grid(
              "boundary",
              "The outline of the plot",
              "boundary (${0}, ${0}) (${100}, ${0}) (${100}, ${80}) (${0}, ${80})"),
          grid(
              "zone",
              "A named rectangle or polygon",
              "zone ${Name} = (${0}, ${0}) (${50}, ${10})"));

  private static Template all(String label, String description, String pattern) {
    return new Template(label, description, Sites.ALL, pattern);
  }

  private static Template located(String label, String description, String pattern) {
    return new Template(label, description, Sites.LOCATIONS, pattern);
  }

  private static Template grid(String label, String description, String pattern) {
    return new Template(label, description, Sites.GRID, pattern);
  }

  /** The forms of a statement, each after what it is for. */
  static List<String> help(String keyword) {
    return ALL.stream()
        .filter(template -> template.keyword().equals(keyword))
        .map(
            template ->
                template.description
                    + ": "
                    + Descriptions.oneLine(fill(template.pattern, new ArrayList<>()), 200))
        .toList();
  }

  /** A pattern's text. Its blanks are added to the list. */
  static String fill(String pattern, List<Proposal.Blank> blanks) {
    StringBuilder text = new StringBuilder();
    Matcher blank = BLANK.matcher(pattern);
    while (blank.find()) {
      blank.appendReplacement(text, "");
      blanks.add(new Proposal.Blank(text.length(), blank.group(1).length()));
      text.append(blank.group(1));
    }
    return blank.appendTail(text).toString();
  }

  String keyword() {
    return pattern.substring(0, pattern.indexOf(' '));
  }
}
