package org.laydown.dsl.statements;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.Barred;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Resolver;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Term;

/**
 * What {@code forbid}, {@code allow} and {@code block} share: 1 for each facility in the wrong
 * place.
 */
final class PlaceConstraints {
  private PlaceConstraints() {}

  /**
   * Resolves two lists, and keeps the facilities of one within the places of the other or off them.
   */
  static void add(
      Compilation site,
      CompiledTerm.Sort sort,
      Statement statement,
      List<NameRange> facilities,
      List<NameRange> places) {
    Resolver resolver = site.context().resolver();
    Optional<List<Symbol>> who = resolver.list(Kind.FACILITY, facilities);
    Optional<List<Symbol>> where = resolver.list(site.space().placeKinds(), places);
    if (who.isPresent() && where.isPresent()) {
      add(site, sort, statement, Symbol.indexes(who.get()), where.get());
    }
  }

  static void add(
      Compilation site,
      CompiledTerm.Sort sort,
      Statement statement,
      BitSet facilities,
      List<Symbol> symbols) {
    site.space()
        .places(symbols)
        .ifPresent(
            places -> {
              Predicate<Placement> barred =
                  sort == CompiledTerm.Sort.ALLOW ? places.holds().negate() : places.touches();
              Term term = site.constraint(statement, new Barred(facilities, barred));
              site.add(new CompiledTerm(sort, List.of(term), List.of(), places.region()));
            });
  }

  static BitSet everyone(Compilation site) {
    BitSet all = new BitSet();
    all.set(0, site.inventory().facilities().size());
    return all;
  }
}
