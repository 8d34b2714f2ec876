package org.laydown.solver.phased;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.ConflictSearch;
import org.laydown.solver.phased.model.PhaseProblem;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.proof.PhasedProver;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.PlainScorer;

/**
 * Finds the hard terms of a site with phases that cannot all be met. They are one phase's own if
 * that has no layout by itself, and else include the rules on moves that join some phases.
 */
final class PhasedConflicts implements ConflictSearch {
  private static final long WORK_TO_REFUTE = 200_000_000;
  private static final long WORK_TO_SHORTEN = 600_000_000;
  private static final int WORK_A_PLACEMENT = 20;

  private final Problem whole;
  private final PhasedSite site;
  private final List<Term> hard;
  private final Map<List<Term>, PhaseSpace> prepared = new HashMap<>();

  PhasedConflicts(Problem whole, PhasedSite site) {
    this.whole = whole;
    this.site = site;
    hard = whole.terms().stream().filter(Term::hard).toList();
  }

  @Override
  public Optional<List<Term>> behind(Layout layout) {
    for (PhaseSpace phase : site.phases()) {
      PhaseProblem searched = phase.searched();
      Layout own = searched.phase().layout(layout);
      if (!PlainScorer.score(searched.problem(), own).feasible()) {
        Optional<List<Term>> found = phase.space().conflictSearch(searched.problem()).behind(own);
        if (found.isPresent()) {
          return found.map(searched::inWhole);
        }
      }
    }
    return refuted(hard, new Budget(WORK_TO_REFUTE))
        ? Optional.of(explain(hard))
        : Optional.empty();
  }

  @Override
  public List<Term> explain(List<Term> conflict) {

    for (PhaseSpace phase : site.phases()) {
      Problem problem = phase.searched().problem();
      Optional<List<Term>> own = phase.space().conflict().or(() -> refutedAlone(phase));
      if (own.isPresent()) {
        return phase.searched().inWhole(phase.space().conflictSearch(problem).explain(own.get()));
      }
    }
    List<Term> needed = new ArrayList<>(conflict);
    Budget budget = new Budget(WORK_TO_SHORTEN);
    for (Phase phase : whole.phases().orElseThrow().all()) {
      leaveOut(
          needed, needed.stream().filter(term -> phaseOf(term) == phase.index()).toList(), budget);
    }
    for (Term term : List.copyOf(needed)) {
      leaveOut(needed, List.of(term), budget);
    }
    return withFixes(needed);
  }

  private Optional<List<Term>> refutedAlone(PhaseSpace phase) {
    List<Term> own = phase.searched().problem().terms().stream().filter(Term::hard).toList();
    BitSet all = new BitSet();
    all.set(0, phase.size);
    return phase.space().unsatisfiable(own, all, new Budget(WORK_TO_REFUTE / site.phases().size()))
        ? Optional.of(own)
        : Optional.empty();
  }

  private void leaveOut(List<Term> needed, List<Term> some, Budget budget) {
    List<Term> rest =
        needed.stream().filter(term -> some.stream().noneMatch(out -> same(out, term))).toList();
    if (budget.left() > 0 && rest.size() < needed.size() && refuted(rest, budget)) {
      needed.clear();
      needed.addAll(rest);
    }
  }

  /** The terms, and the fixes that their definitions rest on. */
  private List<Term> withFixes(List<Term> needed) {
    Set<Integer> fixed = new HashSet<>();
    for (Term term : needed) {
      if (part(term) instanceof PhasePart.OfTerm own) {
        own.definition()
            .ifPresent(
                written -> written.takenAsFixed().forEach(f -> fixed.add(own.phase().inWhole(f))));
      }
    }
    return hard.stream()
        .filter(term -> needed.stream().anyMatch(one -> same(one, term)) || fixes(term, fixed))
        .toList();
  }

  private static boolean fixes(Term term, Set<Integer> facilities) {
    return part(term) instanceof PhasePart.OfTerm own
        && own.term() instanceof Term.Unary unary
        && unary.cost() instanceof UnaryCost.Fixed fix
        && facilities.contains(own.phase().inWhole(fix.facility()));
  }

  @SuppressWarnings("ReferenceEquality") // Two terms may have equal parts.
  private static boolean same(Term one, Term other) {
    return one == other;
  }

  private static PhasePart part(Term hardTerm) {
    return PhasePart.of(hardTerm).get(0);
  }

  private static int phaseOf(Term hardTerm) {
    return part(hardTerm).phase().index();
  }

  /** Whether no plan meets these hard terms, if that can be shown within the budget. */
  private boolean refuted(List<Term> terms, Budget budget) {
    Set<Term> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(terms);
    PhasedSite part = new PhasedSite(whole, kept::contains, searched -> prepare(searched, budget));
    if (part.emptyHard() > 0 || part.ties().blocked().isPresent()) {
      return true;
    }
    if (!PhasedProver.suits(part)) {
      return false;
    }
    BestPlan found = new BestPlan();
    long share = Math.min(budget.left(), WORK_TO_REFUTE / 2);
    Budget allowance = new Budget(share);
    boolean complete =
        new PhasedProver(part, found.within(allowance, 0), allowance)
            .search(
                () -> found.get().isEmpty() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    budget.spend(share - Math.max(0, allowance.left()));
    return complete && found.get().isEmpty();
  }

  private PhaseSpace prepare(PhaseProblem searched, Budget budget) {
    if (searched.origins().isEmpty()) {
      return PhaseSpace.of(searched, 1);
    }
    prepared
        .values()
        .removeIf(
            old ->
                old.searched().phase().index() == searched.phase().index()
                    && !old.searched().origins().equals(searched.origins()));
    return prepared.computeIfAbsent(
        searched.origins(),
        key -> {
          PhaseSpace space = PhaseSpace.of(searched, 1);
          budget.spend((long) WORK_A_PLACEMENT * space.size * space.space().placements());
          return space;
        });
  }
}
