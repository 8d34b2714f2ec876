package org.laydown.dsl.compile.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Outline;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** Named locations, each for one facility unless it holds more. */
public final class LocationSpace implements SiteSpace {
  /** Two tables may round one point differently. */
  private static final double SAME_POINT = 0.0075;

  private final Context context;
  private final List<Location> locations = new ArrayList<>();
  private final Map<Integer, Integer> capacities = new HashMap<>();
  private final Zones zones = new Zones();
  private @Nullable Boundary boundary;

  LocationSpace(Context context) {
    this.context = context;
    for (Symbol symbol : context.symbols().all(Kind.LOCATION)) {
      locations.add(Location.named(symbol.index(), symbol.name()));
    }
  }

  /** A placement that is known to be a location. */
  public static Location location(Placement placement) {
    return (Location) placement;
  }

  /** A number for each of so many locations. */
  public static PlacementValue value(int count, IntToDoubleFunction value) {
    DoubleSummaryStatistics all = IntStream.range(0, count).mapToDouble(value).summaryStatistics();
    return PlacementValue.of(
        at -> value.applyAsDouble(location(at).index()), new Range(all.getMin(), all.getMax()));
  }

  @Override
  public Optional<GridSpace> grid() {
    return Optional.empty();
  }

  @Override
  public List<Location> locations() {
    return locations;
  }

  @Override
  public void describe(Location location) {
    locations.set(location.index(), location);
  }

  @Override
  public void share(Location location, int count) {
    if (count > 1) {
      capacities.put(location.index(), count);
    }
  }

  @Override
  public int capacity(Placement placement) {
    return capacities.isEmpty() ? 1 : capacities.getOrDefault(location(placement).index(), 1);
  }

  @Override
  public Space space() {
    return new Space.Locations(locations);
  }

  @Override
  public List<Kind> placeNames() {
    return List.of(Kind.LOCATION, Kind.FACILITY);
  }

  @Override
  public @Nullable Size standInSize() {
    return null;
  }

  @Override
  public Optional<Placement> read(Placing placing, @Nullable Size size) {
    if (placing.getLocation() == null) {
      context
          .issues()
          .add(
              Code.MIXED_SITE,
              placing.getPosition(),
              "This site has locations, not a grid. Name the location where "
                  + (Words.name(placing.getFacility().getText()) + " stands."));
      return Optional.empty();
    }
    return context
        .resolver()
        .one(Kind.LOCATION, placing.getLocation())
        .map(at -> locations.get(at.index()));
  }

  @Override
  public Optional<Placement> at(Point point, @Nullable Size size) {
    List<Location> there =
        locations.stream()
            .filter(
                one ->
                    one.position() != null
                        && Math.hypot(
                                one.position().x() - point.x(), one.position().y() - point.y())
                            < SAME_POINT)
            .toList();
    return there.size() == 1 ? Optional.of(there.get(0)) : Optional.empty();
  }

  @Override
  public Optional<Places> places(List<Symbol> symbols) {
    BitSet named =
        Symbol.indexes(symbols.stream().filter(one -> one.kind() == Kind.LOCATION).toList());
    List<Symbol> areas = symbols.stream().filter(one -> one.kind() == Kind.ZONE).toList();
    Region region = zones.union(areas).orElse(null);
    if (!areas.isEmpty() && (region == null || !positioned(areas.get(0).declaration()))) {
      return Optional.empty();
    }
    for (Location location : locations) {
      if (region != null && region.covers(Objects.requireNonNull(location.position()))) {
        named.set(location.index());
      }
    }
    Predicate<Placement> among = at -> named.get(location(at).index());
    return Optional.of(new Places(among, among, region));
  }

  /** Whether every location has a position. If not, that is reported where one is needed. */
  private boolean positioned(Span where) {
    Optional<Location> lacking =
        locations.stream().filter(one -> one.position() == null).findFirst();
    lacking.ifPresent(
        one ->
            context
                .issues()
                .add(
                    Code.MISSING_POSITION,
                    where,
                    (Words.capital(Words.location(one))
                            + " has no position, so it cannot be told whether it lies within this.")
                        + (" Write: " + Words.location(one) + " at (10, 20)"))
                .related(
                    context.symbols().all(Kind.LOCATION).get(one.index()).declaration(),
                    "No position"));
    return lacking.isEmpty();
  }

  @Override
  public Frame frame() {
    return Frame.IDENTITY;
  }

  @Override
  public void bound(Statement statement, Outline outline) {
    boundary =
        Outlines.read(context, frame(), outline, false, "The boundary")
            .map(region -> new Boundary(statement, region))
            .orElse(null);
  }

  @Override
  public void checkExtent() {
    // The locations are all there is.
  }

  @Override
  public Optional<Boundary> boundary() {
    return Optional.ofNullable(boundary);
  }

  @Override
  public Optional<Region> edge() {
    return boundary().map(Boundary::region);
  }

  @Override
  public Optional<Predicate<Placement>> outside() {
    return boundary()
        .filter(given -> positioned(context.head(given.statement())))
        .map(
            given -> at -> !given.region().covers(Objects.requireNonNull(location(at).position())));
  }

  @Override
  public void addZone(Symbol zone, Region region) {
    zones.add(zone, region);
  }

  @Override
  public double distance(Placement at, Region region, boolean toLine) {
    // A location without a position has been reported.
    Point position = Objects.requireNonNullElse(location(at).position(), new Point(0, 0));
    Footprint point = new Footprint(position.x(), position.y(), 0, 0);
    return toLine ? region.distanceToLine(point) : region.distance(point);
  }

  @Override
  public List<Kind> placeKinds() {
    return List.of(Kind.LOCATION, Kind.ZONE);
  }

  @Override
  public boolean same(Placement one, Placement other) {
    return location(one).index() == location(other).index();
  }

  @Override
  public boolean clash(Placement one, Placement other) {
    return same(one, other) && capacity(one) == 1;
  }

  @Override
  public boolean scoresClashes() {
    return false;
  }

  @Override
  public boolean holds(int facilities) {
    return facilities <= locations.stream().mapToLong(this::capacity).sum();
  }

  @Override
  public PlacementValue distance(PairCost cost, List<Facility> facilities) {
    IntPredicate shared = at -> capacity(locations.get(at)) > 1;
    if (cost instanceof PairCost.Table table) {
      return PlacementValue.of(table.matrix(), shared);
    }
    return PlacementValue.of(
        Matrix.of(
            locations.size(),
            locations.size(),
            (from, to) -> cost.between(locations.get(from), locations.get(to))),
        shared);
  }

  @Override
  public List<Feature> features(Set<Symbol> blocked) {
    List<Feature> features = zones.features(blocked);
    context.symbols().all(Kind.LOCATION).stream()
        .filter(blocked::contains)
        .forEach(place -> features.add(new Feature.Blocked(locations.get(place.index()))));
    return features;
  }

  @Override
  public String words(Placement placement) {
    return Words.location(location(placement));
  }

  @Override
  public String summary(List<Placement> placements) {
    List<String> names = placements.stream().map(at -> Words.name(location(at).name())).toList();
    return ("It may stand at " + names.size() + " of " + locations.size())
        + (" locations: " + Words.or(names) + ".");
  }
}
