package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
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

  private boolean legible = true;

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

  /**
   * Names each of the others beside it, or on a leader, or else as small as it must be, for a plan
   * that can be enlarged.
   */
  void withoutKey() {
    boolean few = small.size() <= MOST_LEADERS;
    List<Integer> hemmedIn = new ArrayList<>();
    small.forEach(
        (f, at) -> {
          Box box = at.rectangular() ? at.room() : at.outline().bounds();
          if (!few || !labels.beside(box, facilities.get(f).name(), Palette.INK)) {
            hemmedIn.add(f);
          }
        });
    for (int f : hemmedIn) {
      Box room = Objects.requireNonNull(small.get(f)).room();
      String name = facilities.get(f).name();
      if (!few || !labels.withLeader(room, name, Palette.INK, LONG_LEADER, later(f))) {
        labels.squeezed(room, name, Palette.INK);
      }
    }
  }

  /** Whether the key's numbers could all be written large enough to be read on paper. */
  boolean legible() {
    return legible;
  }

  /** The facilities that are still to be named after this one. */
  private List<Box> later(int facility) {
    return small.tailMap(facility, false).values().stream().map(DrawnFacility::room).toList();
  }

  /** Gives each of the others a leader or a key number, for paper. Returns the key. */
  List<String> withLeadersOrKey() {
    List<String> key = new ArrayList<>();
    boolean leaders = small.size() <= MOST_LEADERS;
    small.forEach(
        (f, at) -> {
          Facility facility = facilities.get(f);
          if (leaders
              && labels.withLeader(
                  at.room(), facility.name(), Palette.INK, SHORT_LEADER, later(f))) {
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
            legible = false;
          }
        });
    return key;
  }
}
