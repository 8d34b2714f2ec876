package org.laydown.dsl.compile.space;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ast.Outline;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** What the facilities of a site stand on: named locations, or a grid. */
public sealed interface SiteSpace permits LocationSpace, GridSpace {
  /** The empty space of the kind that a text's statements call for. */
  static SiteSpace of(Context context, List<SiteKind.Need> needs) {
    return SiteKind.of(context, needs) == SiteKind.GRID
        ? new GridSpace(context)
        : new LocationSpace(context);
  }

  /**
   * A facility's placement in a problem, as a {@code fix} or {@code current} writes it after "at".
   */
  static String written(Problem problem, int facility, Placement at) {
    return at instanceof Footprint corner
        ? GridSpace.written(problem, facility, corner)
        : Names.write(((Location) at).name());
  }

  /** How the problem's axes lie in the drawing's coordinates. */
  Frame frame();

  /** Reads the boundary. */
  void bound(Statement statement, Outline outline);

  /** Reports a space whose extent no statement has given. */
  void checkExtent();

  /** The boundary that the text gives, and where it does. */
  Optional<Boundary> boundary();

  /** What walks stay within, and {@code boundary} in a {@code keep} means. */
  Optional<Region> edge();

  /**
   * The placements that a boundary rules out, unless the problem has a term of its own for that.
   */
  Optional<Predicate<Placement>> outside();

  /** Gives a declared zone its outline. */
  void addZone(Symbol zone, Region region);

  /** The gap between a facility and an area, or its outline alone. */
  double distance(Placement at, Region region, boolean toLine);

  /** What a name in a list of places can be. */
  List<Kind> placeKinds();

  /** The boundary of a site, and the statement that gives it. */
  record Boundary(Statement statement, Region region) {}

  /** The grid, for a statement or a proof that only a grid has. */
  Optional<GridSpace> grid();

  /** The locations, in the order of their declarations. A grid has none. */
  List<Location> locations();

  /** Gives a declared location its label, position and area. */
  void describe(Location location);

  /** Lets a declared location hold so many facilities. */
  default void share(Location location, int count) {}

  /** How many facilities may stand at a placement. */
  default int capacity(Placement placement) {
    return 1;
  }

  /** The locations that hold several facilities. */
  default List<Location> shared() {
    return locations().stream().filter(location -> capacity(location) > 1).toList();
  }

  /** The space as the solver has it. */
  Space space();

  /** What a name in a rule can be where a place is wanted, the likelier kind first. */
  List<Kind> placeNames();

  /** The size of a facility whose declaration gives none. Only a grid needs one. */
  @Nullable Size standInSize();

  /** Where {@code Gate at 1} or {@code Tower at (55, 60) rotated} puts a facility of this size. */
  Optional<Placement> read(Placing placing, @Nullable Size size);

  /** The placement with its corner at a point, or the one location that has this position. */
  Optional<Placement> at(Point point, @Nullable Size size);

  /** These locations or zones; empty if one of them is at fault. */
  Optional<Places> places(List<Symbol> symbols);

  /** Whether two placements are the very same place. */
  boolean same(Placement one, Placement other);

  /** Whether facilities at two placements would take the same ground. */
  boolean clash(Placement one, Placement other);

  /** Whether a layout can be scored at all with two facilities at one placement. */
  boolean scoresClashes();

  /** Whether a problem can be built for so many facilities. */
  boolean holds(int facilities);

  /** Between which values a location matrix lies. */
  PlacementValue distance(PairCost cost, List<Facility> facilities);

  /** The zones or the blocked locations, for plans. */
  List<Feature> features(Set<Symbol> blocked);

  /** {@code location 3} or {@code (20, 30)}. */
  String words(Placement placement);

  /** A sentence on several placements that a facility may take. */
  String summary(List<Placement> placements);
}
