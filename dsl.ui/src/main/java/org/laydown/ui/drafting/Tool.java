package org.laydown.ui.drafting;

import java.util.Locale;

/** What a click on the plan does. */
enum Tool {
  SELECT("Select", 0, ""),
  MEASURE("Measure", 2, "Click two points."),
  RESHAPE("Reshape", 0, "Drag a corner, a location, a junction or a door."),
  BOUNDARY("Boundary", Tool.ANY, Tool.CORNERS),
  ZONE("Zone", Tool.ANY, Tool.CORNERS),
  ROAD("Road", Tool.ANY, "Click along its middle, and press Enter."),
  JUNCTION("Junction", 1, "Click where roads are to meet."),
  LOCATION("Location", 1, "Click its middle."),
  FACILITY("Facility", 2, "Click two opposite corners, for its size."),
  BUILDING("Building", Tool.ANY, Tool.CORNERS),
  DOOR("Door", 1, "Click the wall of a fixed facility."),
  PICK("Pick Outline", 1, "Click inside an outline of the drawing.");

  private static final int ANY = Integer.MAX_VALUE;
  private static final String CORNERS =
      "Click its corners, or two of a rectangle, and press Enter.";

  final String title;

  /** After so many clicks it is done. */
  final int points;

  private final String hint;

  Tool(String title, int points, String hint) {
    this.title = title;
    this.points = points;
    this.hint = hint;
  }

  String icon() {
    return "tools/" + name().toLowerCase(Locale.ROOT);
  }

  String hint(boolean grid) {
    return this == ROAD && !grid ? "Click two locations or junctions." : hint;
  }

  /** Whether its points go round an area. */
  boolean outlines() {
    return this == BOUNDARY || this == ZONE || this == BUILDING;
  }

  boolean writes() {
    return this != SELECT && this != MEASURE;
  }

  /** Whether it can be used on a plan. A schematic has no true positions to draw at. */
  boolean suits(boolean grid, boolean toScale, boolean surveyed) {
    return switch (this) {
      case SELECT, ROAD -> true;
      case JUNCTION, LOCATION -> !grid && toScale;
      case BUILDING, DOOR -> grid;
      case PICK -> surveyed && toScale;
      case MEASURE, RESHAPE, BOUNDARY, ZONE, FACILITY -> toScale;
    };
  }
}
