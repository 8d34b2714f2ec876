package org.laydown.dsl.statements.contract;

/**
 * What stands in a part of a statement. The editor knows what to propose for each, and its colour.
 */
public enum Expected {
  NEW_FACILITY,
  NEW_LOCATION,
  FACILITY,
  /** Facilities and groups of them. */
  FACILITIES,
  LOCATION,
  /** A location that the other statements leave to the facility before it. */
  OPEN_LOCATION,
  /** Locations and groups of them, or on a grid zones. */
  PLACES,
  /** Zones and groups of them. */
  ZONES,
  /** What a distance is kept from: facilities, zones, groups of them, and the boundary. */
  LANDMARKS,
  NEW_PHASE,
  PHASES,
  DRAWING_FILE,
  LAYER,
  /** A location or a junction. */
  ROAD_END,
  GROUP_MEMBERS,
  FACILITY_ATTRIBUTES,
  LOCATION_ATTRIBUTES,
  DISTANCE_MATRIX,
  /** A facility or a location, as the matrix's rows are. */
  ROW,
  COLUMN,
  TABLE_FILE,
  /** A sheet, a range or a column's heading of the table file before it. */
  TABLE_PART,
  SCALE,
  /** A letter of the matrix's scale. */
  RATING,
  SETTINGS,
  /** The terms and rules that add to the cost. */
  SOFT_TERMS,
  /** A sum of products of whole matrices. */
  MATRIX_EXPRESSION,
  RULE_EXPRESSION
}
