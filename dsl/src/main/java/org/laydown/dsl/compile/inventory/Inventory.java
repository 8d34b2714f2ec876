package org.laydown.dsl.compile.inventory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.semantics.names.TableOrigin;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.UnaryCost;

/**
 * The facilities and what they are placed on. Where a declaration is at fault, it has stand-ins.
 */
public final class Inventory {
  private final Context context;
  private final SiteSpace space;
  private final List<Facility> facilities = new ArrayList<>();
  private final BitSet sized = new BitSet();
  private final BitSet outlined = new BitSet();
  private final Map<Integer, Double> areas = new HashMap<>();
  private final Texts texts = new Texts();
  private final Attributes ofFacilities;
  private final Attributes ofLocations;
  private boolean areasElsewhere;

  /** Starts with the declared names. Their statements add the rest. */
  public Inventory(Context context, List<SiteKind.Need> needs) {
    this.context = context;
    Symbols symbols = context.symbols();
    if (symbols.everywhere(Kind.FACILITY).isEmpty()) {
      context
          .issues()
          .add(
              Code.EMPTY_SITE,
              new Span(0, 0),
              "The site has no facilities. Declare some: facilities Office, Store");
      context.issues().close();
    }
    space = SiteSpace.of(context, needs);
    Map<Symbol, String> groups = new HashMap<>();
    for (Symbol group : symbols.all(Kind.GROUP)) {
      for (Symbol member : symbols.members(group, Kind.FACILITY).orElse(List.of())) {
        groups.putIfAbsent(member, group.name());
      }
    }
    for (Symbol symbol : symbols.all(Kind.FACILITY)) {
      facilities.add(
          new Facility(
              symbol.name(), symbol.label(), groups.getOrDefault(symbol, ""), space.standInSize()));
    }
    ofFacilities = new Attributes(context, Attributes.OF_FACILITY, texts);
    ofLocations = new Attributes(context, Attributes.OF_LOCATION, texts);
  }

  /** Gives a facility of a grid its rectangle, and the area of that. */
  public void setSize(int facility, Size size) {
    Facility old = facilities.get(facility);
    facilities.set(facility, new Facility(old.name(), old.label(), old.group(), size));
    sized.set(facility);
    setArea(facility, size.width() * size.height());
  }

  /** Gives a building the size of the rectangle that stands for its outline, and its true area. */
  public void setOutline(int facility, Size size, double area) {
    setSize(facility, size);
    setArea(facility, area);
    outlined.set(facility);
  }

  public boolean hasOutline(int facility) {
    return outlined.get(facility);
  }

  public void setArea(int facility, double area) {
    areas.put(facility, area);
  }

  /** Lets each phase know of the areas, attributes and texts that any of them has. */
  public static void share(List<Inventory> phases) {
    boolean areas = phases.stream().anyMatch(Inventory::hasAreas);
    phases.forEach(phase -> phase.areasElsewhere = areas);
    Attributes.share(phases.stream().map(phase -> phase.ofFacilities).toList());
    Texts.share(phases.stream().map(Inventory::texts).toList());
  }

  /** Whether any facility has an area, in any phase. */
  public boolean hasAreas() {
    return areasElsewhere || !areas.isEmpty();
  }

  /** Reports the facilities that need a size and have none. */
  public void checkSizes() {
    Map<Statement, List<Symbol>> lacking = new LinkedHashMap<>();
    for (Symbol symbol : context.symbols().all(Kind.FACILITY)) {
      if (space.standInSize() != null && !sized.get(symbol.index())) {
        lacking.computeIfAbsent(symbol.statement(), key -> new ArrayList<>()).add(symbol);
      }
    }
    for (List<Symbol> some : lacking.values()) {
      List<String> names = some.stream().map(symbol -> Words.name(symbol.name())).toList();
      Optional<String> row = some.get(0).origin().map(TableOrigin::place);
      context
          .issues()
          .add(
              Code.MISSING_SIZE,
              some.get(0).declaration(),
              row.map(place -> place + ": ").orElse("")
                  + (Words.and(names)
                      + (names.size() == 1 ? " has" : " have")
                      + " no size. On a grid, each facility needs one")
                  + (row.isPresent()
                      ? ". Fill in Width and Length, or Size."
                      : ": facility " + names.get(0) + " size 20 x 10"));
    }
  }

  /** Reads {@code Gate at 1} or {@code Tower at (55, 60) rotated}; empty if that is at fault. */
  public Optional<UnaryCost.Fixed> read(Placing placing) {
    Optional<Symbol> facility = context.resolver().one(Kind.FACILITY, placing.getFacility());
    Size size = facility.map(symbol -> facilities.get(symbol.index()).size()).orElse(null);
    Optional<Placement> place = space.read(placing, size);
    return facility.flatMap(who -> place.map(at -> new UnaryCost.Fixed(who.index(), at)));
  }

  public List<Facility> facilities() {
    return facilities;
  }

  /** None on a grid site. */
  public List<Location> locations() {
    return space.locations();
  }

  public SiteSpace space() {
    return space;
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
