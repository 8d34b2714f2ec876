package org.laydown.ui.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** What a new site begins from: a small, complete site, or a file of the planner's. */
enum Starter {
  LOCATIONS("&Locations: facilities take named spots, and the trips between them are kept short"),
  RULES("&Rules: locations with roads, safety distances and rules of your own"),
  GRID("&Grid: rectangles of any size stand freely on a plot"),
  DRAWING("&Drawing: the plot and its buildings come from a DXF or GeoJSON file"),
  WORKBOOK("&Workbook: facilities, locations, flows and ratings come from an XLSX file"),
  EMPTY_WORKBOOK("&Empty workbook: sheets to fill in first");

  final String label;

  Starter(String label) {
    this.label = label;
  }

  /** The text of one of the small sites, with a title. */
  String text(String title) {
    String name = name().toLowerCase(Locale.ROOT) + ".site";
    try (InputStream in = requireNonNull(Starter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .replace("New site", title.replaceAll("[\"\\\\\\p{Pi}\\p{Pf}„]", "'"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
