package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;

/**
 * Where a disc can roll as facilities are put down and moved. {@link Fences} join them to each
 * other and to the fixed {@link Barriers}. A facility is reached if a dock on its rim has the same
 * {@link Loops face} as one on the source's. The dock that showed this is remembered, and others
 * are looked for only when it no longer does. For one thread.
 */
public final class Passages {
  /** The docks that are known on one facility's rim, or on the source's. */
  private static final class Known {
    final List<Fences.Watched> docks = new ArrayList<>();

    /** Whether there is one on every clear run of the rim. */
    boolean complete;

    /** The piece of the rim on which to look first. */
    int lucky;
  }

  private final FixedAccess fixed;
  private final Barriers barriers;
  private final Fences fences;

  /** The movable facilities' footprints; null for buildings and those that are not down yet. */
  private final @Nullable Footprint[] boxes;

  /** A rectangle round each facility, and last of all round the source zone. */
  private final @Nullable Footprint[] bounds;

  /** Whether each movable facility is near to a fixed edge. */
  private final boolean[] tied;

  private final Known[] known;
  private final int source;
  private long[] sourceFaces = new long[4];

  /** How many faces the source is known to have; -1 if that must be worked out again. */
  private int sourceCount = -1;

  /** Starts with only the buildings. */
  Passages(FixedAccess fixed, int facilities) {
    this.fixed = fixed;
    barriers = fixed.barriers;
    fences = new Fences(facilities, barriers.groups);
    boxes = new Footprint[facilities];
    bounds = new Footprint[facilities + 1];
    tied = new boolean[facilities];
    known = new Known[facilities + 1];
    Arrays.setAll(known, f -> new Known());
    fixed
        .ground
        .buildings()
        .forEach(building -> bounds[building.facility()] = building.footprint());
    if (fixed.origin instanceof Origin.Zone zone) {
      bounds[facilities] = zone.area().bounds();
    }
    source = fixed.sourceFacility() < 0 ? facilities : fixed.sourceFacility();
  }

  static Passages of(FixedAccess fixed, @Nullable Footprint[] boxes) {
    Passages passages = new Passages(fixed, boxes.length);
    for (int f = 0; f < boxes.length; f++) {
      Footprint box = boxes[f];
      if (box != null) {
        passages.put(f, box);
      }
    }
    return passages;
  }

  /** Puts a facility that is no building down, or moves it. */
  public void put(int facility, Footprint box) {
    Footprint old = boxes[facility];
    if (box.equals(old)) {
      return;
    }
    boxes[facility] = box;
    bounds[facility] = box;
    sourceCount = -1;
    forget(known[facility]);
    fences.remove(facility);
    double touching = 2 * barriers.radius + Polygons.TOLERANCE;
    for (int g = 0; g < bounds.length; g++) {
      Footprint other = bounds[g];
      if (other == null || g == facility) {
        continue;
      }
      if (within(touching, box, other)) {
        cover(known[g], box);
        if (g < boxes.length && boxes[g] != null && within(2 * barriers.reach, box, other)) {
          fences.add(facility, g, Fence.between(box, other));
        }
      } else if (known[g].complete && old != null && within(touching, old, other)) {
        known[g].complete = false;
      }
    }
    List<Barriers.Tie> ties = barriers.ties(box);
    ties.forEach(tie -> fences.add(facility, tie));
    tied[facility] = !ties.isEmpty();
  }

  private static boolean within(double gap, Footprint a, Footprint b) {
    return a.x() - b.right() < gap
        && b.x() - a.right() < gap
        && a.y() - b.top() < gap
        && b.y() - a.top() < gap
        && Measure.GAP.between(a, b) < gap;
  }

  private void forget(Known rim) {
    rim.docks.forEach(fences::drop);
    rim.docks.clear();
    rim.complete = false;
  }

  private void cover(Known rim, Footprint box) {
    rim.complete = false;
    for (int i = rim.docks.size() - 1; i >= 0; i--) {
      Dock dock = rim.docks.get(i).dock;
      if (Segment.toBox(dock.x(), dock.y(), box).length() < barriers.reach) {
        fences.drop(rim.docks.remove(i));
      }
    }
  }

  /** Whether the disc can get to a facility. The source must be down, and so must this. */
  public boolean reaches(int facility) {
    Known rim = known[facility];
    for (int i = 0; i < rim.docks.size(); i++) {
      Fences.Watched dock = rim.docks.get(i);
      if (reaches(dock)) {
        if (rim.docks.size() > 1 && facility != source) {
          forget(rim);
          keep(rim, dock);
        }
        return true;
      }
    }
    if (rim.complete || facility == source) {
      return facility == source;
    }
    forget(rim);
    List<Fences.Watched> unreached = new ArrayList<>();
    Predicate<Dock> reached =
        dock -> {
          Fences.Watched located = fences.locate(dock);
          boolean found = reaches(located);
          if (found) {
            keep(rim, located);
          } else {
            unreached.add(located);
          }
          return found;
        };
    if (anyDock(facility, false, reached)) {
      return true;
    }
    unreached.forEach(dock -> keep(rim, dock));
    rim.complete = true;
    return false;
  }

  private void keep(Known rim, Fences.Watched dock) {
    rim.docks.add(dock);
    fences.watch(dock);
  }

  private boolean reaches(Fences.Watched dock) {
    long face = fences.face(dock);
    if (sourceHas(face)) {
      return true;
    }
    Known rim = known[source];
    if (!rim.complete) {
      forget(rim);
      sources(false).forEach(start -> keep(rim, fences.locate(start)));
      rim.complete = true;
      sourceCount = -1;
    }
    return sourceHas(face) || fixed.inZone(dock.dock);
  }

  private boolean sourceHas(long face) {
    if (sourceCount < 0) {
      List<Fences.Watched> docks = known[source].docks;
      sourceCount = docks.size();
      sourceFaces = sourceFaces.length < sourceCount ? new long[2 * sourceCount] : sourceFaces;
      for (int i = 0; i < sourceCount; i++) {
        sourceFaces[i] = fences.face(docks.get(i));
      }
    }
    for (int i = 0; i < sourceCount; i++) {
      if (sourceFaces[i] == face) {
        return true;
      }
    }
    return false;
  }

  /** Whether the disc can get to a clear place. */
  boolean reaches(Dock dock) {
    return reaches(fences.locate(dock));
  }

  /** Whether the disc can get to a point. */
  boolean reaches(Point point) {
    for (Footprint box : boxes) {
      if (box != null && Segment.toBox(point.x(), point.y(), box).length() < barriers.reach) {
        return false;
      }
    }
    return barriers.clear(point.x(), point.y()) && reaches(barriers.dock(point.x(), point.y()));
  }

  /** All fences, those between fixed things too. */
  List<Fence> fences() {
    return Stream.concat(barriers.fences.stream(), fences.all().stream()).toList();
  }

  /** Places where the disc can set out: on every clear stretch, or only on every run of them. */
  List<Dock> sources(boolean everyStretch) {
    List<Dock> docks = docks(source, everyStretch);
    docks.removeIf(dock -> !barriers.inTheOpen(dock.point()));
    return docks;
  }

  List<Dock> docks(int facility, boolean everyStretch) {
    List<Dock> docks = new ArrayList<>();
    anyDock(facility, everyStretch, dock -> !docks.add(dock));
    return docks;
  }

  /** Goes round a rim until a dock passes a test. */
  private boolean anyDock(int facility, boolean everyStretch, Predicate<Dock> test) {
    Footprint box = facility < boxes.length ? boxes[facility] : null;
    List<Rim> fixedRim = box != null ? List.of() : fixed.rim(facility == source ? -1 : facility);
    List<Footprint> near = near(facility);
    int pieces = box != null ? Rim.OF_RECTANGLE : fixedRim.size();
    int first = known[facility].lucky;
    Rim before = null;
    for (int i = 0; i < pieces; i++) {
      int index = (first + i) % pieces;
      Rim piece = box != null ? Rim.piece(box, index, barriers.radius) : fixedRim.get(index).copy();
      near.forEach(other -> piece.keepOff(other, barriers.reach));
      if (box != null && tied[facility] && piece.stretches() > 0) {
        barriers.trim(piece);
      }
      boolean goesOn = !everyStretch && before != null && piece.continues(before);
      for (int stretch = goesOn ? 1 : 0; stretch < piece.stretches(); stretch++) {
        Point middle = piece.middle(stretch);
        if (test.test(barriers.dock(middle.x(), middle.y()))) {
          known[facility].lucky = index;
          return true;
        }
      }
      before = piece;
    }
    return false;
  }

  /** The other footprints that may take something from a facility's rim. */
  private List<Footprint> near(int facility) {
    Footprint own = Objects.requireNonNull(bounds[facility]);
    List<Footprint> near = new ArrayList<>();
    for (int g = 0; g < boxes.length; g++) {
      Footprint other = boxes[g];
      if (other != null && g != facility && within(barriers.radius + barriers.reach, own, other)) {
        near.add(other);
      }
    }
    return near;
  }
}
