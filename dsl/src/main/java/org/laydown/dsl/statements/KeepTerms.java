package org.laydown.dsl.statements;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.KeepStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** Compiles {@code keep}: 1 for each pair that is too near or too far. */
final class KeepTerms {
  private final Compilation site;
  private final Context context;
  private final Matrices matrices;

  KeepTerms(Compilation site) {
    this.site = site;
    context = site.context();
    matrices = site.matrices();
  }

  void compile(KeepStatement keep) {
    Optional<List<Symbol>> kept = context.resolver().list(Kind.FACILITY, keep.getFacilities());
    Optional<List<Symbol>> others = context.resolver().list(Kind.FACILITY, keep.getOthers());
    double limit = context.notNegative(keep.getDistance(), "A distance");
    boolean betweenEdges = site.space().grid().isPresent() && keep.getMatrix() == null;
    Optional<SiteMatrix> matrix = betweenEdges ? Optional.empty() : matrix(keep);
    if (kept.isEmpty() || others.isEmpty() || (matrix.isEmpty() && !betweenEdges)) {
      return;
    }
    double bytes = (double) Limits.BYTES_A_LINK * kept.get().size() * others.get().size();
    if (!context.issues().heapHolds(keep, "This constraint", bytes)) {
      return;
    }
    Flows pairs = pairs(kept.get(), others.get(), keep.isInReach());
    if (pairs.size() == 0) {
      context
          .issues()
          .add(
              Code.NEVER_MATCHES,
              keep,
              "This keeps a facility only from itself, so it has no effect. Name another one.");
    }
    if (matrix.isPresent()) {
      SiteMatrix used = matrix.get();
      site.add(
          CompiledTerm.of(
              CompiledTerm.Sort.KEEP,
              used.uncertain(),
              at -> term(keep, pairs, used.worse(at, keep.isAtLeast()), limit, used.unit())));
      return;
    }
    Measure measure = keep.isInReach() ? Measure.REACH : Measure.GAP;
    site.add(CompiledTerm.of(CompiledTerm.Sort.KEEP, term(keep, pairs, measure, limit, "")));
    if (keep.isInReach()) {
      others.get().forEach(crane -> site.show(new Feature.Reach(crane.index(), limit)));
    } else if (keep.isAtLeast() && limit > 0) {
      List<Symbol> fewer = kept.get().size() <= others.get().size() ? kept.get() : others.get();
      fewer.forEach(one -> site.show(new Feature.Clearance(one.index(), limit)));
    }
  }

  private Term term(KeepStatement keep, Flows pairs, PairCost measure, double limit, String unit) {
    PairCost offence =
        keep.isAtLeast() ? new PairCost.Below(measure, limit) : new PairCost.Above(measure, limit);
    return new Term.Pairwise(
        context.written(keep),
        true,
        context.parsed().source(keep),
        List.of(new Product(pairs, offence)),
        new Term.Distance(measure, unit));
  }

  /** Each pair once; both ways round only if the direction matters. */
  private static Flows pairs(List<Symbol> kept, List<Symbol> others, boolean directed) {
    BitSet left = Symbol.indexes(kept);
    BitSet right = Symbol.indexes(others);
    Flows.Builder pairs = Flows.builder();
    for (Symbol one : kept) {
      for (Symbol other : others) {
        int a = one.index();
        int b = other.index();
        if (a != b && (directed || a < b || !left.get(b) || !right.get(a))) {
          pairs.add(a, b, 1);
        }
      }
    }
    return pairs.build();
  }

  private Optional<SiteMatrix> matrix(KeepStatement keep) {
    Optional<Symbol> named =
        keep.getMatrix() == null
            ? Optional.empty()
            : context.resolver().one(Kind.MATRIX, keep.getMatrix());
    if (keep.isInReach()) {
      return site.space().grid().isPresent()
          ? refuse(
              Code.WHICH_MATRIX,
              keep.getMatrix(),
              "Reach is measured to the farthest corner, not by a matrix. Remove \"using\".")
          : refuse(
              Code.MIXED_SITE,
              keep,
              "\"in reach\" needs a grid. Between locations, write \"within "
                  + (Words.shortened(keep.getDistance().getText()) + " of\"."));
    }
    if (keep.getMatrix() == null) {
      return onlyMatrix(keep);
    }
    Optional<SiteMatrix> matrix = named.flatMap(matrices::use);
    if (matrix.isPresent() && matrix.get().shape() != MatrixShape.DISTANCES) {
      return refuse(
          Code.WRONG_SHAPE,
          keep.getMatrix(),
          (matrix.get().name() + " is " + matrix.get().shape().written() + ", so it gives no")
              + " distance. Use a (location, location) matrix.");
    }
    return matrix;
  }

  private Optional<SiteMatrix> onlyMatrix(KeepStatement keep) {
    List<Symbol> choices = new ArrayList<>(context.symbols().all(Kind.MATRIX));
    choices.removeIf(one -> MatrixShape.of(one).orElse(null) != MatrixShape.DISTANCES);
    if (choices.size() == 1) {
      return matrices.use(choices.get(0));
    }
    if (choices.isEmpty() && context.issues().has(Code.WRONG_SHAPE)) {
      return Optional.empty(); // the matrix that was meant has been refused already
    }
    return refuse(
        Code.WHICH_MATRIX,
        keep,
        choices.isEmpty()
            ? "There is no (location, location) matrix to measure this by. Add one:"
                + " matrix metres(location, location) = euclidean"
            : "Several matrices could measure this. Add "
                + Words.or(
                    choices.stream().map(m -> "\"using " + Words.name(m.name()) + "\"").toList())
                + ".");
  }

  private Optional<SiteMatrix> refuse(Code code, EObject where, String message) {
    context.issues().add(code, where, message);
    return Optional.empty();
  }
}
