package org.laydown.ui.space;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Terrain;

/** A plot on which facilities are rectangles with their corners on grid points. */
record GridSpace(Problem problem, Space.Grid grid) implements SiteSpace {
  private static final double ROUNDING = 1e-9;

  /** A larger grid is searched for a vacancy at every second, third... corner. */
  private static final int MOST_SPOTS = 60_000;

  @Override
  public boolean sharesPlacements(SiteSpace other) {
    return other instanceof GridSpace that && problem.frame().equals(that.problem.frame());
  }

  /** The footprint keeps its corner and the way it is turned, and takes the facility's size. */
  @Override
  public Optional<Placement> find(Facility facility, Placement earlier) {
    if (!(earlier instanceof Footprint old)) {
      return Optional.empty();
    }
    Optional<Region> outline = outline(problem.facilities().indexOf(facility));
    if (outline.isPresent()) {
      return outline.map(Terrain::footprintOf);
    }
    Size size = Objects.requireNonNull(facility.size());
    boolean rotated =
        size.rotatable() && (old.width() - old.height()) * (size.width() - size.height()) < 0;
    return Optional.of(
        rotated
            ? new Footprint(old.x(), old.y(), size.height(), size.width())
            : new Footprint(old.x(), old.y(), size.width(), size.height()));
  }

  /**
   * A new boundary can shift the grid's origin, and a facility is to stay where it is on the
   * ground.
   */
  @Override
  public Optional<UnaryOperator<Placement>> changeSince(SiteSpace earlier) {
    if (!(earlier instanceof GridSpace old) || sharesPlacements(old)) {
      return Optional.empty();
    }
    return Optional.of(
        placement -> {
          if (!(placement instanceof Footprint at)) {
            return placement;
          }
          Point centre =
              problem
                  .frame()
                  .toGrid(old.problem.frame().toDrawing(new Point(at.centreX(), at.centreY())));
          return snapped(at, centre.x() - at.width() / 2, centre.y() - at.height() / 2);
        });
  }

  @Override
  public boolean movable(int facility) {
    return outline(facility).isEmpty();
  }

  private Optional<Region> outline(int facility) {
    return problem.terrain().flatMap(terrain -> terrain.outline(facility));
  }

  @Override
  public boolean available(Placement placement, Collection<Placement> taken) {
    return true;
  }

  @Override
  public Optional<Placement> vacancy(Facility facility, Collection<Placement> taken) {
    Optional<Region> outline = outline(problem.facilities().indexOf(facility));
    if (outline.isPresent()) {
      return outline.map(Terrain::footprintOf);
    }
    Size size = Objects.requireNonNull(facility.size());
    Footprint atOrigin = new Footprint(0, 0, size.width(), size.height());
    return sample(atOrigin, MOST_SPOTS).all().stream()
        .filter(spot -> grid.boundary() == null || grid.boundary().covers((Footprint) spot))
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
    double level = PlaneGeometry.level(problem.frame());
    Point to =
        PlaneGeometry.offset(
            new Point(at.x(), at.y()), level, right * grid.cell(), up * grid.cell());
    return Optional.of(snapped(at, to.x(), to.y()));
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
  public Spots spots(Plan plan, Placement at, int most) {
    return sample((Footprint) at, most);
  }

  private Raster sample(Footprint size, int most) {
    Footprint last = snapped(size, grid.width(), grid.height());
    double corners = (last.x() / grid.cell() + 1) * (last.y() / grid.cell() + 1);
    double step = grid.cell() * Math.ceil(Math.sqrt(corners / most));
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
    return new Raster(spots, centres, columns, step > grid.cell());
  }

  /** Each spot is shaded where the facility's centre would be, under the other facilities. */
  private record Raster(List<Placement> all, Box centres, int columns, boolean sampled)
      implements Spots {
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
