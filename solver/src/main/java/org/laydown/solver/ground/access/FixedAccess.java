package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.ground.Building;
import org.laydown.solver.ground.Ground;

/** All that can be worked out for a disc of one width before the movable facilities are placed. */
final class FixedAccess {
  final Ground ground;
  final Origin origin;
  final Barriers barriers;

  /** The source's rim, if it is a zone or a building; null if it can move. */
  private final @Nullable List<Rim> sourceRim;

  private final Set<Long> sourceFaces = new HashSet<>();
  private final Map<Integer, List<Rim>> buildingRims = new ConcurrentHashMap<>();

  FixedAccess(Ground ground, Origin origin, double width) {
    this.ground = ground;
    this.origin = origin;
    barriers = new Barriers(ground.solids(), width);
    sourceRim =
        origin instanceof Origin.Zone zone ? rim(zone.area()) : buildingRim(sourceFacility());
    if (sourceRim != null) {
      docks(sourceRim).stream()
          .filter(dock -> barriers.inTheOpen(dock.point()))
          .forEach(dock -> sourceFaces.add(dock.face()));
    }
  }

  /** The facility that the disc sets out from, or -1. */
  int sourceFacility() {
    return origin instanceof Origin.Facility facility ? facility.index() : -1;
  }

  /** The rim of a building, or of the source for -1, as far as it is clear of the fixed edges. */
  List<Rim> rim(int building) {
    return Objects.requireNonNull(building < 0 ? sourceRim : buildingRim(building));
  }

  private @Nullable List<Rim> buildingRim(int facility) {
    Building building = ground.building(facility);
    return building == null
        ? null
        : buildingRims.computeIfAbsent(facility, f -> rim(building.shape()));
  }

  private List<Rim> rim(Polygons shape) {
    List<Rim> rim = Rim.around(shape.edges(), barriers.radius);
    rim.forEach(barriers::trim);
    return rim.stream().filter(piece -> piece.stretches() > 0).toList();
  }

  /** A dock on each clear stretch. */
  private List<Dock> docks(List<Rim> rim) {
    List<Dock> docks = new ArrayList<>();
    for (Rim piece : rim) {
      for (int stretch = 0; stretch < piece.stretches(); stretch++) {
        Point middle = piece.middle(stretch);
        docks.add(barriers.dock(middle.x(), middle.y()));
      }
    }
    return docks;
  }

  /** Whether a disc at a clear place touches the source zone, so that it need not roll at all. */
  boolean inZone(Dock dock) {
    return origin instanceof Origin.Zone zone
        && zone.area().distance(new Footprint(dock.x(), dock.y(), 0, 0)) <= barriers.radius
        && barriers.inTheOpen(dock.point());
  }

  /** Whether the fixed things alone keep the disc from a facility that stands at a footprint. */
  boolean cutsOff(int facility, Footprint at) {
    List<Rim> rim = buildingRim(facility);
    if (rim != null) {
      return docks(rim).stream().noneMatch(this::reached);
    }
    double x = at.centreX();
    double y = at.centreY();
    if (barriers.clear(x, y) && reached(barriers.dock(x, y))) {
      return false;
    }
    for (int index = 0; index < Rim.OF_RECTANGLE; index++) {
      Rim piece = Rim.piece(at, index, barriers.radius);
      barriers.trim(piece);
      if (docks(List.of(piece)).stream().anyMatch(this::reached)) {
        return false;
      }
    }
    return true;
  }

  private boolean reached(Dock dock) {
    return sourceRim == null
        ? barriers.inTheOpen(dock.point())
        : sourceFaces.contains(dock.face()) || inZone(dock);
  }
}
