package org.laydown.dsl.compile.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/**
 * What one statement has been compiled to.
 *
 * @param terms one term or, if it uses uncertain data, one for each estimate
 * @param definitions how each term was written, where its own costs are a rewriting; or none
 * @param region for a constraint on a grid, the zones that it names
 * @param onGround whether its amounts depend on the boundary, the obstacles and the fixed
 *     facilities
 */
public record CompiledTerm(
    Sort sort,
    List<Term> terms,
    List<Definition> definitions,
    @Nullable Region region,
    boolean onGround) {

  public CompiledTerm(
      Sort sort, List<Term> terms, List<Definition> definitions, @Nullable Region region) {
    this(sort, terms, definitions, region, false);
  }

  /** The same term, marked as depending on the ground. */
  public CompiledTerm restingOnGround() {
    return new CompiledTerm(sort, terms, definitions, region, true);
  }

  /** The sorts, in the order in which a proof prefers to blame them. */
  public enum Sort {
    FIX,
    ALLOW,
    AREA,
    /** That a location for several facilities is not overfull. */
    HOLDS,
    BOUNDARY,
    FORBID,
    BLOCK,
    OBSTACLE,
    /** That a walk leads wherever one is measured. */
    WALK,
    KEEP,
    ACCESS,
    RULE,
    MINIMIZE
  }

  public static CompiledTerm of(Sort sort, Term term) {
    return new CompiledTerm(sort, List.of(term), List.of(), null);
  }

  /** A clause that is built for each estimate if need be. */
  public static CompiledTerm of(Sort sort, boolean uncertain, Function<Estimate, Term> term) {
    return uncertain
        ? new CompiledTerm(
            sort, Arrays.stream(Estimate.values()).map(term).toList(), List.of(), null)
        : of(sort, term.apply(Estimate.MID));
  }

  public boolean uncertain() {
    return terms.size() > 1;
  }

  public Term at(Estimate estimate) {
    return terms.get(uncertain() ? estimate.ordinal() : 0);
  }

  public void addTo(Problem.Builder problem, Estimate estimate) {
    Term term = at(estimate);
    definition(estimate)
        .ifPresentOrElse(written -> problem.add(term, written), () -> problem.add(term));
  }

  Optional<Definition> definition(Estimate estimate) {
    if (at(estimate) instanceof Term.Unary unary && unary.cost() instanceof AnyOfFixed folded) {
      return Optional.of(folded);
    }
    return definitions.isEmpty()
        ? Optional.empty()
        : Optional.of(definitions.get(uncertain() ? estimate.ordinal() : 0));
  }

  /** The fixed facilities that its term takes to stand where they are fixed. */
  public Set<Integer> takenAsFixed() {
    return definition(Estimate.MID).map(Definition::takenAsFixed).orElse(Set.of());
  }

  /** The term at the middle estimate. */
  public Term term() {
    return at(Estimate.MID);
  }

  public Span span() {
    return new Span(term().source().offset(), term().source().length());
  }

  /** {@code "block 5" (line 31)}. */
  public String cited() {
    return quoted() + " (line " + term().source().line() + ")";
  }

  /** {@code "block 5"}, or {@code the rule "Quiet"}. */
  public String quoted() {
    if (sort == Sort.WALK) {
      return "the walks of \"" + Words.shortened(term().name()) + "\"";
    }
    return (sort == Sort.RULE ? "the rule \"" : "\"") + Words.shortened(term().name()) + "\"";
  }

  /** What a {@code fix} fixes. */
  public Optional<UnaryCost.Fixed> fixed() {
    return term() instanceof Term.Unary unary && unary.cost() instanceof UnaryCost.Fixed fixed
        ? Optional.of(fixed)
        : Optional.empty();
  }
}
