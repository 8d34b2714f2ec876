package org.laydown.dsl.compile.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.rules.TypedValue.FacilityRef;
import org.laydown.dsl.compile.rules.TypedValue.LocationRef;
import org.laydown.dsl.compile.rules.TypedValue.PlaceOfFacility;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.MemberAccess;
import org.laydown.dsl.syntax.ast.Membership;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;

/**
 * What a rule can ask of a facility or a place: its attributes, its groups, and which one it is.
 */
final class Members {
  private static final Formula.Facts SAME = (a, b) -> a == b ? 1 : 0;

  private final Scope scope;
  private final Context context;
  private final Inventory inventory;

  Members(Scope scope) {
    this.scope = scope;
    context = scope.context();
    inventory = scope.inventory();
  }

  /** {@code f.hazard}, {@code f.location.x}. */
  TypedValue member(TypedValue owner, MemberAccess access) {
    if (owner instanceof FacilityRef who) {
      return ofFacility(who.facility(), access.getMember());
    }
    if (owner instanceof TypedValue.Scalar) {
      return scope.refuse(
          access,
          (scope.quoted(access.getReceiver()) + " is " + owner.words() + ", and only facilities")
              + (" and locations have attributes. Remove \"."
                  + access.getMember().getText()
                  + "\"."));
    }
    return owner.equals(TypedValue.FAULTY)
        ? owner
        : ofPlace(owner, access.getMember().getText(), access.getMember());
  }

  private TypedValue ofFacility(int facility, Name member) {
    if (member.getText().equals(MoveRules.FROM)
        && (scope.onMoves()
            || context.symbols().find(Kind.FACILITY_ATTRIBUTE, MoveRules.FROM).isEmpty())) {
      return MoveRules.from(scope, facility, member);
    }
    if (member.getText().equals("to")
        && scope.onMoves()
        && context.symbols().find(Kind.FACILITY_ATTRIBUTE, "to").isEmpty()) {
      return scope.refuse(
          member,
          "A move has no \"to\". Where the facility stands after it is "
              + scope.example()
              + ".location.");
    }
    PlacementValues readings = scope.readings();
    return switch (member.getText()) {
      case "location" -> new PlaceOfFacility(facility);
      case "moved" -> {
        scope.askedMoved();
        yield TypedValue.truth(
            new Formula.Personal(readings.perFacility(readings::moved), facility, facility));
      }
      case "area" ->
          !inventory.hasAreas()
              ? noArea(member, "facility")
              : TypedValue.number(known(facility, f -> inventory.areas().getOrDefault(f, 0.0)));
      default ->
          column(Kind.FACILITY, member)
              .<TypedValue>map(
                  column -> new TypedValue.Scalar(column.type(), known(facility, column::of)))
              .orElse(TypedValue.FAULTY);
    };
  }

  /** An attribute of a place. A fault is reported at the member. */
  TypedValue ofPlace(TypedValue place, String name, Name member) {
    boolean x = name.equals("x");
    Optional<GridSpace> grid = inventory.space().grid();
    if (grid.isPresent() && place instanceof PlaceOfFacility standing) {
      return x || name.equals("y")
          ? TypedValue.number(placed(scope.readings().centre(grid.get(), x), standing.facility()))
          : scope.refuse(
              member,
              "On a grid, a location has only x and y, the centre. For a zone, write: "
                  + (scope.example() + " in North"));
    }
    List<Location> locations = inventory.locations();
    if (x || name.equals("y")) {
      for (Location one :
          place instanceof LocationRef spot ? List.of(locations.get(spot.location())) : locations) {
        if (one.position() == null) {
          return noPosition(member, one);
        }
      }
      return TypedValue.number(byLocation(place, at -> coordinate(locations.get(at), x), name));
    }
    if (name.equals("area")) {
      return locations.stream().allMatch(one -> one.area() == null)
          ? noArea(member, "location")
          : TypedValue.number(
              byLocation(
                  place, at -> Objects.requireNonNullElse(locations.get(at).area(), 0.0), name));
    }
    return column(Kind.LOCATION, member)
        .<TypedValue>map(
            column -> new TypedValue.Scalar(column.type(), byLocation(place, column::of, name)))
        .orElse(TypedValue.FAULTY);
  }

  private static double coordinate(Location location, boolean x) {
    Point position = Objects.requireNonNull(location.position());
    return x ? position.x() : position.y();
  }

  private TypedValue noPosition(Name member, Location location) {
    context
        .issues()
        .add(
            Code.MISSING_POSITION,
            member,
            (Words.capital(Words.location(location)) + " has no position, so it has no ")
                + (member.getText() + ". Write: " + Words.location(location) + " at (10, 20)"))
        .related(
            context.symbols().all(Kind.LOCATION).get(location.index()).declaration(),
            "No position");
    return TypedValue.FAULTY;
  }

  private TypedValue noArea(Name member, String kind) {
    context
        .issues()
        .add(Code.UNKNOWN_NAME, member, "No " + kind + " has an area. Give some one: area 60");
    return TypedValue.FAULTY;
  }

  private Optional<Attributes.Column> column(Kind owner, Name member) {
    boolean facility = owner == Kind.FACILITY;
    return context
        .resolver()
        .one(
            List.of(facility ? Kind.FACILITY_ATTRIBUTE : Kind.LOCATION_ATTRIBUTE),
            member.getText(),
            context.parsed().span(member),
            facility ? Attributes.OF_FACILITY : Attributes.OF_LOCATION)
        .flatMap(symbol -> inventory.attributes(owner).column(symbol.name()));
  }

  /** Whether the name after {@code in} can stand for facilities. */
  boolean holdsFacilities(Membership membership) {
    return holds(Kind.FACILITY, membership.getSet().getText());
  }

  private boolean holds(Kind kind, String name) {
    return context.resolver().has(kind, name);
  }

  /** {@code f in welfare}, {@code f.location in north}, {@code f in North}. */
  TypedValue membership(TypedValue element, Membership membership) {
    Name set = membership.getSet();
    List<Kind> possible = inventory.space().placeKinds();
    Kind places =
        possible.stream()
            .filter(kind -> holds(kind, set.getText()))
            .findFirst()
            .orElse(possible.get(0));
    boolean ofPlaces = holds(places, set.getText());
    if (!ofPlaces && !holdsFacilities(membership)) {
      List<Kind> kinds = places == Kind.ZONE ? List.of(Kind.GROUP, places) : List.of(Kind.GROUP);
      context.resolver().one(kinds, set.getText(), context.parsed().span(set));
      return TypedValue.FAULTY;
    }
    boolean zone = places == Kind.ZONE && ofPlaces;
    boolean ofFacilities =
        !ofPlaces || (element instanceof FacilityRef && holdsFacilities(membership) && !zone);
    List<Symbol> members =
        context.resolver().oneOrGroup(ofFacilities ? Kind.FACILITY : places, set).orElse(List.of());
    BitSet indexes = Symbol.indexes(members);
    if (element instanceof FacilityRef && ofPlaces && holdsFacilities(membership)) {
      warnOfTwoReadings(membership, zone);
    }
    if (element.equals(TypedValue.FAULTY)) {
      return element;
    }
    if (element instanceof TypedValue.Scalar
        || (ofFacilities && !(element instanceof FacilityRef))) {
      return scope.refuse(
          membership.getElement(),
          (scope.quoted(membership.getElement()) + " is " + element.words() + ", but ")
              + (Words.name(set.getText()) + " holds " + (ofFacilities ? "facilities" : "places"))
              + (". Write: " + scope.example() + " in " + Words.name(set.getText())));
    }
    if (ofFacilities && element instanceof FacilityRef who) {
      return TypedValue.truth(known(who.facility(), f -> indexes.get(f) ? 1 : 0));
    }
    TypedValue place =
        element instanceof FacilityRef who ? new PlaceOfFacility(who.facility()) : element;
    if (zone && members.isEmpty()) {
      return TypedValue.truth(Formula.ZERO);
    }
    if (zone && place instanceof PlaceOfFacility standing) {
      return inventory
          .space()
          .places(members)
          .map(zones -> scope.readings().inside(members, zones))
          .map(inside -> TypedValue.truth(placed(inside, standing.facility())))
          .orElse(TypedValue.FAULTY);
    }
    if (zone && place instanceof LocationRef named) {
      return inventory
          .space()
          .places(members)
          .map(zones -> zones.holds().test(inventory.locations().get(named.location())))
          .map(inside -> TypedValue.truth(inside ? Formula.ONE : Formula.ZERO))
          .orElse(TypedValue.FAULTY);
    }
    return zone ? TypedValue.FAULTY : TypedValue.truth(among(place, indexes));
  }

  private void warnOfTwoReadings(Membership membership, boolean zone) {
    String name = Words.name(membership.getSet().getText());
    String who = context.written(membership.getElement());
    String place = (zone ? Kind.ZONE : Kind.LOCATION).word();
    Issues.Draft draft =
        context
            .issues()
            .add(
                Code.AMBIGUOUS_GROUP,
                membership,
                (name
                        + " can mean facilities or "
                        + place
                        + "s, as they share their names. Here it is read as ")
                    + (zone
                        ? "zones. For facilities, compare them ("
                            + who
                            + " == ...), or rename one of the two."
                        : "facilities. For where it stands, write "
                            + who
                            + ".location in "
                            + name
                            + ". Otherwise give the facilities names of their own."));
    draft.fix(
        new Fix.Replace(
            List.of(context.parsed().span(membership.getElement())), who + ".location"));
  }

  /** Whether two facilities, or two places, are the same; empty if they cannot be compared. */
  Optional<Formula> same(TypedValue one, TypedValue other) {
    if (one instanceof FacilityRef a && other instanceof FacilityRef b) {
      return Optional.of(new Formula.Known(SAME, a.facility(), b.facility()));
    }
    if (one instanceof PlaceOfFacility a && other instanceof PlaceOfFacility b) {
      if (scope.onMoves()) {
        return Optional.of(
            new Formula.Placed(MoveRules.samePlace(inventory.space()), a.facility(), b.facility()));
      }
      if (!inventory.space().shared().isEmpty()) {
        return Optional.of(
            new Formula.Placed(scope.readings().together(), a.facility(), b.facility()));
      }
      return Optional.of(new Formula.Known(SAME, a.facility(), b.facility()));
    }
    if (one instanceof LocationRef && other instanceof PlaceOfFacility) {
      return same(other, one);
    }
    if (other instanceof LocationRef spot
        && (one instanceof LocationRef || one instanceof PlaceOfFacility)) {
      BitSet only = new BitSet();
      only.set(spot.location());
      return Optional.of(among(one, only));
    }
    return Optional.empty();
  }

  private Formula among(TypedValue place, BitSet locations) {
    return byLocation(place, at -> locations.get(at) ? 1 : 0, locations);
  }

  private Formula byLocation(TypedValue place, IntToDoubleFunction value, Object key) {
    return place instanceof PlaceOfFacility standing
        ? placed(scope.readings().byLocation(value, key), standing.facility())
        : new Formula.Constant(value.applyAsDouble(((LocationRef) place).location()));
  }

  private static Formula known(int facility, IntToDoubleFunction value) {
    return new Formula.Known((f, same) -> value.applyAsDouble(f), facility, facility);
  }

  static Formula placed(PlacementValue reading, int facility) {
    return new Formula.Placed(reading, facility, facility);
  }
}
