package org.laydown.solver.ground;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.geometry.Polygons;

/** The boundary, the obstacles and the buildings. It is immutable. */
public final class Ground {
  private final int facilities;
  private final @Nullable Polygons boundary;
  private final List<Polygons> obstacles;
  private final List<Building> buildings;
  private final Map<Footprint, Integer> byFootprint = new HashMap<>();
  private final Map<Integer, Building> byFacility = new HashMap<>();
  private final Lazy<Solids> solids;

  public Ground(
      int facilities,
      @Nullable Polygons boundary,
      List<Polygons> obstacles,
      List<Building> buildings) {
    this.facilities = facilities;
    this.boundary = boundary;
    this.obstacles = obstacles;
    this.buildings = buildings;
    for (int i = 0; i < buildings.size(); i++) {
      byFootprint.putIfAbsent(buildings.get(i).footprint(), i);
      byFacility.put(buildings.get(i).facility(), buildings.get(i));
    }
    solids = new Lazy<>(() -> new Solids(shapes(), boundary));
  }

  /** How many facilities the site has, fixed or not. */
  public int facilities() {
    return facilities;
  }

  public @Nullable Polygons boundary() {
    return boundary;
  }

  public List<Building> buildings() {
    return buildings;
  }

  /** The buildings' shapes in their order, and then the obstacles. */
  public List<Polygons> shapes() {
    return Stream.concat(buildings.stream().map(Building::shape), obstacles.stream()).toList();
  }

  /** All that is in the way, numbered as in {@link #shapes}. */
  public Solids solids() {
    return solids.get();
  }

  public @Nullable Building building(int facility) {
    return byFacility.get(facility);
  }

  /** Whether a facility is a building with an outline. */
  public boolean outlined(int facility) {
    Building building = building(facility);
    return building != null && building.outlined();
  }

  /** The place in the list of the building that is fixed at this very placement, or -1. */
  public int indexAt(Placement placement) {
    return placement instanceof Footprint at ? byFootprint.getOrDefault(at, -1) : -1;
  }

  public @Nullable Building buildingAt(Footprint footprint) {
    int index = indexAt(footprint);
    return index < 0 ? null : buildings.get(index);
  }

  /** The true shape at a footprint, if that is not the rectangle itself. */
  public @Nullable Polygons outlineAt(Footprint footprint) {
    Building building = buildingAt(footprint);
    return building != null && building.outlined() ? building.shape() : null;
  }

  /** The same ground with only some of its buildings. */
  public Ground with(List<Building> some) {
    return new Ground(facilities, boundary, obstacles, some);
  }
}
