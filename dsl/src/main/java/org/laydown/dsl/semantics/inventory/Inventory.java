package org.laydown.dsl.semantics.inventory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Words;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.Text;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/**
 * The facilities and what they are placed on. Where a declaration is at fault, it has stand-ins.
 */
public final class Inventory {
  private final Context context;
  private final @Nullable Plot plot;
  private final List<Facility> facilities = new ArrayList<>();
  private final List<Location> locations = new ArrayList<>();
  private final Map<Integer, Double> areas = new HashMap<>();
  private final Texts texts = new Texts();
  private final Attributes ofFacilities;
  private final Attributes ofLocations;

  public Inventory(Context context) {
    this.context = context;
    Symbols symbols = context.symbols();
    if (symbols.count(Kind.FACILITY) == 0) {
      context
          .issues()
          .add(
              Code.EMPTY_SITE,
              new Span(0, 0),
              "The site has no facilities. Declare some: facilities Office, Store");
      context.issues().close();
    }
    plot = SiteKind.isGrid(context) ? new Plot(context) : null;
    Map<Symbol, String> groups = new HashMap<>();
    for (Symbol group : symbols.all(Kind.GROUP)) {
      for (Symbol member : symbols.members(group, Kind.FACILITY).orElse(List.of())) {
        groups.putIfAbsent(member, group.name());
      }
    }
    for (Symbol symbol : symbols.all(Kind.FACILITY)) {
      facilities.add(facility(symbol, groups.getOrDefault(symbol, "")));
    }
    for (Symbol symbol : symbols.all(Kind.LOCATION)) {
      locations.add(location(symbol));
    }
    ofFacilities = new Attributes(context, Kind.FACILITY, texts);
    ofLocations = new Attributes(context, Kind.LOCATION, texts);
    checkSizes();
  }

  private Facility facility(Symbol symbol, String group) {
    String label = "";
    Size size = plot == null ? null : new Size(1, 1, false);
    if (symbol.statement() instanceof FacilityStatement statement) {
      label = label(statement.getLabel());
      if (plot != null && statement.getSize() != null) {
        size =
            new Size(
                Plot.length(context, statement.getSize().getWidth(), "A width"),
                Plot.length(context, statement.getSize().getHeight(), "A height"),
                statement.isRotatable());
        areas.put(symbol.index(), size.width() * size.height());
      }
      if (statement.getArea() != null) {
        areas.put(symbol.index(), context.notNegative(statement.getArea(), "An area"));
      }
    }
    return new Facility(symbol.name(), label, group, size);
  }

  private Location location(Symbol symbol) {
    if (!(symbol.statement() instanceof LocationStatement statement)) {
      return Location.named(symbol.index(), symbol.name());
    }
    return new Location(
        symbol.index(),
        symbol.name(),
        label(statement.getLabel()),
        statement.getPosition() == null ? null : context.point(statement.getPosition()),
        statement.getArea() == null ? null : context.notNegative(statement.getArea(), "An area"));
  }

  private static String label(@Nullable Text label) {
    return label == null ? "" : label.getText();
  }

  private void checkSizes() {
    if (plot == null) {
      return;
    }
    Map<Statement, List<Symbol>> lacking = new LinkedHashMap<>();
    for (Symbol symbol : context.symbols().all(Kind.FACILITY)) {
      if (!(symbol.statement() instanceof FacilityStatement one) || one.getSize() == null) {
        lacking.computeIfAbsent(symbol.statement(), key -> new ArrayList<>()).add(symbol);
      }
    }
    for (List<Symbol> some : lacking.values()) {
      List<String> names = some.stream().map(symbol -> Words.name(symbol.name())).toList();
      context
          .issues()
          .add(
              Code.MISSING_SIZE,
              some.get(0).declaration(),
              (Words.and(names) + (names.size() == 1 ? " has" : " have") + " no size. On a grid,")
                  + (" each facility needs one: facility " + names.get(0) + " size 20 x 10"));
    }
  }

  public List<Facility> facilities() {
    return facilities;
  }

  /** None on a grid site. */
  public List<Location> locations() {
    return locations;
  }

  /** Present on a grid site. */
  public Optional<Plot> plot() {
    return Optional.ofNullable(plot);
  }

  public boolean onGrid() {
    return plot != null;
  }

  /** What a name after {@code at} stands for: a location or a zone. */
  public Kind placeKind() {
    return onGrid() ? Kind.ZONE : Kind.LOCATION;
  }

  public Space space() {
    return plot == null ? new Space.Locations(locations) : plot.grid();
  }

  /** The areas of the facilities that have one: as declared, or else that of the size. */
  public Map<Integer, Double> areas() {
    return areas;
  }

  /** A facility's size; on a grid each has one. */
  public Size size(int facility) {
    return Objects.requireNonNull(facilities.get(facility).size());
  }

  /** A facility's name as messages write it. */
  public String name(int facility) {
    return Words.name(facilities.get(facility).name());
  }

  /** Where a facility is declared. */
  public Span declaration(int facility) {
    return context.symbols().all(Kind.FACILITY).get(facility).declaration();
  }

  /** Those of facilities, or of locations. */
  public Attributes attributes(Kind kind) {
    return kind == Kind.FACILITY ? ofFacilities : ofLocations;
  }

  public Texts texts() {
    return texts;
  }
}
