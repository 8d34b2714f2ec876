package org.laydown.dsl.importing.survey;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a layer's name suggests that it holds. */
enum LayerRole {
  /** The edge of the site. */
  BOUNDARY,
  /** A piece of land or its fence, which is the site unless another layer is plainly that. */
  PARCEL,
  BUILDING,
  OBSTACLE,
  /** Known to be none of these, such as labels. */
  OTHER,
  UNKNOWN;

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

  // In these patterns < is the start of a word and > its end, and a blank parts the choices.
  private static final Pattern NOT_GROUND =
      words("<text> <txt> label <anno> annotation <dims?> dimension setback <non?>plot> <nplt>");
  private static final Pattern BUILDINGS =
      words(
          "building <bldgs?> <bldngs?> foot>?print houses?> <structures?> gebaude gebaeude batiment"
              + " <bati> edifici gebouw epulet budyn 建物 建筑 建築");
  private static final Pattern OBSTACLES =
      words(
          "obstacle obstruction <trees?> <rpa> <hedges?> <ponds?> <lakes?> <rivers?> <water>$"
              + " <wells?> <pits?> excavation <pylons?> exclusion <no>?go> <keep>?out> <baume?>"
              + " <arbres?> <arbol <teich> 樹木");
  private static final Pattern BOUNDARIES =
      words(
          "boundar <bndy> <bndry> <bdy> hoarding perimeter <red>?line> <plot> baufeld"
              + " grundstuck grundstueck 敷地 红线");
  private static final Pattern PARCELS =
      words(
          "parcel <fenc <prop(erty)?>?line <telek> flurstuck flurstueck grenze <limite> <perceel>"
              + " 境界 ^<(site|lot|property)>((out)?lines?>)?$");

  static LayerRole of(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    List<String> parts = BETWEEN_WORDS.splitAsStream(plain).filter(w -> !w.isEmpty()).toList();
    String text = " " + String.join(" ", parts).toLowerCase(Locale.ROOT) + " ";
    if (NOT_GROUND.matcher(text).find()) {
      return OTHER;
    }
    // The boundary of a building or of a pond is not the site's.
    if (BUILDINGS.matcher(text).find()) {
      return text.contains(" building site ") || text.contains(" building plot ")
          ? BOUNDARY
          : BUILDING;
    }
    if (OBSTACLES.matcher(text).find()) {
      return OBSTACLE;
    }
    if (BOUNDARIES.matcher(text).find()) {
      return BOUNDARY;
    }
    return PARCELS.matcher(text).find() ? PARCEL : UNKNOWN;
  }

  boolean standsOnThePlot() {
    return this == BUILDING || this == OBSTACLE;
  }

  private static Pattern words(String choices) {
    return Pattern.compile(choices.replace(' ', '|').replace('<', ' ').replace('>', ' '));
  }
}
