package org.laydown.dsl.compile.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.inventory.Context;
import org.laydown.dsl.semantics.inventory.Inventory;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.AllowStatement;
import org.laydown.dsl.syntax.ast.BlockStatement;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.ForbidStatement;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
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
  private final Inventory inventory;
  private final List<CompiledTerm> clauses = new ArrayList<>();
  private final Map<Integer, Placement> fixed = new LinkedHashMap<>();
  private final Set<Symbol> blocked = new HashSet<>();

  public Restrictions(Context context, Inventory inventory) {
    this.context = context;
    this.inventory = inventory;
    clauses.addAll(AreaFit.of(context, inventory));
    for (Statement statement : context.parsed().model().getStatements()) {
      if (statement instanceof FixStatement fix) {
        fix(fix);
      } else if (statement instanceof ForbidStatement forbid) {
        bar(
            CompiledTerm.Sort.FORBID,
            forbid,
            facilities(forbid.getFacilities()),
            forbid.getPlaces());
      } else if (statement instanceof AllowStatement allow) {
        bar(CompiledTerm.Sort.ALLOW, allow, facilities(allow.getFacilities()), allow.getPlaces());
      } else if (statement instanceof BlockStatement block) {
        BitSet all = new BitSet();
        all.set(0, inventory.facilities().size());
        bar(CompiledTerm.Sort.BLOCK, block, Optional.of(all), block.getPlaces());
      }
    }
  }

  public List<CompiledTerm> clauses() {
    return clauses;
  }

  /** Where the fixed facilities stand. */
  public Map<Integer, Placement> fixed() {
    return fixed;
  }

  /** The blocked locations, or the zones, for plans. */
  public List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (Symbol place : context.symbols().all(inventory.placeKind())) {
      if (inventory.onGrid()) {
        region(List.of(place))
            .ifPresent(
                zone ->
                    features.add(new Feature.Zone(place.name(), zone, blocked.contains(place))));
      } else if (blocked.contains(place)) {
        features.add(new Feature.Blocked(inventory.locations().get(place.index())));
      }
    }
    return features;
  }

  private void fix(FixStatement statement) {
    Placings.read(context, inventory, statement.getPlacement())
        .ifPresent(
            fix -> {
              if (statement.getPlacement().isRotated()
                  && !inventory.size(fix.facility()).rotatable()) {
                context
                    .issues()
                    .add(
                        Code.NOT_ROTATABLE,
                        statement.getPlacement(),
                        (inventory.name(fix.facility())
                                + " is fixed rotated, but is not declared \"rotatable\". It stands")
                            + " rotated all the same. Declare it \"rotatable\", or remove \"rotated\".")
                    .related(inventory.declaration(fix.facility()), "Declared here");
              }
              fixed.putIfAbsent(fix.facility(), fix.placement());
              clauses.add(CompiledTerm.of(CompiledTerm.Sort.FIX, term(statement, fix)));
            });
  }

  private Optional<BitSet> facilities(List<NameRange> names) {
    return context.resolver().list(Kind.FACILITY, names).map(Restrictions::indexes);
  }

  private void bar(
      CompiledTerm.Sort sort,
      Statement statement,
      Optional<BitSet> facilities,
      List<NameRange> names) {
    Optional<List<Symbol>> places = context.resolver().list(inventory.placeKind(), names);
    if (facilities.isEmpty() || places.isEmpty()) {
      return;
    }
    if (sort == CompiledTerm.Sort.BLOCK) {
      blocked.addAll(places.get());
    }
    boolean allow = sort == CompiledTerm.Sort.ALLOW;
    if (inventory.onGrid()) {
      region(places.get())
          .ifPresent(
              region -> {
                Predicate<Placement> barred =
                    allow
                        ? at -> !region.covers((Footprint) at)
                        : at -> region.overlaps((Footprint) at);
                Term term = term(statement, new Barred(facilities.get(), barred));
                clauses.add(new CompiledTerm(sort, List.of(term), List.of(), region));
              });
    } else {
      BitSet named = indexes(places.get());
      Predicate<Placement> barred = at -> named.get(((Location) at).index()) != allow;
      clauses.add(CompiledTerm.of(sort, term(statement, new Barred(facilities.get(), barred))));
    }
  }

  private Optional<Region> region(List<Symbol> zones) {
    return inventory.plot().flatMap(plot -> plot.union(zones));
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
