package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.ground.Solids;
import org.laydown.solver.ground.walk.ShortestWalks;
import org.laydown.solver.ground.walk.VisibilityGraph;

/**
 * Short routes of a disc's centre in one layout, to show. They are walks among things that have
 * grown by the disc's radius, with arcs drawn as chords, so they may cut a corner by a hundredth of
 * the radius. They pass no gap that is too narrow.
 */
final class Routes {
  /** The share of the radius by which a route may come nearer, so that exact gaps stay open. */
  private static final double PLAY = 1e-3;

  /** Chords in place of arcs leave a gap open only if it has this share of the width. */
  private static final double NEARLY_WIDE = 0.95;

  private final FixedAccess fixed;
  private final Passages passages;
  private final ShortestWalks walks;

  Routes(FixedAccess fixed, @Nullable Footprint[] boxes) {
    this.fixed = fixed;
    passages = Passages.of(fixed, boxes);
    double radius = fixed.barriers.radius;
    double margin = radius * (1 - PLAY);
    List<Polygons> solids = new ArrayList<>();
    fixed.ground.shapes().forEach(shape -> solids.add(shape.grown(margin)));
    for (Footprint box : boxes) {
      if (box != null) {
        solids.add(Polygons.of(box).grown(margin));
      }
    }
    for (Fence fence : passages.fences()) {
      if (fence.gap().length() > NEARLY_WIDE * 2 * radius) {
        solids.add(Polygons.around(fence.gap(), radius * PLAY / 100));
      }
    }
    Polygons boundary = fixed.ground.boundary();
    Solids grown = new Solids(solids, boundary == null ? null : boundary.grown(-margin));
    List<Point> starts = passages.sources(true).stream().map(Dock::point).toList();
    walks = new VisibilityGraph(grown, solid -> false).from(starts);
  }

  /** The route to a facility; empty if it is cut off. */
  synchronized List<Point> to(int facility) {
    List<Dock> docks = passages.docks(facility, true).stream().filter(passages::reaches).toList();
    Optional<Dock> there = docks.stream().filter(fixed::inZone).findFirst();
    return there.isPresent()
        ? List.of(there.get().point())
        : walks.way(docks.stream().map(Dock::point).toList());
  }
}
