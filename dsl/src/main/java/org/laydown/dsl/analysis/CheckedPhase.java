package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.compile.terms.Current;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/** One phase, or a site without phases, and what could be proved about it. */
public final class CheckedPhase {
  private final Compilation compiled;
  private final Context context;
  private final boolean provable;
  private final Optional<Domains> domains;

  CheckedPhase(Compilation compiled) {
    this.compiled = compiled;
    context = compiled.context();
    provable = provable() && !inventory().facilities().isEmpty();
    domains = Proofs.run(context, inventory(), clauses(), provable);
    if (provable) {
      domains.ifPresent(compiled.rules()::checkFaults);
    }
  }

  /**
   * Whether every name, size and place is as the user meant it, so that a proof is worth telling.
   */
  private boolean provable() {
    return context.parsed().errors().isEmpty()
        && Stream.of(
                Code.LIMIT,
                Code.UNKNOWN_NAME,
                Code.DUPLICATE_NAME,
                Code.BAD_NUMBER,
                Code.WRONG_UNIT,
                Code.BAD_POLYGON,
                Code.DRAWING_FILE,
                Code.BAD_GROUND,
                Code.MIXED_SITE,
                Code.MISSING_SIZE)
            .noneMatch(context.issues()::has);
  }

  /** A hard rule on arrivals constrains the phase's layout as any other does. */
  private List<CompiledTerm> clauses() {
    return Stream.concat(compiled.terms().stream(), compiled.changes().arrivals().stream())
        .toList();
  }

  boolean hasProblem() {
    return !context.issues().meaningless()
        && inventory().space().holds(inventory().facilities().size());
  }

  /** Where the facilities can stand, unless that is doubtful or the phase has no layout anyway. */
  Optional<Domains> provenDomains() {
    return domains.filter(known -> provable && !context.issues().infeasible());
  }

  /** Reports each rule that has no value for a move from the phase before. */
  void checkMoves(Phase phase, CheckedPhase before) {
    if (provenDomains().isPresent() && before.provenDomains().isPresent()) {
      compiled
          .rules()
          .moves()
          .checkFaults(phase, before.provenDomains().get(), provenDomains().get());
    }
  }

  Changes changes() {
    return compiled.changes();
  }

  Current current() {
    return compiled.current();
  }

  boolean fixes(int facility) {
    return compiled.fixed().containsKey(facility);
  }

  /** Warns of what is likely a slip. */
  void warn(Problem problem) {
    compiled.rules().checkMatches();
    compiled.rules().moves().checkMatches();
    if (compiled.rules().asksMoved()) {
      inventory()
          .space()
          .grid()
          .ifPresent(grid -> compiled.current().checkOnLines(grid, compiled.fixed().keySet()));
    }
    CurrentChecks.check(context, inventory(), compiled.current(), null, problem);
    compiled
        .layouts()
        .forEach(
            (name, layout) -> CurrentChecks.check(context, inventory(), layout, name, problem));
  }

  /** The table files and drawings that it names. */
  Stream<Path> files() {
    return Stream.of(
            symbols().inventoryFiles().files(),
            compiled.matrices().files(),
            context.drawings().files())
        .flatMap(List::stream);
  }

  public Context context() {
    return context;
  }

  public Symbols symbols() {
    return context.symbols();
  }

  public double lasting() {
    return changes().lasting();
  }

  public Inventory inventory() {
    return compiled.inventory();
  }

  /** The declaration of a name that holds in this phase. */
  public Optional<Symbol> declared(Kind kind, String name) {
    return symbols().find(kind, name).filter(symbol -> !symbol.absent());
  }

  /**
   * Where a facility may still stand, given the constraints that could be read; empty if that is
   * not known, or it is not on site. On a grid this tries every corner.
   */
  public Optional<List<Placement>> placements(String facility) {
    return declared(Kind.FACILITY, facility)
        .flatMap(symbol -> domains.map(known -> known.placements(symbol.index())));
  }
}
