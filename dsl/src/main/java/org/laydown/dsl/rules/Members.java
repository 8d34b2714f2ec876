package org.laydown.dsl.rules;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.laydown.dsl.check.Code;
import org.laydown.dsl.check.Fix;
import org.laydown.dsl.check.Issues;
import org.laydown.dsl.check.Words;
import org.laydown.dsl.formula.Formula;
import org.laydown.dsl.formula.Reading;
import org.laydown.dsl.rules.Meaning.Spot;
import org.laydown.dsl.rules.Meaning.Standing;
import org.laydown.dsl.rules.Meaning.Who;
import org.laydown.dsl.symbols.Kind;
import org.laydown.dsl.symbols.Symbol;
import org.laydown.dsl.symbols.Symbols;
import org.laydown.dsl.syntax.ast.MemberAccess;
import org.laydown.dsl.syntax.ast.Membership;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.terms.Restrictions;
import org.laydown.dsl.things.Attributes;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Space;

/**
 * What a rule can ask of a facility or a place: its attributes, its groups, and which one it is.
 */
final class Members {
  private static final Formula.Facts SAME = (a, b) -> a == b ? 1 : 0;

  private final Scope scope;
  private final Context context;
  private final Things things;

  Members(Scope scope) {
    this.scope = scope;
    context = scope.context();
    things = scope.things();
  }

  /** {@code f.hazard}, {@code f.location.x}. */
  Meaning member(Meaning owner, MemberAccess access) {
    if (owner instanceof Who who) {
      return ofFacility(who.facility(), access.getMember());
    }
    if (owner instanceof Meaning.Scalar) {
      return scope.refuse(
          access,
          (scope.quoted(access.getReceiver()) + " is " + owner.words() + ", and only facilities")
              + (" and locations have attributes. Remove \"."
                  + access.getMember().getText()
                  + "\"."));
    }
    return owner.equals(Meaning.FAULTY) ? owner : ofPlace(owner, access.getMember());
  }

  private Meaning ofFacility(int facility, Name member) {
    Readings readings = scope.readings();
    return switch (member.getText()) {
      case "location" -> new Standing(facility);
      case "moved" -> {
        scope.askedMoved();
        yield Meaning.truth(
            new Formula.Personal(readings.perFacility(readings::moved), facility, facility));
      }
      case "area" ->
          things.areas().isEmpty()
              ? noArea(member, "facility")
              : Meaning.number(known(facility, f -> things.areas().getOrDefault(f, 0.0)));
      default ->
          column(Kind.FACILITY, member)
              .<Meaning>map(
                  column -> new Meaning.Scalar(column.type(), known(facility, column::of)))
              .orElse(Meaning.FAULTY);
    };
  }

  private Meaning ofPlace(Meaning place, Name member) {
    String name = member.getText();
    boolean x = name.equals("x");
    if (things.space() instanceof Space.Grid grid && place instanceof Standing standing) {
      return x || name.equals("y")
          ? Meaning.number(placed(scope.readings().centre(grid, x), standing.facility()))
          : scope.refuse(
              member,
              "On a grid, a location has only x and y, the centre. For a zone, write: "
                  + (scope.example() + " in North"));
    }
    List<Location> locations = things.locations();
    if (x || name.equals("y")) {
      for (Location one :
          place instanceof Spot spot ? List.of(locations.get(spot.location())) : locations) {
        if (one.position() == null) {
          return noPosition(member, one);
        }
      }
      return Meaning.number(byLocation(place, at -> coordinate(locations.get(at), x), name));
    }
    if (name.equals("area")) {
      return locations.stream().allMatch(one -> one.area() == null)
          ? noArea(member, "location")
          : Meaning.number(
              byLocation(
                  place, at -> Objects.requireNonNullElse(locations.get(at).area(), 0.0), name));
    }
    return column(Kind.LOCATION, member)
        .<Meaning>map(
            column -> new Meaning.Scalar(column.type(), byLocation(place, column::of, name)))
        .orElse(Meaning.FAULTY);
  }

  private static double coordinate(Location location, boolean x) {
    Point position = Objects.requireNonNull(location.position());
    return x ? position.x() : position.y();
  }

  private Meaning noPosition(Name member, Location location) {
    context
        .issues()
        .add(
            Code.MISSING_POSITION,
            member,
            (Words.capital(Words.place(location)) + " has no position, so it has no ")
                + (member.getText() + ". Write: " + Words.place(location) + " at (10, 20)"))
        .related(
            context.symbols().all(Kind.LOCATION).get(location.index()).declaration(),
            "No position");
    return Meaning.FAULTY;
  }

  private Meaning noArea(Name member, String kind) {
    context
        .issues()
        .add(Code.UNKNOWN_NAME, member, "No " + kind + " has an area. Give some one: area 60");
    return Meaning.FAULTY;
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
        .flatMap(symbol -> things.attributes(owner).column(symbol.name()));
  }

  /** Whether the name after {@code in} can stand for facilities. */
  boolean holdsFacilities(Membership membership) {
    return holds(Kind.FACILITY, membership.getSet().getText());
  }

  private boolean holds(Kind kind, String name) {
    Symbols symbols = context.symbols();
    return symbols.find(kind, name).isPresent()
        || symbols
            .find(Kind.GROUP, name)
            .flatMap(group -> symbols.members(group, kind))
            .isPresent();
  }

  /** {@code f in welfare}, {@code f.location in north}, {@code f in North}. */
  Meaning membership(Meaning element, Membership membership) {
    Name set = membership.getSet();
    Kind places = things.placeKind();
    boolean ofPlaces = holds(places, set.getText());
    if (!ofPlaces && !holdsFacilities(membership)) {
      List<Kind> kinds = things.onGrid() ? List.of(Kind.GROUP, places) : List.of(Kind.GROUP);
      context.resolver().one(kinds, set.getText(), context.parsed().span(set));
      return Meaning.FAULTY;
    }
    boolean zone = things.onGrid() && ofPlaces;
    boolean ofFacilities =
        !ofPlaces || (element instanceof Who && holdsFacilities(membership) && !zone);
    List<Symbol> members =
        context.resolver().oneOrGroup(ofFacilities ? Kind.FACILITY : places, set).orElse(List.of());
    BitSet indexes = Restrictions.indexes(members);
    if (element instanceof Who && ofPlaces && holdsFacilities(membership)) {
      warnOfTwoReadings(membership, zone);
    }
    if (element.equals(Meaning.FAULTY)) {
      return element;
    }
    if (element instanceof Meaning.Scalar || (ofFacilities && !(element instanceof Who))) {
      return scope.refuse(
          membership.getElement(),
          (scope.quoted(membership.getElement()) + " is " + element.words() + ", but ")
              + (Words.name(set.getText()) + " holds " + (ofFacilities ? "facilities" : "places"))
              + (". Write: " + scope.example() + " in " + Words.name(set.getText())));
    }
    if (ofFacilities && element instanceof Who who) {
      return Meaning.truth(known(who.facility(), f -> indexes.get(f) ? 1 : 0));
    }
    Meaning place = element instanceof Who who ? new Standing(who.facility()) : element;
    if (zone && place instanceof Standing standing) {
      return things
          .plot()
          .flatMap(plot -> plot.union(members))
          .map(region -> scope.readings().inside(members, region))
          .map(inside -> Meaning.truth(placed(inside, standing.facility())))
          .orElse(Meaning.FAULTY);
    }
    return zone ? Meaning.FAULTY : Meaning.truth(among(place, indexes));
  }

  private void warnOfTwoReadings(Membership membership, boolean zone) {
    String name = Words.name(membership.getSet().getText());
    String who = context.written(membership.getElement());
    String place = things.placeKind().word();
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
  Optional<Formula> same(Meaning one, Meaning other) {
    if (one instanceof Who a && other instanceof Who b) {
      return Optional.of(new Formula.Known(SAME, a.facility(), b.facility()));
    }
    if (one instanceof Standing a && other instanceof Standing b) {
      return Optional.of(new Formula.Known(SAME, a.facility(), b.facility()));
    }
    if (one instanceof Spot && other instanceof Standing) {
      return same(other, one);
    }
    if (other instanceof Spot spot && (one instanceof Spot || one instanceof Standing)) {
      BitSet only = new BitSet();
      only.set(spot.location());
      return Optional.of(among(one, only));
    }
    return Optional.empty();
  }

  private Formula among(Meaning place, BitSet locations) {
    return byLocation(place, at -> locations.get(at) ? 1 : 0, locations);
  }

  private Formula byLocation(Meaning place, IntToDoubleFunction value, Object key) {
    return place instanceof Standing standing
        ? placed(scope.readings().byLocation(value, key), standing.facility())
        : new Formula.Constant(value.applyAsDouble(((Spot) place).location()));
  }

  private static Formula known(int facility, IntToDoubleFunction value) {
    return new Formula.Known((f, same) -> value.applyAsDouble(f), facility, facility);
  }

  static Formula placed(Reading reading, int facility) {
    return new Formula.Placed(reading, facility, facility);
  }
}
