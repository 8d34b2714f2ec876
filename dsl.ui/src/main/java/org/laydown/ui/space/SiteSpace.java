package org.laydown.ui.space;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/**
 * What the views need to know of a site's locations or its grid. Points and boxes are in the
 * problem's axes.
 */
public sealed interface SiteSpace permits LocationSpace, GridSpace {
  static SiteSpace of(Problem problem) {
    if (problem.space() instanceof Space.Grid grid) {
      return new GridSpace(problem, grid);
    }
    List<Location> locations = ((Space.Locations) problem.space()).all();
    return new LocationSpace(locations, locations.stream().map(problem::holds).toList());
  }

  /** Whether every placement on this site is one on the other too. */
  boolean sharesPlacements(SiteSpace other);

  /** The placement that corresponds to one in another version of the site, if there is one. */
  Optional<Placement> find(Facility facility, Placement earlier);

  /**
   * Takes an earlier version's placements to the same places in this one; empty if they need no
   * change.
   */
  Optional<UnaryOperator<Placement>> changeSince(SiteSpace earlier);

  /** Whether a facility may be moved by hand. One with an outline stands where that is. */
  boolean movable(int facility);

  /** Whether a placement can be given out although others are taken. Footprints may overlap. */
  boolean available(Placement placement, Collection<Placement> taken);

  /** Somewhere to put a facility that has no place yet, clear of the others if possible. */
  Optional<Placement> vacancy(Facility facility, Collection<Placement> taken);

  /**
   * Where a dragged facility would be dropped. Empty where there is nothing to drop it on.
   *
   * @param corner where the lower left corner of its box has been dragged to
   */
  Optional<Placement> dropTarget(Plan plan, Placement dragged, Point pointer, Point corner);

  /** Whether a dragged facility's box follows the pointer until it reaches another placement. */
  boolean dragsFreely();

  /** The facility turned on its side, if that is allowed and makes a difference. */
  Optional<Placement> rotated(Facility facility, Placement at);

  /**
   * The placement some cells further right and up on the screen, along the nearest axes, if the
   * site has cells.
   */
  Optional<Placement> shifted(Placement at, int right, int up);

  /**
   * The spots that a heat map prices for a facility that stands like this: all locations, or about
   * {@code most} corners.
   */
  Spots spots(Plan plan, Placement at, int most);
}
