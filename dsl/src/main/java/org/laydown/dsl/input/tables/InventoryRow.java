package org.laydown.dsl.input.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;

/**
 * One row of a table of facilities or locations, in the site's unit. A text that the row does not
 * give is empty.
 *
 * @param number the row as a spreadsheet shows it
 * @param names several if the row has a count
 * @param holds how many facilities a location holds
 * @param location the name of the location where a facility stands
 */
public record InventoryRow(
    long number,
    List<String> names,
    String label,
    @Nullable Double area,
    @Nullable Size size,
    @Nullable Point position,
    int holds,
    String location,
    boolean fixed,
    List<String> groups,
    String firstPhase,
    String lastPhase,
    Map<String, AttributeValue> attributes) {

  /** The area that is given, or else that of the size. */
  public @Nullable Double footprint() {
    if (area != null || size == null) {
      return area;
    }
    return BigDecimal.valueOf(size.width())
        .multiply(BigDecimal.valueOf(size.height()))
        .doubleValue();
  }

  /** What a declaration in the text would say after the name. */
  public String facts() {
    List<String> parts = new ArrayList<>();
    if (!label.isEmpty()) {
      parts.add(Names.quote(label));
    }
    if (size != null) {
      parts.add("size " + Words.number(size.width()) + " x " + Words.number(size.height()));
      if (size.rotatable()) {
        parts.add("rotatable");
      }
    }
    if (area != null) {
      parts.add("area " + Words.number(area));
    }
    if (holds > 1) {
      parts.add("holds " + holds);
    }
    if (position != null || !location.isEmpty()) {
      parts.add(
          (fixed ? "fixed at " : "at ")
              + (position != null ? Words.point(position) : Words.name(location)));
    }
    if (!attributes.isEmpty()) {
      List<String> given = new ArrayList<>();
      attributes.forEach((name, value) -> given.add(Words.name(name) + " = " + value.written()));
      parts.add("with " + String.join(", ", given));
    }
    return String.join(" ", parts);
  }
}
