package org.laydown.dsl.compile.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Words;
import org.laydown.dsl.semantics.inventory.Context;
import org.laydown.dsl.semantics.inventory.Inventory;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.MetricKind;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;

/** The roads between locations and junctions. */
public final class Roads {
  /** One direction of a road. Locations come first among the nodes, then junctions. */
  record Arc(int from, int to, double length) {}

  private final Context context;
  private final List<Location> locations;
  private final List<Feature.RoadEnd> nodes = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>();
  private boolean sound = true;

  Roads(Context context, Inventory inventory) {
    this.context = context;
    locations = inventory.locations();
    for (Location location : locations) {
      nodes.add(new Feature.RoadEnd(location.name(), location, location.position()));
    }
    for (Symbol junction : context.symbols().all(Kind.JUNCTION)) {
      Coordinates position = ((JunctionStatement) junction.statement()).getPosition();
      nodes.add(
          new Feature.RoadEnd(
              junction.name(), null, position == null ? null : context.point(position)));
    }
    for (RoadStatement road : context.statements(RoadStatement.class)) {
      sound &= add(road);
    }
  }

  private boolean add(RoadStatement road) {
    Optional<Symbol> start = end(road.getFrom());
    Optional<Symbol> end = end(road.getTo());
    if (start.isEmpty() || end.isEmpty()) {
      return false;
    }
    int from = node(start.get());
    int to = node(end.get());
    Point a = nodes.get(from).position();
    Point b = nodes.get(to).position();
    double length;
    if (road.getLength() != null) {
      length = context.notNegative(road.getLength(), "A road's length");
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
    features.add(new Feature.Road(nodes.get(from), nodes.get(to), !road.isBothWays()));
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
    return features;
  }

  /** The shortest ways; a pair without one has an empty cell. None if a road is at fault. */
  Optional<GivenCells> distances(MatrixDeclaration frame) {
    if (!sound) {
      return Optional.empty();
    }
    MatrixCells cells = frame.cells();
    ShortestWays.fill(cells, nodes.size(), arcs);
    return Optional.of(new ComputedDistances(frame, MetricKind.ROADS, locations, cells));
  }
}
