package org.laydown.dsl.statements;

import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.space.Places;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Resolver;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.KeepStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Access;
import org.laydown.solver.api.Terrain;

/** Compiles {@code keep Skips reachable from Gate width 4}: 1 for each facility that is cut off. */
final class KeepReachable {
  private KeepReachable() {}

  static void compile(Compilation site, KeepStatement keep) {
    Context context = site.context();
    Resolver resolver = context.resolver();
    Optional<List<Symbol>> kept = resolver.list(Kind.FACILITY, keep.getFacilities());
    Kind kind = resolver.kindOf(List.of(Kind.FACILITY, Kind.ZONE), keep.getSource().getText());
    Optional<List<Symbol>> source = resolver.oneOrGroup(kind, keep.getSource());
    double width = context.positiveLength(keep.getWidth(), "A width");
    if (site.space().grid().isEmpty()) {
      context
          .issues()
          .add(
              Code.MIXED_SITE,
              keep,
              "\"reachable\" needs a grid, where facilities have sizes. Between locations, measure with \"= walking\" or \"= roads\".");
      return;
    }
    if (source.filter(List::isEmpty).isPresent()) {
      resolver.doesNotApply("nothing of " + Words.name(keep.getSource().getText()) + " is on site");
      return;
    }
    if (kept.isEmpty() || source.isEmpty()) {
      return;
    }
    if (kind == Kind.FACILITY && source.get().size() > 1) {
      context
          .issues()
          .add(
              Code.BAD_GROUND,
              keep.getSource(),
              "A way in starts at one facility, or at a zone. Write a line for each of these, or draw a zone over them.");
      return;
    }
    List<Integer> facilities =
        kept.get().stream().filter(one -> !source.get().contains(one)).map(Symbol::index).toList();
    if (facilities.isEmpty()) {
      context
          .issues()
          .add(
              Code.NEVER_MATCHES,
              keep,
              "This asks only for a way from a facility to itself, so it has no effect. Name another one.");
      return;
    }
    GridSpace grid = site.space().grid().orElseThrow();
    if (width > grid.widest() && !context.issues().meaningless()) {
      context
          .issues()
          .add(
              Code.NEVER_HOLDS,
              keep,
              ("No way in can be " + Words.number(width) + " wide on a site of " + grid.size())
                  + ". Give the width in the site's unit.");
      context.issues().withoutProblem();
      return;
    }
    Terrain terrain = site.ground().terrain();
    Optional<Access> access =
        kind == Kind.FACILITY
            ? Optional.of(terrain.reachable(facilities, source.get().get(0).index(), width))
            : site.space()
                .places(source.get())
                .map(Places::region)
                .map(zone -> terrain.reachable(facilities, zone, width));
    access.ifPresent(
        cost ->
            site.add(
                CompiledTerm.of(CompiledTerm.Sort.ACCESS, site.constraint(keep, cost))
                    .restingOnGround()));
  }
}
