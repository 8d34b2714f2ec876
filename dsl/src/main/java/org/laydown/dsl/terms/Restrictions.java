package org.laydown.dsl.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.laydown.dsl.check.Code;
import org.laydown.dsl.symbols.Kind;
import org.laydown.dsl.symbols.Symbol;
import org.laydown.dsl.syntax.ast.AllowStatement;
import org.laydown.dsl.syntax.ast.BlockStatement;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.ForbidStatement;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Compiles the constraints on single facilities: fix, forbid, allow, block and area fit. */
public final class Restrictions {
  private final Context context;
  private final Things things;
  private final List<Clause> clauses = new ArrayList<>();
  private final Map<Integer, Placement> fixed = new LinkedHashMap<>();
  private final Set<Symbol> blocked = new HashSet<>();

  public Restrictions(Context context, Things things) {
    this.context = context;
    this.things = things;
    clauses.addAll(AreaFit.of(context, things));
    for (Statement statement : context.parsed().model().getStatements()) {
      if (statement instanceof FixStatement fix) {
        fix(fix);
      } else if (statement instanceof ForbidStatement forbid) {
        bar(Clause.Sort.FORBID, forbid, facilities(forbid.getFacilities()), forbid.getPlaces());
      } else if (statement instanceof AllowStatement allow) {
        bar(Clause.Sort.ALLOW, allow, facilities(allow.getFacilities()), allow.getPlaces());
      } else if (statement instanceof BlockStatement block) {
        BitSet all = new BitSet();
        all.set(0, things.facilities().size());
        bar(Clause.Sort.BLOCK, block, Optional.of(all), block.getPlaces());
      }
    }
  }

  public List<Clause> clauses() {
    return clauses;
  }

  /** Where the fixed facilities stand. */
  public Map<Integer, Placement> fixed() {
    return fixed;
  }

  /** The blocked locations, or the zones, for plans. */
  public List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (Symbol place : context.symbols().all(things.placeKind())) {
      if (things.onGrid()) {
        region(List.of(place))
            .ifPresent(
                zone ->
                    features.add(new Feature.Zone(place.name(), zone, blocked.contains(place))));
      } else if (blocked.contains(place)) {
        features.add(new Feature.Blocked(things.locations().get(place.index())));
      }
    }
    return features;
  }

  private void fix(FixStatement statement) {
    Placings.read(context, things, statement.getPlacement())
        .ifPresent(
            fix -> {
              if (statement.getPlacement().isRotated()
                  && !things.size(fix.facility()).rotatable()) {
                context
                    .issues()
                    .add(
                        Code.NOT_ROTATABLE,
                        statement.getPlacement(),
                        (things.name(fix.facility())
                                + " is fixed rotated, but is not declared \"rotatable\". It stands")
                            + " rotated all the same. Declare it \"rotatable\", or remove \"rotated\".")
                    .related(things.declaration(fix.facility()), "Declared here");
              }
              fixed.putIfAbsent(fix.facility(), fix.placement());
              clauses.add(Clause.of(Clause.Sort.FIX, term(statement, fix)));
            });
  }

  private Optional<BitSet> facilities(List<NameRange> names) {
    return context.resolver().list(Kind.FACILITY, names).map(Restrictions::indexes);
  }

  private void bar(
      Clause.Sort sort, Statement statement, Optional<BitSet> facilities, List<NameRange> names) {
    Optional<List<Symbol>> places = context.resolver().list(things.placeKind(), names);
    if (facilities.isEmpty() || places.isEmpty()) {
      return;
    }
    if (sort == Clause.Sort.BLOCK) {
      blocked.addAll(places.get());
    }
    boolean allow = sort == Clause.Sort.ALLOW;
    if (things.onGrid()) {
      region(places.get())
          .ifPresent(
              region -> {
                Predicate<Placement> barred =
                    allow
                        ? at -> !region.covers((Footprint) at)
                        : at -> region.overlaps((Footprint) at);
                Term term = term(statement, new Barred(facilities.get(), barred));
                clauses.add(new Clause(sort, List.of(term), List.of(), region));
              });
    } else {
      BitSet named = indexes(places.get());
      Predicate<Placement> barred = at -> named.get(((Location) at).index()) != allow;
      clauses.add(Clause.of(sort, term(statement, new Barred(facilities.get(), barred))));
    }
  }

  private Optional<Region> region(List<Symbol> zones) {
    return things.plot().flatMap(plot -> plot.union(zones));
  }

  private Term term(Statement statement, UnaryCost cost) {
    return new Term.Unary(
        context.written(statement), true, context.parsed().source(statement), cost);
  }

  /** The symbols' indexes. */
  public static BitSet indexes(List<Symbol> symbols) {
    BitSet indexes = new BitSet();
    symbols.forEach(symbol -> indexes.set(symbol.index()));
    return indexes;
  }
}
