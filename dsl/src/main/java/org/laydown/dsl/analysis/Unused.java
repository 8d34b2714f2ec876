package org.laydown.dsl.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** Warns of a matrix that nothing uses and of a facility that nothing places. */
final class Unused {
  private Unused() {}

  static void check(
      Context context, Inventory inventory, Matrices matrices, List<CompiledTerm> clauses) {
    boolean unusedMatrix = false;
    for (Symbol matrix : context.symbols().all(Kind.MATRIX)) {
      if (!matrices.used(matrix)) {
        unusedMatrix = true;
        String name = Words.name(matrix.name());
        context
            .issues()
            .add(
                Code.UNUSED_MATRIX,
                matrix.declaration(),
                "Nothing uses the matrix " + name + ". Use it in a term or rule, or remove it.")
            .fix(
                new Fix.RemoveStatement(
                    context.parsed().span(matrix.statement()), "matrix " + name));
      }
    }
    if (clauses.stream().anyMatch(clause -> !clause.term().hard())) {
      facilities(context, inventory, clauses);
    } else if (!unusedMatrix && !context.issues().infeasible()) {
      context
          .issues()
          .add(
              Code.NOTHING_TO_MINIMIZE,
              inventory.declaration(0),
              "The site has nothing to minimise, so any layout that meets the constraints will do."
                  + " Add a \"minimize\" term or a soft rule.");
    }
  }

  private static void facilities(Context context, Inventory inventory, List<CompiledTerm> clauses) {
    BitSet placed = new BitSet();
    for (CompiledTerm clause : clauses) {
      // Being kept off some places does not say where a facility should go.
      if (clause.sort() == CompiledTerm.Sort.FIX
          || (clause.sort().compareTo(CompiledTerm.Sort.KEEP) >= 0
              && clause.sort() != CompiledTerm.Sort.ACCESS)) {
        clause.terms().forEach(term -> mark(term, inventory.facilities().size(), placed));
      }
    }
    Map<Span, List<Symbol>> idle = new LinkedHashMap<>();
    for (Symbol facility : context.symbols().all(Kind.FACILITY)) {
      if (!placed.get(facility.index())) {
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
