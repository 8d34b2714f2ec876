package org.laydown.dsl.compile.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Region;

/** The zones whose outlines could be read. */
final class Zones {
  private final Map<Symbol, Region> regions = new LinkedHashMap<>();

  void add(Symbol zone, Region region) {
    regions.put(zone, region);
  }

  /** All that some zones cover; empty if one of them is at fault. */
  Optional<Region> union(List<Symbol> zones) {
    return regions.keySet().containsAll(zones)
        ? zones.stream().map(regions::get).reduce(Region::union)
        : Optional.empty();
  }

  List<Feature> features(Set<Symbol> blocked) {
    List<Feature> features = new ArrayList<>();
    regions.forEach(
        (zone, region) ->
            features.add(new Feature.Zone(zone.name(), region, blocked.contains(zone))));
    return features;
  }
}
