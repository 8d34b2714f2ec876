package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Palette;
import org.laydown.report.space.DrawnFacility;
import org.laydown.solver.api.Facility;

/** Names the facilities on a plan: each by its label if that fits its box, or else by its name. */
final class FacilityLabels {
  /** How far from its facility a name, and a key number, may stand, in pixels. */
  private static final int SHORT_LEADER = 30;

  private static final int LONG_LEADER = 120;

  /** More leaders than this would bury the plan. */
  private static final int MOST_LEADERS = 150;

  private final List<Facility> facilities;
  private final Labels labels;

  /** Those that nothing fits into, by index. */
  private final NavigableMap<Integer, DrawnFacility> small = new TreeMap<>();

  /** Writes all that fits inside the facilities. */
  FacilityLabels(
      List<Facility> facilities, Map<Integer, DrawnFacility> drawn, Labels labels, boolean byName) {
    this.facilities = facilities;
    this.labels = labels;
    for (DrawnFacility facility : drawn.values()) {
      if (facility.rectangular()) {
        labels.avoid(facility.box());
      } else {
        labels.avoid(facility.outline());
      }
    }
    drawn.forEach(
        (f, at) -> {
          Facility facility = facilities.get(f);
          if ((byName
                  || facility.label().isEmpty()
                  || !labels.inside(at.room(), facility.label(), 12, 9, Palette.INK))
              && !labels.inside(at.room(), facility.name(), 12, 8, Palette.INK)) {
            small.put(f, at);
          }
        });
  }

  /** Names the others where a side is free, and leaves the rest to their tooltips. */
  void besideIfFree() {
    small.forEach(
        (f, at) ->
            labels.beside(
                at.rectangular() ? at.room() : at.outline().bounds(),
                facilities.get(f).name(),
                Palette.INK));
  }

  /** Gives each of the others a leader or a key number, for paper. Returns the key. */
  List<String> withLeadersOrKey() {
    List<String> key = new ArrayList<>();
    boolean leaders = small.size() <= MOST_LEADERS;
    small.forEach(
        (f, at) -> {
          Facility facility = facilities.get(f);
          List<Box> later =
              leaders
                  ? small.tailMap(f, false).values().stream().map(DrawnFacility::room).toList()
                  : List.of();
          if (leaders
              && labels.withLeader(at.room(), facility.name(), Palette.INK, SHORT_LEADER, later)) {
            return;
          }
          String number = "#" + (key.size() + 1);
          key.add(
              number
                  + " "
                  + facility.name()
                  + (facility.label().isEmpty() ? "" : ": " + facility.label()));
          if (!labels.inside(at.room(), number, 11, 8, Palette.INK)
              && !(leaders
                  && labels.withLeader(at.room(), number, Palette.INK, LONG_LEADER, List.of()))) {
            labels.squeezed(at.room(), number, Palette.INK);
          }
        });
    return key;
  }
}
