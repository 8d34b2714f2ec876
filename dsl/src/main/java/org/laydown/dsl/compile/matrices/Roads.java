package org.laydown.dsl.compile.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.LayerName;
import org.laydown.dsl.syntax.ast.MetricKind;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.LineString;

/** The roads between locations and junctions. */
public final class Roads {
  /** One direction of a road. Locations come first among the nodes, then junctions. */
  record Arc(int from, int to, double length) {}

  private final Context context;
  private final List<Location> locations;
  private final List<Feature.RoadEnd> junctions = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private final List<LineString> lines = new ArrayList<>();
  private @Nullable DrawnRoads drawn;
  private boolean sound = true;

  Roads(Context context, Inventory inventory) {
    this.context = context;
    locations = inventory.locations();
  }

  /** Adds a declared junction. They come in the order of their declarations. */
  public void addJunction(Symbol junction, @Nullable Point position) {
    junctions.add(new Feature.RoadEnd(junction.name(), null, position));
  }

  private Feature.RoadEnd node(int index) {
    if (index >= locations.size()) {
      return junctions.get(index - locations.size());
    }
    Location location = locations.get(index);
    return new Feature.RoadEnd(location.name(), location, location.position());
  }

  public void add(RoadStatement road) {
    sound &= join(road);
  }

  /** Adds the lines of a layer as roads. */
  public void add(LayerName layer) {
    Optional<List<LineString>> read = context.drawings().lines(layer);
    read.ifPresent(lines::addAll);
    sound &= read.isPresent();
    if (lines.size() > Limits.JUNCTIONS) {
      context
          .issues()
          .add(
              Code.LIMIT,
              layer,
              ("The roads are past the limit of " + Words.grouped(Limits.JUNCTIONS))
                  + " lines. Keep on this layer only the centre lines on the site.");
      lines.clear();
      sound = false;
    }
  }

  /** Joins the drawn roads, when all are known. */
  private Optional<DrawnRoads> drawn() {
    if (drawn == null && !lines.isEmpty()) {
      double centimetre = 0.01 / context.drawings().unit().metres();
      drawn = new DrawnRoads(lines, locations, locations.size() + junctions.size(), centimetre);
      for (DrawnRoads.Stretch stretch : drawn.stretches()) {
        arcs.add(new Arc(stretch.from(), stretch.to(), stretch.length()));
        arcs.add(new Arc(stretch.to(), stretch.from(), stretch.length()));
        for (int i = 1; i < stretch.course().size() && stretch.length() > 0; i++) {
          Feature.RoadEnd start =
              i == 1 && stretch.from() < locations.size()
                  ? node(stretch.from())
                  : new Feature.RoadEnd("", null, stretch.course().get(i - 1));
          features.add(
              new Feature.Road(
                  start, new Feature.RoadEnd("", null, stretch.course().get(i)), false));
        }
      }
    }
    return Optional.ofNullable(drawn);
  }

  private boolean join(RoadStatement road) {
    Optional<Symbol> start = end(road.getFrom());
    Optional<Symbol> end = end(road.getTo());
    if (start.isEmpty()
        || end.isEmpty()
        || locations.size() < context.symbols().count(Kind.LOCATION)) {
      return false;
    }
    int from = node(start.get());
    int to = node(end.get());
    Point a = node(from).position();
    Point b = node(to).position();
    double length;
    if (road.getLength() != null) {
      length = context.length(road.getLength(), "A road's length");
    } else if (a != null && b != null) {
      length = ComputedDistances.straight(a, b);
    } else {
      Symbol lacking = a == null ? start.get() : end.get();
      context
          .issues()
          .add(
              Code.MISSING_POSITION,
              lacking.declaration(),
              (Words.capital(lacking.kind().word()) + " " + Words.name(lacking.name()))
                  + (" has no position, so the road on line " + context.line(road))
                  + " has no length. Give it a position with \"at\", or the road a \"length\".")
          .related(road, "This road has no length");
      return false;
    }
    arcs.add(new Arc(from, to, length));
    if (road.isBothWays()) {
      arcs.add(new Arc(to, from, length));
    }
    features.add(new Feature.Road(node(from), node(to), !road.isBothWays()));
    return true;
  }

  private Optional<Symbol> end(Name name) {
    return context
        .resolver()
        .one(List.of(Kind.LOCATION, Kind.JUNCTION), name.getText(), context.parsed().span(name));
  }

  private int node(Symbol symbol) {
    return symbol.index() + (symbol.kind() == Kind.JUNCTION ? locations.size() : 0);
  }

  /** The roads, for plans. */
  public List<Feature> features() {
    drawn();
    return features;
  }

  /** The shortest ways; a pair without one has an empty cell. None if a road is at fault. */
  Optional<GivenCells> distances(MatrixDeclaration frame) {
    if (!sound) {
      return Optional.empty();
    }
    MatrixCells cells = frame.cells();
    int nodes = drawn().map(DrawnRoads::nodes).orElse(locations.size() + junctions.size());
    ShortestWays.fill(cells, nodes, arcs);
    return Optional.of(new ComputedDistances(frame, MetricKind.ROADS, locations, cells));
  }
}
