package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Segment;

/**
 * Where a disc can roll in one layout. Fences join the movable facilities to each other and to the
 * fixed {@link Barriers}. A facility is reached if a clear stretch of its rim has the same {@link
 * Loops face} as one of the source's. For one thread.
 */
final class Passages {
  private final FixedAccess fixed;
  private final Barriers barriers;

  /** The movable facilities' footprints, and null for the buildings. */
  private final @Nullable Footprint[] boxes;

  private final List<Fence> fences = new ArrayList<>();
  private int[] from = new int[64];
  private int[] to = new int[64];

  /** The rank of the fixed corner that each fence is tied to, or -1. */
  private int[] ranks = new int[64];

  private final long[] labels;
  private final Map<Long, List<Dock>> sources = new LinkedHashMap<>();

  Passages(FixedAccess fixed, @Nullable Footprint[] boxes) {
    this.fixed = fixed;
    this.boxes = boxes;
    barriers = fixed.barriers;
    for (int f = 0; f < boxes.length; f++) {
      Footprint box = boxes[f];
      if (box != null) {
        fenceIn(f, box);
      }
    }
    labels = new Loops(boxes.length + barriers.groups, from, to, fences.size(), 2).labels;
    for (Dock dock : docks(fixed.sourceFacility())) {
      if (barriers.inTheOpen(dock.point())) {
        sources.computeIfAbsent(face(dock), face -> new ArrayList<>()).add(dock);
      }
    }
  }

  private void fenceIn(int facility, Footprint box) {
    for (Barriers.Tie tie : barriers.ties(box)) {
      add(tie.fence(), facility, boxes.length + tie.group(), tie.rank());
    }
    for (int g = 0; g < facility; g++) {
      Footprint other = boxes[g];
      if (other != null && Measure.GAP.between(box, other) < 2 * barriers.reach) {
        add(Fence.between(box, other), facility, g, -1);
      }
    }
  }

  private void add(Fence fence, int one, int other, int rank) {
    int link = fences.size();
    if (link == from.length) {
      from = Arrays.copyOf(from, 2 * link);
      to = Arrays.copyOf(to, 2 * link);
      ranks = Arrays.copyOf(ranks, 2 * link);
    }
    fences.add(fence);
    from[link] = one;
    to[link] = other;
    ranks[link] = rank;
  }

  private long face(Dock dock) {
    long face = dock.face();
    for (int link = 0; link < labels.length; link++) {
      if (labels[link] != 0
          && fences.get(link).passesRightOf(dock.x(), dock.y())
              != dock.crossesWayFrom(ranks[link])) {
        face ^= labels[link];
      }
    }
    return face;
  }

  /** All fences, those between fixed things too. */
  List<Fence> fences() {
    return Stream.concat(barriers.fences.stream(), fences.stream()).toList();
  }

  /** The places where the disc can set out. */
  List<Dock> sources() {
    return sources.values().stream().flatMap(List::stream).toList();
  }

  /** Whether the disc can get to a facility. */
  boolean reaches(int facility) {
    for (Rim piece : rim(facility)) {
      for (Dock dock : docks(facility, piece)) {
        if (reaches(dock)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the disc can get to a clear place. */
  boolean reaches(Dock dock) {
    return sources.containsKey(face(dock)) || fixed.inZone(dock);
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

  /** A dock on each clear stretch of a facility's rim; of the source zone's for -1. */
  List<Dock> docks(int facility) {
    List<Dock> docks = new ArrayList<>();
    rim(facility).forEach(piece -> docks.addAll(docks(facility, piece)));
    return docks;
  }

  private List<Rim> rim(int facility) {
    Footprint box = facility < 0 ? null : boxes[facility];
    if (box != null) {
      return Rim.around(box, barriers.radius);
    }
    return Objects.requireNonNull(facility < 0 ? fixed.sourceRim : fixed.buildingRim(facility));
  }

  private List<Dock> docks(int facility, Rim whole) {
    Rim piece = whole.copy();
    for (int g = 0; g < boxes.length && piece.stretches() > 0; g++) {
      Footprint other = boxes[g];
      if (other != null && g != facility) {
        piece.keepOff(other, barriers.reach);
      }
    }
    if (piece.stretches() > 0 && facility >= 0 && boxes[facility] != null) {
      barriers.trim(piece);
    }
    return fixed.docks(List.of(piece));
  }
}
