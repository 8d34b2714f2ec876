package org.laydown.solver.ground.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;
import org.laydown.solver.ground.Building;
import org.laydown.solver.ground.Ground;
import org.laydown.solver.ground.Lazy;

/** The length of the shortest walk between two placements, or the straight line if none leads. */
public final class Walking implements PairCost {
  /** Gaps narrower than twice this count as closed when the ground is tested for one piece. */
  private static final double HAIRLINE = 1e-5;

  /**
   * How many lengths from buildings to points are remembered, counting eight more for each point.
   */
  private static final int MOST_LENGTHS = 8 << 20;

  private final Ground ground;
  private final Lazy<VisibilityGraph> graph;
  private final Lazy<PointWalks> points;
  private final List<Lazy<ShortestWalks>> fromBuilding = new ArrayList<>();

  /**
   * The walk from each building to a point; 0 until it is known. Threads that race write the same.
   */
  private final Lazy<PointCache<double[]>> toPoint;

  private final Map<List<Integer>, Double> betweenBuildings = new ConcurrentHashMap<>();
  private final Lazy<Boolean> connected = new Lazy<>(this::inOnePiece);

  public Walking(Ground ground) {
    this.ground = ground;
    graph = new Lazy<>(() -> new VisibilityGraph(ground.solids(), solid -> entered(solid) >= 0));
    points = new Lazy<>(() -> new PointWalks(graph.get()));
    int buildings = ground.buildings().size();
    toPoint =
        new Lazy<>(
            () ->
                new PointCache<>(MOST_LENGTHS / (8 + buildings), (x, y) -> new double[buildings]));
    for (int b = 0; b < buildings; b++) {
      int building = b;
      fromBuilding.add(new Lazy<>(() -> walks(building, -1)));
    }
  }

  public Ground ground() {
    return ground;
  }

  @Override
  public double between(Placement from, Placement to) {
    Point p = centre(from);
    Point q = centre(to);
    if (ground.indexAt(from) < 0 && ground.indexAt(to) < 0) {
      return betweenPoints(p.x(), p.y(), q.x(), q.y());
    }
    double length = length(from, to);
    return length < Double.POSITIVE_INFINITY ? length : Segment.between(p, q).length();
  }

  /** The same between the centres of two facilities that are no buildings. */
  public double betweenPoints(double px, double py, double qx, double qy) {
    return points.get().lengthOrStraight(px, py, qx, qy);
  }

  /** The length of the walk; infinite if there is none. */
  double length(Placement from, Placement to) {
    int a = ground.indexAt(from);
    int b = ground.indexAt(to);
    if (a >= 0 && b >= 0) {
      List<Integer> pair = List.of(Math.min(a, b), Math.max(a, b));
      return a == b ? 0 : betweenBuildings.computeIfAbsent(pair, this::lengthBetween);
    }
    Point p = centre(from);
    Point q = centre(to);
    if (a >= 0) {
      return length(a, q);
    }
    return b >= 0 ? length(b, p) : points.get().length(p.x(), p.y(), q.x(), q.y());
  }

  private double length(int building, Point to) {
    double[] known = toPoint.get().get(to.x(), to.y());
    double length = known[building];
    if (length == 0) {
      length = fromBuilding.get(building).get().length(to.x(), to.y());
      known[building] = length;
    }
    return length;
  }

  private double lengthBetween(List<Integer> pair) {
    ShortestWalks walks = towards(pair.get(0), pair.get(1));
    return ends(pair.get(1)).stream()
        .mapToDouble(end -> walks.length(end.x(), end.y()))
        .min()
        .orElseThrow();
  }

  /** The points of the walk; empty if there is none. */
  public List<Point> way(Placement from, Placement to) {
    int a = ground.indexAt(from);
    int b = ground.indexAt(to);
    if (a >= 0) {
      return towards(a, b).way(b >= 0 ? ends(b) : List.of(centre(to)));
    }
    if (b < 0) {
      return new ShortestWalks(points.get().ground(), List.of(centre(from)))
          .way(List.of(centre(to)));
    }
    List<Point> back = new ArrayList<>(way(to, from));
    Collections.reverse(back);
    return List.copyOf(back);
  }

  /** The walks from a building that may also enter another, if that is one without doors. */
  private ShortestWalks towards(int from, int to) {
    return entered(to) < 0 ? fromBuilding.get(from).get() : walks(from, to);
  }

  private ShortestWalks walks(int from, int to) {
    Entered both = new Entered(entered(from), entered(to));
    return new ShortestWalks(new OpenGround(graph.get(), both), ends(from));
  }

  /** The number of a building without doors; -1 for any other solid. */
  private int entered(int solid) {
    List<Building> buildings = ground.buildings();
    return solid >= 0 && solid < buildings.size() && buildings.get(solid).doors().isEmpty()
        ? solid
        : -1;
  }

  private List<Point> ends(int building) {
    return ground.buildings().get(building).ends();
  }

  /** Whether the open ground is in one piece, to which a walk leads from every building. */
  public boolean connected() {
    return connected.get();
  }

  private boolean inOnePiece() {
    Polygons boundary = ground.boundary();
    Polygons open = boundary == null ? surroundings() : boundary.grown(-HAIRLINE);
    for (Polygons shape : ground.shapes()) {
      open = open.minus(shape.grown(HAIRLINE));
    }
    List<Point> pieces = open.interiorPoints();
    return pieces.size() == 1
        && fromBuilding.stream().noneMatch(walks -> walks.get().way(pieces).isEmpty());
  }

  private Polygons surroundings() {
    Footprint box =
        ground.shapes().stream()
            .map(shape -> Polygons.of(shape.bounds()).grown(1))
            .reduce(Polygons::union)
            .map(Polygons::bounds)
            .orElse(new Footprint(0, 0, 1, 1));
    return Polygons.of(box);
  }

  private static Point centre(Placement placement) {
    if (placement instanceof Footprint footprint) {
      return new Point(footprint.centreX(), footprint.centreY());
    }
    Location location = (Location) placement;
    Point position = location.position();
    if (position == null) {
      throw new IllegalArgumentException(
          "Location " + location.name() + " has no position to walk to. Give it one.");
    }
    return position;
  }
}
