package org.laydown.dsl.input.tables;

import com.google.common.collect.ImmutableSet;
import java.util.List;

/** What a table lists, one to a row. */
public enum InventoryKind {
  FACILITIES(
      "facility",
      "facilities",
      "facility facilities department departments dept activity activities machine machines"
          + " station stations workstation workcentre workcenter room rooms equipment abteilung"
          + " abteilungen anlage anlagen einrichtung atelier departamento reparto"),
  LOCATIONS(
      "location",
      "locations",
      "location locations plot plots place places spot spots bay bays slot slots standort"
          + " standorte platz plätze emplacement emplacements ubicación");

  private final String word;
  private final String plural;
  private final ImmutableSet<String> nouns;

  InventoryKind(String word, String plural, String nouns) {
    this.word = word;
    this.plural = plural;
    this.nouns = ImmutableSet.copyOf(Headings.set(nouns));
  }

  public String word() {
    return word;
  }

  public String plural() {
    return plural;
  }

  InventoryKind other() {
    return this == FACILITIES ? LOCATIONS : FACILITIES;
  }

  /** Whether a folded word is one that planners use for these. */
  boolean calledBy(String noun) {
    return nouns.contains(noun);
  }

  /** Whether a title, a heading or a sheet's name speaks of these. */
  boolean mentionedIn(String text) {
    List<String> words = Headings.words(SheetCell.text(text));
    return words.stream().anyMatch(nouns::contains);
  }
}
