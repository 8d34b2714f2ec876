package org.laydown.dsl.compile.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** Named locations, each for one facility. */
public final class LocationSpace implements SiteSpace {
  private final Context context;
  private final List<Location> locations = new ArrayList<>();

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
  public Space space() {
    return new Space.Locations(locations);
  }

  @Override
  public Kind placeKind() {
    return Kind.LOCATION;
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
  public Optional<Places> places(List<Symbol> symbols) {
    BitSet named = Symbol.indexes(symbols);
    Predicate<Placement> among = at -> named.get(location(at).index());
    return Optional.of(new Places(among, among, null));
  }

  @Override
  public boolean same(Placement one, Placement other) {
    return location(one).index() == location(other).index();
  }

  @Override
  public boolean clash(Placement one, Placement other) {
    return same(one, other);
  }

  @Override
  public boolean scoresClashes() {
    return false;
  }

  @Override
  public boolean holds(int facilities) {
    return facilities <= locations.size();
  }

  @Override
  public PlacementValue distance(PairCost cost, List<Facility> facilities) {
    return PlacementValue.of(((PairCost.Table) cost).matrix());
  }

  @Override
  public List<Feature> features(Set<Symbol> blocked) {
    return context.symbols().all(Kind.LOCATION).stream()
        .filter(blocked::contains)
        .<Feature>map(place -> new Feature.Blocked(locations.get(place.index())))
        .toList();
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
