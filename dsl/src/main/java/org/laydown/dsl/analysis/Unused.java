package org.laydown.dsl.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.MoveCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** Warns of a matrix that nothing uses and of a facility that nothing places. */
final class Unused {
  private Unused() {}

  /**
   * @param context the whole text
   * @param phases each of its phases, or the site itself if it has none
   */
  static void check(Context context, List<Compilation> phases) {
    boolean unusedMatrix = matrices(context, phases);
    if (phases.stream().anyMatch(Unused::hasCosts)) {
      facilities(context, phases.stream().flatMap(Unused::placed).collect(Collectors.toSet()));
    } else if (!unusedMatrix
        && !context.issues().infeasible()
        && phases.stream().noneMatch(phase -> phase.context().issues().infeasible())) {
      context
          .issues()
          .add(
              Code.NOTHING_TO_MINIMIZE,
              context.symbols().all(Kind.FACILITY).get(0).declaration(),
              "The site has nothing to minimise, so any layout that meets the constraints will do."
                  + " Add a \"minimize\" term or a soft rule.");
    }
  }

  /** Warns of each declaration that none of its phases uses, and tells whether there is one. */
  private static boolean matrices(Context context, List<Compilation> phases) {
    Map<Statement, Symbol> unused = new LinkedHashMap<>();
    Set<Statement> used = new HashSet<>();
    for (Compilation phase : phases) {
      for (Symbol matrix : phase.context().symbols().all(Kind.MATRIX)) {
        if (phase.matrices().used(matrix)) {
          used.add(matrix.statement());
        } else {
          unused.put(matrix.statement(), matrix);
        }
      }
    }
    unused.keySet().removeAll(used);
    for (Symbol matrix : unused.values()) {
      String name = Words.name(matrix.name());
      String when = ParsedSite.blockOf(matrix.statement()).isPresent() ? " in these phases" : "";
      context
          .issues()
          .add(
              Code.UNUSED_MATRIX,
              matrix.declaration(),
              "Nothing uses the matrix "
                  + name
                  + when
                  + ". Use it in a term or rule, or remove it.")
          .fix(
              new Fix.RemoveStatement(context.parsed().span(matrix.statement()), "matrix " + name));
    }
    return !unused.isEmpty();
  }

  private static Stream<CompiledTerm> clauses(Compilation phase) {
    return Stream.concat(phase.terms().stream(), phase.changes().arrivals().stream());
  }

  private static boolean hasCosts(Compilation phase) {
    return clauses(phase).anyMatch(clause -> !clause.term().hard())
        || phase.changes().moves().stream().anyMatch(rule -> !rule.hard());
  }

  /** The names of the facilities that something tells where to go. */
  private static Stream<String> placed(Compilation phase) {
    List<Facility> facilities = phase.inventory().facilities();
    BitSet placed = new BitSet();
    for (CompiledTerm clause : clauses(phase).toList()) {
      // Being kept off some places does not say where a facility should go.
      if (clause.sort() == CompiledTerm.Sort.FIX
          || (clause.sort().compareTo(CompiledTerm.Sort.KEEP) >= 0
              && clause.sort() != CompiledTerm.Sort.ACCESS)) {
        clause.terms().forEach(term -> mark(term, facilities.size(), placed));
      }
    }
    for (Changes.OnMove rule : phase.changes().moves()) {
      MoveCost cost = rule.costs().get(0);
      IntStream.range(0, facilities.size())
          .filter(cost::concerns)
          .forEach(
              f -> {
                placed.set(f);
                cost.reads(f).forEach(placed::set);
              });
    }
    return placed.stream().mapToObj(f -> facilities.get(f).name());
  }

  private static void facilities(Context context, Set<String> placed) {
    Map<Span, List<Symbol>> idle = new LinkedHashMap<>();
    for (Symbol facility : context.symbols().all(Kind.FACILITY)) {
      if (!placed.contains(facility.name())) {
        idle.computeIfAbsent(facility.declaration(), key -> new ArrayList<>()).add(facility);
      }
    }
    idle.forEach(
        (span, some) -> {
          String names = Words.and(some.stream().map(one -> Words.name(one.name())).toList());
          Issues.Draft draft =
              context
                  .issues()
                  .add(
                      Code.UNUSED_FACILITY,
                      span,
                      names
                          + (some.size() == 1
                              ? " is in no term, so it could stand anywhere. Give it"
                              : " are in no term, so they could stand anywhere. Give them")
                          + " flows, a rule or a \"fix\".");
          offerRows(context, some, draft);
        });
  }

  private static void mark(Term term, int facilities, BitSet placed) {
    if (term instanceof Term.Unary unary) {
      if (unary.cost() instanceof JointCost joint) {
        joint.reads().forEach(placed::set);
      }
      IntStream.range(0, facilities).filter(unary.cost()::concerns).forEach(placed::set);
    } else if (term instanceof Term.Pairwise pairwise) {
      for (Product product : pairwise.products()) {
        for (int link = 0; link < product.flows().size(); link++) {
          placed.set(product.flows().from(link));
          placed.set(product.flows().to(link));
        }
      }
    }
  }

  /** Offers to add the facilities to each table of flows that lacks them. */
  private static void offerRows(Context context, List<Symbol> facilities, Issues.Draft draft) {
    for (MatrixStatement matrix : context.statements(MatrixStatement.class)) {
      if (MatrixShape.of(matrix).orElse(null) == MatrixShape.FLOWS
          && matrix.getSource() instanceof TableSource source) {
        TableBlock table = context.parsed().table(source);
        List<String> rows = new ArrayList<>(facilities.stream().map(Symbol::name).toList());
        List<String> columns = new ArrayList<>(rows);
        table.rows().forEach(row -> rows.remove(row.name(0)));
        IntStream.range(0, table.header().size())
            .mapToObj(table.header()::name)
            .forEach(columns::remove);
        if (!rows.isEmpty() || !columns.isEmpty()) {
          draft.fix(new Fix.AddToTable(matrix.getName().getText(), table.span(), rows, columns));
        }
      }
    }
  }
}
