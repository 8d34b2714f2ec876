package org.laydown.ui.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Layer;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** A plot on which facilities are rectangles with their corners on grid points. */
record GridSpace(Space.Grid grid) implements SiteSpace {
  private static final double ROUNDING = 1e-9;

  /** A larger grid is sampled at every second, third... corner. */
  private static final int MOST_SPOTS = 60_000;

  @Override
  public boolean sharesPlacements(SiteSpace other) {
    return other instanceof GridSpace;
  }

  /** The footprint keeps its corner and the way it is turned, and takes the facility's size. */
  @Override
  public Optional<Placement> find(Facility facility, Placement earlier) {
    if (!(earlier instanceof Footprint old)) {
      return Optional.empty();
    }
    Size size = Objects.requireNonNull(facility.size());
    boolean rotated =
        size.rotatable() && (old.width() - old.height()) * (size.width() - size.height()) < 0;
    return Optional.of(
        rotated
            ? new Footprint(old.x(), old.y(), size.height(), size.width())
            : new Footprint(old.x(), old.y(), size.width(), size.height()));
  }

  @Override
  public Map<Placement, Placement> renamedSince(SiteSpace earlier) {
    return Map.of();
  }

  @Override
  public boolean available(Placement placement, Collection<Placement> taken) {
    return true;
  }

  @Override
  public Optional<Placement> vacancy(Facility facility, Collection<Placement> taken) {
    Size size = Objects.requireNonNull(facility.size());
    Footprint atOrigin = new Footprint(0, 0, size.width(), size.height());
    return sample(atOrigin).all().stream()
        .filter(spot -> taken.stream().noneMatch(other -> overlap(spot, other)))
        .findFirst()
        .or(() -> Optional.of(atOrigin));
  }

  private static boolean overlap(Placement one, Placement other) {
    Footprint a = (Footprint) one;
    Footprint b = (Footprint) other;
    return a.x() < b.right() && b.x() < a.right() && a.y() < b.top() && b.y() < a.top();
  }

  @Override
  public Optional<Placement> dropTarget(Plan plan, Placement dragged, Point pointer, Point corner) {
    return Optional.of(snapped((Footprint) dragged, corner.x(), corner.y()));
  }

  @Override
  public boolean dragsFreely() {
    return false;
  }

  /** It turns about its centre, as far as the grid allows. */
  @Override
  public Optional<Placement> rotated(Facility facility, Placement placement) {
    Size size = Objects.requireNonNull(facility.size());
    if (!size.rotatable() || size.width() == size.height()) {
      return Optional.empty();
    }
    Footprint at = (Footprint) placement;
    // Half a cell is rounded towards the old corner, so that turning twice undoes itself.
    double cells = (at.width() - at.height()) / 2 / grid.cell();
    double shift = ((int) cells) * grid.cell();
    return Optional.of(
        snapped(new Footprint(0, 0, at.height(), at.width()), at.x() + shift, at.y() - shift));
  }

  @Override
  public Optional<Placement> shifted(Placement placement, int right, int up) {
    Footprint at = (Footprint) placement;
    return Optional.of(snapped(at, at.x() + right * grid.cell(), at.y() + up * grid.cell()));
  }

  /** The footprint with its corner on the grid point nearest (x, y) that keeps it on the plot. */
  private Footprint snapped(Footprint size, double x, double y) {
    return new Footprint(
        snapped(x, grid.width() - size.width()),
        snapped(y, grid.height() - size.height()),
        size.width(),
        size.height());
  }

  private double snapped(double at, double most) {
    double cell = grid.cell();
    return Math.max(0, Math.min(Math.rint(at / cell), Math.floor(most / cell + ROUNDING))) * cell;
  }

  @Override
  public Spots spots(Plan plan, Placement at) {
    return sample((Footprint) at);
  }

  private Raster sample(Footprint size) {
    Footprint last = snapped(size, grid.width(), grid.height());
    double corners = (last.x() / grid.cell() + 1) * (last.y() / grid.cell() + 1);
    double step = grid.cell() * Math.ceil(Math.sqrt(corners / MOST_SPOTS));
    int columns = (int) ((last.x() + grid.cell() / 2) / step) + 1;
    int rows = (int) ((last.y() + grid.cell() / 2) / step) + 1;
    List<Placement> spots = new ArrayList<>();
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = 0; column < columns; column++) {
        spots.add(new Footprint(column * step, row * step, size.width(), size.height()));
      }
    }
    Box centres =
        new Box((size.width() - step) / 2, (size.height() - step) / 2, columns * step, rows * step);
    return new Raster(spots, centres, columns);
  }

  /** Each spot is shaded where the facility's centre would be, under the other facilities. */
  private record Raster(List<Placement> all, Box centres, int columns) implements Spots {
    @Override
    public void shade(Shading shading) {
      shading.raster(centres, columns);
    }

    @Override
    public Layer above() {
      return Layer.CLEARANCES;
    }

    @Override
    public boolean tagged() {
      return false;
    }

    @Override
    public boolean breachesFaint() {
      return true;
    }
  }
}
