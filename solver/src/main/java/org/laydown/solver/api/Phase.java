package org.laydown.solver.api;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.geometry.Polygons;

/** One period of a phased site: an ordinary problem, and how long it lasts. */
public final class Phase {
  private final int index;
  private final String name;
  private final double lasting;
  private final Problem problem;
  private final @Nullable Phase previous;
  private final int first;
  private final Map<String, Integer> byName = new HashMap<>();
  private final int[] before;

  Phase(String name, double lasting, Problem problem, @Nullable Phase previous) {
    this.name = name;
    this.lasting = lasting;
    this.problem = problem;
    this.previous = previous;
    index = previous == null ? 0 : previous.index + 1;
    first = previous == null ? 0 : previous.first + previous.before.length;
    before = new int[problem.facilities().size()];
    for (int f = 0; f < before.length; f++) {
      String facility = problem.facilities().get(f).name();
      byName.put(facility, f);
      before[f] = previous == null ? -1 : previous.facility(facility).orElse(-1);
    }
  }

  /** Its place among the phases, counted from 0. */
  public int index() {
    return index;
  }

  /** Its name. */
  public String name() {
    return name;
  }

  /** What its cost is multiplied by. */
  public double lasting() {
    return lasting;
  }

  /** The site as it is in this phase, without the rules on moves and arrivals. */
  public Problem problem() {
    return problem;
  }

  /** The phase before this one. */
  public Optional<Phase> previous() {
    return Optional.ofNullable(previous);
  }

  /** The index in this phase of the facility of that name, if it is on site. */
  public OptionalInt facility(String facilityName) {
    Integer found = byName.get(facilityName);
    return found == null ? OptionalInt.empty() : OptionalInt.of(found);
  }

  /** A facility's index in the phase before. It is empty for one that arrives. */
  public OptionalInt before(int facility) {
    return before[facility] < 0 ? OptionalInt.empty() : OptionalInt.of(before[facility]);
  }

  /** A facility's index in the whole problem. */
  public int inWhole(int facility) {
    return first + facility;
  }

  /** This phase's part of a layout of the whole problem. */
  public Layout layout(Layout whole) {
    return new Layout(whole.placements().subList(first, first + before.length));
  }

  /**
   * Whether it is a move if a facility stands at {@code to} and stood at {@code from} in the phase
   * before. On a grid, it is one if the corner differs or the facility has turned. A change of size
   * at the same corner is none, and nor is a building whose outline changes where it stands.
   */
  public boolean isMove(int facility, Placement from, Placement to) {
    if (previous == null || before[facility] < 0) {
      return false;
    }
    if (!(from instanceof Footprint old && to instanceof Footprint now)) {
      return !from.equals(to);
    }
    Size oldSize = previous.size(before[facility]);
    Size size = size(facility);
    boolean turned =
        oldSize.width() != oldSize.height()
            && size.width() != size.height()
            && upright(old, oldSize) != upright(now, size);
    boolean shifted =
        Math.abs(old.x() - now.x()) > Polygons.TOLERANCE
            || Math.abs(old.y() - now.y()) > Polygons.TOLERANCE;
    return (turned || shifted) && !reshaped(previous, facility, old, now);
  }

  private boolean reshaped(Phase earlier, int facility, Footprint old, Footprint now) {
    Optional<Region> outline = outline(facility, now);
    return outline.isPresent()
        && earlier.outline(before[facility], old).filter(outline.get()::overlaps).isPresent();
  }

  private Optional<Region> outline(int facility, Footprint at) {
    return problem
        .terrain()
        .flatMap(terrain -> terrain.outline(facility))
        .filter(outline -> Terrain.footprintOf(outline).equals(at));
  }

  private Size size(int facility) {
    return Objects.requireNonNull(problem.facilities().get(facility).size());
  }

  private static boolean upright(Footprint footprint, Size size) {
    return footprint.width() > footprint.height() == size.width() > size.height();
  }
}
