package org.laydown.dsl.compile.space;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Terrain;

/**
 * What stands on the ground and is in the way: obstacles, and the fixed facilities with their
 * doors.
 */
public final class SiteGround {
  /** A door as it is written, and where that is in the problem's axes. */
  public record Door(Coordinates written, Point point) {}

  private record Built(List<Object> parts, Terrain terrain) {}

  /** An editor compiles the same ground at every key, and its walks take long to work out. */
  private static volatile SoftReference<@Nullable List<Built>> latest = new SoftReference<>(null);

  private final SiteSpace space;
  private final int facilities;
  private final int phases;
  private final Map<Integer, Placement> fixed;
  private final Map<String, Region> obstacles = new LinkedHashMap<>();
  private final Map<Integer, List<Door>> doors = new TreeMap<>();
  private @Nullable Terrain terrain;

  /**
   * @param fixed where the fixed facilities stand; it is complete before the terrain is asked for
   */
  public SiteGround(SiteSpace space, int facilities, Map<Integer, Placement> fixed, int phases) {
    this.phases = phases;
    this.space = space;
    this.facilities = facilities;
    this.fixed = fixed;
  }

  public void addObstacle(String name, Region region) {
    obstacles.put(name, region);
  }

  public void addDoor(int facility, Coordinates written, Point drawn) {
    doors
        .computeIfAbsent(facility, key -> new ArrayList<>())
        .add(new Door(written, space.frame().toGrid(drawn)));
  }

  /** The doors of each facility that has any. */
  public Map<Integer, List<Door>> doors() {
    return doors;
  }

  private boolean hasOutline(int facility) {
    Placement at = fixed.get(facility);
    return at != null && space.grid().flatMap(grid -> grid.outline(at)).isPresent();
  }

  /** The ground as the solver has it. */
  public Terrain terrain() {
    if (terrain == null) {
      List<Object> parts = parts();
      List<Built> recent = new ArrayList<>(Objects.requireNonNullElse(latest.get(), List.of()));
      int known = recent.stream().map(Built::parts).toList().indexOf(parts);
      recent.add(0, known < 0 ? new Built(parts, build()) : recent.remove(known));
      terrain = recent.get(0).terrain;
      latest = new SoftReference<>(recent.stream().limit(Math.max(1, phases)).toList());
    }
    return terrain;
  }

  /** All that the terrain is made from, as values that can be compared. */
  private List<Object> parts() {
    List<Object> parts =
        new ArrayList<>(List.of(facilities, space.edge().map(Region::outlines), Map.copyOf(fixed)));
    obstacles.forEach((name, region) -> parts.add(List.of(name, region.outlines())));
    space
        .grid()
        .ifPresent(
            grid ->
                fixed.values().forEach(at -> parts.add(grid.outline(at).map(Region::outlines))));
    doors.forEach(
        (facility, own) -> parts.add(List.of(facility, own.stream().map(Door::point).toList())));
    parts.add(space.locations().stream().map(Location::position).toList());
    return parts;
  }

  private Terrain build() {
    Terrain.Builder builder = Terrain.builder(facilities);
    space.edge().ifPresent(builder::boundary);
    obstacles.forEach(builder::obstacle);
    space
        .grid()
        .ifPresent(
            grid ->
                fixed.forEach(
                    (facility, at) ->
                        builder.building(
                            facility,
                            GridSpace.footprint(at),
                            grid.outline(at).orElse(null),
                            doors.getOrDefault(facility, List.of()).stream()
                                .map(Door::point)
                                .toList())));
    return builder.build();
  }

  /** Empty for a site that uses nothing of it, which is then searched as plain rectangles. */
  public Optional<Terrain> terrainIfUsed() {
    boolean used =
        terrain != null
            || !obstacles.isEmpty()
            || !doors.isEmpty()
            || fixed.keySet().stream().anyMatch(this::hasOutline)
            || space.outside().isPresent();
    return used ? Optional.of(terrain()) : Optional.empty();
  }

  /** Whether obstacles, other buildings or the boundary leave no ground outside a door. */
  public boolean blocked(Point door, double probe) {
    Region free =
        Region.of(new Footprint(door.x() - probe, door.y() - probe, 2 * probe, 2 * probe));
    List<Region> inTheWay = new ArrayList<>(obstacles.values());
    space.grid().ifPresent(grid -> fixed.values().forEach(at -> inTheWay.add(grid.shape(at))));
    for (Region region : inTheWay) {
      free = region.overlaps(free) ? free.minus(region) : free;
    }
    return space.edge().map(free::intersection).orElse(free).area() < 1e-3 * probe * probe;
  }

  /** The name of an obstacle that a point lies in or on. */
  public Optional<String> obstacleAt(Point point) {
    return obstacles.entrySet().stream()
        .filter(one -> one.getValue().covers(point))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
