package org.laydown.dsl.input.tables;

import org.laydown.dsl.input.text.MeasureUnit.Dimension;

/** The columns of a table of facilities or locations that have a meaning of their own. */
public enum InventoryColumn {
  NAME("Name", ""),
  LABEL("Label", ""),
  AREA("Area", "fläche flaeche surface superficie área space footprint oppervlakte площадь 面积"),
  WIDTH("Width", "w breadth wide breite largeur ancho larghezza breedte ширина 宽"),
  LENGTH("Length", "l len long depth länge laenge longueur largo lunghezza lengte длина 长"),
  SIZE("Size", "dimensions dims größe abmessungen maße taille размер 尺寸"),
  ROTATABLE("Rotatable", "rotate rotation rotates turnable drehbar"),
  COUNT("Count", "qty quantity copies anzahl quantité cantidad количество 数量"),
  HOLDS("Holds", "capacity hold kapazität capacité capacidad"),
  GROUP("Group", "groups gruppe groupe grupo группа"),
  X("X", "easting eastings rechtswert"),
  Y("Y", "northing northings hochwert"),
  FIXED("Fixed", "fix pinned locked fest fixe fijo"),
  LOCATION("Location", ""),
  FIRST_PHASE("First phase", ""),
  LAST_PHASE("Last phase", "");

  private final String heading;
  private final String otherWords;

  InventoryColumn(String heading, String otherWords) {
    this.heading = heading;
    this.otherWords = otherWords;
  }

  public String heading() {
    return heading;
  }

  /** Whether a word of another heading hints that this column was meant. */
  boolean hintedBy(String word) {
    return word.equals(CellText.folded(heading)) || Headings.set(otherWords).contains(word);
  }

  /** Whether it holds lengths or areas. */
  boolean measured() {
    return switch (this) {
      case AREA, WIDTH, LENGTH, SIZE, X, Y -> true;
      default -> false;
    };
  }

  Dimension dimension() {
    return this == AREA ? Dimension.AREA : Dimension.LENGTH;
  }

  /** Whether it has its meaning in a table of this kind, and is no attribute there. */
  boolean belongsTo(InventoryKind kind) {
    return kind == InventoryKind.FACILITIES ? this != HOLDS : !onlyOfFacilities();
  }

  boolean onlyOfFacilities() {
    return switch (this) {
      case ROTATABLE, FIXED, LOCATION, FIRST_PHASE, LAST_PHASE -> true;
      default -> false;
    };
  }
}
