package org.laydown.dsl.semantics.names;

/** What a name can stand for. Each kind has its own names. */
public enum Kind {
  FACILITY("facility", "facilities"),
  LOCATION("location", "locations"),
  GROUP("group", "groups"),
  MATRIX("matrix", "matrices"),
  SCALE("scale", "scales"),
  JUNCTION("junction", "junctions"),
  ZONE("zone", "zones"),
  PHASE("phase", "phases"),
  LAYOUT("layout", "layouts"),
  /** Declared by the first facility that has it. */
  FACILITY_ATTRIBUTE("facility attribute", "facility attributes"),
  /** Declared by the first location that has it. */
  LOCATION_ATTRIBUTE("location attribute", "location attributes"),
  /** A {@code minimize} term or a rule. */
  TERM("term or rule", "terms and rules"),
  /** An expression that {@code define} names. */
  DEFINITION("definition", "definitions"),
  /** Known only within its rule, definition or aggregate. */
  VARIABLE("variable", "variables");

  private final String word;
  private final String plural;

  Kind(String word, String plural) {
    this.word = word;
    this.plural = plural;
  }

  public String word() {
    return word;
  }

  public String plural() {
    return plural;
  }
}
