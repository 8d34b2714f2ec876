package org.laydown.ui.space;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.laydown.report.drawing.Layer;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;

/**
 * Named locations.
 *
 * @param holds how many facilities each holds
 */
record LocationSpace(List<Location> locations, List<Integer> holds) implements SiteSpace {
  @Override
  public boolean sharesPlacements(SiteSpace other) {
    return equals(other);
  }

  @Override
  public Optional<Placement> find(Facility facility, Placement earlier) {
    if (!(earlier instanceof Location old)) {
      return Optional.empty();
    }
    return locations.stream()
        .filter(location -> location.name().equals(old.name()))
        .map(Placement.class::cast)
        .findFirst();
  }

  @Override
  public Optional<UnaryOperator<Placement>> changeSince(SiteSpace earlier) {
    if (!(earlier instanceof LocationSpace old)) {
      return Optional.empty();
    }
    // A placement may be a location as it was before an edit of its position or area, so names
    // count.
    Map<String, Placement> renamed =
        Renames.between(old.names(), names()).stream()
            .collect(Collectors.toMap(i -> old.locations.get(i).name(), locations::get));
    return renamed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            at -> at instanceof Location location ? renamed.getOrDefault(location.name(), at) : at);
  }

  @Override
  public boolean movable(int facility) {
    return true;
  }

  private List<String> names() {
    return locations.stream().map(Location::name).toList();
  }

  @Override
  public boolean available(Placement placement, Collection<Placement> taken) {
    return Collections.frequency(taken, placement) < holds.get(((Location) placement).index());
  }

  @Override
  public Optional<Placement> vacancy(Facility facility, Collection<Placement> taken) {
    return locations.stream()
        .map(Placement.class::cast)
        .filter(location -> available(location, taken))
        .findFirst();
  }

  @Override
  public Optional<Placement> dropTarget(Plan plan, Placement dragged, Point pointer, Point corner) {
    return plan.locationAt(pointer);
  }

  @Override
  public boolean dragsFreely() {
    return true;
  }

  @Override
  public Optional<Placement> rotated(Facility facility, Placement at) {
    return Optional.empty();
  }

  @Override
  public Optional<Placement> shifted(Placement at, int right, int up) {
    return Optional.empty();
  }

  @Override
  public Spots spots(Plan plan, Placement at, int most) {
    return new Boxes(plan, List.copyOf(locations));
  }

  /** Each location's box is shaded, over the facility that stands there. */
  private record Boxes(Plan plan, List<Placement> all) implements Spots {
    @Override
    public boolean sampled() {
      return false;
    }

    @Override
    public void shade(Shading shading) {
      for (int spot = 0; spot < all.size(); spot++) {
        shading.box(plan.box(all.get(spot)), spot);
      }
    }

    @Override
    public Layer above() {
      return Layer.REACH;
    }

    @Override
    public boolean tagged() {
      return true;
    }

    @Override
    public boolean breachesFaint() {
      return false;
    }
  }
}
